// Primality of large numbers. The exponentiation has a fixed sequence; the rest sees the candidate as a BigInt.
import { bigIntToBytes, bitLength, bytesToBigInt, equalBytes, wipe } from '../common/bytes.js';
import type { RandomSource } from '../common/random.js';
import type { Task } from '../common/task.js';
import { splitTwos } from './integers.js';
import { oddModulus, powInSlices } from './mod-exp.js';

/** Trial division is by the primes below this. */
const SIEVE_LIMIT = 8192;

/** Rounds that hold even for a crafted number, each at odds of 1 in 4. They cover FIPS 186-4, table C.1. */
function roundsForAnyNumber(bits: number): number {
  return bits > 2048 ? 128 : 64;
}

/** Rounds for a candidate that we drew at random ourselves (FIPS 186-5, table B.1, which starts at 1024 bits). */
export function roundsForRandomNumber(bits: number): number {
  return bits >= 1536 ? 4 : bits >= 1024 ? 5 : roundsForAnyNumber(bits);
}

/** Small primes whose product is a safe integer, so that one long division serves them all. */
interface PrimeGroup {
  product: bigint;
  readonly primes: number[];
}

let groups: PrimeGroup[] | undefined;

function sieve(): PrimeGroup[] {
  const found: PrimeGroup[] = [];
  const composite = new Uint8Array(SIEVE_LIMIT);
  for (let prime = 2; prime < SIEVE_LIMIT; prime++) {
    if (composite[prime]) continue;
    for (let multiple = prime * prime; multiple < SIEVE_LIMIT; multiple += prime) composite[multiple] = 1;
    const last = found.at(-1);
    if (last && last.product * BigInt(prime) <= Number.MAX_SAFE_INTEGER) {
      last.product *= BigInt(prime);
      last.primes.push(prime);
    } else found.push({ product: BigInt(prime), primes: [prime] });
  }
  return found;
}

/** The least prime below 8192 that divides `value`, which may be `value` itself. */
export function smallFactor(value: bigint): number | undefined {
  for (const { product, primes } of (groups ??= sieve())) {
    const remainder = Number(value % product);
    for (const prime of primes) if (remainder % prime === 0) return prime;
  }
  return undefined;
}

/** Trial division, then Miller-Rabin (FIPS 186-5, B.3.1). It reports each round passed: `yield*` it in a long task. */
export function* testPrime(
  candidate: bigint,
  random: RandomSource,
  rounds = roundsForAnyNumber(bitLength(candidate)),
): Task<boolean> {
  if (candidate < 2n) return false;
  const factor = smallFactor(candidate);
  if (factor !== undefined) return candidate === BigInt(factor);
  if (candidate < SIEVE_LIMIT ** 2) return true;

  const modulus = oddModulus(candidate);
  const { odd, twos } = splitTwos(candidate - 1n);
  const [exponent, one, minusOne] = [odd, 1n, candidate - 1n].map((value) => bigIntToBytes(value, modulus.byteLength));
  try {
    for (let iteration = 0; iteration < rounds; iteration++) {
      const base = 2n + (bytesToBigInt(random(modulus.byteLength + 8)) % (candidate - 3n));
      let power = yield* powInSlices(modulus, bigIntToBytes(base, modulus.byteLength), exponent);
      let passed = equalBytes(power, one) || equalBytes(power, minusOne);
      for (let i = 1; i < twos; i++) {
        power = modulus.multiply(power, power);
        passed = equalBytes(power, minusOne) || passed;
      }
      if (!passed) return false;
      yield { potential: 1, iteration };
    }
    return true;
  } finally {
    modulus.wipe();
    wipe(exponent, minusOne);
  }
}
