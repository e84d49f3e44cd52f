import { bytesToBigInt } from '../common/bytes.js';
import type { BinaryField } from '../math/binary-field.js';
import type { EngineFactory } from '../math/engine.js';
import type { Register } from '../math/field.js';
import type { Affine, Coordinates, GroupShape, Term } from './arithmetic.js';
import { binaryProgram, type BinaryRoutine } from './binary-formulas.js';
import { bitsAt, magnitude } from './recoding.js';
import { ONE, TableArithmetic, ZERO } from './table-arithmetic.js';
import { TauAdic } from './tau-adic.js';

/** For the digits of a τ-adic form: the affine points that 1, 3, 5… stand for. */
interface Expansion {
  readonly digits: readonly number[];
  readonly points: Register;
}

/** Multiplication on a binary curve. */
export class BinaryArithmetic extends TableArithmetic<BinaryRoutine> {
  readonly #degree: number;
  readonly #ladder: Register;
  /** Only a built-in Koblitz curve has one: an explicit curve's polynomial may be reducible, and then τ^m is not 1. */
  readonly #tauAdic: TauAdic | undefined;
  /** The digits' points, for two terms. */
  readonly #digitPoints: Register;

  constructor(createEngine: EngineFactory, field: BinaryField, a: bigint, b: bigint, group: GroupShape) {
    const engine = createEngine(field, binaryProgram(a, b));
    const ladder = engine.allocate(4);
    super(engine, group);
    this.#degree = field.degree;
    this.#ladder = ladder;
    this.#tauAdic = group.cofactor !== 0n && a <= 1n && b === 1n ? new TauAdic(a, field.degree) : undefined;
    this.#digitPoints = engine.reserve(4 * (this.#tauAdic?.digitForms.length ?? 0));
  }

  multiply(scalar: Uint8Array, point: Coordinates): Affine {
    const { engine, sum, addend } = this;
    const { step, recover } = engine.routines;
    const ladder = this.#ladder;
    this.load(addend, point);
    // Starting from infinity makes leading zeros steps like any other.
    [ONE, ZERO, point.x, ONE].forEach((value, i) => engine.write(ladder + i * engine.stride, value));
    for (let position = 8 * scalar.length - 1; position >= 0; position--)
      step(ladder, ladder, addend, bitsAt(scalar, position, 1));
    recover(sum, ladder, addend, 0);
    return this.finish();
  }

  /**
   * With a cofactor of 2 the subgroup is the points that are doubles, and with 4 those whose halves are doubles too.
   * A point is a double if λ^2 + λ = x + a has a root (Knudsen, "Elliptic scalar multiplication using point halving").
   */
  override isInSubgroup(point: Coordinates): boolean {
    const { engine, sum, addend } = this;
    const { cofactor } = this.group;
    if (this.#degree % 2 === 0 || (cofactor !== 2n && cofactor !== 4n)) return super.isInSubgroup(point);
    this.load(addend, point);
    engine.routines.halvingTerm(sum, addend, 0, 0);
    if (!this.#solveQuadratic()) return false;
    if (cofactor === 2n) return true;
    engine.routines.quarteringTerm(sum, addend, sum + engine.stride, 0);
    return this.#solveQuadratic();
  }

  protected addUp(terms: readonly Term[], complete: boolean): boolean {
    if (this.#tauAdic && !complete) return this.#addUpByFrobenius(this.#tauAdic, terms);
    const { engine, sum, addend } = this;
    const products = terms.flatMap(({ scalar, point }) => this.multiply(scalar, point) ?? []);
    for (const product of products) {
      this.load(addend, product);
      engine.routines.addAffineUnless(sum, sum, addend, 0);
    }
    return products.length > 0;
  }

  #addUpByFrobenius(tauAdic: TauAdic, terms: readonly Term[]): boolean {
    const { row } = this;
    const { digitForms } = tauAdic;
    const expansions: Expansion[] = [];
    for (const { scalar, point } of terms) {
      const points = this.#digitPoints + 2 * expansions.length * digitForms.length * this.engine.stride;
      this.load(points, point);
      digitForms.forEach((digits, i) => this.#evaluate(row.point(i), [{ digits, points }]));
      // A point of small order gives up here, with the sum's Z still 0.
      if (!row.toAffine(points, digitForms.length)) return true;
      expansions.push({ digits: tauAdic.form(bytesToBigInt(scalar)), points });
    }
    return this.#evaluate(this.sum, expansions);
  }

  /** Horner's rule in τ, with the bare chord rule. Returns whether any digit was not 0. */
  #evaluate(result: Register, expansions: readonly Expansion[]): boolean {
    const { engine, addend } = this;
    const { chordAffine, fromAffine, frobenius, negateIf } = engine.routines;
    let started = false;
    for (let position = Math.max(0, ...expansions.map(({ digits }) => digits.length)) - 1; position >= 0; position--) {
      if (started) frobenius(result, result, 0, 0);
      for (const { digits, points } of expansions) {
        const digit = position < digits.length ? digits[position] : 0;
        if (digit === 0) continue;
        negateIf(addend, points + (magnitude(digit) - 1) * engine.stride, 0, Number(digit < 0));
        (started ? chordAffine : fromAffine)(result, result, addend, 0);
        started = true;
      }
    }
    return started;
  }

  /** Takes c from `sum`, and puts its half-trace after it. In a field of odd degree that is a root of λ^2 + λ = c, if any is. */
  #solveQuadratic(): boolean {
    const { engine, sum } = this;
    const [root, remainder] = [sum + engine.stride, sum + 2 * engine.stride];
    engine.copy(root, sum, 1);
    for (let i = 1; i < this.#degree; i += 2) engine.routines.halfTraceStep(root, root, sum, 0);
    engine.routines.quadratic(remainder, root, sum, 0);
    return engine.isZero(remainder);
  }
}
