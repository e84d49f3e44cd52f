import type { Handle } from './cryptoki.js';

/** Lends each session to one call at a time, since a session holds one operation. Callers wait their turn. */
export class SessionPool {
  readonly #open: () => Handle;
  readonly #idle: Handle[] = [];
  readonly #waiting: (() => void)[] = [];
  #vacancies: number;

  constructor(size: number, open: () => Handle) {
    this.#vacancies = size;
    this.#open = open;
  }

  /** `check` runs once the wait is over, and throws if the work is no longer wanted. */
  async lend<Result>(check: () => void, work: (session: Handle) => Promise<Result>): Promise<Result> {
    if (this.#vacancies > 0) this.#vacancies--;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    let session: Handle | undefined;
    try {
      check();
      session = this.#idle.pop() ?? this.#open();
      return await work(session);
    } finally {
      if (session) this.#idle.push(session);
      const next = this.#waiting.shift();
      if (next) next();
      else this.#vacancies++;
    }
  }

  /** Takes out the sessions that nobody is using. */
  drain(): Handle[] {
    return this.#idle.splice(0);
  }
}
