// Edits are plain numbers, so that fast-check can shrink them, and each format reads them in its own terms.
import fc from 'fast-check';

export const NUMBER = fc.noBias(fc.nat());
const EDIT = fc.record({ where: NUMBER, how: NUMBER, value: NUMBER });

/** Mostly one edit, since each further one makes it less likely that a parser gets far. */
export const EDITS = fc.noBias(
  fc.oneof(
    { weight: 3, arbitrary: fc.tuple(EDIT) },
    { weight: 2, arbitrary: fc.array(EDIT, { minLength: 0, maxLength: 4 }) },
  ),
);

export const oneOf = (items) => NUMBER.map((number) => pick(items, number));
export const pick = (items, number) => items[number % items.length];
export const join = (...parts) =>
  Buffer.concat(parts.flat().map((part) => (part instanceof Buffer ? part : Buffer.from(part))));

export const toInteger = (bytes) => BigInt(`0x0${Buffer.from(bytes).toString('hex')}`);

/** Big-endian, with a zero in front where the top bit would read as a sign. */
export function fromInteger(integer) {
  const digits = (integer < 0n ? -integer : integer).toString(16);
  return Buffer.from((digits.length % 2 ? '0' : digits[0] >= '8' ? '00' : '') + digits, 'hex');
}

const EDGE_BYTES = [0, 1, 2, 3, 4, 5, 6, 7, 0x1f, 0x24, 0x30, 0x7f, 0x80, 0x81, 0x82, 0x84, 0xa0, 0xff];
const EDGE_NUMBERS = [0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 32, 64, 127, 128, 255, 256, 661, 662, 1024, 65_537];
const EDGE_POWERS = [31n, 32n, 48n, 53n, 64n, 160n, 256n, 512n];

const splice = (bytes, at, count, added) => join(bytes.subarray(0, at), added, bytes.subarray(at + count));

const BYTE_EDITS = [
  (bytes, at, value) => splice(bytes, at, 1, Buffer.of(bytes[at] ^ (1 << (value & 7)))),
  (bytes, at, value) => splice(bytes, at, 1, Buffer.of(pick(EDGE_BYTES, value))),
  (bytes, at, value) => splice(bytes, at & 7, 1, Buffer.of(pick(EDGE_BYTES, value))),
  (bytes, at, value) => splice(bytes, at, 0, Buffer.alloc(1 + ((value >> 8) & 3), pick(EDGE_BYTES, value))),
  (bytes, at, value) => splice(bytes, at, 1 + (value & 7), ''),
  (bytes, at, value) => splice(bytes, at, 0, bytes.subarray(at, at + (value & 63))),
  (bytes, at) => bytes.subarray(0, at),
  (bytes, _at, value) => join(bytes, Buffer.of(pick(EDGE_BYTES, value))),
];

export function editBytes(bytes, { where, how, value }) {
  return pick(BYTE_EDITS, how)(bytes, where % (bytes.length + 1), value);
}

const FIELD_EDITS = [
  (field, value) => editBytes(field, { where: value >> 12, how: value >> 9, value }),
  (field, value) => fromInteger(toInteger(field) + BigInt(pick([-2, -1, 1, 2], value))),
  (field, value) => fromInteger(toInteger(field) * BigInt(pick([2, 3, 5], value))),
  (field) => fromInteger(toInteger(field) >> 1n),
  (_field, value) => fromInteger(BigInt(pick(EDGE_NUMBERS, value))),
  (_field, value) => fromInteger((1n << pick(EDGE_POWERS, value >> 2)) - BigInt(value & 1)),
  (field, value) => Buffer.alloc(field.length, pick([0, 0xff, 0x7f], value)),
  (field, value) => Buffer.from(field).fill(0, 1 + (value & 1) > field.length ? 0 : 1 + (value & 1)),
  (field) => join(field, field),
  () => Buffer.alloc(0),
];

/** Another value for a field, which may be a number. */
export const editField = (field, value) => pick(FIELD_EDITS, value)(field, Math.floor(value / FIELD_EDITS.length));

const TEXT_EDITS = [
  (text, at, word) => text.slice(0, at) + word + text.slice(at),
  (text, at, word) => text.slice(0, at) + word + text.slice(at + 1),
  (text, at, word) => text.slice(0, at) + text.slice(at).replace(/\w+/, () => word),
  (text, at, word) => text.slice(0, at) + text.slice(at).replace(/[\n,;]|$/, (end) => end + word),
  (text, at, word) => text.slice(0, at) + text.slice(at).replace(/[\n,;]|$/, (end) => word + end),
  (text, at, word) => text.replaceAll(text.charAt(at) || '\n', () => word),
  (text, at) => text.slice(0, at) + text.slice(at).replace(/\n.*\n/, '\n'),
  (text, at, _word, size) => text.slice(0, at) + text.slice(at + size),
  (text, at, _word, size) => text.slice(0, at + 8 * size) + text.slice(at),
  (text, at) => text.slice(0, at) + text.slice(at).replace(/[^\w\s]+/, ''),
  (text, at) => text.slice(0, at),
];

/** Edits text with the `words` of its format. */
export function editText(words) {
  return (text, { where, how, value }) =>
    pick(TEXT_EDITS, how)(text, where % (text.length + 1), pick(words, value), 1 + (value & 15));
}
