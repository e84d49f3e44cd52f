import {
  argon2d,
  argon2dAsync,
  argon2i,
  argon2iAsync,
  argon2id,
  argon2idAsync,
  type ArgonOpts,
} from '@noble/hashes/argon2.js';
import { localBytes } from '../../common/bytes.js';
import { EvpError, throwIfAborted } from '../../common/errors.js';
import { enforceLimit, LIMITS } from '../../common/limits.js';
import type { Core } from '../../core/dispatch/core.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import type { KdfDispatch } from '../../core/dispatch/primitives.js';
import { twins } from '../../core/dispatch/twins.js';
import type { Param } from '../../params/param.js';
import { declareParams, requireParam } from '../../params/table.js';
import { checkOutputLength, PASSPHRASE_DECLARATIONS } from './kdf-params.js';

const MOST = 2 ** 32 - 1;

/** EVP_KDF-ARGON2(7). */
const ARGON2_PARAMS = declareParams({
  ...PASSPHRASE_DECLARATIONS,
  iter: { type: 'integer', min: 1, max: MOST, description: 'The number of passes. By default 3.' },
  memcost: { type: 'integer', min: 8, description: 'The memory, in KiB. By default 8.' },
  // Each lane is set up without a pause.
  lanes: { type: 'integer', min: 1, max: 255, description: 'The parallelism. By default 1.' },
  secret: { type: 'octet-string', description: 'A key besides the passphrase.' },
  ad: { type: 'octet-string', description: 'Associated data.' },
  maxmem_bytes: { type: 'integer', min: 1, max: MOST, description: 'The most memory to use. By default 256 MiB.' },
});

function inputsOf(name: string, length: number, params: readonly Param[]): [Uint8Array, Uint8Array, ArgonOpts] {
  const values = ARGON2_PARAMS.read(params);
  const { iter = 3, memcost = 8, lanes = 1, secret, ad, maxmem_bytes: limit = LIMITS.scryptBytes } = values;
  const [pass, salt] = [requireParam(values.pass, 'pass', name), requireParam(values.salt, 'salt', name)];
  checkOutputLength(name, length, LIMITS.scryptBytes, 4);
  if (salt.length < 8 || memcost < 8 * lanes)
    throw new EvpError('ERR_INVALID_PARAM', `${name} needs 8 bytes of salt, and 8 KiB of memory for each lane`);
  enforceLimit('memory of Argon2, in bytes,', 1024 * memcost, limit, 'Lower memcost, or raise maxmem_bytes');
  const extras = { ...(secret && { key: localBytes(secret) }), ...(ad && { personalization: localBytes(ad) }) };
  return [
    localBytes(pass),
    localBytes(salt),
    { t: iter, m: memcost, p: lanes, dkLen: length, maxmem: MOST, ...extras },
  ];
}

function variant(name: string, now: typeof argon2id, later: typeof argon2idAsync): Algorithm<KdfDispatch> {
  const forms = twins<'derive', [number, readonly Param[], Core], Uint8Array>(
    'derive',
    (length, params) => now(...inputsOf(name, length, params)),
    (length, params, { signal }) => {
      const [pass, salt, options] = inputsOf(name, length, params);
      return later(pass, salt, { ...options, onProgress: () => throwIfAborted(signal) });
    },
  );
  return { names: name, dispatch: { settableCtxParams: () => ARGON2_PARAMS.list(), ...forms } };
}

/** RFC 9106. */
export const argon2Algorithms: Algorithm<KdfDispatch>[] = [
  variant('ARGON2ID', argon2id, argon2idAsync),
  variant('ARGON2I', argon2i, argon2iAsync),
  variant('ARGON2D', argon2d, argon2dAsync),
];
