import { expectBytes, expectString, wrongType } from '../../common/arguments.js';
import { encodeBase64Url, textToBase64Url } from '../../common/base64.js';
import { EvpError } from '../../common/errors.js';
import { kindOf } from '../../common/text.js';
import { utf8ToBytes } from '../../common/unicode.js';
import type { Abortable, FetchOptions } from '../../evp/options.js';
import type { PKey } from '../../evp/pkey.js';
import { signPlainly } from '../signing.js';
import { chooseAlgorithm, type JwsAlgorithm, paramsOf, warnerFor } from './algorithms.js';
import { checkHeader } from './header.js';

/**
 * A protected header. It must hold no private or secret key. The check knows JWKs, PEM and DER at any depth, but no
 * bare secret, and does not look at the claims. An option has no effect here: a query, a context, `expiresIn` or
 * `notBefore` throws, and jsonwebtoken's other options draw a warning.
 */
export interface JwsHeader {
  /** By default the one in `key.metadata`, the one that fits the key's curve, or an RSA key's own digest and padding. */
  readonly alg?: JwsAlgorithm | (string & {}) | undefined;
  readonly kid?: string | undefined;
  readonly typ?: string | undefined;
  readonly [member: string]: unknown;
}

const TIME_CLAIMS = ['exp', 'nbf', 'iat'];

/**
 * Signs a payload as a JWS in compact form (RFC 7515). Text is signed as UTF-8. Throws `ERR_INVALID_ARGUMENT` for an
 * `alg` that does not fit the key, and `ERR_UNSUPPORTED_ALGORITHM` for an unknown one or a key that has none. `PS`
 * signs with a salt as long as the digest, and throws `ERR_INVALID_PARAM` if an RSA-PSS key's restrictions forbid that.
 */
export async function signJws(
  key: PKey,
  payload: string | Uint8Array,
  header: JwsHeader = {},
  options?: FetchOptions & Abortable,
): Promise<string> {
  const body =
    typeof payload === 'string' ? textToBase64Url(payload) : encodeBase64Url(expectBytes(payload, 'payload'));
  return await sign(key, body, header, undefined, options);
}

/**
 * Signs claims as a JWT (RFC 7519), and throws as `signJws` does. It adds no claim. `typ` is `JWT` by default. `exp`,
 * `nbf` and `iat` must be numbers.
 */
export async function signJwt(
  key: PKey,
  claims: object,
  header: JwsHeader = {},
  options?: FetchOptions & Abortable,
): Promise<string> {
  const text = toJson(claims, 'claims');
  if (!hasPlainTimes(claims)) {
    // JSON turns a Date into text and NaN into null, and a lax verifier takes either for no limit at all.
    const json = JSON.parse(text) as Record<string, unknown>;
    const time = TIME_CLAIMS.find((name) => name in json && typeof json[name] !== 'number');
    if (time) throw new EvpError('ERR_INVALID_ARGUMENT', `The claim "${time}" must be a number of seconds since 1970`);
  }
  return await sign(key, textToBase64Url(text), header, 'JWT', options);
}

function sign(
  key: PKey,
  body: string,
  header: JwsHeader,
  typ: string | undefined,
  options: (FetchOptions & Abortable) | undefined,
): Promise<string> {
  const warn = warnerFor(key, options?.context);
  const json = JSON.parse(toJson(header, 'header')) as Record<string, unknown>;
  checkHeader(header, json, warn);
  const wanted = json.alg === undefined ? undefined : expectString(json.alg, '"alg" of the header');
  const alg = chooseAlgorithm(key, wanted, warn);
  const signed = `${textToBase64Url(JSON.stringify(typ ? { alg, typ, ...json } : { alg, ...json }))}.${body}`;
  return signPlainly(key, utf8ToBytes(signed), paramsOf(alg), options).then(
    (signature) => `${signed}.${encodeBase64Url(signature)}`,
  );
}

/** Whether the times are sure to be numbers in JSON too, which saves reading that back. */
function hasPlainTimes(claims: Partial<Record<string, unknown>>): boolean {
  return !claims.toJSON && TIME_CLAIMS.every((name) => claims[name] === undefined || Number.isFinite(claims[name]));
}

function toJson(value: unknown, what: string): string {
  if (kindOf(value) !== 'an object') throw wrongType(what, 'a plain object', value);
  let text: unknown;
  try {
    text = JSON.stringify(value);
  } catch (cause) {
    throw new EvpError('ERR_INVALID_ARGUMENT', `The ${what} cannot be written as JSON`, { cause });
  }
  if (typeof text !== 'string') throw new EvpError('ERR_INVALID_ARGUMENT', `The ${what} cannot be written as JSON`);
  if (text.startsWith('{')) return text;
  throw wrongType(`JSON of the ${what}`, 'an object', JSON.parse(text));
}
