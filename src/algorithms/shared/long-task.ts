// Generation and checks that take seconds, written once for both calling styles.
import { throwIfAborted } from '../../common/errors.js';
import type { Progress } from '../../core/dispatch/keymgmt.js';
import { keepingDemand } from '../../math/fallback.js';

/** Long work that yields its progress at each point where it can pause. Its `finally` blocks run if it is cut short. */
export type LongTask<Result> = Generator<Progress, Result, void>;

/** How long the async form works before it lets the event loop turn. */
const SLICE_MILLISECONDS = 10;

/** Runs a task to its end. */
export function runLongTask<Result>(task: LongTask<Result>, onProgress?: (progress: Progress) => void): Result {
  let step = task.next();
  while (!step.done) {
    try {
      onProgress?.(step.value);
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
  let pauseAt = performance.now() + SLICE_MILLISECONDS;
  const advance = keepingDemand(() => task.next());
  let step = advance();
  while (!step.done) {
    try {
      onProgress?.(step.value);
      if (performance.now() >= pauseAt) {
        await nextTurn();
        pauseAt = performance.now() + SLICE_MILLISECONDS;
      }
      throwIfAborted(signal);
    } catch (error) {
      task.throw(error);
      throw error;
    }
    step = advance();
  }
  return step.value;
}

/** A message, because browsers delay a chain of timers, and by a second each in a hidden tab. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') setImmediate(resolve);
    else if (typeof MessageChannel !== 'function') setTimeout(resolve);
    else {
      const { port1, port2 } = new MessageChannel();
      port1.addEventListener('message', () => {
        port1.close();
        resolve();
      });
      port1.start();
      port2.postMessage(undefined);
    }
  });
}
