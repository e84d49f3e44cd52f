import type { RandomSource } from '../common/random.js';
import type { Core } from './dispatch/core.js';

/** The name of the generator that keys and nonces draw on. */
export const SEED_SOURCE = 'SEED-SRC';

/** Random bytes for a provider's keys and nonces, from the source that the caller's query picks. */
export function randomSource(core: Core): RandomSource {
  return (length) => core.fetch('rand', SEED_SOURCE).generate(length);
}
