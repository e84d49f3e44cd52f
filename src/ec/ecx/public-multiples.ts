// Multiplication by public scalars, whose digits steer branches and addresses.
import type { Engine, Register } from '../../math/field.js';
import { nonAdjacentForm } from '../recoding.js';
import { type EdwardsRoutine, POINT } from './edwards-formulas.js';

/** How the digits of a scalar are cut into `count` pieces of `span` each, which share one run of doublings. */
export interface Pieces {
  readonly count: number;
  readonly span: number;
}

/** For each piece i, the addends j * 2^(i * span) * P with odd j below 2^(window - 1). */
export class OddMultiples {
  readonly window: number;
  readonly #engine: Engine<EdwardsRoutine>;
  readonly #start: Register;
  /** The running multiple, and twice the piece's first. */
  readonly #scratch: Register;

  constructor(engine: Engine<EdwardsRoutine>, window: number, mostPieces: number) {
    this.window = window;
    this.#engine = engine;
    this.#scratch = engine.reserve(POINT * (2 + (mostPieces << (window - 2))));
    this.#start = this.#scratch + 2 * POINT * engine.stride;
  }

  entry(piece: number, multiple: number): Register {
    return this.#start + ((piece << (this.window - 2)) + (multiple >> 1)) * POINT * this.#engine.stride;
  }

  /** Uses up the point P. */
  fill(point: Register, { count, span }: Pieces): void {
    const engine = this.#engine;
    const { add, double, toAddend } = engine.routines;
    const [sum, twice] = [this.#scratch, this.#scratch + POINT * engine.stride];
    for (let piece = 0; piece < count; piece++) {
      if (piece > 0) for (let i = 0; i < span; i++) double(point, point, 0, 0);
      double(twice, point, 0, 0);
      toAddend(twice, twice, 0, 0);
      engine.copy(sum, point, POINT);
      for (let j = 1; j < 1 << (this.window - 1); j += 2) {
        if (j > 1) add(sum, sum, twice, 0);
        toAddend(this.entry(piece, j), sum, 0, 0);
      }
    }
  }
}

/** One point times one scalar. */
export type Term = readonly [multiples: OddMultiples, scalar: Uint8Array];

/** Turns the identity in `sum` into the first term less the second. Both tables must be filled for `pieces`. */
export function subtractTerms(
  { routines }: Engine<EdwardsRoutine>,
  sum: Register,
  [left, leftScalar]: Term,
  [right, rightScalar]: Term,
  { count, span }: Pieces,
): void {
  const { add, double, doubleWithoutT, subtract } = routines;
  const leftDigits = nonAdjacentForm(leftScalar, left.window);
  const rightDigits = nonAdjacentForm(rightScalar, right.window);
  const end = Math.min(count * span, leftDigits.length);
  for (let position = span - 1; position >= 0; position--) {
    let needsT = position === 0;
    for (let i = position; i < end; i += span) needsT ||= (leftDigits[i] | rightDigits[i]) !== 0;
    if (!needsT) {
      doubleWithoutT(sum, sum, 0, 0);
      continue;
    }
    double(sum, sum, 0, 0);
    for (let piece = 0, i = position; i < end; piece++, i += span) {
      if (leftDigits[i] > 0) add(sum, sum, left.entry(piece, leftDigits[i]), 0);
      else if (leftDigits[i] < 0) subtract(sum, sum, left.entry(piece, -leftDigits[i]), 0);
      if (rightDigits[i] > 0) subtract(sum, sum, right.entry(piece, rightDigits[i]), 0);
      else if (rightDigits[i] < 0) add(sum, sum, right.entry(piece, -rightDigits[i]), 0);
    }
  }
}
