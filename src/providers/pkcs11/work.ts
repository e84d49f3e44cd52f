// Work on a token is a task, written once for a function and its async twin.
import { runAsync, runSync, type Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { Mode } from '../../core/fetch/invoke.js';

export type Work<Result> = (mode: Mode) => Task<Result>;

export function now<Result>(work: Work<Result>): Result {
  return runSync(work({ isAsync: false, signal: undefined }));
}

export function later<Result>({ signal }: Pick<Core, 'signal'>, work: Work<Result>): Promise<Result> {
  return runAsync(work({ isAsync: true, signal }));
}

/** For what must be finished once it has begun. */
export function unstoppable({ isAsync }: Mode): Mode {
  return { isAsync, signal: undefined };
}
