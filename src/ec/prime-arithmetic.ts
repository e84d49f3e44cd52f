import type { EngineFactory } from '../math/engine.js';
import type { Engine, Register } from '../math/field.js';
import type { PrimeField } from '../math/prime-field.js';
import { WebAssemblyUnavailable } from '../math/wasm/platform.js';
import type { Affine, Coordinates, CurveArithmetic, Term } from './arithmetic.js';
import { GENERATOR_ENTRIES, GENERATOR_WINDOW, GeneratorTable } from './generator-table.js';
import { primeProgram, type PrimeRoutine } from './prime-formulas.js';
import { boothDigit, magnitude, nonAdjacentForm, signBit, windowCount } from './recoding.js';

const WINDOW = 5;
/** A secret scalar needs the multiples 1 to 16 of one point; public ones the odd multiples below 16 of two. */
const ENTRIES = 1 << (WINDOW - 1);

/** The generator's table costs about as much as this many multiplications without it. */
const USES_BEFORE_TABLE = 12;

const ZERO = Uint8Array.of(0);
const ONE = Uint8Array.of(1);

export interface PrimeCurve {
  readonly field: PrimeField;
  readonly a: bigint;
  readonly generator: Coordinates;
  readonly scalarBytes: number;
  /** Multiples of a finite point by different integers of magnitude up to 2^distinctBits are different. 0 if that is not known. */
  readonly distinctBits: number;
}

/**
 * Multiplication on a prime curve. For a secret scalar, an addition leaves out the tangent only where
 * the two multiples are too small to coincide, which the position in the scalar alone decides.
 */
export class PrimeArithmetic implements CurveArithmetic {
  readonly #engine: Engine<PrimeRoutine>;
  readonly #generator: Coordinates;
  readonly #scalarBytes: number;
  readonly #distinctBits: number;
  readonly #sum: Register;
  readonly #addend: Register;
  readonly #multiples: Register;
  #generatorTable: GeneratorTable | undefined;
  #usesBeforeTable = USES_BEFORE_TABLE;

  constructor(createEngine: EngineFactory, { field, a, generator, scalarBytes, distinctBits }: PrimeCurve) {
    this.#distinctBits = distinctBits;
    this.#engine = createEngine(field, primeProgram({ p: field.modulus, a }));
    this.#generator = generator;
    this.#scalarBytes = scalarBytes;
    this.#sum = this.#engine.allocate(3);
    this.#addend = this.#engine.allocate(3);
    this.#multiples = this.#engine.reserve(3 * ENTRIES);
  }

  multiply(scalar: Uint8Array, point: Coordinates): Affine {
    const engine = this.#engine;
    const { add, addDistinct, double, negateIf } = engine.routines;
    const [sum, addend] = [this.#sum, this.#addend];
    this.#load(this.#multiple(0), point);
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
      negateIf(addend + engine.stride, addend + engine.stride, 0, signBit(digit));
      // The sum is 32j times the point, for some j, and the addend at most 16 times.
      const sumBits = 8 * scalar.length - WINDOW * window + WINDOW;
      (sumBits <= this.#distinctBits ? addDistinct : add)(sum, sum, addend, 0);
    }
    return this.#finish();
  }

  multiplyGenerator(scalar: Uint8Array): Affine {
    const table = this.#tableIfItPays();
    if (!table) return this.multiply(scalar, this.#generator);
    const engine = this.#engine;
    const { addAffineUnless, addDistinctAffineUnless, negateIf } = engine.routines;
    const [sum, addend] = [this.#sum, this.#addend];
    this.#clearSum();
    for (let window = 0; window < table.windows; window++) {
      const digit = boothDigit(scalar, window, GENERATOR_WINDOW);
      const index = magnitude(digit);
      engine.lookup(addend, table.entry(window, 1), 2, GENERATOR_ENTRIES, index);
      negateIf(addend + engine.stride, addend + engine.stride, 0, signBit(digit));
      // The lower windows add up to less than any addend of this one.
      const add = GENERATOR_WINDOW * (window + 1) <= this.#distinctBits ? addDistinctAffineUnless : addAffineUnless;
      add(sum, sum, addend, signBit(index - 1));
    }
    return this.#finish();
  }

  /*
   * The bare chord rule is much quicker than a complete addition. Where it does not apply it gives Z = 0,
   * and Z then stays 0 to the end. So a finite result is right, and any other is computed again with care.
   */
  sumOfMultiples(terms: readonly Term[], generatorScalar?: Uint8Array): Affine {
    const table = generatorScalar && this.#tableIfItPays();
    const variable =
      generatorScalar && !table ? [...terms, { scalar: generatorScalar, point: this.#generator }] : terms;
    const attempt = (complete: boolean): Affine => {
      const started = this.#interleave(variable, complete);
      if (table) this.#addFromTable(table, generatorScalar, complete || !started);
      return this.#finish();
    };
    return attempt(false) ?? attempt(true);
  }

  precompute(): void {
    if (this.#usesBeforeTable < 0) return;
    this.#usesBeforeTable = -1;
    this.#load(this.#sum, this.#generator);
    try {
      this.#generatorTable = GeneratorTable.build(this.#engine, this.#sum, this.#scalarBytes);
    } catch (error) {
      // The table is only for speed, so a memory that cannot grow does without.
      if (!(error instanceof WebAssemblyUnavailable)) throw error;
    }
  }

  #tableIfItPays(): GeneratorTable | undefined {
    if (this.#usesBeforeTable > 0) this.#usesBeforeTable--;
    else this.precompute();
    return this.#generatorTable;
  }

  /** Sums at most two terms over one run of doublings. Returns whether any scalar was non-zero. */
  #interleave(terms: readonly Term[], complete: boolean): boolean {
    const engine = this.#engine;
    const { double, negateIf } = engine.routines;
    const add = complete ? engine.routines.add : engine.routines.chord;
    const [sum, addend] = [this.#sum, this.#addend];
    const oddMultiple = (term: number, digit: number): Register =>
      this.#multiple((term * ENTRIES + magnitude(digit)) >> 1);

    const forms = terms.map(({ scalar, point }, term) => {
      this.#load(oddMultiple(term, 1), point);
      double(addend, oddMultiple(term, 1), 0, 0);
      for (let j = 3; j < ENTRIES; j += 2) add(oddMultiple(term, j), oddMultiple(term, j - 2), addend, 0);
      return nonAdjacentForm(scalar, WINDOW);
    });

    this.#clearSum();
    let started = false;
    for (
      let position = forms.reduce((longest, form) => (form.length > longest ? form.length : longest), 0) - 1;
      position >= 0;
      position--
    ) {
      if (started) double(sum, sum, 0, 0);
      for (let term = 0; term < forms.length; term++) {
        const digit = position < forms[term].length ? forms[term][position] : 0;
        if (digit === 0) continue;
        engine.copy(addend, oddMultiple(term, digit), 3);
        if (digit < 0) negateIf(addend + engine.stride, addend + engine.stride, 0, 1);
        if (started) add(sum, sum, addend, 0);
        else engine.copy(sum, addend, 3);
        started = true;
      }
    }
    return started;
  }

  #addFromTable(table: GeneratorTable, scalar: Uint8Array, complete: boolean): void {
    const engine = this.#engine;
    const add = complete ? engine.routines.addAffineUnless : engine.routines.chordAffine;
    const [sum, addend] = [this.#sum, this.#addend];
    for (let window = 0; window < table.windows; window++) {
      const digit = boothDigit(scalar, window, GENERATOR_WINDOW);
      if (digit === 0) continue;
      engine.copy(addend, table.entry(window, magnitude(digit)), 2);
      if (digit < 0) engine.routines.negateIf(addend + engine.stride, addend + engine.stride, 0, 1);
      add(sum, sum, addend, 0);
    }
  }

  #multiple(index: number): Register {
    return this.#multiples + 3 * index * this.#engine.stride;
  }

  #load(result: Register, { x, y }: Coordinates): void {
    const engine = this.#engine;
    engine.write(result, x);
    engine.write(result + engine.stride, y);
    engine.write(result + 2 * engine.stride, ONE);
  }

  #clearSum(): void {
    this.#engine.write(this.#sum + 2 * this.#engine.stride, ZERO);
  }

  #finish(): Affine {
    const engine = this.#engine;
    const [x, y, z] = [this.#sum, this.#sum + engine.stride, this.#sum + 2 * engine.stride];
    engine.invert(z, z);
    engine.routines.toAffine(x, x, z, 0);
    const point = { x: engine.read(x), y: engine.read(y) };
    const isInfinite = engine.isZero(z);
    engine.wipe();
    return isInfinite ? undefined : point;
  }
}
