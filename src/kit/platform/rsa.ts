// RSA signatures in a platform's terms.
import { DEFAULT_DIGEST, keyOf, type RsaKeyData } from '../../algorithms/rsa/key-data.js';
import type { RsaKey } from '../../algorithms/rsa/key.js';
import { longestSalt } from '../../algorithms/rsa/padding/pss.js';
import { readPadding, readPssSettings, RSA_SIGNATURE_PARAMS } from '../../algorithms/rsa/signature-params.js';
import type { SignatureUse } from '../../algorithms/shared/policy.js';
import { bigIntToBytes } from '../../common/bytes.js';
import type { EvpError } from '../../common/errors.js';
import type { Core, DigestMethod } from '../../core/dispatch/core.js';
import type { Param } from '../../params/param.js';
import type { BackedKey } from '../backed/backed-key.js';
import { cannot } from '../backed/decline.js';
import { sharedRsaSignature } from '../backed/rsa.js';
import { type WrongSignature, halfFor, type SignatureForm, type SignatureJob } from '../backed/signatures.js';
import type { PlatformDigests } from '../backed/support.js';
import { standInRsa } from './stand-in-rsa.js';

/** The shortest padding and the longest DigestInfo header (RFC 8017, 9.2). */
const PKCS1_FRAMING = 11 + 19;

/** What each call needs of a key, and should not work out again. */
interface KeyFacts {
  readonly modulus: Uint8Array;
  readonly publicName: string;
  readonly privateName: string;
}

const facts = new WeakMap<RsaKey, KeyFacts>();

function factsOf(key: RsaKey): KeyFacts {
  let known = facts.get(key);
  if (known) return known;
  const { bits, e, n } = key;
  const ending = (value: bigint): string => `0x${value >> 48n ? '…' : ''}${BigInt.asUintN(48, value).toString(16)}`;
  const publicName = `a ${bits}-bit key of e = ${ending(e)}`;
  facts.set(key, (known = { modulus: bigIntToBytes(n), publicName, privateName: `${publicName}, n = ${ending(n)}` }));
  return known;
}

/** What may matter to a platform about a key. A private one is named by the end of n, so each is tried by itself. */
export function describeRsa(key: RsaKey, isPrivate: boolean): string {
  return factsOf(key)[isPrivate ? 'privateName' : 'publicName'];
}

/** One signature or verification, in a platform's terms. */
export interface RsaJob extends SignatureJob {
  readonly hash: string;
  /** Absent for PKCS#1 v1.5. */
  readonly salt: { readonly length: number; readonly isAnyAccepted: boolean } | undefined;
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
  // OpenSSL's PSS would take a signature that has lost its leading zeros, and others might reduce one modulo n.
  const form: SignatureForm = {
    fromRaw: (raw) => raw,
    toRaw: (raw) => (isBelow(raw, factsOf(key).modulus) ? raw : undefined),
  };
  const holder = describeRsa(key, use === 'sign');
  const tooSmall = (): EvpError => cannot(provider, `fit this digest and padding in a key of ${key.bits} bits`);
  if (padding === 'pkcs1') {
    if (key.byteLength < method.size + PKCS1_FRAMING) throw tooSmall();
    return { hash, salt: undefined, form, scheme: `PKCS#1 v1.5 with ${hash} and ${holder}` };
  }

  const pss = readPssSettings(key, data.restrictions, method, values, core);
  // A restricted key tells the platform its MGF1 digest. Nothing else can.
  if (!data.restrictions) checkSameMask(digests, method, pss.maskMethod, values['mgf1-properties']);
  if (pss.saltLength > longestSalt(key.bits, method)) throw tooSmall();
  const isAnyAccepted = use === 'verify' && pss.acceptsSalt(pss.saltLength + 1);
  if (isAnyAccepted && data.restrictions) throw cannot(provider, 'accept any length of salt under a restricted key');
  const length = pss.saltLength;
  const limits = data.restrictions ? ` held to ${Object.values(data.restrictions).join(', ')}` : '';
  return {
    hash,
    salt: { length, isAnyAccepted },
    form,
    scheme: `PSS with ${hash}, a salt of ${isAnyAccepted ? 'any length' : `${length} bytes`} and ${holder} of type ${data.type}${limits}`,
    exactly: use === 'sign' ? saltOf(length) : undefined,
    wrongSignatures: () => (isAnyAccepted ? [] : wrongSalts(data, length, method, params, core)),
  };
}

/** Whether a signature has the length of the modulus, and is less. */
function isBelow(signature: Uint8Array, modulus: Uint8Array): boolean {
  const first = signature.length === modulus.length ? modulus.findIndex((byte, i) => byte !== signature[i]) : -1;
  return first >= 0 && signature[first] < modulus[first];
}

function saltOf(length: number): Param[] {
  return RSA_SIGNATURE_PARAMS.write({ saltlen: String(length) });
}

/** These show a platform that ignores the length of salt, or takes it for a least or a greatest one, or 0 for "any". */
function wrongSalts(
  data: RsaKeyData,
  length: number,
  method: DigestMethod,
  params: readonly Param[],
  core: Core,
): WrongSignature[] {
  const wrongSignatures: WrongSignature[] = [
    { params: saltOf(length + 1) },
    { params: saltOf(length > 0 ? length - 1 : 2) },
  ];
  if (length >= longestSalt(standInRsa().bits, method)) return wrongSignatures;
  const [portable, message] = [{ ...data, key: standInRsa() }, Uint8Array.of(0)];
  const longer = [...saltOf(length + 1), ...RSA_SIGNATURE_PARAMS.write({ digest: method.name }), ...params];
  const signature = sharedRsaSignature().sign(portable, method.digest(message), longer, core);
  return [...wrongSignatures, { portable, params: saltOf(length), message, signature }];
}

/** Declines an MGF1 digest that is not the message's. */
export function checkSameMask(
  digests: PlatformDigests,
  method: DigestMethod,
  mask: DigestMethod,
  properties: string | undefined,
): void {
  if (digests.nameOf(mask, properties) === digests.nameOf(method, undefined)) return;
  throw cannot(digests.provider, `use ${mask.name} in MGF1 beside ${method.name}`);
}
