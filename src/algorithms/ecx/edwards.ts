import type { Decoding } from '../../ec/ecx/edwards-encoding.js';
import type { EdwardsCurve } from '../../ec/ecx/edwards-formulas.js';
import { EdwardsPoints } from '../../ec/ecx/edwards-points.js';
import { Scalars } from '../../ec/ecx/scalars.js';
import { EngineCache } from '../../ec/engine-cache.js';

export interface Arithmetic {
  readonly points: EdwardsPoints;
  readonly scalars: Scalars;
}

/** The group of points on an Edwards curve. */
export class EdwardsGroup {
  readonly curve: EdwardsCurve;
  readonly #decoding: Decoding;
  readonly #engines = new EngineCache<Arithmetic>(1);

  /** `decoding` is how a verifier reads points. */
  constructor(curve: EdwardsCurve, decoding: Decoding) {
    this.#decoding = decoding;
    this.curve = curve;
  }

  /** For the present call. Both engines are made at once, so that any use at a Worker's start-up compiles all. */
  arithmetic(): Arithmetic {
    return this.#engines.get('', (createEngine) => ({
      points: new EdwardsPoints(createEngine, this.curve, this.#decoding),
      scalars: new Scalars(createEngine, this.curve.order),
    }));
  }
}
