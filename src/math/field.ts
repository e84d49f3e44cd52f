/**
 * The arithmetic that formulas are written in. It has no branches: a `Mask` can only choose between
 * two values that have both been computed. One engine evaluates these calls, the other compiles them.
 */
export interface Field<Element, Mask> {
  /** A public value, already reduced. */
  constant(value: bigint): Element;
  add(a: Element, b: Element): Element;
  subtract(a: Element, b: Element): Element;
  /** `a` added to itself `times` times; `times` is a small integer and may be negative. */
  scale(a: Element, times: number): Element;
  multiply(a: Element, b: Element): Element;
  square(a: Element): Element;
  isZero(a: Element): Mask;
  both(a: Mask, b: Mask): Mask;
  select(mask: Mask, ifSet: Element, ifClear: Element): Element;
}

/** A straight-line computation on two groups of elements and one flag, any of which may be secret. */
export interface Formula {
  /** How many elements each of the two operands has. */
  readonly widths: readonly [number, number];
  compute<E, M>(field: Field<E, M>, first: readonly E[], second: readonly E[], flag: M): readonly E[];
}

/** Where an engine keeps an element. The next one is `stride` further on. */
export type Register = number;

/** A formula, ready to run. The result may overwrite an operand. `flag` is 0 or 1. */
export type Routine = (result: Register, first: Register, second: Register, flag: number) => void;

/** What an engine is built to run. */
export interface Program<Name extends string> {
  readonly formulas: Readonly<Record<Name, Formula>>;
  /** The widths of the table entries that `lookup` will read. */
  readonly lookupWidths: readonly number[];
  /** A promise never to call `invert`, which is much of a small program's code. */
  readonly neverInverts?: boolean;
}

/** Registers for one field, and routines that work on them. Only element values, flags and indexes may be secret. */
export interface Engine<Name extends string> {
  readonly stride: number;
  readonly routines: Readonly<Record<Name, Routine>>;
  /** `count` registers in a row that `wipe` clears. Take them all before the first `reserve`. */
  allocate(count: number): Register;
  /** `count` registers in a row for public values that outlive `wipe`. */
  reserve(count: number): Register;
  /** Takes a big-endian value with no more bits than an element can have, and reduces it. */
  write(result: Register, bytes: Uint8Array): void;
  /** The reduced value, big-endian and at full width. */
  read(source: Register): Uint8Array;
  copy(result: Register, source: Register, width: number): void;
  /** The inverse, or 0 if there is none. Under a reducible polynomial it may be any element. */
  invert(result: Register, source: Register): void;
  isZero(source: Register): boolean;
  /** Copies entry `index`, counted from 1, or zeros for 0. It reads every entry. */
  lookup(result: Register, table: Register, width: number, entries: number, index: number): void;
  wipe(): void;
}
