import { BoundedCache } from '../common/bounded-cache.js';
import { bigIntToBytes, bytesToBigInt } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { createEngine, type EngineFactory } from '../math/engine.js';
import { ScalarRange } from '../math/scalar-range.js';
import type { Coordinates, CurveArithmetic } from './arithmetic.js';
import { BinaryArithmetic } from './binary-arithmetic.js';
import type { Equation } from './equation.js';
import { PrimeArithmetic } from './prime-arithmetic.js';
import { ScalarArithmetic } from './scalar-arithmetic.js';

interface Engines {
  points?: CurveArithmetic;
  scalars?: ScalarArithmetic;
}

// Anyone can send a key on a new curve, so such keys hold no engine themselves: it is rebuilt if it has been evicted.
const EXPLICIT_ENGINES = 16;
const explicitEngines = new BoundedCache<string, Engines>(EXPLICIT_ENGINES);

/** Domain parameters, and the engines that compute with them. */
export class Curve {
  readonly equation: Equation;
  readonly generator: Coordinates;
  readonly range: ScalarRange;
  /** 0 if it is unknown. */
  readonly cofactor: bigint;
  /** Equal for two curves exactly when their equations, generators and orders are. */
  readonly identity: string;
  readonly #builtInEngines: Engines | undefined;

  constructor(equation: Equation, generator: Coordinates, order: bigint, cofactor: bigint, isBuiltIn: boolean) {
    const { field, a, b } = equation;
    this.equation = equation;
    this.generator = generator;
    this.range = new ScalarRange(order);
    this.cofactor = cofactor;
    this.identity = [
      field.kind,
      field.modulus,
      a,
      b,
      bytesToBigInt(generator.x),
      bytesToBigInt(generator.y),
      order,
    ].join();
    this.#builtInEngines = isBuiltIn ? {} : undefined;
  }

  /** Whether the values come from the table, and so need no proof. */
  get isBuiltIn(): boolean {
    return this.#builtInEngines !== undefined;
  }

  get points(): CurveArithmetic {
    return (this.#engines().points ??= this.createArithmetic(createEngine));
  }

  /** Throws `ERR_INVALID_KEY` if the order is even, as those of the Oakley curves are. */
  get scalars(): ScalarArithmetic {
    const engines = this.#engines();
    if (!engines.scalars && this.range.order % 2n === 0n) {
      throw new EvpError(
        'ERR_INVALID_KEY',
        'ECDSA needs a generator of prime order, and the order on this curve is even',
      );
    }
    return (engines.scalars ??= new ScalarArithmetic(createEngine, this.range.order));
  }

  createArithmetic(factory: EngineFactory): CurveArithmetic {
    const { field, a, b } = this.equation;
    const { generator, range } = this;
    if (field.kind === 'binary') return new BinaryArithmetic(factory, field, a, b, generator);
    const distinctBits = this.#hasPrimeOrder ? range.bits - 2 : 0;
    return new PrimeArithmetic(factory, { field, a, generator, scalarBytes: range.byteLength, distinctBits });
  }

  /** Whether n times the point is infinite. */
  isInSubgroup(point: Coordinates): boolean {
    if (this.#hasPrimeOrder) return true;
    return !this.points.sumOfMultiples([{ scalar: bigIntToBytes(this.range.order), point }]);
  }

  /** Whether every finite point is known to have order n. */
  get #hasPrimeOrder(): boolean {
    return this.isBuiltIn && this.cofactor === 1n;
  }

  #engines(): Engines {
    return this.#builtInEngines ?? explicitEngines.get(this.identity, () => ({}));
  }
}
