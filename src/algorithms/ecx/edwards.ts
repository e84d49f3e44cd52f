import { EngineCache } from '../../ec/engine-cache.js';
import type { EdwardsCurve } from './arithmetic/edwards-formulas.js';
import { EdwardsPoints } from './arithmetic/edwards-points.js';
import { Scalars } from './arithmetic/scalars.js';

interface Arithmetic {
  readonly points: EdwardsPoints;
  readonly scalars: Scalars;
}

/** The group of points on an Edwards curve. */
export class EdwardsGroup {
  readonly curve: EdwardsCurve;
  readonly #engines = new EngineCache<Arithmetic>(1);

  constructor(curve: EdwardsCurve) {
    this.curve = curve;
  }

  /** For the present call. Both engines are made at once, so that any use at a Worker's start-up compiles all. */
  arithmetic(): Arithmetic {
    return this.#engines.get('', (createEngine) => ({
      points: new EdwardsPoints(createEngine, this.curve),
      scalars: new Scalars(createEngine, this.curve.order),
    }));
  }
}
