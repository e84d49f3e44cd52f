// What every platform needs around its RSA: it has PKCS#1 v1.5 signatures, PSS and OAEP, each with one digest.
import { EvpError } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import type { Core, DigestMethod } from '../../core/dispatch/core.js';
import type { Param } from '../../params/param.js';
import type { SignatureUse } from '../algorithms/policy.js';
import { RSA_CIPHER_PARAMS } from '../algorithms/rsa/cipher.js';
import { FEWEST_BITS } from '../algorithms/rsa/generate.js';
import { DEFAULT_DIGEST, keyOf, type RsaKeyData } from '../algorithms/rsa/key-data.js';
import { oaepOverhead } from '../algorithms/rsa/padding/oaep.js';
import { longestSalt } from '../algorithms/rsa/padding/pss.js';
import { RSA_PARAMS } from '../algorithms/rsa/params.js';
import { readPadding, readPssSettings, RSA_SIGNATURE_PARAMS } from '../algorithms/rsa/signature-params.js';
import type { BackedKey } from './backed-key.js';
import { cannot, honourOnly } from './decline.js';
import { halfFor, type SignatureForm } from './signatures.js';
import type { PlatformDigests } from './support.js';

/** The shortest padding and the longest DigestInfo header (RFC 8017, 9.2). */
const PKCS1_FRAMING = 11 + 19;

/** The size and exponent of a new key. `others` are parameters that the caller honours itself. */
export function planRsaKey(
  provider: string,
  params: readonly Param[],
  others: readonly string[] = [],
): { bits: number; e: bigint } {
  honourOnly(provider, params, ['bits', 'e', 'primes', ...others]);
  const { bits = 2048, e = 65_537n, primes = 2 } = RSA_PARAMS.read(params);
  const isUsualSize = bits % 8 === 0 && bits >= FEWEST_BITS && bits <= LIMITS.rsaModulusBits;
  if (isUsualSize && primes === 2 && (e === 3n || e === 65_537n)) return { bits, e };
  throw cannot(
    provider,
    `make that key. It has two primes, e = 3 or 65537, and whole bytes from ${FEWEST_BITS} to ${LIMITS.rsaModulusBits} bits`,
  );
}

/** One signature or verification, in a platform's terms. */
export interface RsaJob {
  readonly hash: string;
  /** Absent for PKCS#1 v1.5. */
  readonly salt: { readonly length: number; readonly isAnyAccepted: boolean } | undefined;
  readonly form: SignatureForm;
}

export function planRsaSignature(
  digests: PlatformDigests,
  use: SignatureUse,
  backed: BackedKey<unknown>,
  params: readonly Param[],
  core: Core,
): RsaJob {
  backed.require(halfFor(use));
  const { provider } = digests;
  const data = backed.portable as RsaKeyData;
  const [key, values] = [keyOf(data), RSA_SIGNATURE_PARAMS.read(params)];
  const padding = readPadding(data, values);
  if (padding !== 'pkcs1' && padding !== 'pss') throw cannot(provider, `use the padding "${padding}"`);
  const method = core.fetch('digest', values.digest ?? data.restrictions?.digest ?? DEFAULT_DIGEST, values.properties);
  const hash = digests.nameOf(method, values.properties);
  // OpenSSL's PSS would take a signature that has lost its leading zeros.
  const form: SignatureForm = {
    fromRaw: (raw) => raw,
    toRaw: (raw) => (raw.length === key.byteLength ? raw : undefined),
  };
  const tooSmall = (): EvpError => cannot(provider, `fit this digest and padding in a key of ${key.bits} bits`);
  if (padding === 'pkcs1') {
    if (key.byteLength < method.size + PKCS1_FRAMING) throw tooSmall();
    return { hash, salt: undefined, form };
  }

  const pss = readPssSettings(key, data.restrictions, method, values, core);
  // A restricted key tells the platform its MGF1 digest. Nothing else can.
  if (!data.restrictions) checkSameMask(digests, method, pss.maskMethod, values['mgf1-properties']);
  if (pss.saltLength > longestSalt(key.bits, method)) throw tooSmall();
  const isAnyAccepted = use === 'verify' && pss.acceptsSalt(pss.saltLength + 1);
  if (isAnyAccepted && data.restrictions) throw cannot(provider, 'accept any length of salt under a restricted key');
  return { hash, salt: { length: pss.saltLength, isAnyAccepted }, form };
}

function checkSameMask(
  digests: PlatformDigests,
  method: DigestMethod,
  mask: DigestMethod,
  properties: string | undefined,
): void {
  if (digests.nameOf(mask, properties) === digests.nameOf(method, undefined)) return;
  throw cannot(digests.provider, `use ${mask.name} in MGF1 beside ${method.name}`);
}

/** The digest and label for OAEP, once `input` is known to fit the key. */
export function planOaep(
  digests: PlatformDigests,
  use: 'encrypt' | 'decrypt',
  backed: BackedKey<unknown>,
  input: Uint8Array,
  params: readonly Param[],
  core: Core,
): { hash: string; label: Uint8Array } {
  backed.require(use === 'decrypt' ? 'private' : 'public');
  const key = keyOf(backed.portable as RsaKeyData);
  const values = RSA_CIPHER_PARAMS.read(params);
  const { 'pad-mode': padding = 'oaep', digest = 'SHA1', 'oaep-label': label = new Uint8Array() } = values;
  if (padding !== 'oaep') throw cannot(digests.provider, `use the padding "${padding}"`);
  const method = core.fetch('digest', digest, values['digest-props']);
  const maskMethod = core.fetch('digest', values['mgf1-digest'] ?? digest, values['mgf1-properties']);
  checkSameMask(digests, method, maskMethod, values['mgf1-properties']);

  const room = key.byteLength - oaepOverhead({ method, maskMethod, label });
  if (room < 0) throw cannot(digests.provider, `fit OAEP with ${method.name} in a key of ${key.bits} bits`);
  if (use === 'decrypt' && !key.contains(input)) throw oaepFailure();
  if (use === 'decrypt' || input.length <= room) return { hash: digests.nameOf(method, values['digest-props']), label };
  throw new EvpError('ERR_INVALID_ARGUMENT', `The plaintext has ${input.length} bytes, and at most ${room} fit`);
}

/** It has no cause, because telling one fault of OAEP from another helps an attacker (RFC 8017, 7.1.2). */
export function oaepFailure(): EvpError {
  return new EvpError('ERR_DECRYPT_FAILED', 'The ciphertext is damaged, or is for another key, digest or label');
}
