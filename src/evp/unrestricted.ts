import type { EvpError } from '../common/errors.js';
import type { Task } from '../common/task.js';
import { type Call, defaultContext, callOf } from './options.js';

/** Does work that only names or recognises a public key, and that no query therefore restricts. */
export function* unrestricted<Result>(call: Call, work: (call: Call) => Task<Result>): Task<Result> {
  try {
    return yield* work({ ...call, properties: call.registry.defaults.map(({ name }) => `-${name}`).join() });
  } catch (error) {
    // A context may hold nothing but the key's own provider.
    if (call.context === defaultContext || (error as EvpError).code !== 'ERR_UNSUPPORTED_ALGORITHM') throw error;
    return yield* unrestricted({ ...call, context: defaultContext, registry: callOf(undefined).registry }, work);
  }
}
