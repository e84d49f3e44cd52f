import type { RandomSource } from '../../common/random.js';
import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import { randomSource } from '../../core/methods/random-source.js';
import { powPublicInSlices } from '../../math/mod-exp.js';
import { testPrime } from '../../math/primes.js';
import { type Domain, invalidKey, SMALLEST_PRIME_BITS } from './domain.js';
import type { FfcPolicy } from './policy.js';
import {
  Candidates,
  canonicalGenerator,
  digestFor,
  isSeededPrime,
  isStandardOrderSize,
  toCofactorPower,
} from './seeded.js';

/** The parameter check. Its cheap tests come first, and are all that the quick form does. */
export function* checkDomain(policy: FfcPolicy, domain: Domain, isQuick: boolean, core: Core): Task<void> {
  policy.approveDomain(domain, 'check', [], core);
  if (domain.group) return;
  const { origin } = domain;
  const checksSeed = policy.checksSeed(domain, isQuick);
  checkSizes(domain);
  if (origin['validate-pq']) checkCofactor(domain);
  if (origin['validate-g']) {
    yield* checkGeneratorOrder(domain);
    if (checksSeed) yield* checkGeneratorOrigin(domain, core);
  }
  if (!origin['validate-pq']) return;
  if (checksSeed) yield* retracePrimes(domain, core);
  else if (!isQuick) yield* checkPrimes(domain, randomSource(core));
}

function checkSizes({ type, modulus: { bits }, orderBits, origin }: Domain): void {
  if (type !== 'DSA') return;
  const least = origin['validate-legacy'] ? SMALLEST_PRIME_BITS : 1024;
  if (bits < least) throw invalidKey(`p has ${bits} bits, and DSA needs at least ${least}`);
  if (orderBits < 160) throw invalidKey(`q has ${orderBits} bits, and DSA needs at least 160`);
}

function checkCofactor({ p, q, origin: { j } }: Domain): void {
  if (q === undefined) return;
  if (p % q !== 1n) throw invalidKey('q does not divide p - 1');
  if (j !== undefined && j * q !== p - 1n) throw invalidKey('The cofactor j is not (p - 1) / q');
}

/** FIPS 186-4, A.2.2. */
export function* checkGeneratorOrder({ g, q, modulus }: Domain): Task<void> {
  if (q !== undefined && (yield* powPublicInSlices(g, q, modulus)) !== 1n)
    throw invalidKey('The generator g does not have order q');
}

/** A.2.4 for a canonical generator. For any other, a stated h must be the one that gives it. */
function* checkGeneratorOrigin(domain: Domain, core: Core): Task<void> {
  const { g, origin } = domain;
  if (origin.gindex >= 0 && !origin['validate-legacy']) {
    if (!origin.seed) throw invalidKey('To verify g from "gindex" takes the "seed" too');
    if ((yield* canonicalGenerator(domain, origin.seed, digestFor(domain.orderBits, origin, core))) !== g)
      throw invalidKey('The generator g is not the one that "seed", "gindex" and "digest" give');
  } else if (origin.hindex > 0 && (yield* toCofactorPower(domain, BigInt(origin.hindex))) !== g) {
    throw invalidKey('The generator g is not the one that "hindex" gives');
  }
}

function* checkPrimes({ p, q }: Domain, random: RandomSource): Task<void> {
  if (q !== undefined && !(yield* testPrime(q, random))) throw invalidKey('q is not prime');
  if (!(yield* testPrime(p, random))) throw invalidKey('p is not prime');
  if (q === undefined && !(yield* testPrime(p >> 1n, random)))
    throw invalidKey('p is not a safe prime, as it must be where q is unknown');
}

/** A.1.1.3. */
function* retracePrimes({ p, q, bits, orderBits, origin }: Domain, core: Core): Task<void> {
  const { seed, pcounter } = origin;
  if (!seed || pcounter < 0)
    throw invalidKey('To verify p and q takes their "seed" and "pcounter". Give both, or set "validate-pq" to 0');
  if (!isStandardOrderSize(orderBits)) throw invalidKey(`q has ${orderBits} bits, and no seed gives one of that size`);
  if (8 * seed.length < orderBits) throw invalidKey('The seed is shorter than q');

  const isLegacy = origin['validate-legacy'] === 1;
  const digest = digestFor(orderBits, origin, core);
  const candidates = new Candidates({ pbits: bits, qbits: orderBits, digest, isLegacy }, seed);
  if (candidates.q !== q) {
    const recipe = `FIPS 186-${isLegacy ? 2 : 4} with ${digest.name}`;
    throw invalidKey(`The seed does not give q by ${recipe}. Check "digest" and "validate-legacy"`);
  }
  if (pcounter >= candidates.count || candidates.p(pcounter) !== p)
    throw invalidKey('The seed does not give p at this "pcounter"');
  const random = randomSource(core);
  if (!(yield* isSeededPrime(q, random))) throw invalidKey('q is not prime');
  if (!(yield* isSeededPrime(p, random))) throw invalidKey('p is not prime');
  if ((yield* candidates.findPrime(random, pcounter)) !== undefined)
    throw invalidKey('The seed gives another prime before p');
}
