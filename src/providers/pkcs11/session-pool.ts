import { ConcurrencyLimit } from '../../common/concurrency-limit.js';
import type { Task } from '../../common/task.js';
import type { Mode } from '../../core/fetch/invoke.js';
import { CKF, type Handle } from './cryptoki.js';
import { answered, ANYTHING, CallFailure, SESSION_LOST, STOPPED, TOKEN_LOST, unless } from './failures.js';
import type { Library } from './library.js';
import type { Slot } from './slot.js';
import { type Batch, type Exclusion, step } from './steps.js';

/** The size of Node's thread pool, unless it is told otherwise. More sessions would only wait there. */
const MOST_AT_ONCE = 4;

export type SessionBatch<Result> = (session: Handle) => Batch<Result>;

/**
 * The sessions with a token, for as long as it stays in one slot. Each is lent to one batch at a time, and is closed if
 * that fails, since a module may leave the operation active. The login and temporary keys would end with their session,
 * so the first session is kept for those. It does other work only if the token has no second one.
 */
export class SessionPool {
  readonly slot: Slot;
  readonly #library: Library;
  #first: Handle | undefined;
  readonly #firstTurns = new ConcurrencyLimit(1);
  readonly #idle: Handle[] = [];
  readonly #concurrency = new ConcurrencyLimit(MOST_AT_ONCE);
  /** How many sessions are open or being opened, and how many may be. */
  #count = 0;
  #limit = Infinity;
  readonly #temporaryKeys = new Set<object>();
  #end: 'closed' | 'abandoned' | undefined;

  constructor(library: Library, slot: Slot) {
    const { flags, maxSessionCount, maxRwSessionCount } = slot.info;
    this.slot = slot;
    this.#library = library;
    // A limit of 0 stands for none.
    const writable = flags & CKF.writeProtected ? 0 : maxRwSessionCount;
    this.#limitTo(Math.min(maxSessionCount || Infinity, writable || Infinity));
  }

  /** Whether the sessions are gone for good. */
  get isLost(): boolean {
    return this.#end !== undefined;
  }

  /** Whether it has a session that is not known to be lost. */
  get isInUse(): boolean {
    return this.#first !== undefined && !this.isLost;
  }

  get hasTemporaryKeys(): boolean {
    return this.#temporaryKeys.size > 0;
  }

  /** While a temporary key is kept, no thread restarts the module. */
  keep(key: object, isKept: boolean): void {
    if (isKept && !this.isLost) this.#temporaryKeys.add(key);
    else this.#temporaryKeys.delete(key);
    this.#library.protect(this, this.hasTemporaryKeys);
  }

  *run<Result>(mode: Mode, batch: SessionBatch<Result>, excludes?: Exclusion): Task<Result> {
    if (!this.#first) yield* this.runOnFirst(mode, (session) => [step('C_GetSessionInfo', session)]);
    return yield* this.#concurrency.take(mode, this.#lend(mode, batch, excludes));
  }

  runOnFirst<Result>(mode: Mode, batch: SessionBatch<Result>): Task<Result> {
    // A synchronous batch does not wait its turn.
    return this.#firstTurns.take(mode, this.#useFirst(mode, batch, mode.isAsync ? undefined : 'thread'));
  }

  /** Closes each session, after any batch that is under way. The last in the process to close logs it out. */
  *close(mode: Mode): Task<void> {
    const sessions = this.isLost || !this.#first ? [] : [...this.#idle, this.#first];
    this.#finish('closed');
    for (const session of sessions) yield* this.#close(mode, session, 'thread');
  }

  *#lend<Result>(mode: Mode, batch: SessionBatch<Result>, excludes: Exclusion | undefined): Task<Result> {
    const canOpen = !this.isLost && this.#count < this.#limit;
    const session = this.#idle.pop() ?? (canOpen ? yield* unless(/SESSION_COUNT/, this.#open(mode)) : undefined);
    // While an exclusive batch runs no other does, so it need not wait its turn for the first session.
    if (!session) return yield* this.#useFirst(mode, batch, excludes ?? 'thread');
    let fate: 'reuse' | 'close' | 'forget' = 'close';
    try {
      const steps = batch(session);
      const result = yield* this.#send(mode, steps, excludes);
      if (!leavesOperation(steps)) fate = 'reuse';
      return result;
    } catch (error) {
      if (answered(error, SESSION_LOST)) fate = 'forget';
      throw error;
    } finally {
      if (fate === 'reuse' && !this.isLost) this.#idle.push(session);
      else if (fate === 'forget' || this.#end === 'abandoned') this.#count--;
      else yield* this.#close(mode, session);
    }
  }

  *#useFirst<Result>(mode: Mode, batch: SessionBatch<Result>, excludes: Exclusion | undefined): Task<Result> {
    if (!this.#first) {
      const session = yield* this.#open(mode);
      // A synchronous call may have come between.
      if (this.isLost || (this.#first ??= session) !== session) yield* this.#close(mode, session);
    }
    try {
      return yield* this.#send(mode, batch(this.#first ?? new Uint8Array()), excludes);
    } catch (error) {
      // The other sessions went with it, and their handles may be someone else's by now.
      if (answered(error, SESSION_LOST)) this.#finish('abandoned');
      if (answered(error, /OPERATION_ACTIVE/)) yield* this.close(mode);
      throw error;
    }
  }

  *#open(mode: Mode): Task<Handle> {
    const flags = CKF.serialSession | (this.slot.info.flags & CKF.writeProtected ? 0 : CKF.rwSession);
    this.#count++;
    try {
      return yield* this.#send(mode, [step('C_OpenSession', this.slot.handle, flags)]);
    } catch (error) {
      this.#count--;
      // Other programs have the rest.
      if (answered(error, /SESSION_COUNT/) && this.#first) this.#limitTo(this.#count);
      throw error;
    }
  }

  *#send<Result>(mode: Mode, batch: Batch<Result>, excludes?: Exclusion): Task<Result> {
    if (this.isLost) throw new CallFailure({ message: 'CKR_SESSION_CLOSED' });
    try {
      return yield* this.#library.run(mode, this.slot.era, batch, excludes);
    } catch (error) {
      if (answered(error, STOPPED)) this.#finish('abandoned');
      else if (answered(error, TOKEN_LOST)) yield* this.close(mode);
      throw error;
    }
  }

  *#close(mode: Mode, session: Handle, excludes?: Exclusion): Task<void> {
    yield* unless(ANYTHING, this.#library.run(mode, this.slot.era, [step('C_CloseSession', session)], excludes));
    this.#count--;
  }

  #finish(end: 'closed' | 'abandoned'): void {
    this.#end ??= end;
    this.#idle.length = 0;
    this.#temporaryKeys.clear();
    this.#library.protect(this, false);
  }

  #limitTo(sessions: number): void {
    this.#limit = sessions;
    this.#concurrency.limit = Math.max(1, Math.min(MOST_AT_ONCE, sessions - 1));
  }
}

function leavesOperation(batch: Batch): boolean {
  const has = (wanted: string): boolean => batch.some(({ name }) => name === wanted);
  return has('C_SignInit') && !has('C_Sign');
}
