import { EvpError } from '../common/errors.js';
import { enforceLimit } from '../common/limits.js';
import type { Task } from '../common/task.js';
import { utf16ToText, utf8ToText } from '../common/unicode.js';

/** Hears of each departure from a format that a reader puts right. */
export type Mender = (name: string, message: string) => void;

const SNIFFED_BYTES = 64;

/** The text of a file in UTF-8, UTF-16 or UTF-32, with its lines ended by LF. Bytes that are none become U+FFFD. */
export function* readText(bytes: Uint8Array, repair: Mender): Task<string> {
  const text = decodeText(bytes, repair);
  yield;
  // eslint-disable-next-line no-control-regex
  if (!/[\0\r\x1a\x80-\uffff]/.test(text)) return text;
  if (text.startsWith('\ufeff')) repair('byte-order-mark', 'it starts with a byte-order mark');
  // Joining files leaves byte-order marks in the middle, C leaves a NUL at the end and DOS a Ctrl-Z.
  // eslint-disable-next-line no-control-regex
  const visible = replaceCharacters(text, /[\0\x1a\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]+/g, '');
  if (visible.length < text.length - Number(text.startsWith('\ufeff'))) {
    repair('invisible-characters', 'it holds invisible characters');
  }
  yield;
  // RFC 7468 allows CRLF, and OpenSSL writes it on Windows.
  if (/\r(?!\n)|[\u0085\u2028\u2029]/.test(visible)) repair('line-ends', 'its lines end in neither LF nor CRLF');
  return replaceCharacters(visible, /\r\n?|[\u0085\u2028\u2029]/g, '\n');
}

/** The characters of a file in UTF-8, UTF-16 or UTF-32, with its byte-order mark if it has one. */
export function decodeText(bytes: Uint8Array, repair?: Mender): string {
  const encoding = sniff(bytes);
  if (encoding !== 'utf-8') repair?.(encoding.slice(0, 6), `it is in ${encoding.toUpperCase()}`);
  if (encoding === 'utf-8') return utf8ToText(bytes);
  if (encoding === 'utf-16le' || encoding === 'utf-16be') return utf16ToText(bytes, encoding);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let start = 0; start < bytes.length; start += 4 * PIECES_AT_ONCE) {
    const length = Math.min(PIECES_AT_ONCE, (bytes.length - start) >> 2);
    const points = Array.from({ length }, (_, i) => view.getUint32(start + 4 * i, encoding === 'utf-32le'));
    text += String.fromCodePoint(...points.map((point) => (point > 0x10ffff ? 0xfffd : point)));
  }
  return text;
}

/** Goes by the byte-order mark, or else by where ASCII text would have its zeros. */
function sniff(bytes: Uint8Array): string {
  const { 0: first, 1: second } = bytes;
  const head = bytes.subarray(0, SNIFFED_BYTES);
  if (first < 0xfe && !head.includes(0)) return 'utf-8';
  // A file may go on in another script, but it starts with a mark or with ASCII.
  const start = Array.from(bytes.subarray(0, 4), (byte) => (byte === 0 ? '0' : 'x')).join('');
  if (/^x.00/.test(start) && (second === 0 || first === 0xff)) return 'utf-32le';
  if (/^00.x/.test(start)) return 'utf-32be';
  if (/^(?:x0|0x)(?!00)../.test(start)) return first === 0 ? 'utf-16be' : 'utf-16le';
  const zeros = [0, 0, 0, 0];
  head.forEach((byte, index) => (zeros[index & 3] += Number(byte === 0)));
  const isZero = zeros.map((count) => count > head.length / 8);
  if (isZero[1] && isZero[2]) return isZero[3] ? 'utf-32le' : 'utf-32be';
  if ((first === 0xff && second === 0xfe) || (isZero[1] && isZero[3])) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (isZero[0] && isZero[2]) ? 'utf-16be' : 'utf-8';
}

/** Four times the lines of the largest PEM bundle. Millions would hold the thread for over a second. */
const MOST_REPLACEMENTS = 262_144;
const REPLACEMENTS = 'number of breaks or escapes in the key file';

const CHARACTERS_AT_ONCE = 16_384;

/** `text.replace`, in little memory, for a global pattern of single characters, or of CRLF. It may cut a run in two. */
export function replaceCharacters(text: string, pattern: RegExp, replacement: string): string {
  if (text.length <= CHARACTERS_AT_ONCE) return text.replace(pattern, replacement);
  if (text.search(pattern) < 0) return text;
  const pieces: string[] = [];
  for (let start = 0, count = 0, end; start < text.length; start = end) {
    end = start + CHARACTERS_AT_ONCE;
    if (text[end] === '\n') end++;
    // `replace` would leave a tree of strings, with a node for each match.
    const parts = text.slice(start, end).split(pattern);
    enforceLimit(REPLACEMENTS, (count += parts.length - 1), MOST_REPLACEMENTS);
    pieces.push(parts.join(replacement));
  }
  return pieces.join('');
}

/** Plain text, or a function of the match and its first group. */
type Replacement = string | ((match: string, group?: string) => string);

const PIECES_AT_ONCE = 4096;

/** `text.replace` for a global pattern. That keeps every match in memory, and a stranger's text may have millions. */
export function replaceEach(text: string, pattern: RegExp, replacement: Replacement, most = MOST_REPLACEMENTS): string {
  pattern.lastIndex = 0;
  let match = pattern.exec(text);
  if (!match) return text;
  let [done, start] = ['', 0];
  const pieces: string[] = [];
  for (let count = 1; match; count++, match = pattern.exec(text)) {
    enforceLimit(REPLACEMENTS, count, most);
    pieces.push(
      text.slice(start, match.index),
      typeof replacement === 'string' ? replacement : replacement(match[0], match[1]),
    );
    start = pattern.lastIndex;
    if (pieces.length >= PIECES_AT_ONCE) done += pieces.splice(0).join('');
  }
  return done + pieces.join('') + text.slice(start);
}

/** Replaces what `pattern` matches, and reports the repair if that changes anything. */
export function mend(
  text: string,
  pattern: RegExp,
  replacement: Replacement,
  repair: Mender,
  [name, message]: readonly [name: string, message: string],
): string {
  const mended = replaceEach(text, pattern, replacement);
  if (mended !== text) repair(name, message);
  return mended;
}

// A run of backslashes always matches whole, so no run is scanned twice.
const BACKSLASHED = /\\+(r\\+n|u[0-9a-fA-F]{4}|x[0-9a-fA-F]{2}|[nrt"'/=: \n])?/g;
const MARKUP = /<br ?\/?>|&(?:nbsp|quot|#\d{1,3}|#x[0-9a-f]{1,2});/gi;
const ESCAPES: Partial<Record<string, string>> = { n: '\n', r: '\n', t: '\t', '&nbsp;': ' ', '&quot;': '"' };
const ESCAPED = ['escapes', 'its characters are escaped as in a string, a URL or a web page'] as const;

function character(code: string, radix: number): string {
  return String.fromCharCode(parseInt(code, radix));
}

function fromBackslashed(match: string, escape?: string): string {
  if (escape === undefined) return match;
  const [first] = escape;
  return first === 'u' || first === 'x' ? character(escape.slice(1), 16) : (ESCAPES[first] ?? escape);
}

function fromMarkup(match: string): string {
  const entity = match.toLowerCase();
  if (!entity.startsWith('&#')) return ESCAPES[entity] ?? '\n';
  return entity[2] === 'x' ? character(entity.slice(3), 16) : character(entity.slice(2), 10);
}

/** Undoes the escapes, however often applied, of strings, URLs and web pages. No key's own text holds any. */
export function unescape(text: string, repair: Mender): string {
  const isFormField = /BEGIN\+[A-Z]/.test(text);
  let plain = isFormField && !/\s/.test(text.trim()) ? mend(text, /\+/g, ' ', repair, ESCAPED) : text;
  if (!['%', '<', '&', '\\'].some((mark) => plain.includes(mark))) return plain;
  plain = mend(plain, /%(?:25){0,3}([0-9a-f]{2})/gi, (_, code = '') => character(code, 16), repair, ESCAPED);
  plain = mend(plain, MARKUP, fromMarkup, repair, ESCAPED);
  return mend(plain, BACKSLASHED, fromBackslashed, repair, ESCAPED);
}

/** Whether `character` opens or closes a quotation. */
function isQuote(character: string): boolean {
  return /["'`\u2018\u2019\u201c\u201d]/.test(character);
}

/** `text` without the white space and the quotes around it. */
export function unquote(text: string, repair: Mender): string {
  const trimmed = text.trim();
  let [start, end] = [0, trimmed.length];
  while (end - start > 1 && isQuote(trimmed[start]) && isQuote(trimmed[end - 1])) [start, end] = [start + 1, end - 1];
  if (start > 0) repair('quotes', 'it stands in quotes');
  return trimmed.slice(start, end).trim();
}

/** The error for a fault at `index` in a text format. It names the line, and never quotes it. */
export function textFailure(format: string, text: string, index: number, reason: string): EvpError {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < index; at = text.indexOf('\n', at + 1)) line++;
  return new EvpError('ERR_DECODE_FAILED', `Bad ${format} at line ${line}: ${reason}`);
}
