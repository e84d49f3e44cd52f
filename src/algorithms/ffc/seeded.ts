// Domain parameters that follow from a seed: FIPS 186-4, appendix A, and FIPS 186-2, appendix 2.2.
import { bigIntToBytes, bytesToBigInt, concatBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { RandomSource } from '../../common/random.js';
import type { Task } from '../../common/task.js';
import { utf8ToBytes } from '../../common/unicode.js';
import type { Core, DigestMethod } from '../../core/dispatch/core.js';
import { powPublicInSlices } from '../../math/mod-exp.js';
import { testPrime } from '../../math/primes.js';
import { type Domain, invalidKey } from './domain.js';

/** The digest for each size of q that the standards know. */
const DIGESTS: Partial<Record<number, string>> = { 160: 'SHA1', 224: 'SHA224', 256: 'SHA256' };

/** The most that FIPS 186-4, table C.1, asks for. Nobody can craft a number that comes out of a digest. */
const ROUNDS = 64;

/** With sound primes, one try in q gives no generator. With others, every try may fail. */
const GENERATOR_TRIES = 16;

/** What fixes the primes that a seed gives. */
export interface Recipe {
  readonly pbits: number;
  readonly qbits: number;
  readonly digest: DigestMethod;
  /** FIPS 186-2, as OpenSSL stretches it to longer digests. */
  readonly isLegacy: boolean;
}

export function isStandardOrderSize(qbits: number): boolean {
  return qbits in DIGESTS;
}

/** The digest that is named, or the one that suits q. */
export function digestFor(
  qbits: number,
  choice: { digest?: string | undefined; properties?: string | undefined },
  core: Core,
): DigestMethod {
  const digest = core.fetch('digest', choice.digest ?? DIGESTS[qbits] ?? 'SHA512', choice.properties);
  if (8 * digest.size >= qbits) return digest;
  throw new EvpError('ERR_INVALID_PARAM', `The digest ${digest.name} is shorter than q, which has ${qbits} bits`);
}

export function isSeededPrime(candidate: bigint, random: RandomSource): Task<boolean> {
  return testPrime(candidate, random, ROUNDS);
}

/** The numbers that one seed gives. Generation takes the first that are prime, and the check retraces its steps. */
export class Candidates {
  /** The part of the seed that counts: for FIPS 186-2, OpenSSL takes as much as q is long. */
  readonly seed: Uint8Array;
  readonly q: bigint;
  /** How many candidates for p there are. */
  readonly count: number;
  readonly #recipe: Recipe;
  readonly #start: bigint;

  constructor(recipe: Recipe, seed: Uint8Array) {
    const { pbits, qbits, digest, isLegacy } = recipe;
    this.#recipe = recipe;
    this.seed = isLegacy ? seed.subarray(0, qbits / 8) : seed;
    this.#start = bytesToBigInt(this.seed);
    this.count = 4 * pbits;
    // 186-2, steps 2 and 3; A.1.1.2, steps 6 and 7.
    const u = isLegacy ? (this.#hash(0) ^ this.#hash(1)) >> BigInt(8 * digest.size - qbits) : this.#hash(0);
    this.q = withTopBit(u, qbits) | 1n;
  }

  /** 186-2, steps 7 to 9; A.1.1.2, steps 11.1 to 11.6. It is 0 where the result is too short. */
  p(counter: number): bigint {
    const { pbits, digest, isLegacy } = this.#recipe;
    const outlen = 8 * digest.size;
    const offset = isLegacy ? 2 + counter * Math.ceil(pbits / 160) : 1 + counter * Math.ceil(pbits / outlen);
    let w = 0n;
    for (let j = 0; j * outlen < pbits; j++) w |= this.#hash(offset + j) << BigInt(j * outlen);
    const x = withTopBit(w, pbits);
    const p = x - (x % (2n * this.q)) + 1n;
    return p >> BigInt(pbits - 1) === 1n ? p : 0n;
  }

  /** The counter of the first prime among the first `count` candidates for p. */
  *findPrime(random: RandomSource, count = this.count): Task<number | undefined> {
    for (let counter = 0; counter < count; counter++) {
      yield { potential: 0, iteration: counter };
      if (yield* isSeededPrime(this.p(counter), random)) return counter;
    }
    return undefined;
  }

  #hash(offset: number): bigint {
    const { length } = this.seed;
    const input = bigIntToBytes(BigInt.asUintN(8 * length, this.#start + BigInt(offset)), length);
    return bytesToBigInt(this.#recipe.digest.digest(input));
  }
}

function withTopBit(value: bigint, bits: number): bigint {
  return BigInt.asUintN(bits - 1, value) | (1n << BigInt(bits - 1));
}

/** Takes `value` into the subgroup of order q. */
export function toCofactorPower({ p, q = 1n, modulus }: Domain, value: bigint): Task<bigint> {
  return powPublicInSlices(value, (p - 1n) / q, modulus);
}

function* firstGenerator(domain: Domain, base: (count: number) => bigint): Task<{ g: bigint; count: number }> {
  for (let count = 1; count <= GENERATOR_TRIES; count++) {
    const g = yield* toCofactorPower(domain, base(count));
    if (g >= 2n) return { g, count };
  }
  throw invalidKey('No generator is to be found for this p and q, so they are not both prime');
}

/** A.2.1. */
export function* unverifiableGenerator(domain: Domain): Task<{ g: bigint; hindex: number }> {
  const { g, count } = yield* firstGenerator(domain, (count) => BigInt(count + 1));
  return { g, hindex: count + 1 };
}

/** A.2.3. */
export function* canonicalGenerator(domain: Domain, seed: Uint8Array, digest: DigestMethod): Task<bigint> {
  const prefix = concatBytes(seed, utf8ToBytes('ggen'), Uint8Array.of(domain.origin.gindex));
  const base = (count: number): bigint => bytesToBigInt(digest.digest(concatBytes(prefix, Uint8Array.of(0, count))));
  return (yield* firstGenerator(domain, base)).g;
}
