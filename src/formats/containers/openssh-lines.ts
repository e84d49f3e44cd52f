// The public keys of .pub, authorized_keys and known_hosts files: sshd(8).
import { decodeBase64 } from '../../common/base64.js';
import { EvpError } from '../../common/errors.js';
import { enforceLimit } from '../../common/limits.js';
import type { Task } from '../../common/task.js';
import { quote } from '../../common/text.js';
import type { EncodedSource, KeyParamsSource, KeySource, ReadRequest } from '../../core/dispatch/key-files.js';
import { type Mender, replaceEach, textFailure, unescape, unquote } from '../../encoding/pasted-text.js';
import { findPemBlocks } from '../../encoding/pem-reader.js';
import { PPK_MARK } from '../../encoding/ppk-reader.js';
import { SshReader } from '../../encoding/ssh-reader.js';
import { isDamage } from '../damage.js';
import { isDecline } from '../find-codec.js';
import { described, isListing, longListing, type Member, MOST_KEYS, reportOthers } from '../listing.js';
import { liveTextOf, textOf, unwrappedTextOf } from '../source-text.js';
import { readSshBlob } from '../ssh-keys.js';
import { type KeyLine, unrevoked } from './openssh-revocation.js';

/** A key's type and base64. That may run on over further lines. */
const LINE = /\b((?:ssh|ecdsa|sk)-[\w@.-]{1,64})\s{1,80}(AAAA[\w+/=\n]*)/;

/** The value of an option, such as `command="…"`. */
const OPTION_VALUE = /(?<=\w=)"[^"\\]*(?:\\.[^"\\]*){0,256}"/g;

export function* readKeyLines(given: EncodedSource, request: ReadRequest): Task<KeySource | undefined> {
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
  const whole = yield* textOf(given, repair);
  // What a PuTTY file's comment says is not the file's key.
  const raw = whole.includes(PPK_MARK) ? replaceEach(whole, /^Comment:.*/gm, '') : whole;
  // What other decoders have found in the text does not hold for a changed one.
  const source = raw === whole ? given : { data: given.data };
  const unwrap = (live: string): string =>
    unquote(unescapeKey(isListing(request) ? live : withoutOptions(live, true), ofWrapping), ofWrapping);
  const text = yield* unwrappedTextOf(source, raw, unwrap, ofComments);
  yield;
  // A damaged private key must not give way to a public key beside it.
  if (!LINE.test(text) || findPemBlocks(text).length > 0) return undefined;
  const revocations = /@revoked/i.test(raw) ? yield* findKeys(revocationsIn(raw)) : [];
  if (isListing(request)) {
    const [live, written] =
      wrappings.length > 0 ? [text, text] : [yield* liveTextOf(source, raw, () => undefined), raw];
    return yield* longListing(yield* membersOf(live, written, revocations, request), request, isDecline);
  }
  const keys = yield* findKeys(text);
  if (keys.length > 1 || text.includes(PPK_MARK)) reportOthers(request);
  const key = keys.find(unrevoked([...keys, ...revocations], request));
  if (key) return described(readLine(text, key, request), commentOf(key, wrappings.length > 0 ? text : raw));
  throw new EvpError('ERR_INVALID_KEY', 'The OpenSSH key or its issuer is marked @revoked, so it must not be used');
}

/** Blanks the options' values, where what looks like a key is none. `sparesOnlyKey` is for `VARIABLE="key"`. */
function withoutOptions(text: string, sparesOnlyKey = false): string {
  if (!text.includes('="')) return text;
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
  if (repairs.length === 0) return plain;
  const isEscaped = LINE.exec(plain)?.[0] !== LINE.exec(text)?.[0] || /^\s*#|\\n\W{0,8}$/.test(text);
  if (isEscaped) for (const made of repairs) repair(...made);
  return plain;
}

function* findKeys(text: string): Task<KeyLine[]> {
  const keys: KeyLine[] = [];
  const pattern = new RegExp(LINE, 'g');
  for (let start = 0, match = pattern.exec(text); match; match = pattern.exec(text)) {
    yield;
    const { 1: keyType, 2: lines, index } = match;
    const before = text.slice(start, index);
    const isRevoked = /(?<!\w)@revoked\s/i.test(before.slice(before.lastIndexOf('\n') + 1));
    enforceLimit('number of OpenSSH keys in the file', keys.push({ keyType, lines, index, isRevoked }), MOST_KEYS);
    // The match may have run on into the next key's line.
    start = pattern.lastIndex = index + keyType.length;
  }
  return keys;
}

/** To OpenSSH, `/*` in a key's comment is text. So a revocation counts even where we take it to be in a block comment. */
function revocationsIn(written: string): string {
  const forms = [written, unescape(written, () => undefined)];
  return [...new Set(forms.flatMap((text) => text.match(/^[ \t"']*@revoked\s.*/gim) ?? []))].join('\n');
}

/**
 * One key for each line, as sshd reads it: what looks like a key inside an option or a comment is none.
 * `written` has the same lines as `live`, with the `#` and `//` that a key's comment may hold.
 */
function* membersOf(
  live: string,
  written: string,
  revocations: readonly KeyLine[],
  request: ReadRequest,
): Task<Member[]> {
  yield;
  const writtenLines = written.split('\n');
  const text = withoutOptions(live);
  const keys = yield* findKeys(text);
  const isLive = unrevoked([...keys, ...revocations], request);
  const members: Member[] = [];
  let [number, end] = [-1, -1];
  for (const key of keys) {
    yield;
    if (key.index < end) continue;
    for (; end < key.index; number++) end = (text.indexOf('\n', end + 1) + 1 || text.length + 1) - 1;
    if (!isLive(key)) continue;
    members.push({ name: commentOf(key, writtenLines.at(number) ?? ''), read: () => readLine(text, key, request) });
  }
  const lines = text.match(/\S.*/g)?.length ?? 0;
  if (lines > keys.length) request.repair('surrounding-text', 'it has lines that hold no key');
  return members;
}

/** What follows the key on its line of `text`. */
function commentOf({ lines }: KeyLine, text: string): string | undefined {
  const digits = lines.split('\n', 1)[0];
  const start = text.lastIndexOf(digits);
  return start < 0
    ? undefined
    : text
        .slice(start + digits.length)
        .split('\n', 1)[0]
        .trim();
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
