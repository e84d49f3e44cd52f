import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import type { Param } from '../../params/param.js';

/** The error that passes work to the next candidate. `what` follows "cannot", as in "use the curve SM2". */
export function cannot(provider: string, what: string, cause?: unknown): EvpError {
  return new EvpError(
    'ERR_UNSUPPORTED_ALGORITHM',
    `The provider "${provider}" cannot ${what}`,
    cause === undefined ? undefined : { cause },
  );
}

/** The same, for what a platform threw. Its message stays in the cause, because some quote their arguments. */
export function refusal(provider: string, cause: unknown): EvpError {
  return cannot(provider, 'do this here: the platform refuses it', cause);
}

/** Declines every parameter but those `honoured` and the provider's own, so that none is ever ignored. */
export function honourOnly(provider: string, params: readonly Param[], honoured: readonly string[]): void {
  const other = params.find(({ key }) => !honoured.includes(key) && !key.startsWith(`${provider}.`));
  if (other) throw cannot(provider, `honour the parameter "${other.key}"`);
}

/** The result of `task`, or `undefined` if it is declined. */
export function* unlessDeclined<Value>(task: Task<Value>): Task<Value | undefined> {
  try {
    return yield* task;
  } catch (error) {
    if (error instanceof EvpError && error.code === 'ERR_UNSUPPORTED_ALGORITHM') return undefined;
    throw error;
  }
}
