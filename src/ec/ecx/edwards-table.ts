import { bigIntToBytes } from '../../common/bytes.js';
import type { Engine, Register } from '../../math/field.js';
import { AFFINE, type EdwardsCurve, type EdwardsRoutine, POINT } from './edwards-formulas.js';

export const WINDOW = 5;
const LARGEST = 1 << (WINDOW - 1);
export const ENTRIES = LARGEST + 1;
const ROW = ENTRIES * AFFINE;

/** Row i holds the affine addends j * 2^(5i) * G, for j from 0 to 16. At first there is only row 0. */
export class EdwardsTable {
  readonly identity: Register;
  readonly generator: Register;
  readonly #engine: Engine<EdwardsRoutine>;
  readonly #firstRow: Register;
  #otherRows = 0;
  #rows = 0;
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
    this.#base = engine.reserve(POINT);
    this.#sum = engine.reserve(POINT);
    this.#addends = engine.reserve((POINT + 1) * ENTRIES);
    this.#inverses = engine.reserve(2);
    this.#firstRow = engine.reserve(ROW);
    this.#build(1);
  }

  get rows(): number {
    return this.#rows;
  }

  entry(row: number, multiple: number): Register {
    const { stride } = this.#engine;
    return (row === 0 ? this.#firstRow : this.#otherRows + (row - 1) * ROW * stride) + multiple * AFFINE * stride;
  }

  /** Builds all the `rows` that there will ever be. Throws `WebAssemblyUnavailable` if the memory cannot grow. */
  complete(rows: number): void {
    this.#otherRows ||= this.#engine.reserve((rows - 1) * ROW);
    this.#build(rows);
  }

  /** The new rows count only once all are filled, so a call that is cut short leaves the table as it was. */
  #build(rows: number): void {
    const [engine, base] = [this.#engine, this.#base];
    engine.copy(base, this.generator, POINT);
    for (let i = 0; i < WINDOW * this.#rows; i++) engine.routines.double(base, base, 0, 0);
    for (let row = this.#rows; row < rows; row++) this.#fill(row);
    this.#rows = rows;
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
