import { EvpError } from '../../common/errors.js';
import { enforceLimit, isScryptCost, LIMITS } from '../../common/limits.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import type { KdfDispatch } from '../../core/dispatch/primitives.js';
import type { Param } from '../../params/param.js';
import { declareParams, requireParam } from '../../params/table.js';
import { slicedKdf } from '../shared/sliced-kdf.js';
import { checkOutputLength, PASSPHRASE_DECLARATIONS } from './kdf-params.js';
import { portableScrypt, type ScryptJob } from './scrypt-mixing.js';

const SCRYPT_PARAMS = declareParams({
  ...PASSPHRASE_DECLARATIONS,
  n: { type: 'integer', min: 2, description: 'The cost, a power of 2. By default 2^20.' },
  r: { type: 'integer', min: 1, description: 'The block size. By default 8.' },
  p: { type: 'integer', min: 1, description: 'The number of passes. By default 1.' },
  maxmem_bytes: { type: 'integer', min: 1, description: 'The most that 128·r·max(n, p) may be. By default 256 MiB.' },
});

export function readScrypt(length: number, params: readonly Param[]): ScryptJob {
  const values = SCRYPT_PARAMS.read(params);
  const { n = 2 ** 20, r = 8, p = 1, maxmem_bytes: limit = LIMITS.scryptBytes } = values;
  const pass = requireParam(values.pass, 'pass', 'SCRYPT');
  const salt = requireParam(values.salt, 'salt', 'SCRYPT');
  checkOutputLength('SCRYPT', length);
  if (!isScryptCost(n, r, p)) {
    throw new EvpError('ERR_INVALID_PARAM', 'The scrypt cost n must be a power of 2, and r·p below 2^30');
  }
  enforceLimit('memory of scrypt, in bytes,', 128 * r * Math.max(n, p), limit, 'Lower n, or raise maxmem_bytes');
  return { pass, salt, n, r, p, length };
}

/** RFC 7914. Its SHA-256 is part of the algorithm, and is not fetched. */
export const scryptAlgorithm: Algorithm<KdfDispatch> = {
  names: 'SCRYPT:id-scrypt:1.3.6.1.4.1.11591.4.11',
  dispatch: {
    settableCtxParams: () => SCRYPT_PARAMS.list(),
    ...slicedKdf((length, params) => portableScrypt(readScrypt(length, params))),
  },
};
