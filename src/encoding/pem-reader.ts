import { decodeBase64 } from '../common/base64.js';
import { quote } from '../common/text.js';
import { mend, type Mender, replaceCharacters, replaceEach, textFailure } from './pasted-text.js';

/** What a BEGIN or END line says. */
interface Meaning {
  readonly isBegin: boolean;
  /** In capitals, with single spaces. */
  readonly label: string;
  readonly isExact: boolean;
}

interface Boundary extends Meaning {
  readonly start: number;
  readonly end: number;
}

/** Where a block lies in a text. Its body has not been looked at. */
export interface PemBlock {
  /** The END line, if that is all that is left of a private key's boundaries. */
  readonly begin: Boundary;
  /** Absent if the block is cut short. */
  readonly end: Boundary | undefined;
}

/** What a block holds. */
export interface PemContents {
  readonly bytes: Uint8Array;
  /** From the DEK-Info header of an encrypted block (RFC 1421, section 4.6.1.3). The IV is in hex. */
  readonly encryption: { readonly cipher: string; readonly iv: string } | undefined;
}

// Word processors turn runs of hyphens into dashes. Every repetition is bounded, which keeps the search linear.
const DASHES = '(?:-{0,4}[\\u2010-\\u2015\\u2212][-\\u2010-\\u2015\\u2212]{0,4}|-{3,5})';
// A label is shown in errors, so it is too short to take in a key when the dashes after it are lost.
const BOUNDARY = new RegExp(`${DASHES}\\s?(BEGIN|END)((?:[A-Z0-9.#\\s]|\\b-\\b){1,48})${DASHES}`, 'gi');

/** Text that a block was set in: the quotes and operators between joined strings, and marks that start lines. */
const JOINTS = /`[rn]|["'`](?:[\s+,.&]*["'`])?/g;
const MARGINS = /^[ \t]*(?:[>#*;|][ >#]*|\/\/ )/gm;

const PROC_TYPE = /Proc-Type:\s{0,80}4\s?,\s?ENCRYPTED/i;
const DEK_INFO = /DEK-Info:\s{0,80}([\w-]{1,40})\s?,\s?([0-9a-f]{0,64})/i;
const OTHER_HEADERS = /^[ \t]*[\w-]{1,64}:.*$/gm;

/** RFC 4716, section 3.3: a header holds any text, and a backslash continues its line. */
const SSH2_HEADERS =
  /(?<=BEGIN SSH2 PUBLIC KEY ?-{4,5}\n)(?:[!-9;-~]{1,64}: (?:.{0,1024}\\\n){0,64}.{0,1024}\n){1,64}/g;

/** `text` with the headers of an SSH2 public key blanked, so that nothing in them passes for an escape or for base64. */
export function withoutSsh2Headers(text: string): string {
  if (!text.includes('SSH2 PUBLIC KEY')) return text;
  return text.replace(SSH2_HEADERS, (headers) => headers.replace(/.+/g, ''));
}

/** Every block in `text`, in order (RFC 7468, section 2). */
export function findPemBlocks(text: string): PemBlock[] {
  const blocks: { begin: Boundary; end: Boundary | undefined }[] = [];
  // A bundle has the same few lines over and over.
  const meanings = new Map<string, Meaning>();
  let open: (typeof blocks)[number] | undefined;
  BOUNDARY.lastIndex = 0;
  for (let match = BOUNDARY.exec(text); match; match = BOUNDARY.exec(text)) {
    let meaning = meanings.get(match[0]);
    if (!meaning) meanings.set(match[0], (meaning = meaningOf(match)));
    const { isBegin, label, isExact } = meaning;
    const boundary = { start: match.index, end: BOUNDARY.lastIndex, isBegin, label, isExact };
    if (open && !isBegin) open.end = boundary;
    // Passed over, a private key that has lost its first line would give way to a certificate beside it.
    else if (isBegin || label.includes('PRIVATE')) blocks.push({ begin: boundary, end: undefined });
    open = isBegin ? blocks[blocks.length - 1] : undefined;
  }
  return blocks;
}

function meaningOf({ 0: line, 1: word, 2: name }: RegExpExecArray): Meaning {
  const label = name.trim().replace(/\s+/g, ' ').toUpperCase();
  const keyword = word.toUpperCase();
  // The second form is that of RFC 4716.
  const isExact = line === `-----${keyword} ${label}-----` || line === `---- ${keyword} ${label} ----`;
  return { isBegin: keyword === 'BEGIN', label, isExact };
}

/** Reads one of the blocks of `text`. Throws `ERR_DECODE_FAILED`, naming the line. */
export function readPemBlock(text: string, { begin, end }: PemBlock, repair: Mender): PemContents {
  const fail = (reason: string, index = begin.start, within = text): Error => textFailure('PEM', within, index, reason);
  const name = (): string => `the block ${quote(begin.label)}`;
  if (!end) throw fail(`expected ${begin.isBegin ? 'an END' : 'a BEGIN'} line for ${name()}, which is cut short`);
  if (!begin.isExact || !end.isExact || begin.label !== end.label) {
    repair('boundary', 'its BEGIN and END lines are misspelt or do not match');
  }

  let body = undecorate(text.slice(begin.end, end.start), repair);
  if (!body.trimEnd().includes('\n') || !/\n[^\S\n]*$/.test(body.slice(-200)))
    repair('one-line', 'it has lost line breaks');
  else if (/^[^\S\n]|[^\S\n]$/m.test(body)) repair('whitespace', 'its lines are indented or end in spaces');

  const encryption = encryptionOf(body);
  if (!encryption && PROC_TYPE.test(body)) throw fail(`expected a DEK-Info header in ${name()}, which is encrypted`);
  if (encryption) body = body.replace(PROC_TYPE, '').replace(encryption.header, '');
  if (body.includes(':')) body = replaceEach(body, OTHER_HEADERS, '');
  if (!encryption && /\S\n\n+\S/.test(body)) repair('whitespace', 'it has empty lines');

  const stray = body.search(/[^\w+/=\s-]/);
  if (stray >= 0) {
    throw fail(
      `expected base64 in ${name()}, found another character`,
      begin.end + stray,
      text.slice(0, begin.end) + body,
    );
  }
  const base64 = replaceCharacters(body, /\s+/g, '');
  const bytes = decodeBase64(base64);
  if (!bytes?.length) throw fail(`expected whole base64 in ${name()}, which has lost or gained characters`);
  if (base64.length % 4 !== 0 || /[-_]/.test(base64))
    repair('base64-form', 'its base64 is unpadded or in the URL alphabet');
  return { bytes, encryption };
}

function undecorate(body: string, repair: Mender): string {
  const unmarked = mend(body, MARGINS, '', repair, ['margin', 'its lines start with comment or quotation marks']);
  // The value of this header of RFC 4716 stands in quotes by custom.
  return mend(unmarked.replace(/^Comment:.*$/m, ''), JOINTS, '\n', repair, ['quotes', 'its lines stand in quotes']);
}

function encryptionOf(body: string): { header: string; cipher: string; iv: string } | undefined {
  const match = DEK_INFO.exec(body);
  if (!match) return undefined;
  const [header, cipher, digits] = match;
  // Without its line break the IV runs on into the base64, and only the cipher tells where it ends.
  const length = /^(?:DES|IDEA|RC2)/i.test(cipher) ? 16 : 32;
  const excess = Math.max(0, digits.length - length);
  return { header: header.slice(0, header.length - excess), cipher, iv: digits.slice(0, digits.length - excess) };
}
