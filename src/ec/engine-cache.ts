import { BoundedCache } from '../common/bounded-cache.js';
import { mayFallBack } from '../common/engine-demand.js';
import { createBigIntEngine, createWasmEngine, type EngineFactory } from '../math/engine.js';
import { compileOrFallBack } from '../math/fallback.js';

/**
 * One kind of arithmetic for a bounded number of curves. Fallbacks are kept apart, so that none evicts
 * an engine which the platform would not compile again.
 */
export class EngineCache<Arithmetic extends object> {
  readonly #compiled: BoundedCache<string, Arithmetic>;
  readonly #fallbacks: BoundedCache<string, Arithmetic>;

  constructor(capacity: number) {
    this.#compiled = new BoundedCache(capacity);
    this.#fallbacks = new BoundedCache(capacity);
  }

  get(identity: string, build: (factory: EngineFactory) => Arithmetic): Arithmetic {
    return (
      this.#compiled.find(identity) ??
      (mayFallBack() ? this.#fallbacks.find(identity) : undefined) ??
      compileOrFallBack(
        () => this.#compiled.get(identity, () => build(createWasmEngine)),
        () => this.#fallbacks.get(identity, () => build(createBigIntEngine)),
      )
    );
  }
}
