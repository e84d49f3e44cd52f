import type { PrimeField } from '../../math/prime-field.js';

/** A little-endian coordinate as an engine takes it: big-endian, and without the bits above those of an element. */
export function coordinateIn({ byteLength, degree }: PrimeField, encoded: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(byteLength);
  for (let i = 0; i < byteLength && i < encoded.length; i++) bytes[byteLength - 1 - i] = encoded[i];
  bytes[0] &= 0xff >> (8 * byteLength - degree);
  return bytes;
}
