import { EvpError } from '../../common/errors.js';
import { batchedRandom, type RandomSource, systemRandom } from '../../common/random.js';
import type { Core, Primitives } from '../dispatch/core.js';
import type { RandDispatch } from '../dispatch/primitives.js';

/** The name of the generator that keys and nonces draw on. */
export const SEED_SOURCE = 'SEED-SRC';

/** The built-in generator's table. */
export const SYSTEM_GENERATOR: RandDispatch = { generate: (length) => systemRandom(length) };

/**
 * Random bytes for a provider's keys and nonces, from the source that the caller's query picks. If the query names a
 * provider that has no source, its other clauses pick one.
 */
export function randomSource(core: Core): RandomSource {
  return (length) => sourceFor(core).generate(length);
}

/** `randomSource` for a hedged nonce, which stays secret and unique whatever these bytes are. */
export function hedgeSource(core: Core): RandomSource {
  return (length) => {
    const source: Primitives['rand'] & { isSystem?: boolean } = sourceFor(core);
    return source.isSystem ? batchedRandom(length) : source.generate(length);
  };
}

function sourceFor(core: Core): Primitives['rand'] {
  try {
    return core.fetch('rand', SEED_SOURCE);
  } catch (error) {
    if (!(error instanceof EvpError) || error.code !== 'ERR_UNSUPPORTED_ALGORITHM') throw error;
    return core.fetch('rand', SEED_SOURCE, '-provider');
  }
}
