import type { Field } from './field.js';

/** A field on BigInt values: the reference arithmetic. It is not constant-time. */
export abstract class BigIntField implements Field<bigint, boolean> {
  readonly modulus: bigint;
  /** The most bits that an element has. */
  readonly degree: number;
  readonly byteLength: number;

  constructor(modulus: bigint, degree: number) {
    this.modulus = modulus;
    this.degree = degree;
    this.byteLength = Math.ceil(degree / 8);
  }

  /** The number of elements. */
  abstract get size(): bigint;
  /** Whether the modulus is prime or irreducible, so that this really is a field. */
  abstract isField(): boolean;
  abstract reduce(value: bigint): bigint;
  abstract add(a: bigint, b: bigint): bigint;
  abstract subtract(a: bigint, b: bigint): bigint;
  abstract scale(a: bigint, times: number): bigint;
  abstract multiply(a: bigint, b: bigint): bigint;
  abstract square(a: bigint): bigint;
  /** The inverse, or 0 if there is none. */
  abstract invert(a: bigint): bigint;

  contains(value: bigint): boolean {
    return value >= 0n && value < this.size;
  }

  constant(value: bigint): bigint {
    return value;
  }

  isZero(a: bigint): boolean {
    return a === 0n;
  }

  both(a: boolean, b: boolean): boolean {
    return a && b;
  }

  select(mask: boolean, ifSet: bigint, ifClear: bigint): bigint {
    return mask ? ifSet : ifClear;
  }
}
