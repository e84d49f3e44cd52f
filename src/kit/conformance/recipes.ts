// How to get a key of each well-known type, quickly.
import { systemRandom } from '../../common/random.js';
import type { KeyOperation } from '../../core/dispatch/keymgmt.js';
import type { FetchOptions } from '../../evp/options.js';
import { PKey } from '../../evp/pkey.js';
import { modInverse } from '../../math/integers.js';
import type { ParamRecord } from '../../params/types.js';

export interface Recipe {
  readonly label?: string;
  /** The parameters to generate with. */
  readonly params?: () => ParamRecord;
  /** Domain parameters that take too long to generate. */
  readonly template?: (options: FetchOptions) => PKey;
  /** Ready keys, numbered 0 and 1, of a type that is too slow to generate more than once. */
  readonly fixture?: (index: number) => ParamRecord;
}

/** The first primes above 12, 13, 14 and 15 times 2^1020. Keys made of them protect nothing. */
const PRIME_OFFSETS = [1037n, 1125n, 309n, 1627n];

function rsaFixture(index: number): ParamRecord {
  const [p, q] = [2 * index + 1, 2 * index].map((i) => (BigInt(12 + i) << 1020n) + PRIME_OFFSETS[i]);
  const e = 65_537n;
  // Each p - 1 and q - 1 share the factor 2 at least; FIPS 186-5 wants d below their least common multiple.
  let [divisor, rest] = [p - 1n, q - 1n];
  while (rest > 0n) [divisor, rest] = [rest, divisor % rest];
  return { n: p * q, e, d: modInverse(e, ((p - 1n) * (q - 1n)) / divisor), 'rsa-factor1': p, 'rsa-factor2': q };
}

/** The group of RFC 5114, 2.3, has the shape that DSA needs. */
function dsaTemplate(options: FetchOptions): PKey {
  const group = PKey.generateParameters('DHX', { group: 'dh_2048_256' }, options);
  return PKey.fromData('DSA', group.getParams(['p', 'q', 'g']), options);
}

const RSA: Recipe[] = [{ params: () => ({ bits: 2048 }), fixture: rsaFixture }];
const DH: Recipe[] = [{ params: () => ({ group: 'ffdhe2048' }) }];

const RECIPES: Partial<Record<string, readonly Recipe[]>> = {
  EC: ['P-256', 'P-384', 'P-521', 'secp256k1'].map((group) => ({ label: group, params: () => ({ group }) })),
  RSA,
  'RSA-PSS': RSA,
  DH,
  DHX: DH,
  DSA: [{ template: dsaTemplate }],
  HMAC: [{ params: () => ({ priv: systemRandom(32) }) }],
  POLY1305: [{ params: () => ({ priv: systemRandom(32) }) }],
  SIPHASH: [{ params: () => ({ priv: systemRandom(16) }) }],
  CMAC: [{ params: () => ({ priv: systemRandom(16), cipher: 'AES-128-CBC' }) }],
};

/** Any other type is generated with no parameters. */
export function recipesFor(type: string): readonly Recipe[] {
  return RECIPES[type] ?? [{}];
}

/** Checking every set of SLH-DSA would take an hour. Of the key types `offered`, these are all its sets but the quickest. */
export function tooSlow(offered: readonly string[]): string[] {
  const sets = offered.filter((name) => /^SLH-DSA-/i.test(name)).sort();
  const quickest = sets.find((name) => /f$/i.test(name)) ?? sets[0];
  return sets.filter((name) => name !== quickest);
}

/** The parameters without which an operation of a well-known type is unfinished, or not approved. */
export function usualParams(type: string, operation: KeyOperation): ParamRecord {
  if (operation === 'kem') return { operation: type === 'RSA' ? 'RSASVE' : 'DHKEM' };
  return type === 'RSA' && operation === 'asymCipher' ? { 'pad-mode': 'oaep' } : {};
}

/** A key of the default provider, which `options` must lead to. */
export function referenceKey(type: string, options: FetchOptions, recipe = recipesFor(type)[0]): PKey {
  if (recipe.fixture) return PKey.fromData(type, recipe.fixture(0), options);
  return PKey.generate(type, recipe.params?.(), { ...options, template: recipe.template?.(options) });
}
