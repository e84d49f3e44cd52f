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

/** Multiplication on one curve. Scalars are big-endian, and points must be on the curve, in any subgroup. */
export interface CurveArithmetic {
  /** The sequence of operations and memory reads depends on the scalar's length alone. */
  multiply(scalar: Uint8Array, point: Coordinates): Affine;
  /** The same for the generator and a scalar of the order's length. */
  multiplyGenerator(scalar: Uint8Array): Affine;
  /** The sum of at most two multiples, counting that of the generator. For public values only. */
  sumOfMultiples(terms: readonly Term[], generatorScalar?: Uint8Array): Affine;
  /** Builds now whatever tables would otherwise wait until they pay. */
  precompute(): void;
}
