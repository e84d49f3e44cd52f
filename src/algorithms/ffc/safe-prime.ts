import { bytesToBigInt } from '../../common/bytes.js';
import type { RandomSource } from '../../common/random.js';
import type { Task } from '../../common/task.js';
import { smallFactor, testPrime } from '../../math/primes.js';

/**
 * Every safe prime above 7 is 11 modulo 12, which makes 3 a square. The narrower classes make 2 or 5 one too:
 * g then has order (p - 1) / 2, and a public key does not show the lowest bit of the private one.
 */
function residueClass(g: bigint): { step: bigint; residue: bigint } {
  if (g === 2n) return { step: 24n, residue: 23n };
  return g === 5n ? { step: 60n, residue: 59n } : { step: 12n, residue: 11n };
}

/** A prime p of `bits` bits, for the generator `g`, with (p - 1) / 2 prime as well. */
export function* generateSafePrime(bits: number, g: bigint, random: RandomSource): Task<bigint> {
  const { step, residue } = residueClass(g);
  const end = 1n << BigInt(bits);
  for (let iteration = 0; ;) {
    const start = BigInt.asUintN(bits, bytesToBigInt(random(Math.ceil(bits / 8)))) | (end >> 1n);
    for (let p = start - (start % step) + step + residue; p < end; p += step) {
      const q = p >> 1n;
      if (smallFactor(p * q) !== undefined) continue;
      yield { potential: 0, iteration: iteration++ };
      // One round on each spares the many rounds on a prime whose partner is composite.
      if (!(yield* testPrime(q, random, 1)) || !(yield* testPrime(p, random, 1))) continue;
      if (!(yield* testPrime(q, random)) || !(yield* testPrime(p, random))) continue;
      yield { potential: 2, iteration };
      yield { potential: 3, iteration: 0 };
      return p;
    }
  }
}
