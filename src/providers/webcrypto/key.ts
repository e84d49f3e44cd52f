import { copyBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import type { BackedKey } from '../../kit/backed/backed-key.js';
import { cannot, refusal } from '../../kit/backed/decline.js';
import type { Half } from '../../kit/backed/key-type.js';

export const WEBCRYPTO = 'webcrypto';

/** What a `CryptoKey` is for. It serves one algorithm, and in RSA one digest, so a key may need several. */
export interface Purpose {
  /** Such as `ECDSA`, `ECDH` or `RSA-PSS`. */
  readonly name: string;
  /** For RSA, such as `SHA-256`. */
  readonly hash?: string | undefined;
}

/** A purpose with all that `importKey` or `generateKey` needs. */
export interface ImportAlgorithm extends Purpose {
  readonly namedCurve?: string;
  readonly modulusLength?: number;
  readonly publicExponent?: Uint8Array;
}

/** The `CryptoKey`s of one half, by `idOf` their purpose. */
export type CryptoKeys = Map<string, Promise<CryptoKey>>;

export type WebKey = BackedKey<CryptoKeys>;

const USAGES = {
  signature: { private: ['sign'], public: ['verify'] },
  exchange: { private: ['deriveBits', 'deriveKey'], public: [] },
  cipher: { private: ['decrypt', 'unwrapKey'], public: ['encrypt', 'wrapKey'] },
} satisfies Record<string, Record<Half, KeyUsage[]>>;

export function kindOf({ name }: Purpose): keyof typeof USAGES {
  if (name === 'RSA-OAEP') return 'cipher';
  return name === 'ECDH' || name.startsWith('X') ? 'exchange' : 'signature';
}

export function usagesOf(purpose: Purpose, half: Half): KeyUsage[] {
  return USAGES[kindOf(purpose)][half];
}

export function idOf({ name, hash }: Purpose): string {
  return hash === undefined ? name : `${name} with ${hash}`;
}

/** Runs `work`, and declines if the platform has no WebCrypto, or refuses the work in any way. */
export async function withSubtle<Result>(work: (subtle: SubtleCrypto) => Promise<Result>): Promise<Result> {
  const subtle = (globalThis as { crypto?: Partial<Crypto> }).crypto?.subtle;
  if (!subtle) throw cannot(WEBCRYPTO, 'work without crypto.subtle, which a browser gives to secure contexts alone');
  try {
    return await work(subtle);
  } catch (error) {
    throw error instanceof EvpError ? error : refusal(WEBCRYPTO, error);
  }
}

/** A `CryptoKey` made from the portable copy of one half. */
export async function importHalf(
  key: WebKey,
  half: Half,
  algorithm: ImportAlgorithm,
  isExtractable: boolean,
  core: Core,
): Promise<CryptoKey> {
  const der = key.type.toDer(key.portable, half, core);
  const format = half === 'private' ? 'pkcs8' : 'spki';
  try {
    return await withSubtle((subtle) =>
      subtle.importKey(format, source(der), algorithm, isExtractable, usagesOf(algorithm, half)),
    );
  } finally {
    wipe(der);
  }
}

/** The `CryptoKey` of one half for one purpose, made on first use. */
export function cryptoKeyOf(key: WebKey, half: Half, algorithm: ImportAlgorithm, core: Core): Promise<CryptoKey> {
  key.requireUsable(half, core);
  const keys = (key.handles[half] ??= new Map() as CryptoKeys);
  const id = idOf(algorithm);
  let cryptoKey = keys.get(id);
  if (cryptoKey) return cryptoKey;
  if (half === 'private' && key.isSealed) {
    throw new EvpError(
      'ERR_NOT_EXPORTABLE',
      `This CryptoKey is for ${[...keys.keys()].join(', ')}, and is not extractable, so it cannot serve for ${id}`,
    );
  }
  keys.set(id, (cryptoKey = importHalf(key, half, algorithm, true, core)));
  return cryptoKey;
}

/** WebCrypto refuses a view of shared memory. */
export function source(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const isShared = Object.prototype.toString.call(bytes.buffer) === '[object SharedArrayBuffer]';
  return isShared ? copyBytes(bytes) : (bytes as Uint8Array<ArrayBuffer>);
}

/** The `length` bytes that `key` shares with `peer`. */
export async function deriveBits(
  key: WebKey,
  peer: WebKey,
  purpose: ImportAlgorithm,
  length: number,
  core: Core,
): Promise<Uint8Array> {
  const privateKey = await cryptoKeyOf(key, 'private', purpose, core);
  const algorithm = { name: purpose.name, public: await cryptoKeyOf(peer, 'public', purpose, core) };
  return new Uint8Array(await withSubtle((subtle) => subtle.deriveBits(algorithm, privateKey, 8 * length)));
}
