// The public keys of .pub, authorized_keys and known_hosts files: sshd(8).
import { liveText, unwrapLiveText } from '../../codec/comments.js';
import { type Mender, readText, replaceEach, textFailure, unescape, unquote } from '../../codec/pasted-text.js';
import { findPemBlocks } from '../../codec/pem-reader.js';
import { PPK_MARK } from '../../codec/ppk-reader.js';
import { SshReader } from '../../codec/ssh-reader.js';
import { decodeBase64, encodeBase64 } from '../../common/base64.js';
import { EvpError } from '../../common/errors.js';
import { enforceLimit } from '../../common/limits.js';
import { quote } from '../../common/text.js';
import type { KeyParamsSource, KeySource, ReadRequest } from '../../core/dispatch/key-files.js';
import { isDamage } from '../damage.js';
import { isListing, listing, type Member, MOST_KEYS, reportOthers } from '../listing.js';
import { readSshBlob } from '../ssh-keys.js';

/** A key's type and base64. That may run on over further lines. */
const LINE = /\b((?:ssh|ecdsa|sk)-[\w@.-]{1,64})\s{1,80}(AAAA[\w+/=\n]*)/;

/** The value of an option, such as `command="…"`. */
const OPTION_VALUE = /(?<=\w=)"[^"\\]*(?:\\.[^"\\]*){0,256}"/g;

interface KeyLine {
  readonly keyType: string;
  readonly lines: string;
  readonly index: number;
  readonly isRevoked: boolean;
}

export function readKeyLines(data: Uint8Array, request: ReadRequest): KeySource | undefined {
  const { repair } = request;
  // Comments belong to the format.
  const ofComments: Mender = (name, message) => {
    if (name !== 'surrounding-text') repair(name, message);
  };
  const wrappings: string[] = [];
  const ofWrapping: Mender = (name, message) => {
    wrappings.push(name);
    repair(name, message);
  };
  let raw = readText(data, repair);
  // What a PuTTY file's comment says is not the file's key.
  if (raw.includes(PPK_MARK)) raw = replaceEach(raw, /^Comment:.*/gm, '');
  const unwrap = (live: string): string =>
    unquote(unescapeKey(isListing(request) ? live : withoutOptions(live, true), ofWrapping), ofWrapping);
  const text = unwrapLiveText(raw, unwrap, ofComments);
  // A damaged private key must not give way to a public key beside it.
  if (!LINE.test(text) || findPemBlocks(text).length > 0) return undefined;
  if (isListing(request)) {
    const [live, written] = wrappings.length > 0 ? [text, text] : [liveText(raw, () => undefined), raw];
    return listing(membersOf(live, written, request), request, true);
  }
  const keys = findKeys(text);
  if (keys.length > 1 || text.includes(PPK_MARK)) reportOthers(request);
  const key = keys.find(unrevoked(keys, request));
  if (key) return readLine(text, key, request);
  throw new EvpError('ERR_INVALID_KEY', 'The OpenSSH key is marked @revoked, so it must not be used');
}

/** Blanks the options' values, where what looks like a key is none. `sparesOnlyKey` is for `VARIABLE="key"`. */
function withoutOptions(text: string, sparesOnlyKey = false): string {
  return replaceEach(text, /^.*=".*/gm, (line) => {
    if (LINE.test(line.slice(0, line.indexOf('="')))) return line;
    const blanked = line.replace(OPTION_VALUE, (value) => '_'.repeat(value.length));
    return sparesOnlyKey && !LINE.test(blanked) ? line : blanked;
  });
}

/**
 * Options and comments hold any text, such as DOMAIN\name. So an escape is a repair only in the key, as the line's end,
 * or where it ends a comment that stands before the key.
 */
function unescapeKey(text: string, repair: Mender): string {
  const repairs: Parameters<Mender>[] = [];
  const plain = unescape(text, (...made) => void repairs.push(made));
  const isEscaped = LINE.exec(plain)?.[0] !== LINE.exec(text)?.[0] || /^\s*#|\\n\W{0,8}$/.test(text);
  if (isEscaped) for (const made of repairs) repair(...made);
  return plain;
}

function findKeys(text: string): KeyLine[] {
  const keys: KeyLine[] = [];
  const pattern = new RegExp(LINE, 'g');
  for (let start = 0, match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { 1: keyType, 2: lines, index } = match;
    const before = text.slice(start, index);
    const isRevoked = /(?<!\w)@revoked\s/i.test(before.slice(before.lastIndexOf('\n') + 1));
    enforceLimit('number of OpenSSH keys in the file', keys.push({ keyType, lines, index, isRevoked }), MOST_KEYS);
    // The match may have run on into the next key's line.
    start = pattern.lastIndex = index + keyType.length;
  }
  return keys;
}

/** A key marked as revoked is never accepted, whatever other line has it too, and whichever of the two is a certificate. */
function unrevoked(keys: readonly KeyLine[], request: ReadRequest): (key: KeyLine) => boolean {
  const digitsOf = ({ lines }: KeyLine): string => lines.split(/[=\n]/, 1)[0];
  const fieldsOf = (key: KeyLine): string[] => {
    const blob = decodeBase64(digitsOf(key));
    try {
      return blob ? [encodeBase64(readSshBlob(blob, request).fields)] : [];
    } catch (error) {
      // Reading the line reports this, if the line is wanted.
      if (error instanceof EvpError) return [];
      throw error;
    }
  };
  const marked = keys.filter(({ isRevoked }) => isRevoked);
  const revoked = new Set(marked.map(digitsOf));
  let certified: Set<string> | undefined;
  const isForRevoked = (key: KeyLine): boolean =>
    fieldsOf(key).some((fields) => (certified ??= new Set(marked.flatMap(fieldsOf))).has(fields));
  const isCertificate = ({ keyType }: KeyLine): boolean => keyType.includes('-cert-');
  const marksCertificate = marked.some(isCertificate);
  return (key) =>
    !revoked.has(digitsOf(key)) &&
    !(marked.length > 0 && (marksCertificate || isCertificate(key)) && isForRevoked(key));
}

/**
 * One key for each line, as sshd reads it: what looks like a key inside an option or a comment is none.
 * `written` has the same lines as `live`, with the `#` and `//` that a key's comment may hold.
 */
function membersOf(live: string, written: string, request: ReadRequest): Member[] {
  const writtenLines = written.split('\n');
  const text = withoutOptions(live);
  const keys = findKeys(text);
  const isLive = unrevoked(keys, request);
  const members: Member[] = [];
  let [number, end] = [-1, -1];
  for (const key of keys) {
    if (key.index < end) continue;
    for (; end < key.index; number++) end = (text.indexOf('\n', end + 1) + 1 || text.length + 1) - 1;
    if (!isLive(key)) continue;
    const [digits, line] = [key.lines.split('\n', 1)[0], writtenLines.at(number) ?? ''];
    const name = line.includes(digits) ? line.slice(line.lastIndexOf(digits) + digits.length).trim() : undefined;
    members.push({ name, read: () => readLine(text, key, request) });
  }
  const lines = text.match(/\S.*/g)?.length ?? 0;
  if (lines > keys.length) request.repair('surrounding-text', 'it has lines that hold no key');
  return members;
}

function readLine(text: string, { keyType, lines, index }: KeyLine, request: ReadRequest): KeyParamsSource {
  const { repair } = request;
  const read = (digits: string): KeyParamsSource => {
    const blob = decodeBase64(digits);
    if (!blob) throw textFailure('OpenSSH key', text, index, 'expected whole base64 after the key type');
    try {
      if (new SshReader(blob).text('the key type') !== keyType)
        repair('label', `its label ${quote(keyType)} names the wrong type`);
      return readSshBlob(blob, request).key;
    } catch (error) {
      throw isDamage(error) && isListing(request) ? textFailure('OpenSSH key', text, index, error.message) : error;
    }
  };
  try {
    return read(lines.split('\n', 1)[0]);
  } catch (error) {
    // The next line may be another key's, which is no reason to doubt a type that nobody reads.
    if (!lines.trim().includes('\n') || (isListing(request) && !isDamage(error))) throw error;
    repair('whitespace', 'its line is broken in several');
    return read(lines.replaceAll('\n', ''));
  }
}
