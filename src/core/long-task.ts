// Work that would hold the thread for long, written once for both calling styles.
import { keepingDemand } from '../common/engine-demand.js';
import { throwIfAborted } from '../common/errors.js';
import { pacer } from '../common/turns.js';
import type { Progress } from './dispatch/keymgmt.js';

/** Long work that yields, with its progress if there is news, at each point where it can pause. Its `finally` blocks run if it is cut short. */
export type LongTask<Result> = Generator<Progress | undefined, Result, void>;

/** Long work that has no progress to tell. */
export type Pausing<Result> = Generator<undefined, Result, void>;

/** Runs a task to its end. */
export function runLongTask<Result>(task: LongTask<Result>, onProgress?: (progress: Progress) => void): Result {
  let step = task.next();
  while (!step.done) {
    try {
      if (step.value) onProgress?.(step.value);
    } catch (error) {
      task.throw(error);
      throw error;
    }
    step = task.next();
  }
  return step.value;
}

/** Runs a task in slices, between which timers and I/O get their turn. Rejects with `ERR_ABORTED` once `signal` fires. */
export async function runLongTaskAsync<Result>(
  task: LongTask<Result>,
  signal: AbortSignal | undefined,
  onProgress?: (progress: Progress) => void,
): Promise<Result> {
  throwIfAborted(signal);
  const pause = pacer();
  const advance = keepingDemand(() => task.next());
  let step = advance();
  while (!step.done) {
    try {
      if (step.value) onProgress?.(step.value);
      const turn = pause();
      if (turn) await turn;
      throwIfAborted(signal);
    } catch (error) {
      task.throw(error);
      throw error;
    }
    step = advance();
  }
  return step.value;
}

/** `task`, with each piece of news as a plain pause. */
export function* withoutProgress<Result>(task: LongTask<Result>): Pausing<Result> {
  try {
    for (let step = task.next(); ; step = task.next()) {
      if (step.done) return step.value;
      yield;
    }
  } finally {
    task.return(undefined as Result);
  }
}
