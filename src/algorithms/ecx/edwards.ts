import { edwards, type EdwardsOpts, type EdwardsPoint, type EdwardsPointCons } from '@noble/curves/abstract/edwards.js';
import { Field } from '@noble/curves/abstract/modular.js';
import { bytesToNumberLE } from '@noble/curves/utils.js';

/** The generator's table costs about as much as this many multiplications without it. */
const USES_BEFORE_TABLE = 6;

/** The group of points on an Edwards curve, with points and scalars written in `length` bytes. */
export class EdwardsGroup {
  readonly order: bigint;
  readonly #constants: EdwardsOpts;
  readonly #length: number;
  #built: EdwardsPointCons | undefined;
  #uses = 0;

  constructor(constants: EdwardsOpts, length: number) {
    this.order = constants.n;
    this.#constants = constants;
    this.#length = length;
  }

  /** The generator, for one multiplication. noble builds a table for its own object, and none for a copy. */
  generator(): EdwardsPoint {
    const Point = this.#points();
    return this.#uses++ < USES_BEFORE_TABLE ? Point.fromAffine(Point.BASE.toAffine()) : Point.BASE;
  }

  /** RFC 8032, 5.1.3 and 5.2.3. If `isLenient`, y may be unreduced, and x = 0 may have its sign bit set. */
  decode(bytes: Uint8Array, isLenient = false): EdwardsPoint | undefined {
    const Point = this.#points();
    try {
      return Point.fromBytes(bytes, isLenient);
    } catch {
      return undefined;
    }
  }

  /** Little-endian bytes of any length, modulo the order. */
  scalar(bytes: Uint8Array): bigint {
    return bytesToNumberLE(bytes) % this.order;
  }

  #points(): EdwardsPointCons {
    if (this.#built) return this.#built;
    const { p, n } = this.#constants;
    const layout = { BITS: 8 * this.#length, isLE: true };
    return (this.#built = edwards(this.#constants, { Fp: Field(p, layout), Fn: Field(n, layout) }));
  }
}
