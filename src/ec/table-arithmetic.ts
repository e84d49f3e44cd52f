import type { Engine, Register } from '../math/field.js';
import { unlessRefused } from '../math/wasm/platform.js';
import type { Affine, Coordinates, CurveArithmetic, GroupShape, PointRoutine, Term } from './arithmetic.js';
import { KeyTables, USES_BEFORE_TABLE } from './key-tables.js';
import { PointRow, PointTable, ROW_ENTRIES, TABLE_WINDOW } from './point-table.js';
import { boothDigit, magnitude, signBit } from './recoding.js';

/** For 18 doublings in each verification, a key's table is a quarter the size of the generator's. */
const KEY_SPACING = 4;

export const ZERO = Uint8Array.of(0);
export const ONE = Uint8Array.of(1);

/** What prime and binary curves share: multiplication by tables, for the generator and for public keys in repeated use. */
export abstract class TableArithmetic<Name extends string> implements CurveArithmetic {
  protected readonly engine: Engine<Name | PointRoutine>;
  protected readonly group: GroupShape;
  /** Two projective points, which are wiped. */
  protected readonly sum: Register;
  protected readonly addend: Register;
  protected readonly row: PointRow;
  readonly #keyTables = new KeyTables(
    () => this.#newTable(KEY_SPACING),
    (table, point: Coordinates) => this.#build(table, point),
  );
  #generatorTable: PointTable | undefined;
  /** Kept, so that a build which was cut short can start again in the same memory. */
  #roomForGenerator: PointTable | undefined;
  #usesBeforeTable = USES_BEFORE_TABLE;
  #hasRoom = true;

  constructor(engine: Engine<Name | PointRoutine>, group: GroupShape) {
    this.engine = engine;
    this.group = group;
    this.sum = engine.allocate(3);
    this.addend = engine.allocate(3);
    this.row = new PointRow(engine);
  }

  abstract multiply(scalar: Uint8Array, point: Coordinates): Affine;

  /**
   * Puts the sum of at most two terms in `sum`, and returns `false` only if that is truly infinite.
   * Unless it is to be `complete`, it may give up and leave Z = 0.
   */
  protected abstract addUp(terms: readonly Term[], complete: boolean): boolean;

  multiplyGenerator(scalar: Uint8Array): Affine {
    const table = this.#tableIfItPays();
    if (!table) return this.multiply(scalar, this.group.generator);
    const { engine, sum, addend } = this;
    const { addAffineUnless, addDistinctAffineUnless, negateIf } = engine.routines;
    this.clear(sum);
    for (let window = 0; window < table.windows; window++) {
      const digit = boothDigit(scalar, window, TABLE_WINDOW);
      const index = magnitude(digit);
      engine.lookup(addend, table.entry(window, 1), 2, ROW_ENTRIES, index);
      negateIf(addend, addend, 0, signBit(digit));
      // The lower windows add up to less than any addend of this one, so only the top ones can need the tangent.
      const add = TABLE_WINDOW * (window + 1) <= this.group.distinctBits ? addDistinctAffineUnless : addAffineUnless;
      add(sum, sum, addend, signBit(index - 1));
    }
    return this.finish();
  }

  /*
   * The bare chord rule is much quicker than a complete addition. Where it does not apply it gives Z = 0,
   * and Z then stays 0 to the end. So a finite result is right, and any other is computed again with care.
   */
  sumOfMultiples(terms: readonly Term[], generatorScalar?: Uint8Array): Affine {
    const table = generatorScalar && this.#tableIfItPays();
    const key = terms.length === 1 ? terms[0] : undefined;
    const keyTable = table && key?.scalar.length === this.group.range.byteLength && this.#keyTables.use(key.point);
    const variable =
      generatorScalar && !table ? [...terms, { scalar: generatorScalar, point: this.group.generator }] : terms;
    const attempt = (complete: boolean): Affine => {
      this.clear(this.sum);
      const started = keyTable
        ? this.#addFromTable(keyTable, key.scalar, complete, false)
        : this.addUp(variable, complete);
      if (table) this.#addFromTable(table, generatorScalar, complete, started);
      return this.finish();
    };
    return attempt(false) ?? attempt(true);
  }

  isInSubgroup(point: Coordinates): boolean {
    return !this.multiply(this.group.range.orderBytes, point);
  }

  precompute(): void {
    if (this.#generatorTable || this.#usesBeforeTable < 0) return;
    const table = (this.#roomForGenerator ??= this.#newTable(1));
    if (table && this.#build(table, this.group.generator)) this.#generatorTable = table;
    this.#usesBeforeTable = -1;
  }

  protected load(result: Register, { x, y }: Coordinates): void {
    const { engine } = this;
    engine.write(result, x);
    engine.write(result + engine.stride, y);
    engine.write(result + 2 * engine.stride, ONE);
  }

  /** Makes a projective point infinite. */
  protected clear(result: Register): void {
    this.engine.write(result + 2 * this.engine.stride, ZERO);
  }

  /** Reads `sum`, and wipes the engine. */
  protected finish(): Affine {
    const { engine, sum } = this;
    const z = sum + 2 * engine.stride;
    engine.invert(z, z);
    engine.routines.toAffine(sum, sum, z, 0);
    const point = { x: engine.read(sum), y: engine.read(sum + engine.stride) };
    const isInfinite = engine.isZero(z);
    engine.wipe();
    return isInfinite ? undefined : point;
  }

  #tableIfItPays(): PointTable | undefined {
    if (this.#usesBeforeTable > 0) this.#usesBeforeTable--;
    else this.precompute();
    return this.#generatorTable;
  }

  #newTable(spacing: number): PointTable | undefined {
    if (!this.#hasRoom) return undefined;
    const table = unlessRefused(() => new PointTable(this.engine, this.group.range.byteLength, spacing));
    this.#hasRoom = table !== undefined;
    return table;
  }

  #build(table: PointTable, point: Coordinates): boolean {
    this.load(this.row.point(0), point);
    return table.build(this.row);
  }

  /** Adds to `sum`, which must not have `started` if the table leaves doublings to do. Returns whether it now has. */
  #addFromTable(table: PointTable, scalar: Uint8Array, complete: boolean, started: boolean): boolean {
    const { sum, addend } = this;
    const { addAffineUnless, chordAffine, double, negateIf } = this.engine.routines;
    for (let offset = table.spacing - 1; offset >= 0; offset--) {
      for (let window = offset; window < table.windows; window += table.spacing) {
        const digit = boothDigit(scalar, window, TABLE_WINDOW);
        if (digit === 0) continue;
        const entry = table.entry(window - offset, magnitude(digit));
        if (digit < 0) negateIf(addend, entry, 0, 1);
        (complete || !started ? addAffineUnless : chordAffine)(sum, sum, digit < 0 ? addend : entry, 0);
        started = true;
      }
      for (let i = 0; offset > 0 && i < TABLE_WINDOW; i++) double(sum, sum, 0, 0);
    }
    return started;
  }
}
