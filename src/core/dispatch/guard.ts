import { isBytes, localBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { kindOf, messageOf } from '../../common/text.js';
import { type Contract, CONTRACTS, twinIn, twinOf } from './contracts.js';
import type { Dispatches, Operation } from './operations.js';
import { isThenable, type ResultCheck } from './results.js';

type Callable = (...args: unknown[]) => unknown;

/** The provider behind a guarded table. */
export interface Guarded {
  readonly name: string;
  /** Throws if the provider may not be called. */
  assertRunning(): void;
}

/** A provider in its error state must still wipe what it holds. */
const ALWAYS_ALLOWED = new Set(['free', 'genCleanup']);

/** An `EvpError` as it is, and anything else that a provider threw as `ERR_PROVIDER_FAILED`. */
export function providerFailure(provider: string, where: string, cause: unknown): EvpError {
  if (cause instanceof EvpError) return cause;
  return new EvpError('ERR_PROVIDER_FAILED', `The provider "${provider}" failed in ${where}: ${messageOf(cause)}`, {
    cause,
  });
}

/** Returns a provider's result if `check` accepts it, and throws `ERR_PROVIDER_FAILED` if not. */
export function checkResult<Value>(provider: string, where: string, check: ResultCheck, value: Value): Value {
  if (check.accepts(value)) return isBytes(value) ? (localBytes(value) as Value) : value;
  // Nobody will await a promise that came from a synchronous function.
  if (isThenable(value)) value.then(undefined, () => undefined);
  throw providerFailure(provider, where, new TypeError(`it returned ${kindOf(value)}, not ${check.expected}`));
}

/** A table whose functions throw only `EvpError` and return only what their contract says. */
export function guardDispatch<Op extends Operation>(
  provider: Guarded,
  operation: Op,
  dispatch: Dispatches[Op],
): Dispatches[Op] {
  const { functions, slow = [] }: Contract = CONTRACTS[operation];
  const source = dispatch as Record<string, Callable | undefined>;
  const guarded: Record<string, Callable> = {};
  for (const [name, check] of Object.entries(functions)) {
    const twin = twinOf(name);
    const [plain, promising] = [source[name]?.bind(dispatch), twinIn<Callable>(source, name)?.bind(dispatch)];
    if (plain) guarded[name] = guard(provider, `${operation} ${name}`, check, plain, ALWAYS_ALLOWED.has(name));
    if (promising && slow.includes(name))
      guarded[twin] = guardAsync(provider, `${operation} ${twin}`, check, promising);
  }
  return guarded as unknown as Dispatches[Op];
}

function guard(provider: Guarded, where: string, check: ResultCheck, call: Callable, alwaysAllowed: boolean): Callable {
  return (...args) => {
    if (!alwaysAllowed) provider.assertRunning();
    try {
      return checkResult(provider.name, where, check, call(...args));
    } catch (error) {
      throw providerFailure(provider.name, where, error);
    }
  };
}

function guardAsync(provider: Guarded, where: string, check: ResultCheck, call: Callable): Callable {
  return async (...args) => {
    provider.assertRunning();
    try {
      return checkResult(provider.name, where, check, await call(...args));
    } catch (error) {
      throw providerFailure(provider.name, where, error);
    }
  };
}
