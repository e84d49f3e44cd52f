import { bytesToHex, concatBytes as concatLocal, hexToBytes } from '@noble/hashes/utils.js';
import { EvpError } from './errors.js';

/** The bytes that evpkit returns. `Blob` and WebCrypto accept only this kind. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** Whether `value` is a `Uint8Array` (a `Buffer` is one), from this realm or another. */
export function isBytes(value: unknown): value is Uint8Array {
  return (
    value instanceof Uint8Array ||
    (ArrayBuffer.isView(value) && Reflect.get(value, Symbol.toStringTag) === 'Uint8Array')
  );
}

/** The same memory as a `Uint8Array` of this realm. noble refuses another realm's `Buffer`, which jsdom tests pass. */
export function localBytes(bytes: Uint8Array): Uint8Array {
  if ((bytes as unknown) instanceof Uint8Array) return bytes;
  // A detached buffer takes no new view.
  return bytes.length === 0 ? new Uint8Array(0) : new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A copy that shares no memory with `bytes`. `slice` would not do: on a `Buffer` it makes a view. */
export function copyBytes(bytes: Uint8Array): Bytes {
  return new Uint8Array(bytes);
}

/** Compares without an early exit, so only the lengths show in the time taken. */
export function equalBytes(left: Uint8Array, right: Uint8Array): boolean {
  if (left.length !== right.length) return false;
  let difference = 0;
  for (let i = 0; i < left.length; i++) difference |= left[i] ^ right[i];
  return difference === 0;
}

/** Overwrites secrets with zeros. */
export function wipe(...secrets: (Uint8Array | undefined)[]): void {
  for (const secret of secrets) secret?.fill(0);
}

/** Eight bytes on their way into a `BigInt`. A call that was cut short may have left some behind. */
const word = new DataView(new ArrayBuffer(8));

/** Reads a big-endian unsigned integer. Not constant-time. */
export function bytesToBigInt(bytes: Uint8Array): bigint {
  // Shifting words in is five times as quick as hex for a coordinate, but its time grows with the square of the length.
  if (bytes.length > 512) return BigInt(`0x${bytesToHex(localBytes(bytes))}`);
  let value = 0n;
  word.setFloat64(0, 0);
  for (let i = 0; i < bytes.length; i++) {
    const place = (i - bytes.length) & 7;
    word.setUint8(place, bytes[i]);
    if (place < 7) continue;
    value = (value << 64n) | word.getBigUint64(0);
    word.setFloat64(0, 0);
  }
  return value;
}

/** Writes a big-endian unsigned integer in `length` bytes, or in as few as it needs. Not constant-time. */
export function bigIntToBytes(value: bigint, length?: number): Uint8Array {
  const digits = value === 0n ? '' : value.toString(16);
  const width = 2 * (length ?? (digits.length + 1) >> 1);
  if (value < 0n || digits.length > width) {
    throw new EvpError('ERR_INVALID_ARGUMENT', `The integer is negative or over ${width / 2} bytes`);
  }
  return hexToBytes(digits.padStart(width, '0'));
}

/** The number of bits in a non-negative integer; 0 has none. */
export function bitLength(value: bigint): number {
  const digits = value.toString(16);
  return 4 * (digits.length - 1) + 32 - Math.clz32(parseInt(digits[0], 16));
}

/** Joins byte strings into a new one. */
export function concatBytes(...parts: Uint8Array[]): Bytes {
  return concatLocal(...parts.map((part) => (isBytes(part) ? localBytes(part) : part)));
}

/** `concatBytes` for more parts than a call can take as arguments. */
export function joinParts(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}
