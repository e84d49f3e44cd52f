import type { Core } from '../../core/dispatch/core.js';
import type { Handle } from './cryptoki.js';
import type { Token } from './token.js';

/** A slow call to a token and what follows it, written once for a function and its async twin. */
export interface Work<Result> {
  run(): Result;
  runAsync(core: Core): Promise<Result>;
}

export function workOn<Result>(
  token: Token,
  call: (session: Handle) => Result,
  callAsync: (session: Handle) => Promise<Result>,
): Work<Result> {
  return { run: () => token.run(call), runAsync: ({ signal }) => token.runAsync(callAsync, signal) };
}

export function andThen<First, Result>(work: Work<First>, next: (first: First) => Result): Work<Result> {
  return { run: () => next(work.run()), runAsync: async (core) => next(await work.runAsync(core)) };
}

/** `second`, unless `first` throws. */
export function after<Result>(first: Work<void>, second: Work<Result>): Work<Result> {
  return {
    run: () => andThen(first, () => second.run()).run(),
    runAsync: (core) => first.runAsync(core).then(() => second.runAsync(core)),
  };
}

/** Work that needs no token. */
export function ready<Result>(result: Result): Work<Result> {
  return { run: () => result, runAsync: () => Promise.resolve(result) };
}
