// Work on a token is a task, written once for a function and its async twin.
import { throwIfAborted } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import { type Mode, runSync, type Task } from '../../core/task.js';
import { runLater } from '../../kit/backed/platform-call.js';

export type Work<Result> = (mode: Mode) => Task<Result>;

export function now<Result>(work: Work<Result>): Result {
  return runSync(work({ isAsync: false, signal: undefined }));
}

export function later<Result>({ signal }: Pick<Core, 'signal'>, work: Work<Result>): Promise<Result> {
  return runLater(work({ isAsync: true, signal }));
}

/** For what must be finished once it has begun. */
export function unstoppable({ isAsync }: Mode): Mode {
  return { isAsync, signal: undefined };
}

/** Lets a few async tasks run at once, in the order that they came. A synchronous one cannot wait, and goes ahead. */
export class Turns {
  limit: number;
  #running = 0;
  readonly #waiting = new Set<() => void>();

  constructor(limit: number) {
    this.limit = limit;
  }

  *take<Result>(mode: Mode, task: Task<Result>): Task<Result> {
    if (!mode.isAsync) return yield* task;
    if (this.#running < this.limit) this.#running++;
    else yield new Promise<void>((resolve) => this.#waiting.add(resolve));
    try {
      throwIfAborted(mode.signal);
      return yield* task;
    } finally {
      const next = this.#running > this.limit ? undefined : this.#waiting.values().next().value;
      if (next && this.#waiting.delete(next)) next();
      else this.#running--;
    }
  }
}
