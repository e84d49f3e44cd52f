import { isBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { LIMITS, enforceLimit } from '../../common/limits.js';
import type { Task } from '../../common/task.js';
import { quote } from '../../common/text.js';
import type {
  DecoderDispatch,
  EncodedSource,
  KeyListSource,
  KeySource,
  ReadRequest,
} from '../../core/dispatch/key-files.js';
import { replaceCharacters, replaceEach, unquote } from '../../encoding/pasted-text.js';
import { findPemBlocks } from '../../encoding/pem-reader.js';
import { isDecline, readKey } from '../find-codec.js';
import { isIncomplete, type Jwk, jwkFailure, jwkString } from '../jwk-members.js';
import { isListing, longListing, MOST_KEYS, MOST_UNKNOWN, named } from '../listing.js';
import { pausingDecoder } from '../pausing-decoder.js';
import { liveTextOf, textOf } from '../source-text.js';
import { fromAzure, isJwkLike, withoutAttributes } from './jwk-dialect.js';
import { allowsUse, metadataIn, statedIn } from './jwk-metadata.js';

const MOST_ESCAPINGS = 3;

/** A JWK has a few dozen. Each costs the JSON parser far more time and memory than its one character suggests. */
const MOST_VALUES = 65_536;

/** Reads a JWK or a JWK Set, as an object or as JSON (RFC 7517). */
export const jwkDecoder: DecoderDispatch = pausingDecoder(function* (source, request) {
  const { data } = source;
  // In every encoding that is read, a brace has this byte.
  if (isBytes(data) && !data.includes(0x7b)) return undefined;
  const value = (isBytes(data) ? yield* parse(source, request) : data) as Jwk | undefined;
  if (!value) return undefined;
  const keys = Array.isArray(value.keys) ? forUse(value.keys, request) : undefined;
  if (keys && isListing(request)) return yield* readSet(keys, request);
  if (keys && !(keys.length === 1 && isJwkLike(keys[0]))) return onlyKey(yield* readSet(keys, request));
  const jwk = fromAzure(keys ? (keys[0] as Jwk) : value, request);
  // What was text, a set or a dialect goes back to all the decoders of JWKs.
  if (jwk !== data) return { data: jwk, input: 'jwk' };
  if (forUse([jwk], request).length === 0) return { entries: [] };
  return named(kidOf(jwk), readJwk(jwk, request), request);
});

/** Without those that are marked for another use than the caller's. Only a caller who takes all may be left with none. */
function forUse(keys: readonly unknown[], { use, name, wantsAll }: ReadRequest): readonly unknown[] {
  enforceLimit('number of keys in the JWK Set', keys.length, MOST_KEYS);
  if (use === undefined) return keys;
  const fitting = keys.filter((jwk) => !isJwkLike(jwk) || allowsUse(statedIn(withoutAttributes(jwk)), use));
  const isWanted = (jwk: unknown): boolean =>
    name === undefined || (isJwkLike(jwk) && withoutAttributes(jwk).kid === name);
  if (fitting.some(isWanted) || !keys.some(isWanted) || (wantsAll && name === undefined)) return fitting;
  const which = name === undefined ? 'Every key of the input' : `The key named ${quote(name)}`;
  throw new EvpError('ERR_NOT_FOUND', `${which} has a use, key_ops or alg for something other than "${use}"`);
}

function readJwk(jwk: Jwk, request: ReadRequest): KeySource {
  const size = Object.values(jwk).reduce(
    (sum: number, member) => sum + (typeof member === 'string' ? member.length : 0),
    0,
  );
  enforceLimit('size of the JWK, in characters,', size, LIMITS.fileBytes);
  const kty = jwkString(jwk, 'kty');
  const details = [jwk.crv ?? jwk.alg].filter((detail) => typeof detail === 'string');
  const key = readKey(
    request,
    ({ jwk: form }) =>
      form && Object.entries(form.marks).every(([name, mark]) => jwk[name] === mark) ? form.read(jwk) : undefined,
    () => `No loaded decoder reads a JWK of the type ${quote([kty, ...details].join(' '))}`,
  );
  return { type: key.type, params: key.params, metadata: metadataIn(jwk) };
}

function kidOf({ kid }: Jwk): string | undefined {
  return typeof kid === 'string' ? kid : undefined;
}

/** RFC 7517, section 5: a key that lacks a member, or whose type is not understood, is passed over. */
function* readSet(keys: readonly unknown[], request: ReadRequest): Task<KeyListSource> {
  let unknown = 0;
  const read = (jwk: Jwk): KeySource => {
    try {
      return readJwk(jwk, request);
    } catch (error) {
      if (!isDecline(error)) throw error;
      enforceLimit('number of keys of unknown types in the file', ++unknown, MOST_UNKNOWN);
      // A decoder without a codec may read it. A member is never a set itself.
      return { data: { ...jwk, keys: undefined }, input: 'jwk' };
    }
  };
  const members = Array.from(keys, (jwk, index) => {
    if (!isJwkLike(jwk)) throw jwkFailure('keys', `has no object at index ${index}`);
    return { name: kidOf(jwk), read: () => read(fromAzure(jwk, request)) };
  });
  return { ...(yield* longListing(members, request, isIncomplete)), skipsUnknown: true };
}

function onlyKey({ entries }: KeyListSource): KeySource {
  if (entries.length === 1) return entries[0].source;
  throw jwkFailure(
    'keys',
    `holds ${entries.length} entries, not one key. Pass the one that you want, or its kid as the name`,
  );
}

/** The JSON object in the text of `source`, if that holds a JWK. */
function* parse(source: EncodedSource, request: ReadRequest): Task<object | undefined> {
  const { repair } = request;
  const text = yield* liveTextOf(source, yield* textOf(source, repair), repair);
  if (isListing(request) && /^\s*\{\s*"keys"\s*:\s*\[\s*\]\s*\}\s*$/.test(text)) return { keys: [] };
  const [start, end] = [text.indexOf('{'), text.lastIndexOf('}') + 1];
  if (start < 0 || !/\b(?:kty|crv)\\*["'\u201d]?\s{0,80}:/.test(text)) return undefined;
  const around = unquote(`${text.slice(0, start)} ${text.slice(end || text.length)}`, repair);
  // A PEM block beside it is the PEM decoder's to read, or to refuse.
  if (findPemBlocks(around).length > 0) return undefined;
  if (around !== '') repair('surrounding-text', 'it has other text around it');
  let json = text.slice(start, end);
  enforceLimit('number of brackets and commas in the JWK', replaceCharacters(json, /[^[{,]+/g, '').length, MOST_VALUES);
  for (let times = 0; times <= MOST_ESCAPINGS; times++) {
    yield;
    const value = tryJson(json);
    if (value) return value;
    const literal = tryJson(fromLiteral(json));
    if (literal) {
      repair('json-syntax', 'it is written as a JavaScript or Python literal, not as JSON');
      return literal;
    }
    if (!json.includes('\\')) break;
    repair('escapes', 'its characters are escaped as in a string');
    json = replaceEach(json, /\\(?:([\\"])|[nrt])/g, (_, escaped = ' ') => escaped);
  }
  throw new EvpError('ERR_DECODE_FAILED', `Bad JWK: expected well-formed JSON from character ${start} on`);
}

function tryJson(json: string): object | undefined {
  try {
    return JSON.parse(json) as object;
  } catch {
    // The parser's message quotes the text, which may be a secret.
    return undefined;
  }
}

/** Base64url holds none of the characters that this changes, so the key's own members come through intact. */
function fromLiteral(text: string): string {
  return text
    .replace(/['\u2018\u2019\u201c\u201d]/g, '"')
    .replace(/\s+/g, ' ')
    .replace(/([{,]) ?(\w{1,64}) ?:/g, '$1"$2":')
    .replace(/, ?([}\]])/g, '$1');
}
