// Keys from random probable primes: FIPS 186-5, A.1.3, widened to more primes and other sizes.
import { bitLength, bytesToBigInt, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { RandomSource } from '../../common/random.js';
import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import { randomSource } from '../../core/methods/random-source.js';
import { gcd, modInverse } from '../../math/integers.js';
import { roundsForRandomNumber, smallFactor, testPrime } from '../../math/primes.js';
import type { Param } from '../../params/param.js';
import { enforceSizeLimit, LONGEST_EXPONENT } from './import-export.js';
import type { RsaKeyData } from './key-data.js';
import { mostPrimesFor, RsaKey } from './key.js';
import { lambdaOf, productOf, type RsaValues, withCrtValues } from './numbers.js';
import { longestSalt } from './padding/pss.js';
import { RSA_PSS_PARAMS } from './params.js';
import type { RsaPolicy, RsaShape } from './policy.js';
import { readRestrictions, type Restrictions } from './restrictions.js';

export const FEWEST_BITS = 512;

/** Fewer than 4 candidates for each bit find a prime on average, so only a broken source uses up this many. */
const CANDIDATES_PER_BIT = 400;

export function* generateKey(
  policy: RsaPolicy,
  type: RsaKeyData['type'],
  params: readonly Param[],
  core: Core,
): Task<RsaKeyData> {
  const values = RSA_PSS_PARAMS.read(params);
  const shape = readShape(values);
  policy.approveKey(shape, 'generate', params, core);
  const restrictions = readNewRestrictions(shape.bits, values, core);
  const key = yield* findKey(shape, randomSource(core));
  try {
    if (policy.approveNewKey) yield* policy.approveNewKey(key, core);
  } catch (error) {
    key.free();
    throw error;
  }
  return { type, key, restrictions };
}

function invalid(name: string, reason: string): EvpError {
  return new EvpError('ERR_INVALID_PARAM', `The parameter "${name}" ${reason}`);
}

/** The restrictions of a key to be made. Throws `ERR_INVALID_PARAM` if no signature of its size could meet them. */
export function readNewRestrictions(bits: number, values: RsaValues, core: Core): Restrictions | undefined {
  const restrictions = readRestrictions(values);
  if (!restrictions) return undefined;
  const longest = longestSalt(bits, core.fetch('digest', restrictions.digest));
  if (longest < 0) throw invalid('bits', `is too few for ${restrictions.digest}`);
  if (restrictions.saltlen < 0 || restrictions.saltlen > longest)
    throw invalid('saltlen', `must be from 0 to ${longest}`);
  return restrictions;
}

function readShape({ bits = 2048, primes = 2, e = 65_537n }: RsaValues): RsaShape {
  enforceSizeLimit(bits);
  if (bits < FEWEST_BITS) throw invalid('bits', `must be at least ${FEWEST_BITS}. Use 2048 or more`);
  const most = mostPrimesFor(bits);
  if (primes < 2 || primes > most) throw invalid('primes', `must be from 2 to ${most} for a key of ${bits} bits`);
  if (e < 3n || e % 2n === 0n || bitLength(e) > LONGEST_EXPONENT)
    throw invalid('e', `must be odd, at least 3 and below 2^${LONGEST_EXPONENT}. Use 65537`);
  return { bits, e, primeCount: primes };
}

function* findKey(shape: RsaShape, random: RandomSource): Task<RsaKey> {
  const { bits, e, primeCount } = shape;
  for (;;) {
    const primes: bigint[] = [];
    for (let i = 0; i < primeCount; i++) {
      primes.push(yield* findPrime(Math.floor((bits + i) / primeCount), shape, primes, random));
      yield { potential: 3, iteration: i };
    }
    const d = modInverse(e, lambdaOf(primes));
    // FIPS 186-5, A.1.1, criterion 3.
    if (bitLength(d) <= bits / 2) continue;
    const factors = primes.sort((left, right) => (left > right ? -1 : 1)).map((prime) => ({ prime }));
    return new RsaKey({ n: productOf(primes), e, d, factors: withCrtValues(d, factors) });
  }
}

/** Whether a number of `bits` bits is so large that `count` such multiply to full length: for two, over 2^bits / √2. */
export function isLargeEnough(prime: bigint, bits: number, count: number): boolean {
  return bitLength(prime ** BigInt(count)) === count * bits;
}

/** Whether two primes of `bits` bits are out of the reach of Fermat's method (FIPS 186-5, A.1.1, criterion 2d). */
export function areFarApart(p: bigint, q: bigint, bits: number): boolean {
  return (p > q ? p - q : q - p) > 1n << BigInt(bits - 100);
}

function* findPrime(
  bits: number,
  { e, primeCount }: RsaShape,
  others: readonly bigint[],
  random: RandomSource,
): Task<bigint> {
  for (let iteration = 0; iteration < CANDIDATES_PER_BIT * bits; iteration++) {
    // Each candidate is drawn afresh, so the time spent on those rejected says nothing of the one kept.
    const bytes = random(Math.ceil(bits / 8));
    const candidate = BigInt.asUintN(bits, bytesToBigInt(bytes)) | (1n << BigInt(bits - 1)) | 1n;
    wipe(bytes);
    if (!isLargeEnough(candidate, bits, primeCount) || smallFactor(candidate) !== undefined) continue;
    if (gcd(candidate - 1n, e) !== 1n || !others.every((other) => areFarApart(candidate, other, bits))) continue;
    yield { potential: 0, iteration };
    if (yield* testPrime(candidate, random, roundsForRandomNumber(bits))) return candidate;
  }
  throw new EvpError('ERR_PROVIDER_FAILED', 'The source of random bytes gives no prime');
}
