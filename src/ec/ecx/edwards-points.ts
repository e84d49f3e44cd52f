import { bigIntToBytes, bitLength, equalBytes } from '../../common/bytes.js';
import type { EngineFactory } from '../../math/engine.js';
import type { Engine, Register } from '../../math/field.js';
import { unlessRefused } from '../../math/wasm/platform.js';
import { KeyTables } from '../key-tables.js';
import { boothDigit, magnitude, signBit } from '../recoding.js';
import { type Decoding, PointEncoding } from './edwards-encoding.js';
import { AFFINE, type EdwardsCurve, edwardsProgram, type EdwardsRoutine, POINT } from './edwards-formulas.js';
import { EdwardsTable, ENTRIES, WINDOW } from './edwards-table.js';
import { OddMultiples, type Pieces, subtractTerms } from './public-multiples.js';

/** The whole table costs about as much as this many multiplications without it. */
const USES_BEFORE_TABLE = 8;

const GENERATOR_WINDOW = 7;
const KEY_WINDOW = 5;
/** A frequent key's table leaves a quarter of the doublings. */
const PIECES = 4;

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
  readonly #order: Uint8Array;
  readonly #decoding: Decoding;
  readonly #sum: Register;
  readonly #addend: Register;
  readonly #point: Register;

  readonly #table: EdwardsTable;
  readonly #windows: number;
  #usesBeforeTable = USES_BEFORE_TABLE;

  readonly #whole: Pieces;
  readonly #split: Pieces;
  readonly #ofGenerator: OddMultiples;
  #generatorPieces = 0;
  readonly #ofKey: OddMultiples;
  readonly #keyTables = new KeyTables(
    () => unlessRefused(() => new OddMultiples(this.#engine, KEY_WINDOW, PIECES)),
    (multiples, key: Uint8Array) => this.#tabulate(multiples, key),
  );

  /** `decoding` is how a signature's check reads points. */
  constructor(createEngine: EngineFactory, curve: EdwardsCurve, decoding: Decoding) {
    const engine = (this.#engine = createEngine(curve.field, edwardsProgram(curve)));
    // Signed digits take one bit more than the scalar has.
    const digits = bitLength(curve.order) + 1;
    this.#windows = Math.ceil(digits / WINDOW);
    this.#whole = { count: 1, span: digits };
    this.#split = { count: PIECES, span: Math.ceil(digits / PIECES) };
    this.#order = bigIntToBytes(curve.order);
    this.#decoding = decoding;
    this.#sum = engine.allocate(POINT);
    this.#addend = engine.allocate(POINT);
    this.#point = engine.reserve(POINT);
    this.#encoding = new PointEncoding(engine, curve);
    this.#table = new EdwardsTable(engine, curve);
    this.#ofGenerator = new OddMultiples(engine, GENERATOR_WINDOW, PIECES);
    this.#ofKey = new OddMultiples(engine, KEY_WINDOW, 1);
  }

  /** The encoded product. With the whole table it takes no doublings. */
  multiplyGenerator(scalar: Uint8Array): Uint8Array {
    const [engine, table, sum, addend] = [this.#engine, this.#table, this.#sum, this.#addend];
    const { addAffine, double, doubleWithoutT, negateIf } = engine.routines;
    if (this.#usesBeforeTable === 0) unlessRefused(() => table.complete(this.#windows));
    this.#usesBeforeTable--;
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
    this.#ofKey.fill(this.#point, this.#whole);
    this.#combine(new Uint8Array(this.#order.length), this.#order, this.#ofKey);
    return this.#isIdentity(this.#sum);
  }

  /** The cofactorless check. R is compared as bytes, so it must be canonical. */
  holdsExactly({ S, R, k, A }: SignatureEquation): boolean {
    const multiples = this.#multiplesOf(A);
    if (!multiples) return false;
    this.#combine(S, k, multiples);
    return equalBytes(R, this.#encoding.encode(this.#sum));
  }

  /** The cofactored check, on a curve whose cofactor is 4. */
  holdsTimesFour({ S, R, k, A }: SignatureEquation): boolean {
    const [sum, addend] = [this.#sum, this.#addend];
    const { doubleWithoutT, subtract, toAddend } = this.#engine.routines;
    const multiples = this.#multiplesOf(A);
    if (!multiples || !this.#encoding.decode(addend, R, this.#decoding)) return false;
    this.#combine(S, k, multiples);
    toAddend(addend, addend, 0, 0);
    subtract(sum, sum, addend, 0);
    doubleWithoutT(sum, sum, 0, 0);
    doubleWithoutT(sum, sum, 0, 0);
    return this.#isIdentity(sum);
  }

  /** `undefined` if the key is no point. */
  #multiplesOf(key: Uint8Array): OddMultiples | undefined {
    return this.#keyTables.use(key) ?? (this.#tabulate(this.#ofKey, key) ? this.#ofKey : undefined);
  }

  #tabulate(multiples: OddMultiples, key: Uint8Array): boolean {
    const isPoint = this.#encoding.decode(this.#point, key, this.#decoding);
    if (isPoint) multiples.fill(this.#point, this.#piecesOf(multiples));
    return isPoint;
  }

  #piecesOf(multiples: OddMultiples): Pieces {
    return multiples === this.#ofKey ? this.#whole : this.#split;
  }

  /** Sets the sum to [S]G - [k]A. */
  #combine(S: Uint8Array, k: Uint8Array, ofA: OddMultiples): void {
    const [engine, pieces] = [this.#engine, this.#piecesOf(ofA)];
    if (this.#generatorPieces < pieces.count) {
      this.#generatorPieces = 0;
      engine.copy(this.#sum, this.#table.generator, POINT);
      this.#ofGenerator.fill(this.#sum, pieces);
      this.#generatorPieces = pieces.count;
    }
    engine.copy(this.#sum, this.#table.identity, POINT);
    subtractTerms(engine, this.#sum, [this.#ofGenerator, S], [ofA, k], pieces);
  }

  /** On the curve, y = 1 implies x = 0. */
  #isIdentity(point: Register): boolean {
    const { routines, stride } = this.#engine;
    routines.difference(this.#addend, point + stride, point + 2 * stride, 0);
    return this.#engine.isZero(this.#addend);
  }
}
