import { scrypt } from '@noble/hashes/scrypt.js';
import { EvpError } from '../../common/errors.js';
import { enforceLimit, isScryptCost, LIMITS } from '../../common/limits.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import type { KdfDispatch } from '../../core/dispatch/primitives.js';
import { declareParams, requireParam } from '../../params/table.js';
import { checkOutputLength, PASSPHRASE_DECLARATIONS } from './kdf-params.js';

const SCRYPT_PARAMS = declareParams({
  ...PASSPHRASE_DECLARATIONS,
  n: { type: 'integer', min: 2, description: 'The cost, a power of 2. By default 2^20.' },
  r: { type: 'integer', min: 1, description: 'The block size. By default 8.' },
  p: { type: 'integer', min: 1, description: 'The number of passes. By default 1.' },
  maxmem_bytes: { type: 'integer', min: 1, description: 'The most that 128·r·max(n, p) may be. By default 256 MiB.' },
});

/** RFC 7914. Its SHA-256 is part of the algorithm, and is not fetched. */
export const scryptAlgorithm: Algorithm<KdfDispatch> = {
  names: 'SCRYPT:id-scrypt:1.3.6.1.4.1.11591.4.11',
  dispatch: {
    settableCtxParams: () => SCRYPT_PARAMS.list(),
    derive(length, params) {
      const values = SCRYPT_PARAMS.read(params);
      const { n = 2 ** 20, r = 8, p = 1, maxmem_bytes: limit = LIMITS.scryptBytes } = values;
      const pass = requireParam(values.pass, 'pass', 'SCRYPT');
      const salt = requireParam(values.salt, 'salt', 'SCRYPT');
      checkOutputLength('SCRYPT', length);
      if (!isScryptCost(n, r, p)) {
        throw new EvpError('ERR_INVALID_PARAM', 'The scrypt cost n must be a power of 2, and r·p below 2^30');
      }
      enforceLimit('memory of scrypt, in bytes,', 128 * r * Math.max(n, p), limit, 'Lower n, or raise maxmem_bytes');
      return scrypt(pass, salt, { N: n, r, p, dkLen: length, maxmem: Number.MAX_SAFE_INTEGER });
    },
  },
};
