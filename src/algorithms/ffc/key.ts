import { bigIntToBytes, bitLength, bytesToBigInt, copyBytes, equalBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { RandomSource } from '../../common/random.js';
import { runSync, type Task } from '../../common/task.js';
import { powInSlices } from '../../math/mod-exp.js';
import { ScalarRange } from '../../math/scalar-range.js';
import type { Param } from '../../params/param.js';
import { type Domain, invalidKey } from './domain.js';

/** SP 800-56A rev. 3, appendix D: the strength of a safe-prime group, with two older sizes below. */
const STRENGTHS = [
  [8192, 200],
  [6144, 176],
  [4096, 152],
  [3072, 128],
  [2048, 112],
  [1024, 80],
] as const;
const LEAST_STRENGTH = 56;

/** Domain parameters with either half of a key, both or none. */
export interface FfcKey {
  readonly domain: Domain;
  /** y. It may be out of range, which its users and the check find. */
  readonly pub?: bigint | undefined;
  /** x, at a width that the domain fixes, so that the time of a power does not show its size. */
  readonly priv?: Uint8Array | undefined;
  /** g^x, once it has been computed. */
  derived?: bigint | undefined;
  /** Whether `pub` is computed when it is first read. */
  readonly derivesPublicKey?: boolean;
}

/** The provider's key object. Its key is replaced whole, so a change that fails leaves no trace. */
export interface FfcKeyData {
  key?: FfcKey | undefined;
  /** In its place, what was imported without a whole domain. Nothing can be computed with it. */
  parts?: readonly Param[] | undefined;
}

export function keyOf({ key }: FfcKeyData): FfcKey {
  if (key) return key;
  throw invalidKey('The key has no domain parameters');
}

/** g^x, in a fixed sequence of operations. */
export function publicKeyOf(domain: Domain, priv: Uint8Array): bigint {
  return runSync(derivePublicKey(domain, priv));
}

/** `publicKeyOf`, for a long task. */
export function* derivePublicKey(domain: Domain, priv: Uint8Array): Task<bigint> {
  return bytesToBigInt(yield* powInSlices(domain.modulus, bigIntToBytes(domain.g), priv));
}

/** `key.pub`, for a long task. */
export function* publicHalf(key: FfcKey): Task<bigint | undefined> {
  if (key.derivesPublicKey && key.priv) key.derived ??= yield* derivePublicKey(key.domain, key.priv);
  return key.pub;
}

/** Throws `ERR_INVALID_KEY` if the halves disagree (SP 800-56A rev. 3, 5.6.2.1.4). It costs a key one power at most. */
export function assertPair(key: FfcKey): void {
  const { domain, pub, priv } = key;
  if (!priv || pub === undefined || pub === (key.derived ??= publicKeyOf(domain, priv))) return;
  throw invalidKey('The public key is not that of the private key');
}

/** A key with the private half `x`. Unless it is given, the public half is derived on first use: that can take a second. */
export function withPrivateKey(domain: Domain, x: bigint, pub?: bigint): FfcKey {
  // PKCS #3 knows no q, so DH keys above it are in use. They work, and only the private check refuses them.
  const { type, p, q } = domain;
  const [bound, name] = type === 'DSA' && q && q < p ? [q, 'q - 1'] : [p - 1n, 'p - 2'];
  if (x < 1n || x >= bound) throw invalidKey(`The private key is out of range: it must be from 1 to ${name}`);
  const usual = Math.min(privateBits(domain), domain.bits);
  // What the derivation would refuse is refused now.
  if (pub === undefined) domain.requireUsable();
  const priv = bigIntToBytes(x, Math.ceil((bitLength(x) <= usual ? usual : domain.bits) / 8));
  if (pub !== undefined) return { domain, priv, pub };
  const key: FfcKey = {
    domain,
    priv,
    derivesPublicKey: true,
    get pub() {
      return (key.derived ??= publicKeyOf(domain, priv));
    },
  };
  return key;
}

function* completed(domain: Domain, priv: Uint8Array): Task<FfcKey> {
  try {
    const derived = yield* derivePublicKey(domain, priv);
    return { domain, priv, pub: derived, derived };
  } catch (error) {
    wipe(priv);
    throw error;
  }
}

function privateBits(domain: Domain): number {
  return domain.privateLength ?? domain.group?.privateBits ?? (domain.orderBits || domain.bits - 2);
}

/** SP 800-56A rev. 3, 5.6.1.1.4, which for DSA is FIPS 186-4, B.1.2. Without a q it is PKCS #3, section 7.1. */
export function randomKey(domain: Domain, random: RandomSource): Task<FfcKey> {
  const { q, orderBits, modulus } = domain;
  const most = orderBits || modulus.bits - 1;
  const least = Math.min(2 * (STRENGTHS.find(([size]) => modulus.bits >= size)?.[1] ?? LEAST_STRENGTH), most);
  const bits = privateBits(domain);
  if (bits < least || bits > most)
    throw new EvpError('ERR_INVALID_PARAM', `In this group "priv_len" must be from ${least} to ${most}, not ${bits}`);

  const priv = new ScalarRange(q !== undefined && bits === orderBits ? q : (1n << BigInt(bits)) - 1n).sample(random);
  // PKCS #3 wants exactly the length that is asked for.
  if (q === undefined) priv[0] |= 1 << ((bits - 1) % 8);
  return completed(domain, priv);
}

export function copyKey({ domain, pub, priv, derived }: FfcKey, keepsPublic: boolean, keepsPrivate: boolean): FfcKey {
  return {
    domain,
    pub: keepsPublic ? pub : undefined,
    ...(keepsPrivate && priv && { priv: copyBytes(priv), derived }),
  };
}

/** Two keys of one domain may hold x at different widths, since `priv_len` may differ. */
export function haveSamePrivateKey(left: FfcKey, right: FfcKey): boolean {
  const [a, b] = [left, right].map(({ domain, priv }) => priv && new ScalarRange(domain.p).fit(priv));
  const areSame = a !== undefined && b !== undefined && equalBytes(a, b);
  wipe(a, b);
  return areSame;
}
