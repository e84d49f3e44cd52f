import { ConcurrencyLimit } from '../../common/concurrency-limit.js';
import type { Mode, Task } from '../../core/task.js';
import { CKF, type Handle } from './cryptoki.js';
import { answered, ANYTHING, CallFailure, SESSION_LOST, TOKEN_LOST, unless } from './failures.js';
import type { Library } from './library.js';
import type { Slot } from './slot.js';
import { type Batch, step } from './steps.js';

/** The size of Node's thread pool, unless it is told otherwise. More sessions would only wait there. */
const MOST_AT_ONCE = 4;

export type SessionBatch<Result> = (session: Handle) => Batch<Result>;

/** The sessions with a token, for as long as it stays in one slot. Each is lent to one batch at a time. */
export class SessionPool {
  readonly slot: Slot;
  readonly #library: Library;
  readonly #idle: Handle[] = [];
  readonly #busy = new Set<Handle>();
  readonly #turns: ConcurrencyLimit;
  /** How many sessions are open or being opened, and how many may be. */
  #count = 0;
  #limit: number;
  #loss: CallFailure | undefined;

  constructor(library: Library, slot: Slot) {
    const { flags, maxSessionCount, maxRwSessionCount } = slot.info;
    this.slot = slot;
    this.#library = library;
    // A limit of 0 stands for none.
    const writable = flags & CKF.writeProtected ? 0 : maxRwSessionCount;
    this.#limit = Math.min(maxSessionCount || Infinity, writable || Infinity);
    this.#turns = new ConcurrencyLimit(Math.min(MOST_AT_ONCE, this.#limit));
  }

  /** Whether the sessions are gone for good. */
  get isLost(): boolean {
    return this.#loss !== undefined;
  }

  *run<Result>(mode: Mode, batch: SessionBatch<Result>, isExclusive = false): Task<Result> {
    return yield* this.#turns.take(mode, this.#lend(mode, batch, isExclusive));
  }

  /** Forgets the sessions without closing them, since their handles may be someone else's by now. */
  abandon(loss = new CallFailure({ message: 'CKR_SESSION_CLOSED' })): void {
    this.#loss ??= loss;
    this.#idle.length = 0;
  }

  /** Closes each session, after any batch that is under way. The last in the process to close logs it out. */
  *close(mode: Mode): Task<void> {
    const sessions = this.isLost ? [] : [...this.#idle, ...this.#busy];
    this.abandon();
    for (const session of sessions)
      yield* unless(ANYTHING, this.#library.run(mode, [step('C_CloseSession', session)], true));
  }

  *#lend<Result>(mode: Mode, batch: SessionBatch<Result>, isExclusive: boolean): Task<Result> {
    if (this.#loss) throw this.#loss;
    const session = this.#idle.pop() ?? (yield* this.#open(mode)) ?? this.#idle.pop();
    // While an exclusive batch runs no other does, so it may use a session that is lent out.
    if (!session) return yield* this.#library.run(mode, batch(this.#anyBusy()), true);
    let isSound = true;
    this.#busy.add(session);
    try {
      return yield* this.#library.run(mode, batch(session), isExclusive);
    } catch (error) {
      isSound = !answered(error, SESSION_LOST);
      if (!isSound) this.#count--;
      if (answered(error, this.#count === 0 ? SESSION_LOST : TOKEN_LOST)) this.abandon(error);
      throw error;
    } finally {
      this.#busy.delete(session);
      if (isSound && !this.isLost) this.#idle.push(session);
    }
  }

  /** `undefined` if the token has no more to give. */
  *#open(mode: Mode): Task<Handle | undefined> {
    if (this.#count >= this.#limit && this.#busy.size > 0) return undefined;
    const flags = CKF.serialSession | (this.slot.info.flags & CKF.writeProtected ? 0 : CKF.rwSession);
    this.#count++;
    try {
      return yield* this.#library.run(mode, [step('C_OpenSession', this.slot.handle, flags)]);
    } catch (error) {
      this.#count--;
      if (answered(error, TOKEN_LOST)) this.abandon(error);
      if (!answered(error, /SESSION_COUNT/)) throw error;
      // Other programs have the rest.
      this.#limit = Math.max(1, this.#count);
      this.#turns.limit = Math.min(this.#turns.limit, this.#limit);
      return undefined;
    }
  }

  #anyBusy(): Handle {
    const [session] = this.#busy as Iterable<Handle | undefined>;
    if (session && !this.#loss) return session;
    throw this.#loss ?? new CallFailure({ message: 'CKR_SESSION_COUNT' });
  }
}
