// Number theory on BigInt. None of it is constant-time.
import { bitLength, bytesToBigInt } from '../common/bytes.js';
import { systemRandom } from '../common/random.js';
import { runSync, type Task } from '../common/task.js';

/** The remainder in [0, modulus), whatever the sign of `value`. */
export function mod(value: bigint, modulus: bigint): bigint {
  const remainder = value % modulus;
  return remainder < 0n ? remainder + modulus : remainder;
}

export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  const powers = [1n % modulus];
  for (let i = 1; i < 16; i++) powers.push(mod(powers[i - 1] * base, modulus));
  let result = powers[0];
  for (const digit of exponent.toString(16)) {
    for (let i = 0; i < 4; i++) result = (result * result) % modulus;
    result = (result * powers[parseInt(digit, 16)]) % modulus;
  }
  return result;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** The inverse by Euclid's algorithm, or 0 if there is none. */
export function modInverse(value: bigint, modulus: bigint): bigint {
  return runSync(modInverseInSlices(value, modulus));
}

/** `modInverse`, for a long task. */
export function* modInverseInSlices(value: bigint, modulus: bigint): Task<bigint> {
  let [remainder, next] = [modulus, mod(value, modulus)];
  let [coefficient, nextCoefficient] = [0n, 1n];
  for (let step = 1; next !== 0n; step++) {
    if (step % 1024 === 0) yield;
    const quotient = remainder / next;
    [remainder, next] = [next, remainder - quotient * next];
    [coefficient, nextCoefficient] = [nextCoefficient, coefficient - quotient * nextCoefficient];
  }
  return remainder === 1n ? mod(coefficient, modulus) : 0n;
}

/** A positive `value` as `odd * 2^twos`. */
export function splitTwos(value: bigint): { odd: bigint; twos: number } {
  const twos = bitLength(value & -value) - 1;
  return { odd: value >> BigInt(twos), twos };
}

/** Miller-Rabin with random bases (FIPS 186-4, C.3.1). At 64 rounds even a crafted composite passes with odds below 2^-128. */
export function isProbablePrime(candidate: bigint, rounds = 64): boolean {
  if (candidate < 5n || candidate % 2n === 0n) return candidate === 2n || candidate === 3n;
  const { odd, twos } = splitTwos(candidate - 1n);
  const baseBytes = (bitLength(candidate) >> 3) + 9;
  for (let round = 0; round < rounds; round++) {
    let power = modPow(2n + (bytesToBigInt(systemRandom(baseBytes)) % (candidate - 3n)), odd, candidate);
    if (power === 1n) continue;
    for (let i = 1; i < twos && power !== candidate - 1n; i++) power = (power * power) % candidate;
    if (power !== candidate - 1n) return false;
  }
  return true;
}
