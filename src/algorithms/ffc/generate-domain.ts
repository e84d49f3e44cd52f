import { EvpError } from '../../common/errors.js';
import type { RandomSource } from '../../common/random.js';
import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import { randomSource } from '../../core/methods/random-source.js';
import { requireParam } from '../../params/table.js';
import { Domain, enforceSizeLimit, SMALLEST_PRIME_BITS } from './domain.js';
import { groupOfSize } from './named-groups.js';
import type { FfcType, FfcValues, Method } from './params.js';
import { generateSafePrime } from './safe-prime.js';
import {
  Candidates,
  canonicalGenerator,
  digestFor,
  isSeededPrime,
  isStandardOrderSize,
  type Recipe,
  unverifiableGenerator,
} from './seeded.js';

/** How new domain parameters will be made, with every default decided and every size checked. */
export interface Plan {
  readonly type: FfcType;
  readonly method: Method;
  readonly bits: number;
  /** 0 where the method leaves no choice of q. */
  readonly orderBits: number;
}

function invalid(reason: string): EvpError {
  return new EvpError('ERR_INVALID_PARAM', reason);
}

export function planDomain(type: FfcType, method: Method, pbits: number, values: FfcValues): Plan {
  enforceSizeLimit('p', values.pbits ?? pbits);
  const least = method === 'fips186_4' ? 1024 : SMALLEST_PRIME_BITS;
  if (pbits < least) throw invalid(`With the type "${method}", "pbits" must be at least ${least}, not ${pbits}`);
  if (method === 'group' || method === 'generator') {
    const stray = (['qbits', 'seed', 'gindex', 'digest'] as const).find((name) => values[name] !== undefined);
    if (stray) throw invalid(`"${stray}" is for the types "fips186_4" and "fips186_2". Set "type" to one of them`);
    return { type, method, bits: pbits, orderBits: 0 };
  }

  const usual = pbits >= 3072 ? 256 : values.type === 'fips186_2' && pbits <= 1024 ? 160 : 224;
  const qbits = Number(values.qbits ?? usual);
  if (!isStandardOrderSize(qbits)) throw invalid(`"qbits" must be 160, 224 or 256, not ${qbits}`);
  if (method === 'fips186_4' && type !== 'DSA' && pbits !== (qbits === 160 ? 1024 : 2048))
    throw invalid(`For ${type} by FIPS 186-4, "pbits" and "qbits" must be 2048 and 224 or 256, or 1024 and 160`);
  // FIPS 186-2 has p in steps of 64 bits, and OpenSSL rounds up.
  const bits = method === 'fips186_2' ? 64 * Math.ceil(pbits / 64) : pbits;
  enforceSizeLimit('p', bits);
  return { type, method, bits, orderBits: qbits };
}

export function* generateDomain(plan: Plan, values: FfcValues, core: Core): Task<Domain> {
  const { type, method, bits, orderBits } = plan;
  const random = randomSource(core);
  const kept = values.priv_len === undefined ? {} : { priv_len: values.priv_len };
  if (method === 'group') {
    const group = groupOfSize(bits);
    if (group) return new Domain(type, { ...kept, group });
    throw invalid(`No named group has ${bits} bits. Set "pbits" to 2048, 3072, 4096, 6144 or 8192`);
  }
  if (method === 'generator') {
    const g = BigInt(values['safeprime-generator'] ?? 2);
    return new Domain(type, { ...kept, g, p: yield* generateSafePrime(bits, g, random) });
  }

  const isLegacy = method === 'fips186_2';
  const recipe = { pbits: bits, qbits: orderBits, digest: digestFor(orderBits, values, core), isLegacy };
  const primes = yield* values.seed ? primesFromSeed(recipe, values.seed, random) : randomPrimes(recipe, random);
  const domain = yield* withGenerator(type, { ...values, ...primes, 'validate-legacy': Number(isLegacy) }, core);
  yield { potential: 3, iteration: 1 };
  return domain;
}

/** Finds g for the p and q among `values`. FIPS 186-2 has no canonical generator, so there `gindex` is only kept. */
export function* withGenerator(type: FfcType, values: FfcValues, core: Core): Task<Domain> {
  const primes = new Domain(type, { ...values, 'validate-g': 0 });
  const { origin, orderBits } = primes;
  requireParam(primes.q, 'q', 'Making a generator');
  if (origin.gindex < 0 || origin['validate-legacy'])
    return new Domain(type, { ...values, ...(yield* unverifiableGenerator(primes)), 'validate-g': 1 });
  const seed = requireParam(origin.seed, 'seed', 'A generator from "gindex"');
  const g = yield* canonicalGenerator(primes, seed, digestFor(orderBits, origin, core));
  return new Domain(type, { ...values, g, hindex: 0, 'validate-g': 1 });
}

/** FIPS 186-4, A.1.1.2, steps 8 to 11. */
function* search(candidates: Candidates, random: RandomSource): Task<FfcValues | undefined> {
  const { q, seed } = candidates;
  if (!(yield* isSeededPrime(q, random))) return undefined;
  yield { potential: 2, iteration: 0 };
  yield { potential: 3, iteration: 0 };
  const pcounter = yield* candidates.findPrime(random);
  if (pcounter === undefined) return undefined;
  yield { potential: 2, iteration: 1 };
  return { p: candidates.p(pcounter), q, seed, pcounter };
}

function* primesFromSeed(recipe: Recipe, seed: Uint8Array, random: RandomSource): Task<FfcValues> {
  enforceSizeLimit('the seed', 8 * seed.length);
  if (8 * seed.length < recipe.qbits)
    throw invalid(`The seed has ${8 * seed.length} bits, and needs the ${recipe.qbits} that q has`);
  const primes = yield* search(new Candidates(recipe, seed), random);
  if (primes) return primes;
  throw invalid('The seed gives no primes with this "type", "qbits" and "digest". Leave it out to get a random one');
}

function* randomPrimes(recipe: Recipe, random: RandomSource): Task<FfcValues> {
  for (let iteration = 0; ; iteration++) {
    yield { potential: 0, iteration };
    const primes = yield* search(new Candidates(recipe, random(recipe.digest.size)), random);
    if (primes) return primes;
  }
}
