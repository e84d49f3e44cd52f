// What JWS and WebCrypto share: the same few signature schemes, under different names.
import { notAKey } from '../common/arguments.js';
import { type Bytes, copyBytes } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { secp256k1 } from '../ec/curves/prime.js';
import { derToP1363, pairFromP1363, pairToP1363 } from '../encoding/dss-signature.js';
import type { Abortable, FetchOptions } from '../evp/options.js';
import { PKey } from '../evp/pkey.js';
import { findByKey } from '../params/convert.js';
import type { Param } from '../params/param.js';
import type { ParamRecord } from '../params/types.js';

/** A digest by its WebCrypto name, which evpkit knows too. */
export type Hash = 'SHA-1' | 'SHA-256' | 'SHA-384' | 'SHA-512';

export const HASH_SIZES: Readonly<Record<Hash, number>> = { 'SHA-1': 20, 'SHA-256': 32, 'SHA-384': 48, 'SHA-512': 64 };

const CURVES = new Map([
  ['prime256v1', 'P-256'],
  ['secp256r1', 'P-256'],
  ['secp384r1', 'P-384'],
  ['secp521r1', 'P-521'],
]);

/** What a key is, and how it signs when it is told nothing. */
export interface Traits {
  /** The key's type, or for EC its curve: `P-256`, `secp256k1`, `RSA`, `RSA-PSS`, `ED25519`. */
  readonly kind: string;
  readonly bits: number;
  /** Absent if the key's own digest is none that these standards name. */
  readonly hash: Hash | undefined;
  readonly isPss: boolean;
  /** The least salt that a restricted RSA-PSS key allows. */
  readonly shortestSalt: number;
  /** What undoes those of the key's own defaults that would make a variant of EdDSA or ML-DSA, or a recoverable signature. */
  readonly pure: ParamRecord | undefined;
  readonly isEc: boolean;
}

export function traitsOf(key: PKey): Traits {
  if (!(key instanceof PKey)) throw notAKey('key', key, PKey);
  return key.remember(readTraits);
}

function readTraits(key: PKey): Traits {
  const value = (name: string): Param['value'] | undefined =>
    findByKey(key.gettableParams(), name) && key.getParams([name]).at(0)?.value;
  const group = String(value('group') ?? 'explicit EC');
  const digest = String(value('mandatory-digest') ?? value('default-digest') ?? 'SHA256');
  const size = /^SHA(?:2?-)?(1|256|384|512)$/i.exec(digest)?.[1];
  const defaults = key.operationDefaults('signature');
  const plain = {
    instance: key.type.replace('ED', 'Ed'),
    'context-string': new Uint8Array(0),
    'message-encoding': 1,
    mu: 0,
    'signature-format': 'der',
  };
  const pure = Object.entries(plain).filter(([name]) => findByKey(defaults, name));
  const isEc = key.isA('EC');
  return {
    isEc,
    bits: key.bits,
    pure: pure.length > 0 ? Object.fromEntries(pure) : undefined,
    kind: isEc ? (CURVES.get(group) ?? group) : key.type.toUpperCase(),
    hash: size === undefined ? undefined : (`SHA-${size}` as Hash),
    isPss: key.isA('RSA-PSS') || findByKey(defaults, 'pad-mode')?.value === 'pss',
    shortestSalt: Number(value('saltlen') ?? 0),
  };
}

/** Every parameter of the scheme is given, so that none of a key's own defaults can change it. */
export function rsaParams(hash: Hash, saltLength: number | undefined): ParamRecord {
  return saltLength === undefined
    ? { digest: hash, 'pad-mode': 'pkcs1' }
    : { digest: hash, 'pad-mode': 'pss', 'mgf1-digest': hash, saltlen: saltLength };
}

/** A signature as both standards write it: for ECDSA, r and s side by side at the width of the order. */
export async function signPlainly(
  key: PKey,
  message: Uint8Array,
  params: ParamRecord,
  options?: FetchOptions & Abortable,
): Promise<Bytes> {
  const { isEc, kind, bits, pure } = traitsOf(key);
  const signature = await key.signAsync(message, pure ? { ...pure, ...params } : params, options);
  if (!isEc) return signature;
  // Converted here, since a provider need know neither `signature-format` nor `low-s`.
  const width = (bits + 7) >> 3;
  const plain = derToP1363(signature, width) ?? signature;
  if (plain.length === 2 * width) return kind === 'secp256k1' ? withLowS(plain, width) : plain;
  throw new EvpError('ERR_PROVIDER_FAILED', `The provider "${key.provider.name}" returned a malformed ECDSA signature`);
}

/** The standards allow either s, and libsecp256k1 and noble take only the lower. */
function withLowS(signature: Bytes, width: number): Bytes {
  const [{ r, s }, { order }] = [pairFromP1363(signature, width), secp256k1];
  return s > order >> 1n && s < order ? copyBytes(pairToP1363({ r, s: order - s }, width)) : signature;
}
