import { bytesToBigInt } from '../../common/bytes.js';
import type { BinaryField } from '../binary-field.js';
import type { Engine, Formula, Program, Register, Routine } from '../field.js';
import type { PrimeField } from '../prime-field.js';
import { compileFormula } from './formula-compiler.js';
import { i32, times } from './instructions.js';
import { type Kernel, type Layout, type StaticMemory, strideOf, toLimbs } from './kernel.js';
import { bytesToLimbs, limbsToBytes, sampleBytes } from './limbs.js';
import { ModuleBuilder } from './module.js';
import { layOut } from './montgomery.js';
import { defineLookup } from './moves.js';
import { type Export, grow, instantiate, PAGE_BYTES, requireKnownAnswer, requireWebAssembly } from './platform.js';
import { primeKernel } from './prime-kernel.js';

/** Memory holds this many literals, then the scratch space and allocated registers, then reserved tables. */
const LITERAL_SLOTS = 16;

/** A module for one field and program, and what it expects of its memory. */
export interface Emitted {
  readonly module: ModuleBuilder;
  readonly layout: Layout;
  /** What the literal slots must hold, in order. */
  readonly literals: readonly bigint[];
  /** The first byte that the module's own scratch space leaves free. */
  readonly end: number;
}

export function emitModule(field: PrimeField | BinaryField, program: Program<string>): Emitted {
  const module = new ModuleBuilder();
  const [layout, kernelFor] = kernelOf(module, field, program);
  const stride = strideOf(layout);
  const literals: bigint[] = [];
  let next = LITERAL_SLOTS * stride;
  const memory: StaticMemory = {
    scratch: (count) => (next += count * stride) - count * stride,
    literal(value) {
      if (!literals.includes(value) && literals.push(value) > LITERAL_SLOTS)
        throw new RangeError('The formulas have too many constants');
      return i32.constant(literals.indexOf(value) * stride);
    },
  };

  const kernel = kernelFor(memory);
  // No formula calls another, so they can all use the same scratch space.
  const shared = next;
  let end = next;
  for (const [name, formula] of Object.entries<Formula>(program.formulas)) {
    next = shared;
    compileFormula({ module, kernel, memory, stride }, `formula ${name}`, formula);
    end = Math.max(end, next);
  }
  for (const width of program.lookupWidths) defineLookup(module, `lookup ${width}`, width * stride);
  return { module, layout, literals, end };
}

function kernelOf(
  module: ModuleBuilder,
  field: PrimeField | BinaryField,
  program: Program<string>,
): [Layout, (memory: StaticMemory) => Kernel] {
  if ('kernelIn' in field) return field.kernelIn(module);
  const modulus = layOut(field.modulus);
  return [modulus, (memory) => primeKernel(module, modulus, memory, program.neverInverts)];
}

/** Runs formulas as WebAssembly that is generated for the field. A register is a byte address. */
export class WasmEngine<Name extends string> implements Engine<Name> {
  readonly stride: number;
  readonly routines: Readonly<Record<Name, Routine>>;
  readonly #layout: Layout;
  readonly #byteLength: number;
  readonly #memory: WebAssembly.Memory;
  readonly #functions: Readonly<Record<string, Export>>;
  readonly #lookups: Export[] = [];
  readonly #plain: Register;
  #view: Int32Array;
  #end: number;
  #scratchEnd = 0;

  constructor(field: PrimeField | BinaryField, program: Program<Name>) {
    requireWebAssembly();
    const { module, layout, literals, end } = emitModule(field, program);
    const { memory, functions } = instantiate(module);
    this.stride = strideOf(layout);
    this.#layout = layout;
    this.#byteLength = field.byteLength;
    this.#memory = memory;
    this.#functions = functions;
    this.#view = new Int32Array(memory.buffer);
    this.#end = end;
    this.#plain = this.allocate(1);
    literals.forEach((value, slot) => this.#words.set(toLimbs(value, layout), (slot * this.stride) >> 2));
    for (const width of program.lookupWidths) this.#lookups[width] = functions[`lookup ${width}`];
    const routines = Object.keys(program.formulas).map((name) => [name, functions[`formula ${name}`]]);
    this.routines = Object.fromEntries(routines) as Record<Name, Routine>;
    this.#testFirstFormula(field, program);
  }

  allocate(count: number): Register {
    const first = this.reserve(count);
    this.#scratchEnd = this.#end;
    return first;
  }

  reserve(count: number): Register {
    const first = this.#end;
    const end = first + count * this.stride;
    const missing = end - this.#words.byteLength;
    if (missing > 0) grow(this.#memory, Math.ceil(missing / PAGE_BYTES));
    this.#end = end;
    return first;
  }

  write(result: Register, bytes: Uint8Array): void {
    bytesToLimbs(bytes, this.#words, this.#plain >> 2, this.#layout);
    this.#functions.encode(result, this.#plain);
  }

  read(source: Register): Uint8Array {
    this.#functions.decode(this.#plain, source);
    return limbsToBytes(this.#words, this.#plain >> 2, this.#layout, this.#byteLength);
  }

  copy(result: Register, source: Register, width: number): void {
    this.#words.copyWithin(result >> 2, source >> 2, (source + width * this.stride) >> 2);
  }

  invert(result: Register, source: Register): void {
    this.#functions.invert(result, source);
  }

  isZero(source: Register): boolean {
    return this.#functions.isZero(source) !== 0;
  }

  lookup(result: Register, table: Register, width: number, entries: number, index: number): void {
    this.#lookups[width](result, table, entries, index);
  }

  wipe(): void {
    this.#words.fill(0, (LITERAL_SLOTS * this.stride) >> 2, this.#scratchEnd >> 2);
  }

  /** A memory that grows leaves its old view empty. */
  get #words(): Int32Array {
    return this.#view.length > 0 ? this.#view : (this.#view = new Int32Array(this.#memory.buffer));
  }

  /** One answer, which `BigInt` knows, tests the way in, the field's products and the way out. */
  #testFirstFormula(field: PrimeField | BinaryField, { formulas }: Program<Name>): void {
    const [[name, formula]] = Object.entries<Formula>(formulas);
    const [first, second] = formula.widths;
    const inputs = times(first + second, (i) => sampleBytes(field.degree >> 3, i));
    const values = inputs.map((bytes) => field.reduce(bytesToBigInt(bytes)));
    const expected = formula.compute(field, values.slice(0, first), values.slice(first), false);
    const start = this.allocate(Math.max(inputs.length, expected.length));
    const register = (i: number): Register => start + i * this.stride;
    inputs.forEach((bytes, i) => this.write(register(i), bytes));
    this.routines[name as Name](start, start, register(first), 0);
    requireKnownAnswer(expected.every((value, i) => bytesToBigInt(this.read(register(i))) === value));
    this.wipe();
    this.#end = this.#scratchEnd = start;
  }
}
