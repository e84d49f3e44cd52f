// Work that may wait or take long, written once for both calling styles.
import { keepingDemand } from './engine-demand.js';
import { abortError, throwIfAborted } from './errors.js';
import { giveWay, readClock, startClock } from './event-loop.js';

/** A step in a long generation, numbered as by `BN_GENCB_call`. */
export interface Progress {
  /** 0: a candidate was made; 1: it passed a primality round; 2: a prime was found; 3: a part is done. */
  readonly potential: number;
  readonly iteration: number;
}

/**
 * A task yields each promise that it must wait for, which in a synchronous call is none. Long work also yields about
 * every millisecond, with its progress if there is news, and an async call may pause there.
 */
export type Task<Result> = Generator<Promise<unknown> | Progress | undefined, Result, unknown>;

/** How the caller waits. */
export interface Mode {
  readonly isAsync: boolean;
  readonly signal: AbortSignal | undefined;
}

/** Runs a task that waits for nothing. If `onProgress` throws, the task's `finally` blocks run. */
export function runSync<Result>(task: Task<Result>, onProgress?: (progress: Progress) => void): Result {
  let step = task.next();
  while (!step.done) {
    try {
      if (step.value) onProgress?.(step.value as Progress);
    } catch (error) {
      task.throw(error);
      throw error;
    }
    step = task.next();
  }
  return step.value;
}

/** Runs a task beside all others, and lets timers and I/O have their turn. `signal` stops it at its next pause. */
export async function runAsync<Result>(
  task: Task<Result>,
  signal?: AbortSignal,
  onProgress?: (progress: Progress) => void,
): Promise<Result> {
  throwIfAborted(signal);
  let outcome: unknown;
  let hasFailed = false;
  let stop: { error: unknown } | undefined;
  const advance = keepingDemand(() => (hasFailed ? task.throw(outcome) : task.next(outcome)));
  startClock();
  for (;;) {
    let step;
    try {
      step = advance();
    } finally {
      readClock();
    }
    if (step.done) {
      // A task that tries one way after another may have caught it.
      if (stop) throw stop.error;
      return step.value;
    }
    const { value } = step;
    const isPause = !(value && 'then' in value);
    try {
      if (value && isPause) onProgress?.(value);
      const wait = isPause ? giveWay() : value;
      if (wait) {
        try {
          outcome = await wait;
        } finally {
          startClock();
        }
      }
      if (isPause && signal?.aborted) throw abortError(signal);
      hasFailed = false;
    } catch (error) {
      [outcome, hasFailed] = [error, true];
      if (isPause) stop ??= { error };
    }
  }
}

/** A task that waits for nothing. */
// eslint-disable-next-line require-yield -- it has nothing to yield
export function* immediate<Result>(work: () => Result): Generator<never, Result, unknown> {
  return work();
}
