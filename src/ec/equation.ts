import { bitLength } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { enforceLimit, LIMITS } from '../common/limits.js';
import type { BinaryField } from '../math/binary-field.js';
import type { EngineFactory } from '../math/engine.js';
import type { PrimeField } from '../math/prime-field.js';
import type { CurveArithmetic, GroupShape } from './arithmetic.js';

export const FIELD_TYPES = ['prime-field', 'characteristic-two-field'] as const;

/** The kind of field that a curve lies over. */
export type FieldType = (typeof FIELD_TYPES)[number];

/** A binary field's reduction polynomial, in the words of X9.62. */
export type Basis = { readonly m: number } & (
  | { readonly 'basis-type': 'tpBasis'; readonly tp: number }
  | { readonly 'basis-type': 'ppBasis'; readonly k1: number; readonly k2: number; readonly k3: number }
);

/** A curve's equation, and what follows from it for single points. It works on public values, with BigInt. */
export interface Equation {
  readonly field: PrimeField | BinaryField;
  readonly a: bigint;
  readonly b: bigint;
  readonly isSingular: boolean;
  readonly basis?: Basis;
  /** The DER of the field, as explicit parameters hold it. */
  fieldId(): Uint8Array;
  holdsFor(x: bigint, y: bigint): boolean;
  /** The y of the opposite point. */
  negate(x: bigint, y: bigint): bigint;
  /** The bit that a compressed point keeps of y (SEC 1 v2, 2.3.3). */
  compress(x: bigint, y: bigint): number;
  /** The y for that bit, or `undefined` if no point has this x and bit (SEC 1 v2, 2.3.4). */
  decompress(x: bigint, bit: number): bigint | undefined;
  /** The fast multiplication on this curve, on engines that `factory` makes. */
  arithmetic(factory: EngineFactory, group: GroupShape): CurveArithmetic;
}

/** The curves over one kind of field. A curve names its family, so that a bundle holds only the code that it needs. */
export interface CurveFamily {
  readonly fieldType: FieldType;
  equation(p: bigint, a: bigint, b: bigint): Equation;
}

/** Throws `ERR_INVALID_PARAM` if `p` cannot be the modulus of such a field, and `ERR_LIMIT_EXCEEDED` if it is too large. */
export function createEquation(family: CurveFamily, p: bigint, a: bigint, b: bigint): Equation {
  const isPrime = family.fieldType === 'prime-field';
  enforceLimit('size of the EC field, in bits,', bitLength(p) - Number(!isPrime), LIMITS.ecFieldBits);
  enforceLimit('size of a curve coefficient, in bits,', bitLength(a | b), LIMITS.ecFieldBits + 1);
  if (p < 5n || p % 2n === 0n || a < 0n || b < 0n) {
    throw new EvpError('ERR_INVALID_PARAM', 'The modulus p must be odd and above 3, and a and b may not be negative');
  }
  return family.equation(p, a, b);
}
