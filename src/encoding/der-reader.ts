import { bytesToBigInt } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { enforceLimit, LIMITS } from '../common/limits.js';
import { CONSTRUCTED, constructedTag, Tag, tagName } from './der-tags.js';

/** An arc of 19 bytes holds a UUID, the largest in use. */
const LONGEST_OID = 64;

/**
 * Consumes strict DER (X.690, section 10). Each method takes `what`, the field's name, and throws
 * `ERR_DECODE_FAILED` with that name and the byte offset. The bytes returned are views of the input.
 */
export class DerReader {
  readonly #bytes: Uint8Array;
  readonly #end: number;
  readonly #depth: number;
  #position: number;

  constructor(bytes: Uint8Array, start = 0, end = bytes.length, depth = 0) {
    enforceLimit('depth of DER nesting', depth, LIMITS.derDepth);
    this.#bytes = bytes;
    this.#position = start;
    this.#end = end;
    this.#depth = depth;
  }

  /** Reads all of `bytes` with `read`, and refuses anything left over. */
  static parse<Value>(bytes: Uint8Array, what: string, read: (reader: DerReader) => Value): Value {
    return new DerReader(bytes).#whole(what, read);
  }

  /** The position of the next byte. */
  get offset(): number {
    return this.#position;
  }

  /** The tag of the next element, or `undefined` at the end. */
  peek(): number | undefined {
    return this.#position < this.#end ? this.#bytes[this.#position] : undefined;
  }

  /** The error for a fault at `offset`. */
  failure(reason: string, offset = this.#position): EvpError {
    return new EvpError('ERR_DECODE_FAILED', `Bad DER at byte ${offset}: ${reason}`);
  }

  /** The contents of the next element, which must have `tag`. */
  contents(tag: number, what: string): Uint8Array {
    const start = this.#enter(tag, what);
    return this.#bytes.subarray(start, this.#position);
  }

  /** The next element whole, with its tag and length, whatever it is. Its framing is checked to the bottom. */
  element(what: string): Uint8Array {
    const start = this.#position;
    if (start >= this.#end) throw this.failure(`expected ${what}, found the end`);
    this.#skip(what, this.#end, this.#depth);
    return this.#bytes.subarray(start, this.#position);
  }

  /** The next element whole, or `undefined` at the end. */
  optionalElement(what: string): Uint8Array | undefined {
    return this.peek() === undefined ? undefined : this.element(what);
  }

  /** Reads inside the next element with `read`, and refuses anything left over. */
  nested<Value>(tag: number, what: string, read: (reader: DerReader) => Value): Value {
    const start = this.#enter(tag, what);
    return new DerReader(this.#bytes, start, this.#position, this.#depth + 1).#whole(what, read);
  }

  /** Reads the contents of a SEQUENCE with `read`. */
  sequence<Value>(what: string, read: (reader: DerReader) => Value): Value {
    return this.nested(Tag.sequence, what, read);
  }

  /** `[number] EXPLICIT … OPTIONAL` */
  optionalExplicit<Value>(number: number, what: string, read: (reader: DerReader) => Value): Value | undefined {
    return this.peek() === constructedTag(number) ? this.nested(constructedTag(number), what, read) : undefined;
  }

  /** A non-negative INTEGER, as big-endian bytes with no sign byte. */
  unsignedBytes(what: string): Uint8Array {
    const start = this.#position;
    const bytes = this.contents(Tag.integer, what);
    if (bytes.length === 0) throw this.failure(`${what} is an empty INTEGER`, start);
    if (bytes[0] & 0x80) throw this.failure(`${what} is negative`, start);
    if (bytes[0] !== 0) return bytes;
    if (bytes.length > 1 && bytes[1] < 0x80) throw this.failure(`${what} has a needless leading zero`, start);
    return bytes.subarray(1);
  }

  /** A non-negative INTEGER. */
  integer(what: string): bigint {
    return bytesToBigInt(this.unsignedBytes(what));
  }

  /** A non-negative INTEGER below 2^48, such as a version or a count. */
  smallInteger(what: string): number {
    const start = this.#position;
    const bytes = this.unsignedBytes(what);
    if (bytes.length > 6) throw this.failure(`${what} is too large`, start);
    return bytes.reduce((value, byte) => value * 256 + byte, 0);
  }

  /** The contents of an OCTET STRING. */
  octetString(what: string): Uint8Array {
    return this.contents(Tag.octetString, what);
  }

  /** A BIT STRING of whole bytes. */
  bitString(what: string, tag: number = Tag.bitString): Uint8Array {
    const start = this.#position;
    const bytes = this.contents(tag, what);
    if (bytes.at(0) !== 0) throw this.failure(`${what} is not a whole number of bytes`, start);
    return bytes.subarray(1);
  }

  /** Reads a NULL. */
  null(what: string): void {
    const start = this.#position;
    if (this.contents(Tag.null, what).length > 0) throw this.failure(`${what} is a NULL with contents`, start);
  }

  /** An OBJECT IDENTIFIER in dotted form. */
  oid(what: string): string {
    const start = this.#position;
    const bytes = this.contents(Tag.oid, what);
    const malformed = (): EvpError => this.failure(`${what} is a malformed OBJECT IDENTIFIER`, start);
    if (bytes.length === 0 || bytes.length > LONGEST_OID || bytes[bytes.length - 1] & 0x80) throw malformed();
    const arcs: bigint[] = [];
    let arc = 0n;
    for (const byte of bytes) {
      if (arc === 0n && byte === 0x80) throw malformed();
      arc = (arc << 7n) | BigInt(byte & 0x7f);
      if (byte & 0x80) continue;
      arcs.push(arc);
      arc = 0n;
    }
    // X.690, 8.19.4: the first two arcs share one number.
    const root = arcs[0] < 80n ? arcs[0] / 40n : 2n;
    return [root, arcs[0] - 40n * root, ...arcs.slice(1)].join('.');
  }

  /** Passes over whatever is left, which must still be a run of elements. */
  skipRest(what: string): void {
    while (this.#position < this.#end) this.#skip(what, this.#end, this.#depth);
  }

  /** Checks the framing of the next element. It allocates nothing, since a stranger may send millions of them. */
  #skip(what: string, limit: number, depth: number): void {
    const tag = this.#bytes[this.#position];
    if ((tag & 0x1f) === 0x1f) throw this.failure(`${what} has a tag of several bytes`);
    const start = this.#stepOver(what, limit);
    if (!(tag & CONSTRUCTED)) return;
    enforceLimit('depth of DER nesting', depth + 1, LIMITS.derDepth);
    const end = this.#position;
    for (this.#position = start; this.#position < end;) this.#skip(what, end, depth + 1);
  }

  #whole<Value>(what: string, read: (reader: DerReader) => Value): Value {
    const value = read(this);
    if (this.#position < this.#end) throw this.failure(`expected the end of ${what}, found more`);
    return value;
  }

  #enter(tag: number, what: string): number {
    const found = this.peek();
    if (found !== tag) {
      throw this.failure(
        `expected ${tagName(tag)} for ${what}, found ${found === undefined ? 'the end' : tagName(found)}`,
      );
    }
    return this.#stepOver(what, this.#end);
  }

  /** Steps over the next element, which must end by `limit`, and returns where its contents start. */
  #stepOver(what: string, limit: number): number {
    let start = this.#position + 2;
    if (start > limit) throw this.failure(`${what} is cut short`);
    let length = this.#bytes[start - 1];
    if (length === 0x80) throw this.failure(`${what} has an indefinite length`);
    if (length > 0x80) {
      const digits = this.#bytes.subarray(start, (start += length - 0x80));
      if (start > limit) throw this.failure(`${what} is cut short`);
      length = digits.reduce((value, byte) => value * 256 + byte, 0);
      if (length < 0x80 || digits[0] === 0) throw this.failure(`the length of ${what} is not in its shortest form`);
    }
    if (length > limit - start) throw this.failure(`${what} is cut short`);
    this.#position = start + length;
    return start;
  }
}
