import { bigIntToBytes, bitLength, joinParts } from '../common/bytes.js';
import { utf8ToBytes } from '../common/unicode.js';

/** A value of RFC 4251, section 5: text or bytes are a `string`, a bigint is an `mpint`, and a number is a `uint32`. */
export type SshField = string | Uint8Array | bigint | number;

function partsOf(field: SshField): Uint8Array[] {
  if (typeof field === 'number') return [Uint8Array.of(field >>> 24, field >>> 16, field >>> 8, field)];
  if (typeof field === 'string') return partsOf(utf8ToBytes(field));
  // An mpint has room for its sign bit, and zero has no bytes.
  if (typeof field === 'bigint') return partsOf(bigIntToBytes(field, field === 0n ? 0 : (bitLength(field) >> 3) + 1));
  return [...partsOf(field.length), field];
}

/** The fields one after another, as SSH writes them. */
export function writeSsh(...fields: readonly SshField[]): Uint8Array {
  return joinParts(fields.flatMap(partsOf));
}
