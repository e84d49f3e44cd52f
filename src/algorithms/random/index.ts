import { type RandomSource, systemRandom } from '../../common/random.js';
import type { Core } from '../../core/dispatch/core.js';
import type { Algorithms } from '../../core/dispatch/operations.js';

const SEED_SOURCE = 'SEED-SRC';

export const randomAlgorithms: Algorithms = {
  rand: [
    {
      names: SEED_SOURCE,
      description: "The platform's crypto.getRandomValues",
      dispatch: { generate: (length) => systemRandom(length) },
    },
  ],
};

/** Random bytes for a provider's keys and nonces, from the source that the caller's query picks. */
export function randomSource(core: Core): RandomSource {
  return (length) => core.fetch('rand', SEED_SOURCE).generate(length);
}
