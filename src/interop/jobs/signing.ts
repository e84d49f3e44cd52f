// What JWS and WebCrypto share: the same few signature schemes, under different names.
import { decodePair, encodePair } from '../../codec/dss-signature.js';
import { notAKey } from '../../common/arguments.js';
import { bitLength, type Bytes, copyBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Abortable, FetchOptions } from '../../evp/options.js';
import { PKey } from '../../evp/pkey.js';
import { findByKey } from '../../params/convert.js';
import type { Param } from '../../params/param.js';
import type { ParamRecord } from '../../params/types.js';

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
  /** Absent if the key's own digest is none that these standards name. */
  readonly hash: Hash | undefined;
  readonly isPss: boolean;
  /** The least salt that a restricted RSA-PSS key allows. */
  readonly shortestSalt: number;
}

export function traitsOf(key: PKey): Traits {
  if (!(key instanceof PKey)) throw notAKey('key', key, PKey);
  const value = (name: string): Param['value'] | undefined =>
    findByKey(key.gettableParams(), name) && key.getParams([name]).at(0)?.value;
  const group = String(value('group') ?? 'explicit EC');
  const digest = String(value('mandatory-digest') ?? value('default-digest') ?? 'SHA256');
  const size = /^SHA(?:2?-)?(1|256|384|512)$/i.exec(digest)?.[1];
  return {
    kind: key.isA('EC') ? (CURVES.get(group) ?? group) : key.type.toUpperCase(),
    hash: size === undefined ? undefined : (`SHA-${size}` as Hash),
    isPss: key.isA('RSA-PSS') || findByKey(key.operationDefaults('signature'), 'pad-mode')?.value === 'pss',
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
  if (!key.isA('EC')) {
    // Both standards mean pure EdDSA, whatever variant a remote key has for its default.
    const pure = findByKey(key.operationDefaults('signature'), 'instance') && {
      instance: key.type.replace('ED', 'Ed'),
    };
    return key.signAsync(message, { ...pure, ...params }, options);
  }
  const width = (key.bits + 7) >> 3;
  // Converted here, since a provider need not know the parameter `signature-format`.
  const signature = await key.signAsync(message, params, options);
  const pair = decodePair(signature, 'der', width) ?? decodePair(signature, 'ieee-p1363', width);
  if (pair && bitLength(pair.r | pair.s) <= 8 * width) return copyBytes(encodePair(pair, 'ieee-p1363', width));
  throw new EvpError('ERR_PROVIDER_FAILED', `The provider "${key.provider.name}" returned a malformed ECDSA signature`);
}
