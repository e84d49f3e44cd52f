import { abortError, throwIfAborted } from './errors.js';
import { Queue } from './queue.js';
import { onAbort } from './signals.js';
import type { Mode, Task } from './task.js';

/** Lets only so many async calls be under way at once, in the order that they came. An aborted one leaves the queue. */
export class ConcurrencyLimit {
  limit: number;
  #running = 0;
  /** Each starts its call, or says that it was aborted. */
  readonly #waiting = new Queue<() => boolean>();

  constructor(limit: number) {
    this.limit = limit;
  }

  async run<Result>(signal: AbortSignal | undefined, work: () => Result | Promise<Result>): Promise<Result> {
    const wait = this.#enter(signal);
    if (wait) await wait;
    try {
      throwIfAborted(signal);
      return await work();
    } finally {
      this.#leave();
    }
  }

  /** `run` for a task. A synchronous one cannot wait, and goes ahead. */
  *take<Result>({ isAsync, signal }: Mode, task: Task<Result>): Task<Result> {
    if (!isAsync) return yield* task;
    const wait = this.#enter(signal);
    if (wait) yield wait;
    try {
      throwIfAborted(signal);
      return yield* task;
    } finally {
      this.#leave();
    }
  }

  #enter(signal: AbortSignal | undefined): Promise<void> | undefined {
    throwIfAborted(signal);
    if (this.#running < this.limit) {
      this.#running++;
      return undefined;
    }
    return new Promise((resolve, reject) => {
      const stop = signal && onAbort(signal, () => reject(abortError(signal)));
      this.#waiting.push(() => {
        stop?.();
        if (signal?.aborted) reject(abortError(signal));
        else resolve();
        return !signal?.aborted;
      });
    });
  }

  #leave(): void {
    while (this.#running <= this.limit && !this.#waiting.isEmpty) if (this.#waiting.shift()?.()) return;
    this.#running--;
  }
}
