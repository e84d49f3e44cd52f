import { bitLength } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { enforceLimit, LIMITS } from '../common/limits.js';
import { BinaryField } from '../math/binary-field.js';
import { PrimeField } from '../math/prime-field.js';

export const FIELD_TYPES = ['prime-field', 'characteristic-two-field'] as const;

/** The kind of field that a curve lies over. */
export type FieldType = (typeof FIELD_TYPES)[number];

/** A curve's equation, and what follows from it for single points. It works on public values, with BigInt. */
export interface Equation {
  readonly field: PrimeField | BinaryField;
  readonly a: bigint;
  readonly b: bigint;
  readonly isSingular: boolean;
  holdsFor(x: bigint, y: bigint): boolean;
  /** The y of the opposite point. */
  negate(x: bigint, y: bigint): bigint;
  /** The bit that a compressed point keeps of y (SEC 1 v2, 2.3.3). */
  compress(x: bigint, y: bigint): number;
  /** The y for that bit, or `undefined` if no point has this x and bit (SEC 1 v2, 2.3.4). */
  decompress(x: bigint, bit: number): bigint | undefined;
}

/** Throws `ERR_INVALID_PARAM` if `p` cannot be the modulus of such a field, and `ERR_LIMIT_EXCEEDED` if it is too large. */
export function createEquation(fieldType: FieldType, p: bigint, a: bigint, b: bigint): Equation {
  const isPrime = fieldType === 'prime-field';
  enforceLimit('size of the EC field, in bits,', bitLength(p) - Number(!isPrime), LIMITS.ecFieldBits);
  enforceLimit('size of a curve coefficient, in bits,', bitLength(a | b), LIMITS.ecFieldBits + 1);
  if (p < 5n || p % 2n === 0n || a < 0n || b < 0n) {
    throw new EvpError('ERR_INVALID_PARAM', 'The modulus p must be odd and above 3, and a and b may not be negative');
  }
  if (isPrime) return primeEquation(new PrimeField(p), a % p, b % p);
  const field = new BinaryField(p);
  if (field.exponents.length !== 3 && field.exponents.length !== 5) {
    throw new EvpError('ERR_INVALID_PARAM', `The polynomial p must have 3 or 5 terms, not ${field.exponents.length}`);
  }
  return binaryEquation(field, field.reduce(a), field.reduce(b));
}

/** y^2 = x^3 + ax + b */
function primeEquation(field: PrimeField, a: bigint, b: bigint): Equation {
  const rightSide = (x: bigint): bigint => field.reduce((x * x + a) * x + b);
  return {
    field,
    a,
    b,
    isSingular: field.reduce(4n * a ** 3n + 27n * b ** 2n) === 0n,
    holdsFor: (x, y) => field.square(y) === rightSide(x),
    negate: (_x, y) => field.subtract(0n, y),
    compress: (_x, y) => Number(y & 1n),
    decompress(x, bit) {
      const y = field.squareRoot(rightSide(x));
      if (y === undefined || Number(y & 1n) === bit) return y;
      return y === 0n ? undefined : field.modulus - y;
    },
  };
}

/** y^2 + xy = x^3 + ax^2 + b */
function binaryEquation(field: BinaryField, a: bigint, b: bigint): Equation {
  return {
    field,
    a,
    b,
    isSingular: b === 0n,
    holdsFor: (x, y) => field.multiply(y ^ x, y) === (field.multiply(field.square(x), x ^ a) ^ b),
    negate: (x, y) => x ^ y,
    compress: (x, y) => Number(field.multiply(y, field.invert(x)) & 1n),
    decompress(x, bit) {
      if (x === 0n) return bit === 0 ? field.squareRoot(b) : undefined;
      const z = field.solveQuadratic(x ^ a ^ field.multiply(b, field.square(field.invert(x))));
      return z === undefined ? undefined : field.multiply(x, Number(z & 1n) === bit ? z : z ^ 1n);
    },
  };
}
