import { expectBytes, expectString, wrongType } from '../../common/arguments.js';
import { encodeBase64Url } from '../../common/base64.js';
import { EvpError } from '../../common/errors.js';
import { kindOf, quote } from '../../common/text.js';
import { utf8ToBytes } from '../../common/unicode.js';
import type { Abortable, FetchOptions } from '../../evp/options.js';
import type { PKey } from '../../evp/pkey.js';
import type { ParamRecord } from '../../params/types.js';
import { type Hash, HASH_SIZES, rsaParams, signPlainly, traitsOf } from './signing.js';

/** The values of `alg` that can be signed with. */
export type JwsAlgorithm = `${'ES' | 'RS' | 'PS'}${256 | 384 | 512}` | 'ES256K' | 'EdDSA' | 'Ed25519' | 'Ed448';

/** A protected header. */
export interface JwsHeader {
  /** By default the one that fits the key's curve, or an RSA key's own digest and padding. */
  readonly alg?: JwsAlgorithm | (string & {}) | undefined;
  readonly kid?: string | undefined;
  readonly typ?: string | undefined;
  readonly [member: string]: unknown;
}

interface Scheme {
  /** The kinds of key that it takes. */
  readonly kinds: readonly string[];
  readonly hash?: Hash;
  readonly isPss?: boolean;
}

/** RFC 7518, 3.1; RFC 8812, 3.2; RFC 8037, 3.1; RFC 9864, 2.2. */
const SCHEMES: Readonly<Record<JwsAlgorithm, Scheme>> = {
  ES256: { kinds: ['P-256'], hash: 'SHA-256' },
  ES384: { kinds: ['P-384'], hash: 'SHA-384' },
  ES512: { kinds: ['P-521'], hash: 'SHA-512' },
  ES256K: { kinds: ['secp256k1'], hash: 'SHA-256' },
  RS256: { kinds: ['RSA'], hash: 'SHA-256', isPss: false },
  RS384: { kinds: ['RSA'], hash: 'SHA-384', isPss: false },
  RS512: { kinds: ['RSA'], hash: 'SHA-512', isPss: false },
  PS256: { kinds: ['RSA', 'RSA-PSS'], hash: 'SHA-256', isPss: true },
  PS384: { kinds: ['RSA', 'RSA-PSS'], hash: 'SHA-384', isPss: true },
  PS512: { kinds: ['RSA', 'RSA-PSS'], hash: 'SHA-512', isPss: true },
  EdDSA: { kinds: ['ED25519', 'ED448'] },
  Ed25519: { kinds: ['ED25519'] },
  Ed448: { kinds: ['ED448'] },
};

/**
 * Signs a payload as a JWS in compact form (RFC 7515). Text is signed as UTF-8. Throws `ERR_INVALID_ARGUMENT` for an
 * `alg` that does not fit the key, and `ERR_UNSUPPORTED_ALGORITHM` for an unknown one or a key that has none.
 */
export async function signJws(
  key: PKey,
  payload: string | Uint8Array,
  header: JwsHeader = {},
  options?: FetchOptions & Abortable,
): Promise<string> {
  const body = typeof payload === 'string' ? utf8ToBytes(payload) : expectBytes(payload, 'payload');
  const { alg: wanted, ...members } = asJson(header, 'header');
  if (members.b64 !== undefined && members.b64 !== true) {
    throw new EvpError('ERR_INVALID_ARGUMENT', 'The payload is always in base64url, so "b64" must be true or absent');
  }
  const alg = chooseAlgorithm(key, wanted === undefined ? undefined : expectString(wanted, '"alg" of the header'));
  const signed = [utf8ToBytes(JSON.stringify({ alg, ...members })), body].map(encodeBase64Url).join('.');
  const signature = await signPlainly(key, utf8ToBytes(signed), paramsOf(SCHEMES[alg]), options);
  return `${signed}.${encodeBase64Url(signature)}`;
}

/** Signs claims as a JWT (RFC 7519), and throws as `signJws` does. It adds no claim. `typ` is `JWT` by default. */
export async function signJwt(
  key: PKey,
  claims: object,
  header: JwsHeader = {},
  options?: FetchOptions & Abortable,
): Promise<string> {
  const json = asJson(claims, 'claims');
  // JSON turns a Date into text and NaN into null, and a lax verifier takes either for no limit at all.
  const time = ['exp', 'nbf', 'iat'].find((name) => name in json && typeof json[name] !== 'number');
  if (time) throw new EvpError('ERR_INVALID_ARGUMENT', `The claim "${time}" must be a number of seconds since 1970`);
  return signJws(key, JSON.stringify(json), { typ: 'JWT', ...asJson(header, 'header') }, options);
}

/** An object as its reader will see it. */
function asJson(value: unknown, what: string): Record<string, unknown> {
  if (kindOf(value) !== 'an object') throw wrongType(what, 'a plain object', value);
  let json: unknown;
  try {
    json = JSON.parse(JSON.stringify(value));
  } catch (cause) {
    throw new EvpError('ERR_INVALID_ARGUMENT', `The ${what} cannot be written as JSON`, { cause });
  }
  if (kindOf(json) !== 'an object') throw wrongType(`JSON of the ${what}`, 'an object', json);
  return json as Record<string, unknown>;
}

function chooseAlgorithm(key: PKey, wanted: string | undefined): JwsAlgorithm {
  const { kind, hash, isPss } = traitsOf(key);
  const all = Object.keys(SCHEMES) as JwsAlgorithm[];
  if (wanted !== undefined && !Object.hasOwn(SCHEMES, wanted)) {
    throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `The "alg" ${quote(wanted)} is none of ${all.join(', ')}`);
  }
  const fitting = all.filter((alg) => SCHEMES[alg].kinds.includes(kind));
  if (fitting.length === 0) throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `No "alg" here takes ${kind} keys`);
  const isRsa = kind.startsWith('RSA');
  if (isRsa && key.bits < 2048) {
    throw new EvpError('ERR_INVALID_KEY', `JWS takes RSA keys of 2048 bits or more, and this one has ${key.bits}`);
  }
  const isUsual = (scheme: Scheme): boolean => !isRsa || (scheme.hash === hash && scheme.isPss === isPss);
  const chosen = fitting.find((alg) => (wanted === undefined ? isUsual(SCHEMES[alg]) : alg === wanted));
  if (chosen) return chosen;
  throw wanted === undefined
    ? new EvpError('ERR_UNSUPPORTED_ALGORITHM', `No "alg" has the digest that this ${kind} key signs with`)
    : new EvpError('ERR_INVALID_ARGUMENT', `${wanted} does not fit this ${kind} key. Use ${fitting.join(' or ')}`);
}

function paramsOf({ hash, isPss }: Scheme): ParamRecord {
  if (hash === undefined) return {};
  // RFC 7518, 3.5: the salt is as long as the digest.
  return isPss === undefined ? { digest: hash } : rsaParams(hash, isPss ? HASH_SIZES[hash] : undefined);
}
