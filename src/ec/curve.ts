import { bytesToBigInt } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import type { EngineFactory } from '../math/engine.js';
import { ScalarRange } from '../math/scalar-range.js';
import type { Coordinates, CurveArithmetic } from './arithmetic.js';
import { EngineCache } from './engine-cache.js';
import type { Equation } from './equation.js';
import { ScalarArithmetic } from './scalar-arithmetic.js';

interface Engines {
  readonly points: EngineCache<CurveArithmetic>;
  readonly scalars: EngineCache<ScalarArithmetic>;
}

const enginesFor = (curves: number): Engines => ({ points: new EngineCache(curves), scalars: new EngineCache(curves) });

// Each engine has a WebAssembly memory, and a page in Chromium gets only 125 of those. So a curve holds no engine
// itself: it is rebuilt if it has been evicted. Anyone can send a key on a new curve, which must not evict a named one.
let builtInEngines: Engines | undefined;
let explicitEngines: Engines | undefined;

/** Domain parameters, and the engines that compute with them. */
export class Curve {
  readonly equation: Equation;
  readonly generator: Coordinates;
  readonly range: ScalarRange;
  /** 0 if it is unknown. */
  readonly cofactor: bigint;
  /** Equal for two curves exactly when their equations, generators and orders are. */
  readonly identity: string;
  /** Whether the values come from the table, and so need no proof. */
  readonly isBuiltIn: boolean;
  readonly #hasOddOrder: boolean;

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
    this.isBuiltIn = isBuiltIn;
    this.#hasOddOrder = order % 2n === 1n;
  }

  get points(): CurveArithmetic {
    return this.#engines().points.get(this.identity, (factory) => this.createArithmetic(factory));
  }

  /** Throws `ERR_INVALID_KEY` if the order is even, as those of the Oakley curves are. */
  get scalars(): ScalarArithmetic {
    if (!this.#hasOddOrder) {
      throw new EvpError(
        'ERR_INVALID_KEY',
        'ECDSA needs a generator of prime order, and the order on this curve is even',
      );
    }
    return this.#engines().scalars.get(this.identity, (factory) => new ScalarArithmetic(factory, this.range.order));
  }

  /** Builds every engine and table that would otherwise wait for its first use. */
  precompute(): void {
    this.points.precompute();
    // eslint-disable-next-line @typescript-eslint/no-unused-expressions -- the getter builds the engine
    if (this.#hasOddOrder) this.scalars;
  }

  createArithmetic(factory: EngineFactory): CurveArithmetic {
    const { generator, range } = this;
    const cofactor = this.isBuiltIn && this.#hasOddOrder ? this.cofactor : 0n;
    return this.equation.arithmetic(factory, {
      generator,
      range,
      cofactor,
      distinctBits: cofactor ? range.bits - 2 : 0,
    });
  }

  /** Whether n times the point is infinite. */
  isInSubgroup(point: Coordinates): boolean {
    return (this.isBuiltIn && this.cofactor === 1n) || this.points.isInSubgroup(point);
  }

  #engines(): Engines {
    return this.isBuiltIn ? (builtInEngines ??= enginesFor(20)) : (explicitEngines ??= enginesFor(8));
  }
}
