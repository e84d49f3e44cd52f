import { EvpError } from '../common/errors.js';
import { isWindows } from '../common/files.js';
import { warning } from './errors.js';
import { read } from './stdio.js';

/** A passphrase, as the command was given it. */
export interface Passphrase {
  readonly bytes: Uint8Array;
  /** What evpkit 0.1.0 made of the same input, if that may differ. Keys that it encrypted must still open. */
  readonly misread?: { readonly as: string; bytes(): Uint8Array } | undefined;
}

/** OpenSSL reads this much of a line and no more, so a longer one must give the same passphrase here. */
const LONGEST_LINE = 1023;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** UTF-32 and UTF-16, by how they start in hex: with a byte-order mark, or with two characters of Latin-1. */
const WIDE_ENCODINGS = [
  { start: /^fffe0000/, width: 4, read: 'readUIntLE' },
  { start: /^0000feff/, width: 4, read: 'readUIntBE' },
  { start: /^(?:fffe|(?:(?!00)..00){2})/, width: 2, read: 'readUIntLE' },
  { start: /^(?:feff|(?:00(?!00)..){2})/, width: 2, read: 'readUIntBE' },
] as const;

type WideEncoding = (typeof WIDE_ENCODINGS)[number];

/** Reads passphrases a line at a time. It reads byte by byte, since the key may follow on standard input. */
export class LineReader {
  readonly #descriptor: number;
  readonly #option: string;
  #encoding: WideEncoding | undefined;

  constructor(descriptor: number, option: string) {
    this.#descriptor = descriptor;
    this.#option = option;
  }

  next(): Passphrase {
    const line: number[] = [];
    while (line.length < LONGEST_LINE && line.at(-1) !== LINE_FEED && this.#readInto(line));
    if (line.length === 0) throw new EvpError('ERR_PASSPHRASE_REQUIRED', 'The source has no line left to read');
    // A carriage return is part of the passphrase and a zero byte ends it, as they are and do in OpenSSL on Unix.
    const end = line.findIndex((byte) => byte === LINE_FEED || byte === 0);
    const bytes = Uint8Array.from(end < 0 ? line : line.slice(0, end));

    this.#encoding ??= WIDE_ENCODINGS.find(({ start }) => start.test(Buffer.from(line).toString('hex')));
    if (this.#encoding) {
      const misread = { as: 'as bytes up to the first zero, and not as Unicode text', bytes: () => bytes };
      return { bytes: Buffer.from(this.#wideLine(line, this.#encoding)), misread };
    }
    if (line.slice(bytes.length).some((byte) => byte !== 0 && byte !== LINE_FEED)) {
      warning(`The passphrase of -${this.#option} ends at a zero byte, and the rest of its line has no effect`);
    }
    // There OpenSSL reads in text mode.
    if (!isWindows() || line.at(-1) !== LINE_FEED || bytes.at(-1) !== CARRIAGE_RETURN) return { bytes };
    return { bytes: bytes.subarray(0, -1), misread: { as: 'with its carriage return', bytes: () => bytes } };
  }

  /** Decodes a line, and reads the rest of it: a byte 0x0a may have been a part of any character. */
  #wideLine(line: number[], { width, read: method }: WideEncoding): string {
    let text = '';
    for (let at = 0; text.length < LONGEST_LINE && !text.endsWith('\n'); at += width) {
      while (line.length < at + width && this.#readInto(line));
      if (line.length < at + width) break;
      const point = Buffer.from(line.slice(at, at + width))[method](0, width);
      text += String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
    }
    return text.replace(/^\ufeff|\r?\n$/g, '');
  }

  #readInto(line: number[]): boolean {
    const byte = new Uint8Array(1);
    return read(this.#descriptor, byte) > 0 && line.push(byte[0]) > 0;
  }
}
