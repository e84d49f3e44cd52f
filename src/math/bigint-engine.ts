import { bigIntToBytes, bytesToBigInt } from '../common/bytes.js';
import type { BigIntField } from './bigint-field.js';
import type { Engine, Formula, Program, Register, Routine } from './field.js';

/** Runs formulas on BigInt: the reference, and the fallback where WebAssembly is unavailable. */
export class BigIntEngine<Name extends string> implements Engine<Name> {
  readonly stride = 1;
  readonly routines: Readonly<Record<Name, Routine>>;
  readonly #field: BigIntField;
  readonly #registers: bigint[] = [];
  #scratchEnd = 0;

  constructor(field: BigIntField, { formulas }: Program<Name>) {
    this.#field = field;
    const routines = Object.entries<Formula>(formulas).map(([name, formula]) => [name, this.#routine(formula)]);
    this.routines = Object.fromEntries(routines) as Record<Name, Routine>;
  }

  allocate(count: number): Register {
    const first = this.reserve(count);
    this.#scratchEnd = first + count;
    return first;
  }

  reserve(count: number): Register {
    const first = this.#registers.length;
    for (let i = 0; i < count; i++) this.#registers.push(0n);
    return first;
  }

  write(result: Register, bytes: Uint8Array): void {
    this.#registers[result] = this.#field.reduce(bytesToBigInt(bytes));
  }

  read(source: Register): Uint8Array {
    return bigIntToBytes(this.#registers[source], this.#field.byteLength);
  }

  copy(result: Register, source: Register, width: number): void {
    this.#registers.copyWithin(result, source, source + width);
  }

  invert(result: Register, source: Register): void {
    this.#registers[result] = this.#field.invert(this.#registers[source]);
  }

  isZero(source: Register): boolean {
    return this.#registers[source] === 0n;
  }

  lookup(result: Register, table: Register, width: number, _entries: number, index: number): void {
    if (index === 0) this.#registers.fill(0n, result, result + width);
    else this.copy(result, table + (index - 1) * width, width);
  }

  wipe(): void {
    this.#registers.fill(0n, 0, this.#scratchEnd);
  }

  #routine(formula: Formula): Routine {
    const registers = this.#registers;
    const [firstWidth, secondWidth] = formula.widths;
    return (result, first, second, flag) => {
      const values = formula.compute(
        this.#field,
        registers.slice(first, first + firstWidth),
        registers.slice(second, second + secondWidth),
        flag === 1,
      );
      values.forEach((value, i) => (registers[result + i] = value));
    };
  }
}
