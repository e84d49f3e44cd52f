import { expectLength, wrongType } from '../../common/arguments.js';
import { type Bytes, copyBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { kindOf, quote } from '../../common/text.js';
import { utf8ToText } from '../../common/unicode.js';
import { PKey } from '../../evp/pkey.js';
import type { ParamRecord } from '../../params/types.js';
import { HASH_SIZES, rsaParams, signPlainly } from '../signing.js';
import { type Backing, backingOf, decrypterOf, hashOf, nameOf, oaepRefusal, publicContext } from './key-pair.js';
import { unextractablePeer } from './peer.js';
import { forwarding, platform, platformCrypto } from './platform-crypto.js';

/** The members of WebCrypto's algorithms that are read here. */
interface Members {
  readonly hash?: unknown;
  readonly saltLength?: unknown;
  readonly label?: unknown;
  readonly public?: CryptoKey;
  readonly length?: number;
}

/** A copy, since WebCrypto lets a caller change its buffer as soon as the call returns. */
function bytesOf(data: unknown, what: string): Bytes {
  if (ArrayBuffer.isView(data)) return copyBytes(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
  if (kindOf(data) === 'an ArrayBuffer') return copyBytes(new Uint8Array(data as ArrayBuffer));
  throw wrongType(what, 'an ArrayBuffer or a view of one', data);
}

/** The bytes in a buffer of their own. The original is wiped. */
function bufferOf(bytes: Uint8Array): ArrayBuffer {
  const { buffer } = copyBytes(bytes);
  wipe(bytes);
  return buffer;
}

/** What stands behind a key of ours, which must be for this algorithm and use. `undefined` for any other key. */
function backingFor(usage: KeyUsage, algorithm: unknown, key: CryptoKey): Backing | undefined {
  const backing = backingOf(key);
  if (!backing) return undefined;
  const name = nameOf(algorithm, 'name of the algorithm');
  if (name.toUpperCase() === backing.name.toUpperCase() && key.usages.includes(usage)) return backing;
  throw new EvpError(
    'ERR_INVALID_ARGUMENT',
    `This ${key.type} ${backing.name} key cannot ${usage} with ${quote(name)}`,
  );
}

function signatureParams({ name, hash }: Backing, algorithm: unknown): ParamRecord {
  const members = algorithm as Members;
  if (name === 'ECDSA') return { digest: hashOf(members.hash) };
  if (!name.startsWith('RSA')) return contextParams(algorithm);
  return rsaParams(hash, name === 'RSA-PSS' ? expectLength(members.saltLength, 'saltLength') : undefined);
}

function contextParams(algorithm: unknown): ParamRecord {
  const { context } = algorithm as { context?: unknown };
  return context === undefined ? {} : { 'context-string': bytesOf(context, 'context') };
}

function oaepParams({ hash }: Backing, algorithm: unknown): ParamRecord {
  const { label = new Uint8Array() } = algorithm as Members;
  const bytes = bytesOf(label, 'label');
  return { 'pad-mode': 'oaep', digest: hash, ...(bytes.length > 0 && { 'oaep-label': bytes }) };
}

/** Refuses a label that the private half of `key` could never decrypt under. `toCryptoKeyPair` has checked the rest. */
function requireDecryptable(key: CryptoKey, algorithm: unknown): void {
  const pair = decrypterOf(key);
  const refusal =
    pair && (algorithm as Members).label !== undefined && oaepRefusal(pair.key, oaepParams(pair, algorithm));
  if (refusal) throw refusal;
}

async function derive({ key, name }: Backing, algorithm: unknown, bits?: number | null): Promise<ArrayBuffer> {
  const other = (algorithm as Members).public;
  if (other?.type !== 'public' || other.algorithm.name !== name) {
    throw new EvpError('ERR_INVALID_ARGUMENT', `The algorithm's "public" must be a public ${name} key`);
  }
  const peer = other.extractable
    ? PKey.decode(new Uint8Array(await exportKey('spki', other)), { context: publicContext(), format: 'der' })
    : await unextractablePeer(other);
  const secret = await key.deriveAsync(peer);
  try {
    const length = expectLength(bits ?? 8 * secret.length, 'length');
    if (length > 8 * secret.length) {
      throw new EvpError('ERR_INVALID_ARGUMENT', `The secret has ${8 * secret.length} bits, not ${length}`);
    }
    if (length % 8 !== 0) secret[length >> 3] &= 0xff00 >> (length % 8);
    return bufferOf(secret.subarray(0, (length + 7) >> 3));
  } finally {
    wipe(secret);
  }
}

/** WebCrypto's "get key length". A KDF takes the whole secret. */
function keyLength(algorithm: unknown): number | null {
  const name = nameOf(algorithm, 'name of the derived key type').toUpperCase();
  if (name === 'HKDF' || name === 'PBKDF2') return null;
  const { length, hash } = algorithm as Members;
  if (name === 'HMAC' && length === undefined) return HASH_SIZES[hashOf(hash)] > 32 ? 1024 : 512;
  return expectLength(length, 'length of the derived key');
}

/** Hands a secret to the platform as a key, and wipes it. */
async function importSecret(
  format: KeyFormat,
  secret: ArrayBuffer,
  ...rest: [algorithm: AlgorithmIdentifier, extractable: boolean, usages: KeyUsage[]]
): Promise<CryptoKey> {
  const bytes = new Uint8Array(secret);
  try {
    return await (format === 'jwk'
      ? platform().importKey(format, parseJwk(bytes), ...rest)
      : platform().importKey(format, bytes, ...rest));
  } finally {
    wipe(bytes);
  }
}

function parseJwk(bytes: Uint8Array): JsonWebKey {
  try {
    return JSON.parse(utf8ToText(bytes)) as JsonWebKey;
  } catch {
    // The parser's message would quote the secret.
    throw new EvpError('ERR_DECODE_FAILED', 'The unwrapped key is not JSON');
  }
}

function refusePrivate(key: CryptoKey): void {
  if (backingOf(key) && key.type === 'private') {
    throw new EvpError('ERR_NOT_EXPORTABLE', 'The private half of this pair stays with its provider');
  }
}

function exportKey(format: 'jwk', key: CryptoKey): Promise<JsonWebKey>;
function exportKey(format: Exclude<KeyFormat, 'jwk'>, key: CryptoKey): Promise<ArrayBuffer>;
function exportKey(format: KeyFormat, key: CryptoKey): Promise<ArrayBuffer | JsonWebKey>;
async function exportKey(format: KeyFormat, key: CryptoKey): Promise<ArrayBuffer | JsonWebKey> {
  refusePrivate(key);
  const half = backingOf(key)?.key;
  if (!half) return platform().exportKey(format, key);
  if (format === 'spki') return bufferOf(half.encode({ format: 'der', structure: 'spki' }));
  if (format === 'raw' && !half.type.startsWith('RSA')) return bufferOf(half.encodedPublicKey());
  if (format === 'jwk') return half.encode({ format: 'jwk' });
  throw new EvpError('ERR_INVALID_ARGUMENT', `This public ${half.type} key has no format ${quote(format)}`);
}

/** A method that involves no key of ours. */
function forwarded<Name extends 'digest' | 'generateKey' | 'importKey'>(name: Name): SubtleCrypto[Name] {
  const method = async (...args: unknown[]): Promise<unknown> => {
    const subtle = platform();
    return (await Reflect.apply(subtle[name], subtle, args)) as unknown;
  };
  return method as SubtleCrypto[Name];
}

/** Newer platforms have it. For a pair of ours it gives the pair's own public key, which may have more `usages`. */
async function getPublicKey(key: CryptoKey, usages: KeyUsage[]): Promise<CryptoKey> {
  const publicKey = backingOf(key)?.publicKey;
  if (!publicKey) return (platform() as SubtleCrypto & { getPublicKey: typeof getPublicKey }).getPublicKey(key, usages);
  const stray = usages.find((usage) => !publicKey.usages.includes(usage));
  if (stray === undefined) return publicKey;
  throw new EvpError('ERR_INVALID_ARGUMENT', `A public ${key.algorithm.name} key cannot ${quote(stray)}`);
}

const subtle: SubtleCrypto = {
  digest: forwarded('digest'),
  generateKey: forwarded('generateKey'),
  importKey: forwarded('importKey'),
  exportKey,

  async sign(algorithm, key, data) {
    const ours = backingFor('sign', algorithm, key);
    if (!ours) return platform().sign(algorithm, key, data);
    return bufferOf(await signPlainly(ours.key, bytesOf(data, 'data'), signatureParams(ours, algorithm)));
  },
  async verify(algorithm, key, signature, data) {
    const ours = backingFor('verify', algorithm, key);
    if (!ours) return platform().verify(algorithm, key, signature, data);
    const params = signatureParams(ours, algorithm);
    const format = ours.name === 'ECDSA' && { 'signature-format': 'ieee-p1363' };
    return ours.key.verify(bytesOf(data, 'data'), bytesOf(signature, 'signature'), { ...params, ...format });
  },

  async encrypt(algorithm, key, data) {
    const ours = backingFor('encrypt', algorithm, key);
    requireDecryptable(key, algorithm);
    if (!ours) return platform().encrypt(algorithm, key, data);
    return bufferOf(ours.key.encrypt(bytesOf(data, 'data'), oaepParams(ours, algorithm)));
  },
  async decrypt(algorithm, key, data) {
    const ours = backingFor('decrypt', algorithm, key);
    if (!ours) return platform().decrypt(algorithm, key, data);
    return bufferOf(await ours.key.decryptAsync(bytesOf(data, 'data'), oaepParams(ours, algorithm)));
  },
  async wrapKey(format, key, wrappingKey, algorithm) {
    refusePrivate(key);
    requireDecryptable(wrappingKey, algorithm);
    return platform().wrapKey(format, key, wrappingKey, algorithm);
  },
  async unwrapKey(format, wrapped, key, algorithm, type, extractable, usages: Iterable<KeyUsage>) {
    const rest = [type, extractable, [...usages]] satisfies [unknown, unknown, unknown];
    if (!backingFor('unwrapKey', algorithm, key)) return platform().unwrapKey(format, wrapped, key, algorithm, ...rest);
    return importSecret(format, await subtle.decrypt(algorithm, key, wrapped), ...rest);
  },

  async deriveBits(algorithm, key, length) {
    const ours = backingFor('deriveBits', algorithm, key);
    return ours ? derive(ours, algorithm, length) : platform().deriveBits(algorithm, key, length);
  },
  async deriveKey(algorithm, key, type, extractable, usages: Iterable<KeyUsage>) {
    const ours = backingFor('deriveKey', algorithm, key);
    if (!ours) return platform().deriveKey(algorithm, key, type, extractable, [...usages]);
    return importSecret('raw', await derive(ours, algorithm, keyLength(type)), type, extractable, [...usages]);
  },
};

/**
 * A `Crypto` for libraries that take one, such as `@peculiar/x509`. The private half of a pair from `toCryptoKeyPair`
 * works through its provider, and all else goes to the platform. No global is changed. That half can sign, decrypt,
 * unwrap and derive, fails with an `EvpError`, and cannot be exported or wrapped. A peer need not be extractable. If it
 * is not, an X25519 or X448 point on the twist is refused.
 */
export const crypto: typeof globalThis.crypto = forwarding<Crypto>(
  {
    subtle: forwarding(subtle, () => platformCrypto()?.subtle, { getPublicKey }),
    getRandomValues: (array) => globalThis.crypto.getRandomValues(array),
    randomUUID: () => globalThis.crypto.randomUUID(),
  },
  platformCrypto,
);
