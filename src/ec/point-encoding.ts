// Points as octet strings: SEC 1 v2, 2.3.3 and 2.3.4, and the hybrid form of ANSI X9.62.
import { bigIntToBytes, bytesToBigInt, concatBytes } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import type { Affine, Coordinates } from './arithmetic.js';
import type { Equation } from './equation.js';

export const POINT_FORMATS = ['uncompressed', 'compressed', 'hybrid'] as const;

/** How a point is written: `point_conversion_form_t`. */
export type PointFormat = (typeof POINT_FORMATS)[number];

/** The first byte, less the bit of y. */
const MARKERS: Record<PointFormat, number> = { compressed: 2, uncompressed: 4, hybrid: 6 };

function invalid(reason: string): EvpError {
  return new EvpError('ERR_INVALID_KEY', `The point ${reason}`);
}

/** The format that an encoded point's first byte names, if any. */
export function pointFormatOf(bytes: Uint8Array): PointFormat | undefined {
  return bytes[0] === 5 ? undefined : POINT_FORMATS.find((format) => MARKERS[format] === (bytes[0] & ~1));
}

/** Throws `ERR_INVALID_KEY` unless (x, y) is on the curve. */
export function checkedPoint(equation: Equation, x: bigint, y: bigint): Coordinates {
  const { field } = equation;
  if (!field.contains(x) || !field.contains(y)) throw invalid("has a coordinate out of range for the curve's field");
  if (!equation.holdsFor(x, y)) throw invalid('is not on the curve');
  return { x: bigIntToBytes(x, field.byteLength), y: bigIntToBytes(y, field.byteLength) };
}

/** Throws `ERR_INVALID_KEY` unless a point has this x and bit. */
export function decompressedPoint(equation: Equation, x: bigint, bit: number): Coordinates {
  const y = equation.field.contains(x) ? equation.decompress(x, bit) : 0n;
  if (y === undefined) throw invalid('is not on the curve: no y goes with its compressed x');
  return checkedPoint(equation, x, y);
}

export function encodePoint(equation: Equation, point: Affine, format: PointFormat): Uint8Array {
  if (!point) return Uint8Array.of(0);
  const bit = format === 'uncompressed' ? 0 : equation.compress(bytesToBigInt(point.x), bytesToBigInt(point.y));
  const marker = Uint8Array.of(MARKERS[format] | bit);
  return format === 'compressed' ? concatBytes(marker, point.x) : concatBytes(marker, point.x, point.y);
}

/** Throws `ERR_INVALID_KEY` for a malformed encoding, or a point off the curve. */
export function decodePoint(equation: Equation, bytes: Uint8Array): Affine {
  if (bytes.length === 1 && bytes[0] === 0) return undefined;
  const format = pointFormatOf(bytes);
  if (!format) throw invalid('must start with the byte 2, 3, 4, 6 or 7, which names its format');
  const width = equation.field.byteLength;
  const length = 1 + (format === 'compressed' ? width : 2 * width);
  if (bytes.length !== length)
    throw invalid(`has ${bytes.length} bytes, but the ${format} form on this curve has ${length}`);

  const x = bytesToBigInt(bytes.subarray(1, 1 + width));
  if (format === 'compressed') return decompressedPoint(equation, x, bytes[0] & 1);
  const y = bytesToBigInt(bytes.subarray(1 + width));
  const point = checkedPoint(equation, x, y);
  if (format === 'hybrid' && equation.compress(x, y) !== (bytes[0] & 1))
    throw invalid('is hybrid, and its first byte contradicts its y');
  return point;
}
