import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import { randomSource } from '../../core/methods/random-source.js';
import { gcd } from '../../math/integers.js';
import { powPublicInSlices } from '../../math/mod-exp.js';
import { smallFactor, testPrime } from '../../math/primes.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import { keyOf, type RsaKeyData } from './key-data.js';
import { mostPrimesFor, type RsaKey } from './key.js';
import { invalidKey, withCrtValues } from './numbers.js';
import type { RsaPolicy } from './policy.js';
import { checkRestrictedSalt } from './signature-params.js';

/** SP 800-89, 5.3.3, step f. */
const SMALLEST_FACTOR = 752;

/** No key can hold a value out of range, so the private check has only to find that half present. */
export function* validateKey(
  policy: RsaPolicy,
  data: RsaKeyData,
  selection: Selection,
  isQuick: boolean,
  core: Core,
): Task<void> {
  if (!(selection & KeyPart.keypair)) return;
  const key = keyOf(data);
  if (selection & KeyPart.privateKey) key.requirePrivateKey('check the private half');
  if (!(selection & KeyPart.publicKey)) return;
  const isPair = (selection & KeyPart.privateKey) !== 0;
  if (data.restrictions) checkRestrictedSalt(key, data.restrictions, core.fetch('digest', data.restrictions.digest));
  if (isPair) yield* key.findFactors();
  policy.checkKey(key.numbers(isPair));
  if (isPair) yield* checkPair(key, isQuick, core);
  else yield* checkPublicKey(key);
}

/** The partial validation of SP 800-56B rev. 2, 6.4.2.2. */
function* checkPublicKey({ n, modulus }: RsaKey): Task<void> {
  const factor = smallFactor(n) ?? Infinity;
  if (factor < SMALLEST_FACTOR) throw invalidKey(`"n" has a factor below ${SMALLEST_FACTOR}`);
  // If n is a power of the prime p, then p - 1 divides n - 1, and so p divides 2^(n - 1) - 1.
  const power = yield* powPublicInSlices(2n, n - 1n, modulus);
  yield;
  if (gcd(power - 1n, n) !== 1n) throw invalidKey('"n" is a prime, a power of one, or otherwise easy to factor');
}

/** RFC 8017, 3.2. The quick form leaves out the tests of the primes. */
function* checkPair(key: RsaKey, isQuick: boolean, core: Core): Task<void> {
  const { e, d = 0n, factors = [] } = key.numbers(true);
  if (factors.length > mostPrimesFor(key.bits))
    throw invalidKey(`${factors.length} primes are too many for ${key.bits} bits`);
  const derived = withCrtValues(
    d,
    factors.map(({ prime }) => ({ prime })),
  );
  for (const [i, { prime, exponent, coefficient }] of factors.entries()) {
    if (!isQuick && !(yield* testPrime(prime, randomSource(core))))
      throw invalidKey(`"rsa-factor${i + 1}" is not prime`);
    if ((e * d) % (prime - 1n) !== 1n) throw invalidKey('"d" is not the inverse of "e"');
    if (exponent !== derived[i].exponent) throw invalidKey(`"rsa-exponent${i + 1}" does not agree with "d"`);
    if (coefficient !== derived[i].coefficient)
      throw invalidKey(`"rsa-coefficient${i}" does not agree with the primes`);
  }
}
