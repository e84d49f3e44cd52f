import { copyBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { FEWEST_APPROVED_ITERATIONS } from '../../common/limits.js';
import type { Task } from '../../common/task.js';
import type { Core, DigestMethod } from '../../core/dispatch/core.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import type { KdfDispatch } from '../../core/dispatch/primitives.js';
import { counterBytes } from '../../core/methods/digest-blocks.js';
import type { Param } from '../../params/param.js';
import { FLAG, requireParam } from '../../params/table.js';
import { computeHmac } from '../shared/hmac.js';
import { slicedKdf } from '../shared/sliced-kdf.js';
import { joinSlowBlocks } from '../shared/slow-blocks.js';
import { checkOutputLength, DEFAULT_ITERATIONS, ITERATED_KDF_PARAMS } from './kdf-params.js';
import { type HashFinder, Rounds } from './rounds.js';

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

/** One derivation, checked. */
export interface Pbkdf2Job {
  readonly digest: DigestMethod;
  readonly pass: Uint8Array;
  readonly salt: Uint8Array;
  readonly iter: number;
  readonly length: number;
}

export function readPbkdf2(policy: Pbkdf2Policy, length: number, params: readonly Param[], core: Core): Pbkdf2Job {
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
  return { digest: core.fetch('digest', digest, values.properties), pass, salt, iter, length };
}

/** RFC 8018, section 5.2. */
export function* portablePbkdf2(
  { digest, pass, salt, iter, length }: Pbkdf2Job,
  hashOf?: HashFinder,
): Task<Uint8Array> {
  const rounds = new Rounds(digest, (iter - 1) * Math.ceil(length / digest.size), hashOf);
  // HMAC would otherwise hash a long passphrase again in every round.
  const key = pass.length > digest.blockSize ? digest.digest(pass) : copyBytes(pass);
  try {
    return yield* joinSlowBlocks(length, function* (counter) {
      const U = computeHmac(digest, key, salt, counterBytes(counter));
      const T = copyBytes(U);
      yield* rounds.hmac(key, U, T, iter - 1);
      wipe(U);
      return T;
    });
  } finally {
    wipe(key);
  }
}

export function pbkdf2Algorithm(policy: Pbkdf2Policy): Algorithm<KdfDispatch> {
  return {
    names: 'PBKDF2:1.2.840.113549.1.5.12',
    dispatch: {
      settableCtxParams: () => PBKDF2_PARAMS.list(),
      ...slicedKdf((length, params, core) => portablePbkdf2(readPbkdf2(policy, length, params, core))),
    },
  };
}
