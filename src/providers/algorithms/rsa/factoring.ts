// The primes of a key that comes as n, e and d alone: SP 800-56B rev. 2, C.1, repeated until every factor is prime.
import { bigIntToBytes, bytesToBigInt } from '../../../common/bytes.js';
import type { RandomSource } from '../../../common/random.js';
import { gcd, splitTwos } from '../../../math/integers.js';
import { oddModulus } from '../../../math/mod-exp.js';
import { smallFactor, testPrime } from '../../../math/primes.js';
import type { LongTask } from '../long-task.js';
import { invalidKey, tooManyPrimes } from './numbers.js';
import { PRIME_NUMBERS } from './params.js';

/** Each try settles the matter at even odds or better. */
const TRIES = 100;

/** Few will do: a factor taken wrongly for a prime fails the check that follows each private operation. */
const PRIME_ROUNDS = 4;

const MISMATCH = '"d" is not the private exponent of this "n" and "e"';

/** The distinct primes of n, the largest first. */
export function* recoverPrimes(n: bigint, e: bigint, d: bigint, random: RandomSource): LongTask<bigint[]> {
  const k = e * d - 1n;
  const [primes, pending]: bigint[][] = [[], [n]];
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    if (yield* testPrime(piece, random, PRIME_ROUNDS)) {
      if (k % (piece - 1n) !== 0n) throw invalidKey(MISMATCH);
      primes.push(piece);
    } else {
      const factor = yield* split(piece, k, random);
      if (primes.length + pending.push(factor, piece / factor) > PRIME_NUMBERS.length) throw tooManyPrimes();
    }
  }
  if (primes.length < 2 || new Set(primes).size < primes.length) throw notDistinctPrimes();
  return primes.sort((left, right) => (left > right ? -1 : 1));
}

function notDistinctPrimes(): Error {
  return invalidKey('"n" is not a product of distinct primes');
}

/** A proper factor of `composite`. If k is a multiple of every element's order, g^k is 1, and g^(k/2^i) leads there. */
function* split(composite: bigint, k: bigint, random: RandomSource): LongTask<bigint> {
  // A repeated prime divides k. It must not reach the search below, which would spend all its tries on it.
  const shared = BigInt(smallFactor(composite) ?? gcd(k, composite));
  if (shared === composite) throw notDistinctPrimes();
  if (shared > 1n) return shared;

  const modulus = oddModulus(composite);
  const { odd, twos } = splitTwos(k);
  try {
    for (let iteration = 0; iteration < TRIES; iteration++) {
      yield { potential: 0, iteration };
      let root = bytesToBigInt(modulus.pow(random(modulus.byteLength + 8), bigIntToBytes(odd)));
      let square = root;
      for (let i = 0; i < twos && square !== 1n; i++) [root, square] = [square, (square * square) % composite];
      const factor = gcd(square === 1n ? root - 1n : square, composite);
      if (factor === 1n && square !== 1n) break;
      if (factor !== 1n && factor !== composite) return factor;
    }
  } finally {
    modulus.wipe();
  }
  throw invalidKey(MISMATCH);
}
