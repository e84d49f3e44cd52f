import { abortError, throwIfAborted } from '../../common/errors.js';
import { onAbort } from '../../core/signals.js';

/** A call that waits. One that was aborted has no `start`. */
interface Waiter {
  start: (() => void) | undefined;
  next?: Waiter;
}

/** Lets only so many calls be under way at once, in the order that they came. */
export class Turns {
  #free: number;
  #first: Waiter | undefined;
  #last: Waiter | undefined;

  constructor(limit: number) {
    this.#free = limit;
  }

  async run<Result>(signal: AbortSignal | undefined, work: () => Result | Promise<Result>): Promise<Result> {
    throwIfAborted(signal);
    if (this.#free > 0) this.#free--;
    else await this.#wait(signal);
    try {
      throwIfAborted(signal);
      return await work();
    } finally {
      this.#passOn();
    }
  }

  #wait(signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      const waiter: Waiter = { start: resolve };
      if (this.#last) this.#last.next = waiter;
      else this.#first = waiter;
      this.#last = waiter;
      if (!signal) return;
      const stop = onAbort(signal, () => {
        waiter.start = undefined;
        reject(abortError(signal));
      });
      waiter.start = () => {
        stop();
        resolve();
      };
    });
  }

  #passOn(): void {
    let waiter = this.#first;
    while (waiter && !waiter.start) waiter = waiter.next;
    this.#first = waiter?.next;
    if (!this.#first) this.#last = undefined;
    if (waiter?.start) waiter.start();
    else this.#free++;
  }
}
