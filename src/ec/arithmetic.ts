import type { ScalarRange } from '../math/scalar-range.js';

/** A point's affine coordinates, big-endian at the field's width. */
export interface Coordinates {
  readonly x: Uint8Array;
  readonly y: Uint8Array;
}

/** A point; `undefined` is the point at infinity. */
export type Affine = Coordinates | undefined;

/** A public scalar and the point that it multiplies. */
export interface Term {
  readonly scalar: Uint8Array;
  readonly point: Coordinates;
}

/** What the arithmetic needs to know of the group. */
export interface GroupShape {
  readonly generator: Coordinates;
  readonly range: ScalarRange;
  /** 0 unless the field, the order's primality and the number of points are all beyond doubt. */
  readonly cofactor: bigint;
  /** Multiples of the generator by different integers of magnitude up to 2^distinctBits differ. 0 if that is not known. */
  readonly distinctBits: number;
}

/** The formulas that every family of curves has. `negateIf` is for affine points. */
export type PointRoutine =
  | 'double'
  | 'addAffineUnless'
  | 'addDistinctAffineUnless'
  | 'chord'
  | 'chordAffine'
  | 'negateIf'
  | 'product'
  | 'toAffine';

/** Multiplication on one curve. Scalars are big-endian, and points must be on the curve, in any subgroup. */
export interface CurveArithmetic {
  /** The sequence of operations and memory reads depends on the scalar's length alone. */
  multiply(scalar: Uint8Array, point: Coordinates): Affine;
  /** The same for the generator and a scalar of the order's length. */
  multiplyGenerator(scalar: Uint8Array): Affine;
  /** The sum of at most two multiples, counting that of the generator. For public values only. A point that
   * comes with the generator counts as a public key, and may be given a table, so its bytes must never change.
   */
  sumOfMultiples(terms: readonly Term[], generatorScalar?: Uint8Array): Affine;
  /** Whether the order times the point is infinite. */
  isInSubgroup(point: Coordinates): boolean;
  /** Builds the generator's table now, which would otherwise wait until it pays. */
  precompute(): void;
}
