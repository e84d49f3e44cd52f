import { bigIntToBytes } from '../../../common/bytes.js';
import type { Engine, Register } from '../../../math/field.js';
import { AFFINE, type EdwardsCurve, type EdwardsRoutine, POINT } from './edwards-formulas.js';

export const WINDOW = 5;
const LARGEST = 1 << (WINDOW - 1);
export const ENTRIES = LARGEST + 1;

/** Row i holds the affine addends j * 2^(5i) * G, for j from 0 to 16. At first there is only row 0. */
export class EdwardsTable {
  readonly identity: Register;
  readonly generator: Register;
  readonly #engine: Engine<EdwardsRoutine>;
  readonly #rows: Register[] = [];
  /** The first multiple of the next row. */
  readonly #base: Register;
  readonly #sum: Register;
  /** A row's addends, each followed by the product of the Z's up to its own. */
  readonly #addends: Register;
  readonly #inverses: Register;

  constructor(engine: Engine<EdwardsRoutine>, { Gx, Gy }: EdwardsCurve) {
    this.#engine = engine;
    const affinePoint = (x: bigint, y: bigint): Register => {
      const point = engine.reserve(POINT);
      engine.write(point, bigIntToBytes(x));
      engine.write(point + engine.stride, bigIntToBytes(y));
      engine.routines.fromXY(point, point, point + engine.stride, 0);
      return point;
    };
    this.identity = affinePoint(0n, 1n);
    this.generator = affinePoint(Gx, Gy);
    this.#base = affinePoint(Gx, Gy);
    this.#sum = engine.reserve(POINT);
    this.#addends = engine.reserve((POINT + 1) * ENTRIES);
    this.#inverses = engine.reserve(2);
    this.extendTo(1);
  }

  get rows(): number {
    return this.#rows.length;
  }

  entry(row: number, multiple: number): Register {
    return this.#rows[row] + multiple * AFFINE * this.#engine.stride;
  }

  /** Throws `WebAssemblyUnavailable`, and stays as it was, if the memory cannot grow. */
  extendTo(rows: number): void {
    const size = ENTRIES * AFFINE;
    for (let start = this.#engine.reserve((rows - this.rows) * size); this.rows < rows;) {
      this.#fill(this.#rows.push(start) - 1);
      start += size * this.#engine.stride;
    }
  }

  #fill(row: number): void {
    const engine = this.#engine;
    const { add, double, product, toAddend, toAffine } = engine.routines;
    const [sum, inverse, inverseZ] = [this.#sum, this.#inverses, this.#inverses + engine.stride];
    const addend = (j: number): Register => this.#addends + j * (POINT + 1) * engine.stride;
    const z = (j: number): Register => addend(j) + AFFINE * engine.stride;
    const zProduct = (j: number): Register => addend(j) + POINT * engine.stride;

    toAddend(addend(0), this.identity, 0, 0);
    engine.copy(zProduct(0), z(0), 1);
    engine.copy(sum, this.#base, POINT);
    for (let j = 1; j <= LARGEST; j++) {
      if (j > 1) add(sum, sum, addend(1), 0);
      toAddend(addend(j), sum, 0, 0);
      product(zProduct(j), zProduct(j - 1), z(j), 0);
    }
    double(this.#base, sum, 0, 0);

    // Montgomery's trick: one inversion serves the whole row.
    engine.invert(inverse, zProduct(LARGEST));
    for (let j = LARGEST; j > 0; j--) {
      product(inverseZ, inverse, zProduct(j - 1), 0);
      product(inverse, inverse, z(j), 0);
      toAffine(this.entry(row, j), addend(j), inverseZ, 0);
    }
    engine.copy(this.entry(row, 0), addend(0), AFFINE);
  }
}
