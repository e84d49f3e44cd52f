import { bigIntToBytes } from '../common/bytes.js';
import { constructedTag, Tag } from './der-tags.js';

/** An absent OPTIONAL field is `undefined`. */
type Part = Uint8Array | undefined;

const ZERO = Uint8Array.of(0);

/** A length in its shortest form (X.690, 8.1.3). */
export function lengthOctets(length: number): number[] {
  if (length < 0x80) return [length];
  const digits: number[] = [];
  for (let rest = length; rest > 0; rest >>>= 8) digits.unshift(rest & 0xff);
  return [0x80 | digits.length, ...digits];
}

/** An element with `tag`, whose contents are `parts` in order. */
export function element(tag: number, ...parts: Part[]): Uint8Array {
  const length = parts.reduce((sum, part) => sum + (part?.length ?? 0), 0);
  const octets = lengthOctets(length);
  let offset = 1 + octets.length;
  const bytes = new Uint8Array(offset + length);
  bytes[0] = tag;
  bytes.set(octets, 1);
  for (const part of parts) {
    if (!part) continue;
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

/** A SEQUENCE of `parts`, in order. */
export function sequence(...parts: Part[]): Uint8Array {
  return element(Tag.sequence, ...parts);
}

/** `[number] EXPLICIT`, or nothing if `part` is absent. */
export function explicit(number: number, part: Part): Part {
  return part && element(constructedTag(number), part);
}

/** A non-negative INTEGER. Bytes are big-endian, and may have leading zeros. */
export function integer(value: bigint | number | Uint8Array): Uint8Array {
  const bytes = typeof value === 'object' ? value : bigIntToBytes(BigInt(value));
  let start = 0;
  while (start < bytes.length && bytes[start] === 0) start++;
  const needsSignByte = start === bytes.length || bytes[start] >= 0x80;
  return element(Tag.integer, needsSignByte ? ZERO : undefined, start === 0 ? bytes : bytes.subarray(start));
}

/** An OCTET STRING. */
export function octetString(bytes: Uint8Array): Uint8Array {
  return element(Tag.octetString, bytes);
}

/** A BIT STRING of whole bytes. */
export function bitString(bytes: Uint8Array): Uint8Array {
  return element(Tag.bitString, ZERO, bytes);
}

/** A NULL. */
export function nullValue(): Uint8Array {
  return element(Tag.null);
}

/** An OBJECT IDENTIFIER from its dotted form. */
export function oid(dotted: string): Uint8Array {
  const [root, second, ...rest] = dotted.split('.').map(BigInt);
  const bytes = [40n * root + second, ...rest].flatMap((arc) => {
    const digits = [Number(arc & 0x7fn)];
    for (let high = arc >> 7n; high > 0n; high >>= 7n) digits.unshift(0x80 | Number(high & 0x7fn));
    return digits;
  });
  return element(Tag.oid, Uint8Array.from(bytes));
}

/** Writes DER. Each function gives one whole element, and leaves out a part that is `undefined`. */
export const DerWriter = Object.freeze({
  element,
  sequence,
  explicit,
  integer,
  octetString,
  bitString,
  nullValue,
  oid,
});
