import type { Register } from '../math/field.js';
import type { Affine, Coordinates, Term } from './arithmetic.js';
import type { PrimeRoutine } from './prime-formulas.js';
import { boothDigit, magnitude, nonAdjacentForm, signBit, windowCount } from './recoding.js';
import { TableArithmetic } from './table-arithmetic.js';

const WINDOW = 5;
/** A secret scalar needs the multiples 1 to 16 of its point, and a public one the odd multiples below 16. */
const ENTRIES = 1 << (WINDOW - 1);

/**
 * Multiplication on a prime curve. For a secret scalar, an addition leaves out the tangent only where
 * the two multiples are too small to coincide, which the position in the scalar alone decides.
 */
export class PrimeArithmetic extends TableArithmetic<PrimeRoutine> {
  readonly #multiples = this.engine.reserve(3 * ENTRIES);

  multiply(scalar: Uint8Array, point: Coordinates): Affine {
    const { engine, sum, addend, group } = this;
    const { add, addDistinct, double, negateIf } = engine.routines;
    // With a cofactor, the point may have a smaller order than the generator.
    const distinctBits = group.cofactor === 1n ? group.distinctBits : 0;
    this.load(this.#multiple(0), point);
    for (let j = 2; j <= ENTRIES; j++) {
      if (j % 2 === 0) double(this.#multiple(j - 1), this.#multiple(j / 2 - 1), 0, 0);
      else engine.routines.addAffineUnless(this.#multiple(j - 1), this.#multiple(j - 2), this.#multiple(0), 0);
    }

    const top = windowCount(scalar.length, WINDOW) - 1;
    engine.lookup(sum, this.#multiples, 3, ENTRIES, boothDigit(scalar, top, WINDOW));
    for (let window = top - 1; window >= 0; window--) {
      for (let i = 0; i < WINDOW; i++) double(sum, sum, 0, 0);
      const digit = boothDigit(scalar, window, WINDOW);
      engine.lookup(addend, this.#multiples, 3, ENTRIES, magnitude(digit));
      negateIf(addend, addend, 0, signBit(digit));
      // The sum is 32j times the point, for some j, and the addend at most 16 times.
      const sumBits = 8 * scalar.length - WINDOW * window + WINDOW;
      (sumBits <= distinctBits ? addDistinct : add)(sum, sum, addend, 0);
    }
    return this.finish();
  }

  /** Up to four terms share one run of doublings. */
  protected addUp(terms: readonly Term[], complete: boolean): boolean {
    const { engine, sum, addend } = this;
    const { double, negateIf } = engine.routines;
    const add = complete ? engine.routines.add : engine.routines.chord;
    const oddMultiple = (term: number, digit: number): Register =>
      this.row.point((term * ENTRIES + magnitude(digit)) >> 1);

    const forms = terms.map(({ scalar, point }, term) => {
      this.load(oddMultiple(term, 1), point);
      double(addend, oddMultiple(term, 1), 0, 0);
      for (let j = 3; j < ENTRIES; j += 2) add(oddMultiple(term, j), oddMultiple(term, j - 2), addend, 0);
      return nonAdjacentForm(scalar, WINDOW);
    });

    let started = false;
    for (let position = Math.max(0, ...forms.map((form) => form.length)) - 1; position >= 0; position--) {
      if (started) double(sum, sum, 0, 0);
      for (let term = 0; term < forms.length; term++) {
        const digit = position < forms[term].length ? forms[term][position] : 0;
        if (digit === 0) continue;
        let multiple = oddMultiple(term, digit);
        if (digit < 0) {
          engine.copy(addend, multiple, 3);
          negateIf(addend, addend, 0, 1);
          multiple = addend;
        }
        if (started) add(sum, sum, multiple, 0);
        else engine.copy(sum, multiple, 3);
        started = true;
      }
    }
    return started;
  }

  #multiple(index: number): Register {
    return this.#multiples + 3 * index * this.engine.stride;
  }
}
