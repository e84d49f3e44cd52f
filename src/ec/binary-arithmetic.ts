import { equalBytes } from '../common/bytes.js';
import type { BinaryField } from '../math/binary-field.js';
import type { EngineFactory } from '../math/engine.js';
import type { Engine, Register } from '../math/field.js';
import type { Affine, Coordinates, CurveArithmetic, Term } from './arithmetic.js';
import { binaryProgram, type BinaryRoutine } from './binary-formulas.js';
import { bitsAt } from './recoding.js';

const ZERO = Uint8Array.of(0);
const ONE = Uint8Array.of(1);

/** Multiplication on a binary curve. */
export class BinaryArithmetic implements CurveArithmetic {
  readonly #engine: Engine<BinaryRoutine>;
  readonly #generator: Coordinates;
  readonly #ladder: Register;
  /** A point, and then the inverse that the next formula needs. */
  readonly #point: Register;
  readonly #inverse: Register;

  constructor(createEngine: EngineFactory, field: BinaryField, a: bigint, b: bigint, generator: Coordinates) {
    this.#engine = createEngine(field, binaryProgram(a, b));
    this.#generator = generator;
    this.#ladder = this.#engine.allocate(4);
    this.#point = this.#engine.allocate(3);
    this.#inverse = this.#point + 2 * this.#engine.stride;
  }

  multiply(scalar: Uint8Array, { x, y }: Coordinates): Affine {
    const engine = this.#engine;
    const { step, denominator, recover } = engine.routines;
    const [ladder, point] = [this.#ladder, this.#point];
    this.#write(point, x, y);
    // Starting from infinity makes leading zeros steps like any other.
    this.#write(ladder, ONE, ZERO, x, ONE);
    for (let position = 8 * scalar.length - 1; position >= 0; position--)
      step(ladder, ladder, point, bitsAt(scalar, position, 1));

    denominator(this.#inverse, ladder, point, 0);
    engine.invert(this.#inverse, this.#inverse);
    recover(point, ladder, point, 0);
    return this.#finish(engine.isZero(ladder + engine.stride));
  }

  multiplyGenerator(scalar: Uint8Array): Affine {
    return this.multiply(scalar, this.#generator);
  }

  sumOfMultiples(terms: readonly Term[], generatorScalar?: Uint8Array): Affine {
    return terms.reduce<Affine>(
      (sum, { scalar, point }) => this.#add(sum, this.multiply(scalar, point)),
      generatorScalar && this.multiplyGenerator(generatorScalar),
    );
  }

  precompute(): void {
    // The ladder has no table.
  }

  #add(P: Affine, Q: Affine): Affine {
    if (!P || !Q) return P ?? Q;
    const engine = this.#engine;
    const [point, other] = [this.#point, this.#ladder];
    const isTangent = Number(equalBytes(P.x, Q.x) && equalBytes(P.y, Q.y));
    this.#write(point, P.x, P.y);
    this.#write(other, Q.x, Q.y);
    engine.routines.run(this.#inverse, point, other, isTangent);
    const isVertical = engine.isZero(this.#inverse);
    engine.invert(this.#inverse, this.#inverse);
    engine.routines.line(point, point, other, isTangent);
    return this.#finish(isVertical);
  }

  #write(first: Register, ...values: Uint8Array[]): void {
    values.forEach((value, i) => this.#engine.write(first + i * this.#engine.stride, value));
  }

  #finish(isInfinite: boolean): Affine {
    const engine = this.#engine;
    const point = { x: engine.read(this.#point), y: engine.read(this.#point + engine.stride) };
    engine.wipe();
    return isInfinite ? undefined : point;
  }
}
