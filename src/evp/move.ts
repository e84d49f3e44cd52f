import { throwIfAborted } from '../common/errors.js';
import { onAbort } from '../common/signals.js';
import type { Task } from '../common/task.js';
import type { Selection } from '../params/selection.js';
import type { KeyManager, KeyObject } from './key-object.js';
import type { Call } from './options.js';

/** A key on its way to another provider, for any number of async calls. It is aborted only once all of them are. */
export class Move {
  readonly manager: KeyManager;
  readonly selection: Selection;
  /** The call that does the work. */
  readonly leader: Call;
  readonly #controller = new AbortController();
  readonly #followers: { resolve(object: KeyObject): void; reject(error: unknown): void }[] = [];
  #interested = 0;

  constructor(leader: Call, manager: KeyManager, selection: Selection) {
    this.leader = leader;
    this.manager = manager;
    this.selection = selection;
  }

  /** Does the work, and hands its outcome to each follower. */
  *lead(work: (call: Call) => Task<KeyObject>): Task<KeyObject> {
    const { leader } = this;
    try {
      const object = yield* this.#attend(leader, work({ ...leader, signal: leader.signal && this.#controller.signal }));
      for (const follower of this.#followers) follower.resolve(object.retain());
      return object;
    } catch (error) {
      for (const follower of this.#followers) follower.reject(error);
      throw error;
    }
  }

  /** Waits for the leader's outcome. The caller must release it. */
  follow(call: Call): Task<KeyObject> {
    return this.#attend(call, this.#wait());
  }

  *#wait(): Task<KeyObject> {
    return (yield new Promise((resolve, reject) => this.#followers.push({ resolve, reject }))) as KeyObject;
  }

  *#attend({ signal }: Call, task: Task<KeyObject>): Task<KeyObject> {
    throwIfAborted(signal);
    this.#interested++;
    const stop =
      signal &&
      onAbort(signal, () => {
        if (--this.#interested === 0) this.#controller.abort(signal.reason);
      });
    try {
      return yield* task;
    } finally {
      stop?.();
    }
  }
}
