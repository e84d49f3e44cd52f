import { sha1 } from '@noble/hashes/legacy.js';
import { pbkdf2 } from '@noble/hashes/pbkdf2.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import type { CHash } from '@noble/hashes/utils.js';
import { EvpError } from '../../common/errors.js';
import { FEWEST_APPROVED_ITERATIONS } from '../../common/limits.js';
import { counterBytes, joinBlocks } from '../../core/digest-blocks.js';
import type { DigestMethod } from '../../core/dispatch/core.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import type { KdfDispatch } from '../../core/dispatch/primitives.js';
import { FLAG, requireParam } from '../../params/table.js';
import { computeHmac } from '../shared/hmac.js';
import { checkOutputLength, DEFAULT_ITERATIONS, ITERATED_KDF_PARAMS } from './kdf-params.js';

const PBKDF2_PARAMS = ITERATED_KDF_PARAMS.extend({
  pkcs5: {
    ...FLAG,
    description: 'With 0, the lower bounds of SP 800-132 apply. By default 0 in the FIPS provider, and 1 elsewhere.',
  },
});

/** How a provider treats the lower bounds of SP 800-132. */
export interface Pbkdf2Policy {
  /** The value of `pkcs5` when the caller gives none. */
  readonly pkcs5: 0 | 1;
  readonly refusal: 'ERR_INVALID_PARAM' | 'ERR_NOT_APPROVED';
}

// A round through a digest's dispatch table costs several times the hashing itself. These providers' digests
// are noble's, so when the fetch picks one of theirs, noble's own loop does the same work.
const NOBLE_PROVIDERS = ['default', 'fips'];
const NOBLE_HASHES: Partial<Record<string, CHash>> = {
  SHA1: sha1,
  'SHA2-224': sha224,
  'SHA2-256': sha256,
  'SHA2-384': sha384,
  'SHA2-512': sha512,
};

/** RFC 8018, section 5.2. */
function derive(digest: DigestMethod, pass: Uint8Array, salt: Uint8Array, rounds: number, length: number): Uint8Array {
  const hash = NOBLE_PROVIDERS.includes(digest.provider.name) && NOBLE_HASHES[digest.name];
  if (hash) return pbkdf2(hash, pass, salt, { c: rounds, dkLen: length });
  // HMAC would otherwise hash a long passphrase again in every round.
  const key = pass.length > digest.blockSize ? digest.digest(pass) : pass;
  return joinBlocks(length, (counter) => {
    let U = computeHmac(digest, key, salt, counterBytes(counter));
    const T = Uint8Array.from(U);
    for (let round = 1; round < rounds; round++) {
      U = computeHmac(digest, key, U);
      for (let i = 0; i < T.length; i++) T[i] ^= U[i];
    }
    return T;
  });
}

export function pbkdf2Algorithm(policy: Pbkdf2Policy): Algorithm<KdfDispatch> {
  return {
    names: 'PBKDF2:1.2.840.113549.1.5.12',
    dispatch: {
      settableCtxParams: () => PBKDF2_PARAMS.list(),
      derive(length, params, core) {
        const values = PBKDF2_PARAMS.read(params);
        const { digest = 'SHA1', iter = DEFAULT_ITERATIONS, pkcs5 = policy.pkcs5 } = values;
        const pass = requireParam(values.pass, 'pass', 'PBKDF2');
        const salt = requireParam(values.salt, 'salt', 'PBKDF2');
        checkOutputLength('PBKDF2', length);
        if (!pkcs5 && (length < 14 || salt.length < 16 || iter < FEWEST_APPROVED_ITERATIONS)) {
          throw new EvpError(
            policy.refusal,
            'SP 800-132 asks PBKDF2 for at least 14 bytes of output, 16 bytes of salt and 1000 rounds',
          );
        }
        return derive(core.fetch('digest', digest, values.properties), pass, salt, iter, length);
      },
    },
  };
}
