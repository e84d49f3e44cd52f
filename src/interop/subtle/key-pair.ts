import { expectString, wrongType } from '../../common/arguments.js';
import { bigIntToBytes, copyBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import { LibContext } from '../../core/lib-context.js';
import { PKey } from '../../evp/pkey.js';
import { Selection } from '../../params/selection.js';
import type { ParamRecord } from '../../params/types.js';
import defaultProvider from '../../providers/default.js';
import { kindOf, usagesOf, withSubtle } from '../../providers/webcrypto/key.js';
import { type Hash, HASH_SIZES, type Traits, traitsOf } from '../signing.js';

// Node's types have no global `CryptoKey`, so a project without the DOM library finds it through `crypto`.
type CryptoKey = Parameters<typeof crypto.subtle.sign>[1];

/** A WebCrypto algorithm. What it leaves out comes from the key. */
export interface KeyPairAlgorithm {
  /** `ECDSA`, `ECDH`, `RSASSA-PKCS1-v1_5`, `RSA-PSS`, `RSA-OAEP`, `Ed25519`, `Ed448`, `X25519` or `X448`. */
  readonly name?: string | undefined;
  readonly hash?: string | { readonly name: string } | undefined;
  /** Checked against the key's curve. */
  readonly namedCurve?: string | undefined;
  readonly saltLength?: number | undefined;
}

/**
 * A `CryptoKeyPair` whose private half works with the `crypto` of `evpkit/subtle` alone. The public half is the
 * platform's own `CryptoKey`. For an RSA-PSS key, or a curve that the platform lacks, it is evpkit's, and can verify
 * and be exported.
 */
export interface ProviderKeyPair {
  privateKey: CryptoKey;
  publicKey: CryptoKey;
  /** The algorithm that the pair was made for, complete with what `sign` needs. */
  signingAlgorithm: { name: string; hash?: string; saltLength?: number };
}

/** What stands behind a `CryptoKey` of ours. */
export interface Backing {
  readonly key: PKey;
  readonly name: string;
  readonly hash: Hash;
  /** Of a private key, its other half. */
  readonly publicKey?: CryptoKey | undefined;
}

/** The algorithms of each kind of key, the usual one first. Libraries know the width of a signature on these curves alone. */
const NAMES: Readonly<Partial<Record<string, readonly string[]>>> = {
  'P-256': ['ECDSA', 'ECDH'],
  'P-384': ['ECDSA', 'ECDH'],
  'P-521': ['ECDSA', 'ECDH'],
  secp256k1: ['ECDSA', 'ECDH'],
  RSA: ['RSASSA-PKCS1-v1_5', 'RSA-PSS', 'RSA-OAEP'],
  'RSA-PSS': ['RSA-PSS'],
  ED25519: ['Ed25519'],
  ED448: ['Ed448'],
  X25519: ['X25519'],
  X448: ['X448'],
};

const backings = new WeakMap<object, Backing>();
/** By the public key of an RSA-OAEP pair, what stands behind its private key. */
const decrypters = new WeakMap<object, Backing>();
let ownContext: LibContext | undefined;

/** Where public keys are read and written, since a key's own context may have no key files. */
export function publicContext(): LibContext {
  return (ownContext ??= new LibContext({ providers: [defaultProvider] }));
}

/** `undefined` for a key of the platform's. */
export function backingOf(key: unknown): Backing | undefined {
  return backings.get(key as object);
}

/** The private half of the RSA-OAEP pair that has this public key. */
export function decrypterOf(publicKey: CryptoKey): Backing | undefined {
  return decrypters.get(publicKey);
}

/**
 * The platform encrypts with a pair's public key, and cannot know what a remote key will not decrypt. So that key is
 * asked. Any other failure is about encrypting here, as with a weak key under FIPS, and the key may still decrypt.
 */
export function oaepRefusal(key: PKey, params: ParamRecord): EvpError | undefined {
  try {
    key.encrypt(new Uint8Array(), params);
  } catch (error) {
    if (error instanceof EvpError && error.code === 'ERR_UNSUPPORTED_ALGORITHM') return error;
  }
  return undefined;
}

/** The name of an algorithm that is given as a string or as an object. */
export function nameOf(algorithm: unknown, what: string): string {
  return typeof algorithm === 'string' ? algorithm : expectString((Object(algorithm) as Algorithm).name, what);
}

export function hashOf(algorithm: unknown): Hash {
  const name = nameOf(algorithm, 'name of the hash').toUpperCase();
  if (Object.hasOwn(HASH_SIZES, name)) return name as Hash;
  const known = Object.keys(HASH_SIZES).join(', ');
  throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `The hash ${quote(name)} is none of ${known}`);
}

/**
 * A private key on any provider, as a pair for the `crypto` of `evpkit/subtle`. The private key stays where it is, and
 * the pair works until it is freed. Throws `ERR_INVALID_ARGUMENT` for an algorithm that does not fit the key,
 * `ERR_UNSUPPORTED_ALGORITHM` for a key that WebCrypto has no name for, and `ERR_INVALID_KEY` for a public key.
 */
export async function toCryptoKeyPair(key: PKey, algorithm: KeyPairAlgorithm | string = {}): Promise<ProviderKeyPair> {
  const traits = traitsOf(key);
  const wanted = typeof algorithm === 'string' ? { name: algorithm } : algorithm;
  if (Object(wanted) !== wanted) throw wrongType('algorithm', 'an object or a name', wanted);
  const name = chooseName(traits, wanted);
  if (!key.has(Selection.privateKey)) throw new EvpError('ERR_INVALID_KEY', 'A key pair takes a private key');
  const hash = name === 'RSA-OAEP' ? oaepHash(key, wanted.hash) : hashOf(wanted.hash ?? traits.hash ?? 'SHA-256');

  const data = await key.toDataAsync(Selection.publicKey);
  const half = PKey.fromData(key.type, data, { context: publicContext(), selection: Selection.publicKey });
  // RFC 5480, 2.1.1 and 2.2: the one form that every reader of certificates takes.
  if (half.isA('EC')) half.setParams({ encoding: 'named_curve', 'point-format': 'uncompressed' });

  const described = describe(half, name, hash, traits);
  const ours = (type: 'private' | 'public', behind: PKey, publicKey?: CryptoKey): CryptoKey => {
    const usages = Object.freeze([...usagesOf({ name }, type)]);
    const members = { type, extractable: type === 'public', algorithm: Object.freeze(described), usages };
    const cryptoKey = Object.freeze(members) as CryptoKey;
    backings.set(cryptoKey, { key: behind, name, hash, publicKey });
    return cryptoKey;
  };
  // The platform would lose an RSA-PSS key's restrictions, and may lack the curve.
  const spki = half.encode({ format: 'der', structure: 'spki' });
  const platforms = half.isA('RSA-PSS')
    ? undefined
    : await withSubtle((subtle) =>
        subtle.importKey('spki', copyBytes(spki), described, true, usagesOf({ name }, 'public')),
      ).catch(() => undefined);

  const saltLength = wanted.saltLength ?? Math.max(HASH_SIZES[hash], traits.shortestSalt);
  const isHashed = kindOf({ name }) !== 'exchange' && !name.startsWith('Ed');
  const publicKey = platforms ?? ours('public', half);
  if (name === 'RSA-OAEP') decrypters.set(publicKey, { key, name, hash });
  return {
    privateKey: ours('private', key, publicKey),
    publicKey,
    signingAlgorithm: { name, ...(isHashed && { hash }), ...(name === 'RSA-PSS' && { saltLength }) },
  };
}

/** The wanted hash, or else the first that the key decrypts with. */
function oaepHash(key: PKey, wanted: KeyPairAlgorithm['hash']): Hash {
  const first = hashOf(wanted ?? 'SHA-256');
  const refusal = oaepRefusal(key, { digest: first });
  if (!refusal) return first;
  const others = wanted === undefined ? (['SHA-384', 'SHA-512', 'SHA-1'] as const) : [];
  const other = others.find((digest) => !oaepRefusal(key, { digest }));
  if (other) return other;
  throw refusal;
}

function curveOf({ kind }: Traits): string {
  return kind === 'secp256k1' ? 'K-256' : kind;
}

function chooseName(traits: Traits, { name, namedCurve }: KeyPairAlgorithm): string {
  const { kind, isPss } = traits;
  const names = NAMES[kind];
  if (!names) throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `WebCrypto has no algorithm here for ${kind} keys`);
  if (namedCurve !== undefined && ![kind, curveOf(traits)].includes(namedCurve)) {
    throw new EvpError('ERR_INVALID_ARGUMENT', `The namedCurve is not that of this ${kind} key`);
  }
  if (name === undefined) return isPss ? 'RSA-PSS' : names[0];
  const given = expectString(name, 'name of the algorithm');
  const found = names.find((known) => known.toUpperCase() === given.toUpperCase());
  if (found) return found;
  throw new EvpError(
    'ERR_INVALID_ARGUMENT',
    `${quote(given)} does not fit this ${kind} key. Use ${names.join(' or ')}`,
  );
}

/** The `algorithm` of a `CryptoKey`. */
function describe(
  half: PKey,
  name: string,
  hash: Hash,
  traits: Traits,
): Algorithm | EcKeyAlgorithm | RsaHashedKeyAlgorithm {
  if (name.startsWith('EC')) return { name, namedCurve: curveOf(traits) };
  if (!name.startsWith('RSA')) return { name };
  const publicExponent = copyBytes(bigIntToBytes(half.getBnParam('e')));
  return { name, modulusLength: half.bits, publicExponent, hash: { name: hash } };
}
