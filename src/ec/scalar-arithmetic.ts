import type { EngineFactory } from '../math/engine.js';
import type { Engine, Formula, Register } from '../math/field.js';
import { PrimeField } from '../math/prime-field.js';

const formulas = {
  // SEC 1 v2, 4.1.3, step 6.
  signature: {
    widths: [4, 0],
    compute: (f, [inverseK, e, r, d]) => [f.multiply(inverseK, f.add(e, f.multiply(r, d)))],
  },
  // SEC 1 v2, 4.1.4, step 4.
  quotients: { widths: [3, 0], compute: (f, [inverseS, e, r]) => [f.multiply(e, inverseS), f.multiply(r, inverseS)] },
} satisfies Record<string, Formula>;

/** What ECDSA computes modulo the group's order, on bytes with no more bits than the order has. */
export class ScalarArithmetic {
  readonly #engine: Engine<keyof typeof formulas>;
  readonly #first: Register;

  constructor(createEngine: EngineFactory, order: bigint) {
    this.#engine = createEngine(new PrimeField(order), { formulas, lookupWidths: [] });
    this.#first = this.#engine.allocate(4);
  }

  invert(k: Uint8Array): Uint8Array {
    this.#load([k]);
    this.#engine.invert(this.#first, this.#first);
    return this.#unload(1)[0];
  }

  /** s = (e + rd) / k */
  signature(inverseK: Uint8Array, e: Uint8Array, r: Uint8Array, d: Uint8Array): Uint8Array {
    this.#load([inverseK, e, r, d]);
    this.#engine.routines.signature(this.#first, this.#first, 0, 0);
    return this.#unload(1)[0];
  }

  /** u1 = e / s and u2 = r / s */
  quotients(s: Uint8Array, e: Uint8Array, r: Uint8Array): Uint8Array[] {
    this.#load([s, e, r]);
    this.#engine.invert(this.#first, this.#first);
    this.#engine.routines.quotients(this.#first, this.#first, 0, 0);
    return this.#unload(2);
  }

  #load(values: readonly Uint8Array[]): void {
    for (let i = 0; i < values.length; i++) this.#engine.write(this.#first + i * this.#engine.stride, values[i]);
  }

  #unload(count: number): Uint8Array[] {
    const values: Uint8Array[] = [];
    for (let i = 0; i < count; i++) values.push(this.#engine.read(this.#first + i * this.#engine.stride));
    this.#engine.wipe();
    return values;
  }
}
