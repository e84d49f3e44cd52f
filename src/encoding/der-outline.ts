import { DerReader } from './der-reader.js';
import { Tag } from './der-tags.js';

const WORDS: Partial<Record<number, string>> = {
  [Tag.integer]: 'int',
  [Tag.bitString]: 'bits',
  [Tag.octetString]: 'octets',
  [Tag.null]: 'null',
  [Tag.oid]: 'oid',
  [Tag.sequence]: 'seq',
  [Tag.set]: 'set',
};

/** More than any key structure has. */
const MOST_FIELDS = 16;

function wordFor([tag]: Uint8Array): string {
  return WORDS[tag] ?? ((tag & 0xc0) === 0x80 ? `[${tag & 0x1f}]` : 'other');
}

/**
 * The shape of the one element that `der` holds: `{int seq octets}` for a SEQUENCE of those types, and one word for
 * anything else. Throws unless the framing is DER throughout.
 */
export function outline(der: Uint8Array): string {
  return DerReader.parse(der, 'the structure', (reader) => {
    if (reader.peek() !== Tag.sequence) return wordFor(reader.element('the structure'));
    return reader.sequence('the structure', (fields) => {
      const words: string[] = [];
      while (fields.peek() !== undefined && words.length < MOST_FIELDS) words.push(wordFor(fields.element('a field')));
      fields.skipRest('a field');
      return `{${words.join(' ')}}`;
    });
  });
}

/** Whether `bytes` start as a key structure in DER or BER does, and as no text does. */
export function startsLikeDer(bytes: Uint8Array): boolean {
  const [tag, length] = bytes;
  if (tag !== Tag.sequence) return tag === Tag.oid;
  // The tag of a SEQUENCE is the digit 0, but no text goes on with its own length, a long one or a primitive's tag.
  return (
    length === bytes.length - 2 ||
    (length >= 0x80 && length <= 0x84) ||
    bytes.subarray(1, 7).some((byte) => byte > 0 && byte <= Tag.oid)
  );
}

/** Whether `bytes` start with `depth` SEQUENCEs, one inside the other and of any length, and then with `expected`. */
export function startsWithFields(bytes: Uint8Array, depth: number, expected: readonly number[]): boolean {
  let start = 0;
  for (let level = 0; level < depth; level++) {
    if (bytes[start] !== Tag.sequence) return false;
    start += 2 + Math.max(0, bytes[start + 1] - 0x80);
  }
  return expected.every((byte, index) => bytes[start + index] === byte);
}

/** Whether `bytes` start with a SEQUENCE, version 3 and another SEQUENCE, as PKCS#12 does and no other key file. */
export function isPkcs12(bytes: Uint8Array): boolean {
  return startsWithFields(bytes, 1, [Tag.integer, 1, 3, Tag.sequence]);
}

/** PKCS#8, PKCS#1 and SEC 1 start a private key with a version of 0 or 1, as no public structure does. */
export function startsLikePrivateKey(bytes: Uint8Array): boolean {
  return [0, 1].some((version) => startsWithFields(bytes, 1, [Tag.integer, 1, version]));
}
