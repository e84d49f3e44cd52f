import { times, type Value } from './instructions.js';
import type { Callee } from './module.js';

/** How an element lies in memory: little-endian limbs, one in each 32-bit word. */
export interface Layout {
  readonly limbs: number;
  readonly limbBits: number;
}

/** The bytes from one element to the next: whole vectors, so that copies and table reads can use SIMD. */
export function strideOf({ limbs }: Layout): number {
  return 16 * Math.ceil(limbs / 4);
}

export function toLimbs(value: bigint, { limbs, limbBits }: Layout): number[] {
  return times(limbs, (i) => Number(BigInt.asUintN(limbBits, value >> BigInt(i * limbBits))));
}

/** Memory that the generated code addresses by constants. */
export interface StaticMemory {
  /** Room for `count` elements, wiped after each use of the engine. */
  scratch(count: number): number;
  /** The address of an element whose limbs spell `value`. */
  literal(value: bigint): Value;
}

/** The generated functions of one field. Each takes the address of its result first, which may be that of an operand. */
export interface Kernel {
  /** What the limbs spell when an element has `value`. */
  represent(value: bigint): bigint;
  /** From the plain limbs of a number to an element, and back to the least number that it stands for. */
  readonly encode: Callee;
  readonly decode: Callee;
  readonly multiply: Callee;
  readonly square: Callee;
  /** The engine finds it by its name in the module, and no formula calls it. */
  readonly invert?: Callee;
  /** Takes one address, and returns -1 for zero and 0 otherwise. */
  readonly isZero: Callee;
  /** The sum of its operands, each times a small integer. */
  combination(coefficients: readonly number[]): Callee;
  /** The same, if there is a quicker way whose result only `multiply` and `square` can take. */
  looseCombination?(coefficients: readonly number[]): Callee | undefined;
}
