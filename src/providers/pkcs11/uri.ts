// RFC 7512. A URI may hold a PIN anywhere that a slip of the hand puts it, so no error here quotes any of it.
import { EvpError } from '../../common/errors.js';
import { enforceLimit, LIMITS } from '../../common/limits.js';
import { publicLength } from '../../common/secrets.js';
import { strictUtf8ToText } from '../../common/unicode.js';
import { unpadded } from './cryptoki.js';

/** The attributes that pick a token. */
export const TOKEN_ATTRIBUTES = [
  'token',
  'manufacturer',
  'model',
  'serial',
  'slot-id',
  'slot-description',
  'slot-manufacturer',
  'library-manufacturer',
  'library-description',
  'library-version',
] as const;

const TEXT_ATTRIBUTES = [
  ...TOKEN_ATTRIBUTES,
  'object',
  'type',
  'pin-value',
  'pin-source',
  'module-name',
  'module-path',
] as const;

export type TokenFacts = Readonly<Record<(typeof TOKEN_ATTRIBUTES)[number], string>>;

export type Pkcs11Uri = { readonly [Name in (typeof TEXT_ATTRIBUTES)[number]]?: string | undefined } & {
  readonly id?: Uint8Array | undefined;
};

/** Tells the caller that something it gave has no effect. */
export type Warn = (message: string) => void;

const NAMES: readonly string[] = [...TEXT_ATTRIBUTES, 'id'];

function invalid(reason: string): EvpError {
  return new EvpError('ERR_INVALID_URI', `The pkcs11: URI ${reason}`);
}

export function isPkcs11Uri(text: string): boolean {
  return /^pkcs11:/i.test(text);
}

/** Like other consumers, this takes the attributes of the query in the path too. Throws `ERR_INVALID_URI`. */
export function parseUri(text: string, warn?: Warn): Pkcs11Uri {
  enforceLimit('length of the pkcs11: URI', text.length, LIMITS.queryBytes);
  const parts = /^pkcs11:([^?]*)(?:\?(.*))?$/is.exec(text);
  if (!parts) throw invalid('must start with "pkcs11:"');
  const [, path = '', query = ''] = parts as (string | undefined)[];
  const inPath = path.split(';').filter(Boolean);
  const attributes = [...inPath, ...query.split(/[&;]/).filter(Boolean)];

  const uri: Record<string, string | Uint8Array> = {};
  for (const [index, attribute] of attributes.entries()) {
    const [, given = '', value = ''] = /^([^=]*)=(.*)$/s.exec(attribute) ?? [];
    // Before the RFC, p11-kit and GnuTLS wrote "object-type".
    const name = given.toLowerCase().replace(/^object-type$/, 'type');
    if (isVendors(name, index >= inPath.length)) {
      warn?.(`The attribute ${index + 1} of the pkcs11: URI has no name that evpkit knows, and has no effect`);
      continue;
    }
    if (!NAMES.includes(name))
      throw invalid(`has no known name in its attribute ${index + 1}. Write name=value, with ${NAMES.join(', ')}`);
    if (name in uri) throw invalid(`gives "${name}" twice`);
    if (/pin-value=/i.test(value)) throw invalid(`has "pin-value" inside "${name}". Start the query with "?"`);
    uri[name] = name === 'id' ? unescaped(name, value) : textOf(name, value);
  }
  if ('pin-value' in uri && 'pin-source' in uri) throw invalid('gives both "pin-value" and "pin-source". Keep one');
  return uri;
}

/**
 * Section 2.3 lets a vendor add attributes. One of the query only advises, so it is passed over unless it looks like a
 * slip for a PIN or a module. One of the path narrows the choice, and is passed over only if it is marked as a vendor's.
 */
function isVendors(name: string, isInQuery: boolean): boolean {
  if (NAMES.includes(name) || !/^[\w-]+$/.test(name)) return false;
  return name.startsWith('x-') || (isInQuery && !/^(pin|module)/.test(name));
}

function unescaped(name: string, value: string): Uint8Array {
  if (/%(?![0-9a-f]{2})/i.test(value)) throw invalid(`has a "%" in "${name}" that is no escape. Write %25`);
  const pieces = value.split(/%([0-9a-f]{2})/i);
  return Buffer.concat(pieces.map((piece, index) => Buffer.from(piece, index % 2 === 1 ? 'hex' : 'utf8')));
}

function textOf(name: string, value: string): string {
  const text = strictUtf8ToText(unescaped(name, value));
  if (text === undefined) throw invalid(`has a "${name}" that is not UTF-8`);
  if (!(TOKEN_ATTRIBUTES as readonly string[]).includes(name)) return text;
  // p11tool prints the NULs that some modules pad these with.
  if (name !== 'slot-id' && name !== 'library-version') return unpadded(text);
  if (!(name === 'slot-id' ? /^\d+$/ : /^\d+(\.\d+)?$/).test(text)) throw invalid(`has a "${name}" that is no number`);
  const [major, minor = 0n] = text.split('.').map(BigInt);
  return name === 'slot-id' ? String(major) : `${major}.${minor}`;
}

/** Whether a token is one of those that `uri` picks. */
export function picks(uri: Pkcs11Uri, facts: TokenFacts): boolean {
  return TOKEN_ATTRIBUTES.every((name) => (uri[name] ?? facts[name]) === facts[name]);
}

/** `formatUri` for a message. A mistyped separator leaves a PIN inside another value, so each is cut as `quote` cuts. */
export function showUri(uri: Pkcs11Uri): string {
  const cut = (text: string): string =>
    publicLength(text) < text.length ? `${text.slice(0, publicLength(text))}...` : text;
  const texts = TEXT_ATTRIBUTES.map((name) => [name, uri[name] && cut(uri[name])] as const);
  const id = uri.id && Buffer.from(uri.id);
  const pinAt = id?.toString('latin1').search(/pin\W/i) ?? -1;
  return formatUri({ ...Object.fromEntries(texts), id: pinAt < 0 ? id : id?.subarray(0, pinAt) });
}

/** The path of `uri`, with neither its PIN nor its module. */
export function formatUri(uri: Pkcs11Uri): string {
  const id = uri.id && Buffer.from(uri.id).toString('hex').toUpperCase().replace(/../g, '%$&');
  const attributes = [...TOKEN_ATTRIBUTES, 'id', 'object', 'type'] as const;
  const written = attributes.flatMap((name) => {
    const value = name === 'id' ? id : uri[name] && encodeURIComponent(uri[name].replace(/\p{Cs}/gu, '\ufffd'));
    return value === undefined ? [] : `${name}=${value}`;
  });
  return `pkcs11:${written.join(';')}`;
}
