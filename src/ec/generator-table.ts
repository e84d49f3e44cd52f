import type { Engine, Register } from '../math/field.js';
import type { PrimeRoutine } from './prime-formulas.js';
import { windowCount } from './recoding.js';

export const GENERATOR_WINDOW = 6;
export const GENERATOR_ENTRIES = 1 << (GENERATOR_WINDOW - 1);

/** For each window i of a scalar, the affine points j * 2^(6i) * G for j from 1 to 32, so that no doubling is left to do. */
export class GeneratorTable {
  readonly windows: number;
  readonly #start: Register;
  readonly #entrySize: number;

  private constructor(engine: Engine<PrimeRoutine>, windows: number) {
    this.windows = windows;
    this.#entrySize = 2 * engine.stride;
    this.#start = engine.reserve(2 * windows * GENERATOR_ENTRIES);
  }

  /** Uses up the point in `base`. Gives `undefined` if a multiple is infinite, as it can be in a tiny group. */
  static build(engine: Engine<PrimeRoutine>, base: Register, scalarBytes: number): GeneratorTable | undefined {
    const { stride, routines } = engine;
    const table = new GeneratorTable(engine, windowCount(scalarBytes, GENERATOR_WINDOW));
    // A row's Jacobian points, each followed by the product of the Z's up to its own.
    const row = engine.reserve(4 * GENERATOR_ENTRIES);
    const [inverse, inverseZ] = [engine.reserve(1), engine.reserve(1)];
    const point = (j: number): Register => row + 4 * (j - 1) * stride;
    const z = (j: number): Register => point(j) + 2 * stride;
    const product = (j: number): Register => point(j) + 3 * stride;

    for (let window = 0; window < table.windows; window++) {
      engine.copy(point(1), base, 3);
      engine.copy(product(1), z(1), 1);
      for (let j = 2; j <= GENERATOR_ENTRIES; j++) {
        if (j % 2 === 0) routines.double(point(j), point(j / 2), 0, 0);
        else routines.chord(point(j), point(j - 1), base, 0);
        routines.product(product(j), product(j - 1), z(j), 0);
      }
      if (engine.isZero(product(GENERATOR_ENTRIES))) return undefined;
      routines.double(base, point(GENERATOR_ENTRIES), 0, 0);

      // Montgomery's trick: one inversion serves the whole row.
      engine.invert(inverse, product(GENERATOR_ENTRIES));
      for (let j = GENERATOR_ENTRIES; j > 1; j--) {
        routines.product(inverseZ, inverse, product(j - 1), 0);
        routines.product(inverse, inverse, z(j), 0);
        routines.toAffine(table.entry(window, j), point(j), inverseZ, 0);
      }
      routines.toAffine(table.entry(window, 1), point(1), inverse, 0);
    }
    return table;
  }

  entry(window: number, multiple: number): Register {
    return this.#start + (window * GENERATOR_ENTRIES + multiple - 1) * this.#entrySize;
  }
}
