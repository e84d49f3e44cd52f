import { bigIntToBytes, bitLength, equalBytes } from '../../../common/bytes.js';
import { boothDigit, magnitude, nonAdjacentForm, signBit } from '../../../ec/recoding.js';
import type { EngineFactory } from '../../../math/engine.js';
import type { Engine, Register } from '../../../math/field.js';
import { WebAssemblyUnavailable } from '../../../math/wasm/platform.js';
import { type Decoding, PointEncoding } from './edwards-encoding.js';
import { AFFINE, type EdwardsCurve, edwardsProgram, type EdwardsRoutine, POINT } from './edwards-formulas.js';
import { EdwardsTable, ENTRIES, WINDOW } from './edwards-table.js';

/** The whole table costs about as much as this many multiplications without it. */
const USES_BEFORE_TABLE = 12;

/** A public point is multiplied with its odd multiples below 16. */
const PUBLIC_WINDOW = 5;
const ODD_MULTIPLES = 1 << (PUBLIC_WINDOW - 2);

/** [S]G = R + [k]A, with the points encoded. */
export interface SignatureEquation {
  readonly S: Uint8Array;
  readonly R: Uint8Array;
  readonly k: Uint8Array;
  readonly A: Uint8Array;
}

/** Multiplication on an Edwards curve. Scalars are as `Scalars` gives them. Only `multiplyGenerator` is for secrets. */
export class EdwardsPoints {
  readonly #engine: Engine<EdwardsRoutine>;
  readonly #encoding: PointEncoding;
  readonly #table: EdwardsTable;
  readonly #order: Uint8Array;
  readonly #windows: number;
  readonly #sum: Register;
  readonly #addend: Register;
  readonly #point: Register;
  readonly #multiples: Register;
  #usesBeforeTable = USES_BEFORE_TABLE;

  constructor(createEngine: EngineFactory, curve: EdwardsCurve) {
    const engine = (this.#engine = createEngine(curve.field, edwardsProgram(curve)));
    this.#order = bigIntToBytes(curve.order);
    // The last Booth digit must see a zero bit on top.
    this.#windows = Math.floor(bitLength(curve.order) / WINDOW) + 1;
    this.#sum = engine.allocate(POINT);
    this.#addend = engine.allocate(POINT);
    this.#point = engine.reserve(POINT);
    this.#multiples = engine.reserve(POINT * ODD_MULTIPLES);
    this.#encoding = new PointEncoding(engine, curve);
    this.#table = new EdwardsTable(engine, curve);
  }

  /** The encoded product. With the whole table it takes no doublings. */
  multiplyGenerator(scalar: Uint8Array): Uint8Array {
    if (this.#usesBeforeTable-- === 0) this.#completeTable();
    const [engine, table, sum, addend] = [this.#engine, this.#table, this.#sum, this.#addend];
    const { addAffine, double, doubleWithoutT, negateIf } = engine.routines;
    const isWhole = table.rows === this.#windows;
    engine.copy(sum, table.identity, POINT);
    for (let window = this.#windows - 1; window >= 0; window--) {
      if (!isWhole) for (let i = 1; i <= WINDOW; i++) (i < WINDOW ? doubleWithoutT : double)(sum, sum, 0, 0);
      const digit = boothDigit(scalar, window, WINDOW);
      engine.lookup(addend, table.entry(isWhole ? window : 0, 0), AFFINE, ENTRIES, magnitude(digit) + 1);
      negateIf(addend, addend, 0, signBit(digit));
      addAffine(sum, sum, addend, 0);
    }
    const encoded = this.#encoding.encode(sum);
    engine.wipe();
    return encoded;
  }

  isCanonical(encoded: Uint8Array): boolean {
    return this.#encoding.decode(this.#point, encoded, 'canonical');
  }

  /** Whether this is the canonical encoding of a multiple of the generator, other than the identity. */
  hasPrimeOrder(encoded: Uint8Array): boolean {
    if (!this.isCanonical(encoded) || this.#isIdentity(this.#point)) return false;
    this.#combine(new Uint8Array(this.#order.length), this.#order);
    return this.#isIdentity(this.#sum);
  }

  /** The cofactorless check. `decoding` is for A: R is compared as bytes, so it must be canonical. */
  holdsExactly({ S, R, k, A }: SignatureEquation, decoding: Decoding): boolean {
    if (!this.#encoding.decode(this.#point, A, decoding)) return false;
    this.#combine(S, k);
    return equalBytes(R, this.#encoding.encode(this.#sum));
  }

  /** The cofactored check, on a curve whose cofactor is 4. */
  holdsTimesFour({ S, R, k, A }: SignatureEquation, decoding: Decoding): boolean {
    const [sum, addend] = [this.#sum, this.#addend];
    const { doubleWithoutT, subtract, toAddend } = this.#engine.routines;
    if (!this.#encoding.decode(this.#point, A, decoding)) return false;
    this.#combine(S, k);
    if (!this.#encoding.decode(addend, R, decoding)) return false;
    toAddend(addend, addend, 0, 0);
    subtract(sum, sum, addend, 0);
    doubleWithoutT(sum, sum, 0, 0);
    doubleWithoutT(sum, sum, 0, 0);
    return this.#isIdentity(sum);
  }

  #completeTable(): void {
    try {
      this.#table.extendTo(this.#windows);
    } catch (error) {
      // The table is only for speed, so a memory that cannot grow does without.
      if (!(error instanceof WebAssemblyUnavailable)) throw error;
    }
  }

  /** Sets the sum to [S]G - [k]A over one run of doublings, where A is the decoded point, and uses that up. */
  #combine(S: Uint8Array, k: Uint8Array): void {
    const [engine, table, sum, point, twice] = [this.#engine, this.#table, this.#sum, this.#point, this.#addend];
    const { add, addAffine, double, doubleWithoutT, subtract, subtractAffine, toAddend } = engine.routines;
    const oddMultiple = (j: number): Register => this.#multiples + (j >> 1) * POINT * engine.stride;
    double(twice, point, 0, 0);
    toAddend(twice, twice, 0, 0);
    for (let j = 1; j < 2 * ODD_MULTIPLES; j += 2) {
      if (j > 1) add(point, point, twice, 0);
      toAddend(oddMultiple(j), point, 0, 0);
    }

    const [forG, forA] = [nonAdjacentForm(S, WINDOW), nonAdjacentForm(k, PUBLIC_WINDOW)];
    engine.copy(sum, table.identity, POINT);
    let position = forG.length - 1;
    while (position >= 0 && forG[position] === 0 && forA[position] === 0) position--;
    for (; position >= 0; position--) {
      const g = forG[position];
      const a = forA[position];
      if (g === 0 && a === 0 && position > 0) doubleWithoutT(sum, sum, 0, 0);
      else double(sum, sum, 0, 0);
      if (g > 0) addAffine(sum, sum, table.entry(0, g), 0);
      else if (g < 0) subtractAffine(sum, sum, table.entry(0, -g), 0);
      if (a > 0) subtract(sum, sum, oddMultiple(a), 0);
      else if (a < 0) add(sum, sum, oddMultiple(-a), 0);
    }
  }

  /** On the curve, y = 1 implies x = 0. */
  #isIdentity(point: Register): boolean {
    const { routines, stride } = this.#engine;
    routines.difference(this.#addend, point + stride, point + 2 * stride, 0);
    return this.#engine.isZero(this.#addend);
  }
}
