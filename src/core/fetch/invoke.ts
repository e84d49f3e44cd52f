import { wrongType } from '../../common/arguments.js';
import type { Bytes } from '../../common/bytes.js';
import { abortError, EvpError, throwIfAborted } from '../../common/errors.js';
import { isCrowded, onAbort } from '../../common/signals.js';
import { runAsync, type Task } from '../../common/task.js';
import { twinOf } from '../dispatch/contracts.js';
import type { Dispatches, Operation } from '../dispatch/operations.js';
import { type Caller, type Implementation, releaseQuietly } from './implementation.js';
import { missingFunctions } from './refusals.js';

/** How the caller waits. */
export interface Mode extends Pick<Caller, 'held'> {
  readonly isAsync: boolean;
  /** The caller's signal. Where many calls share that, `runCall` puts one here that follows it. */
  signal: AbortSignal | undefined;
}

type Twinned<Dispatch> = {
  [Name in keyof Dispatch & string]: `${Name}Async` extends keyof Dispatch ? Name : never;
}[keyof Dispatch & string];

/** The functions of an operation that may have an async twin. */
export type SlowFunction<Op extends Operation> = Twinned<Required<Dispatches[Op]>>;

type Callable = (...args: never[]) => unknown;
type FunctionOf<Op extends Operation, Name> = Extract<Dispatches[Op][Name & keyof Dispatches[Op]], Callable>;

/** Authors may declare a plain `Uint8Array`, which no provider has a reason to put in shared memory. */
type Returned<Value> = Value extends Uint8Array ? Bytes : Value;

/** Calls a provider's function, or in an async call its twin if there is one. On a busy thread that call first queues. */
export function* invoke<Op extends Operation, Name extends SlowFunction<Op>>(
  mode: Mode,
  implementation: Implementation<Op>,
  name: Name,
  ...args: Parameters<FunctionOf<Op, Name>>
): Task<Returned<ReturnType<FunctionOf<Op, Name>>>> {
  type Result = Returned<ReturnType<FunctionOf<Op, Name>>>;
  const functions = implementation.dispatch as Record<string, Callable | undefined>;
  if (mode.isAsync) {
    yield;
    throwIfAborted(mode.signal);
    const twin = functions[twinOf(name)];
    if (twin) return (yield twin(...args) as Promise<unknown>) as Result;
  }
  const call = functions[name];
  if (call) return call(...args) as Result;
  throw functions[twinOf(name)] ? asyncOnly(implementation, name) : lacks(implementation, name);
}

/** The refusal of a provider that has only the async twin of `name`. */
function asyncOnly({ owner, name: algorithm }: Implementation, name: string): EvpError {
  return new EvpError(
    'ERR_ASYNC_ONLY',
    `The provider "${owner.name}" has ${algorithm} ${name} in async form only. Use the call whose name ends in Async`,
  );
}

/** The refusal of a provider that has no function `name`. */
export function lacks({ owner, name: algorithm }: Implementation, name: string): EvpError {
  const message = `The provider "${owner.name}" has no ${name} function for ${algorithm}`;
  const error = new EvpError('ERR_UNSUPPORTED_ALGORITHM', message);
  missingFunctions.add(error);
  return error;
}

/**
 * Runs a task that was made with `mode`, and rejects as soon as the signal fires. A provider may still be at work by
 * then, so the task goes on to its end and its clean-up, and `discard` gets a result that nobody awaits.
 */
export async function runCall<Result>(
  mode: Mode,
  task: Task<Result>,
  discard?: (result: Result) => void,
): Promise<Result> {
  const { signal } = mode;
  if (signal === undefined) return holding(mode, task);
  if (typeof (signal as Partial<AbortSignal> | null)?.addEventListener !== 'function')
    throw wrongType('signal option', 'an AbortSignal', signal);
  throwIfAborted(signal);
  const relay = isCrowded(signal) ? new AbortController() : undefined;
  mode.signal = relay?.signal ?? signal;
  return new Promise((resolve, reject) => {
    const stop = onAbort(signal, () => {
      reject(abortError(signal));
      relay?.abort(signal.reason);
    });
    holding(mode, task)
      .then((result) => (signal.aborted ? discard?.(result) : resolve(result)))
      .catch(reject)
      .finally(stop);
  });
}

async function holding<Result>(mode: Mode, task: Task<Result>): Promise<Result> {
  const held: Caller['held'] = (mode.held = []);
  try {
    // Other calls may depend on this one's work, so only the task knows which signal stops it.
    return await runAsync(task);
  } finally {
    mode.held = undefined;
    held.forEach(releaseQuietly);
  }
}
