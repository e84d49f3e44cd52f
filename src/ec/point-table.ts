import type { Engine, Register } from '../math/field.js';
import type { PointRoutine } from './arithmetic.js';
import { windowCount } from './recoding.js';

export const TABLE_WINDOW = 6;
export const ROW_ENTRIES = 1 << (TABLE_WINDOW - 1);

/** Room for up to 32 public projective points, which become affine together. */
export class PointRow {
  readonly #engine: Engine<PointRoutine>;
  readonly #start: Register;

  constructor(engine: Engine<PointRoutine>) {
    this.#engine = engine;
    this.#start = engine.reserve(4 * ROW_ENTRIES);
  }

  point(index: number): Register {
    return this.#start + 4 * index * this.#engine.stride;
  }

  /** Montgomery's trick: one inversion serves the first `count` points. Returns `false` if one is infinite. */
  toAffine(result: Register, count: number): boolean {
    const engine = this.#engine;
    const { stride, routines } = engine;
    const z = (i: number): Register => this.point(i) + 2 * stride;
    // Each point is followed by the product of the Z's up to its own.
    const product = (i: number): Register => z(i) + stride;
    const inverse = product(count - 1);
    engine.copy(product(0), z(0), 1);
    for (let i = 1; i < count; i++) routines.product(product(i), product(i - 1), z(i), 0);
    if (engine.isZero(inverse)) return false;
    engine.invert(inverse, inverse);
    for (let i = count - 1; i > 0; i--) {
      routines.product(product(i - 1), inverse, product(i - 1), 0);
      routines.product(inverse, inverse, z(i), 0);
      routines.toAffine(result + 2 * i * stride, this.point(i), product(i - 1), 0);
    }
    routines.toAffine(result, this.point(0), inverse, 0);
    return true;
  }
}

/**
 * The affine points j * 2^(6i) * P, for j from 1 to 32 and every window i of a scalar that is a multiple of `spacing`.
 * A multiplication is then left with 6 * (spacing - 1) doublings.
 */
export class PointTable {
  readonly windows: number;
  readonly spacing: number;
  readonly #engine: Engine<PointRoutine>;
  readonly #start: Register;

  constructor(engine: Engine<PointRoutine>, scalarBytes: number, spacing: number) {
    this.windows = windowCount(scalarBytes, TABLE_WINDOW);
    this.spacing = spacing;
    this.#engine = engine;
    this.#start = engine.reserve(2 * Math.ceil(this.windows / spacing) * ROW_ENTRIES);
  }

  /** Takes P from the start of `row`. Returns `false` if a multiple is infinite, as it can be for a point of small order. */
  build(row: PointRow): boolean {
    const { double, chord } = this.#engine.routines;
    const base = row.point(0);
    for (let window = 0; window < this.windows; window += this.spacing) {
      if (window > 0) {
        double(base, row.point(ROW_ENTRIES - 1), 0, 0);
        for (let i = TABLE_WINDOW; i < TABLE_WINDOW * this.spacing; i++) double(base, base, 0, 0);
      }
      for (let i = 1; i < ROW_ENTRIES; i++) {
        if (i % 2) double(row.point(i), row.point(i >> 1), 0, 0);
        else chord(row.point(i), row.point(i - 1), base, 0);
      }
      if (!row.toAffine(this.entry(window, 1), ROW_ENTRIES)) return false;
    }
    return true;
  }

  entry(window: number, multiple: number): Register {
    return this.#start + 2 * ((window / this.spacing) * ROW_ENTRIES + multiple - 1) * this.#engine.stride;
  }
}
