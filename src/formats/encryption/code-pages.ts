// A program that uses Windows' "ANSI" calls takes a passphrase in the machine's code page, and its file does not say which.
import { equalBytes } from '../../common/bytes.js';
import { legacyToText, strictUtf8ToText } from '../../common/unicode.js';

/** By their names in the Encoding Standard, the commonest first. */
const SINGLE_BYTE = [1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874].map((page) => `windows-${page}`);
const DOUBLE_BYTE = ['shift_jis', 'gbk', 'euc-kr', 'big5'];

const LINE_FEED = 0x0a;

const tables = new Map<string, readonly string[]>();

/** A number below 256 stands for one byte, and any other for two. */
const bytesOf = (code: number): number[] => (code < 0x100 ? [code] : [code >> 8, code & 0xff]);

/** The character of each code. A platform can only decode, so every code is decoded once, on a line of its own. */
function tableOf(page: string): readonly string[] {
  const known = tables.get(page);
  if (known) return known;
  const lines: number[] = [];
  for (let code = 0; code < (DOUBLE_BYTE.includes(page) ? 0xffff : 0x100); code++) {
    if (code >= 0x80 && (code < 0x100 || (code > 0x8100 && (code & 0xff) >= 0x40))) lines.push(...bytesOf(code));
    lines.push(LINE_FEED);
  }
  const table = legacyToText(Uint8Array.from(lines), page)?.split('\n') ?? [];
  tables.set(page, table);
  return table;
}

/** The distinct spellings of a UTF-8 passphrase in the code pages that can hold it. ASCII has no other. */
export function* inCodePages(passphrase: Uint8Array): Generator<Uint8Array> {
  const text = passphrase.some((byte) => byte >= 0x80) ? strictUtf8ToText(passphrase) : undefined;
  if (text === undefined) return;
  const seen = [passphrase];
  for (const page of [...SINGLE_BYTE, ...DOUBLE_BYTE]) {
    const table = tableOf(page);
    const codes = Array.from(text.normalize('NFC'), (each) =>
      each < '\x80' ? each.charCodeAt(0) : table.indexOf(each),
    );
    if (codes.includes(-1)) continue;
    const spelling = Uint8Array.from(codes.flatMap(bytesOf));
    if (!seen.some((other) => equalBytes(other, spelling))) yield spelling;
    seen.push(spelling);
  }
}
