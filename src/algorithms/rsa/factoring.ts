// The primes of a key that comes as n, e and d alone: SP 800-56B rev. 2, appendix C.
import { bigIntToBytes, bitLength, bytesToBigInt } from '../../common/bytes.js';
import type { RandomSource } from '../../common/random.js';
import type { Task } from '../../common/task.js';
import { gcd, splitTwos } from '../../math/integers.js';
import { oddModulus, powInSlices } from '../../math/mod-exp.js';
import { smallFactor, testPrime } from '../../math/primes.js';
import { invalidKey, tooManyPrimes } from './numbers.js';
import { PRIME_NUMBERS } from './params.js';

/** Each try settles the matter at even odds or better. */
const TRIES = 100;

/** Few will do: a factor taken wrongly for a prime fails the check that follows each private operation. */
const PRIME_ROUNDS = 4;

const MISMATCH = '"d" is not the private exponent of this "n" and "e"';

/** The largest n for which an import has time for a whole search, and for one exponentiation, even on `BigInt`. */
const SEARCHED_BITS = 2048;
const TESTED_BITS = 4096;

/** A term of a continued fraction is as large by chance once in 2^32. */
const TELLING_TERM = 1n << 32n;

/**
 * The distinct primes of n, the largest first. `undefined` stands for a large key that seems sound and needs a search:
 * its primes are left for `searchPrimes` to find when they are needed.
 */
export function* recoverPrimes(n: bigint, e: bigint, d: bigint, random: RandomSource): Task<bigint[] | undefined> {
  const k = e * d - 1n;
  const totient = totientOf(n, k);
  const pair = totient === undefined ? undefined : twoPrimes(n, totient);
  if (pair?.every((prime) => k % (prime - 1n) === 0n)) return pair;
  if (bitLength(n) <= SEARCHED_BITS) return yield* searchPrimes(n, e, d, random);
  if (k % (n - 1n) === 0n || k % n === 0n || squareRoot(n) ** 2n === n) throw notDistinctPrimes();
  if (bitLength(n) <= TESTED_BITS) {
    if (bytesToBigInt(yield* powInSlices(oddModulus(n), Uint8Array.of(2), bigIntToBytes(k))) === 1n) return undefined;
    throw invalidKey(MISMATCH);
  }
  if (totient !== undefined && !pair && smallFactor(n) === undefined) return undefined;
  throw invalidKey(`${MISMATCH}, or the primes are too unusual to be found. If the key is sound, give its primes too`);
}

/**
 * Euler's totient of n, with no exponentiation. As in C.2, k is the totient times a fraction of small terms, and the
 * totient is close to n. C.2 finds the denominator by a gcd that serves two primes only. Here the fraction is read off
 * the continued fraction of k / n, where a huge term follows it whatever the number of primes.
 */
function totientOf(n: bigint, k: bigint): bigint | undefined {
  const floor = 1n << BigInt(bitLength(n) >> 1);
  let [above, below] = [n, k % n];
  let [numerator, denominator, lastNumerator, lastDenominator] = [k / n, 1n, 1n, 0n];
  while (below !== 0n) {
    const term = above / below;
    if (term >= TELLING_TERM && numerator > 0n && k % numerator === 0n) {
      const totient = (k / numerator) * denominator;
      // At least sqrt(n) numbers share a factor with a composite n.
      if (totient < n && (n - totient) ** 2n >= n) return totient;
    }
    // Nothing that follows can be told from chance.
    if (below < floor) break;
    [above, below] = [below, above - term * below];
    [numerator, lastNumerator] = [term * numerator + lastNumerator, numerator];
    [denominator, lastDenominator] = [term * denominator + lastDenominator, denominator];
  }
  return undefined;
}

/** The end of C.2: p and q are the roots of x^2 - bx + n. As with primes that are given, `validate` tests them. */
function twoPrimes(n: bigint, totient: bigint): bigint[] | undefined {
  const b = n - totient + 1n;
  const discriminant = b * b - 4n * n;
  if (discriminant <= 0n) return undefined;
  const root = squareRoot(discriminant);
  return root * root === discriminant ? [(b + root) / 2n, (b - root) / 2n] : undefined;
}

/** Newton's method, from above. */
function squareRoot(value: bigint): bigint {
  let root = 1n << BigInt((bitLength(value) + 1) >> 1);
  for (let next = (root + value / root) >> 1n; next < root; next = (root + value / root) >> 1n) root = next;
  return root;
}

/** C.1, repeated until every factor is prime. The largest comes first. */
export function* searchPrimes(n: bigint, e: bigint, d: bigint, random: RandomSource): Task<bigint[]> {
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
function* split(composite: bigint, k: bigint, random: RandomSource): Task<bigint> {
  // A repeated prime divides k. It must not reach the search below, which would spend all its tries on it.
  const shared = BigInt(smallFactor(composite) ?? gcd(k, composite));
  if (shared === composite) throw notDistinctPrimes();
  if (shared > 1n) return shared;

  const modulus = oddModulus(composite);
  const { odd, twos } = splitTwos(k);
  try {
    for (let iteration = 0; iteration < TRIES; iteration++) {
      yield { potential: 0, iteration };
      let root = bytesToBigInt(yield* powInSlices(modulus, random(modulus.byteLength + 8), bigIntToBytes(odd)));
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
