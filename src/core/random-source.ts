import { type RandomSource, systemRandom } from '../common/random.js';
import type { Core } from './dispatch/core.js';
import type { RandDispatch } from './dispatch/primitives.js';

/** The name of the generator that keys and nonces draw on. */
export const SEED_SOURCE = 'SEED-SRC';

/** The built-in generator's table. */
export const SYSTEM_GENERATOR: RandDispatch = { generate: (length) => systemRandom(length) };

/** Random bytes for a provider's keys and nonces, from the source that the caller's query picks. */
export function randomSource(core: Core): RandomSource {
  return (length) => core.fetch('rand', SEED_SOURCE).generate(length);
}
