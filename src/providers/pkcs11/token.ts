import { ConcurrencyLimit } from '../../common/concurrency-limit.js';
import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import { quote } from '../../common/text.js';
import type { Mode } from '../../core/fetch/invoke.js';
import { CKF, CKM, type MechanismName, USER_STATES } from './cryptoki.js';
import { answered, CallFailure, declined, isLoss, tokenFailure } from './failures.js';
import type { Library } from './library.js';
import { Login, type PinBatch } from './login.js';
import type { Pin, PinOffer } from './pin.js';
import { type Circumstances, Recovery, type Remedy } from './recovery.js';
import { type SessionBatch, SessionPool } from './session-pool.js';
import { identityOf, type Slot, slotNow } from './slot.js';
import { type Exclusion, step } from './steps.js';
import type { TokenFacts } from './uri.js';
import { later, now, type Work } from './work.js';

const ABSENT = 'CKR_TOKEN_NOT_PRESENT';

/** What a token needs of its module. */
export interface Host {
  readonly library: Library;
  /** Throws `ERR_PROVIDER_FAILED` if the module does not start, or if a slot that it cannot read may be the wanted one. */
  slots(mode: Mode, isWanted: (facts: TokenFacts) => boolean): Task<Slot[]>;
  /** Does nothing if `era` is over, or if a restart could do harm. */
  restart(mode: Mode, era: number): Task<void>;
}

/** One token, through any number of removals and restarts. A process has one login, so every context shares this. */
export class Token implements Circumstances {
  readonly facts: TokenFacts;
  readonly needsLogin: boolean;
  /** Whether it is a card or a stick, which a person may have to touch for each use of a key. */
  readonly isRemovable: boolean;
  readonly version: number;
  readonly incurable = new Map<string, number>();
  /** The ids of the keys that are being made. */
  readonly claimedIds = new Set<string>();
  /** Whether it has been seen to store a key that was meant to be temporary. */
  keepsEveryKey = false;
  /** Rises with each new login or set of sessions, after which objects must be looked up again. */
  epoch = 0;
  readonly #host: Host;
  readonly #login: Login;
  /** For connecting, and for whatever presents a PIN. */
  readonly #concurrency = new ConcurrencyLimit(1);
  readonly #openKeys = new Set<object>();
  #pool: SessionPool;
  #mechanisms: readonly number[] | undefined;
  #isClosed = false;

  constructor(host: Host, slot: Slot) {
    this.facts = slot.facts;
    this.needsLogin = (slot.info.flags & CKF.loginRequired) !== 0;
    this.isRemovable = slot.isRemovable;
    this.version = slot.version;
    this.#host = host;
    this.#login = new Login(slot.facts);
    this.#pool = new SessionPool(host.library, slot);
  }

  get isShared(): boolean {
    return this.#host.library.isShared;
  }

  /** Their batches throw a `CallFailure`, so they belong inside `recovering`. */
  get sessions(): SessionPool {
    return this.#pool;
  }

  /** Notes a private key that the application holds, until `forget`. */
  remember(key: object): void {
    this.#openKeys.add(key);
  }

  forget(key: object): void {
    this.#openKeys.delete(key);
  }

  /** Runs a batch of a key that wants the PIN at each use. It throws a `CallFailure`, as do the next four. */
  runWithPin<Result>(mode: Mode, batch: PinBatch<Result>, excludes: Exclusion = 'thread'): Task<Result> {
    return this.#concurrency.take(mode, this.#authenticate(mode, batch, excludes));
  }

  /** Declines a mechanism that the token does not list. */
  *require(mode: Mode, name: MechanismName): Task<void> {
    this.#mechanisms ??= yield* this.#pool.run(mode, () => [step('C_GetMechanismList', this.#pool.slot.handle)]);
    if (!this.#mechanisms.includes(CKM[name])) throw declined(this.facts.token, `lacks the mechanism CKM_${name}`);
  }

  /** Throws `ERR_BAD_PASSPHRASE` for a wrong PIN, even if the process is logged in. `false` if no PIN is on offer. */
  *login(mode: Mode, offer: PinOffer, isRequired: boolean): Task<boolean> {
    const pin = offer.stored() ?? (this.needsLogin ? offer.asked() : undefined);
    if (pin) {
      yield* this.#concurrency.take(mode, this.#logIn(mode, pin, offer));
    } else if (isRequired && this.needsLogin) {
      throw new EvpError(
        'ERR_PASSPHRASE_REQUIRED',
        `The token ${quote(this.facts.token)} needs a PIN. Give ${offer.places}`,
      );
    }
    return pin !== undefined;
  }

  /** Without a login a search finds no private object, and says nothing of why. */
  *expectLogin(mode: Mode): Task<void> {
    if (this.needsLogin && !(yield* this.#isLoggedIn(mode)))
      throw new CallFailure({ message: 'CKR_USER_NOT_LOGGED_IN' });
  }

  /** Fails if the token has been away or has lost its login since `epoch`. */
  *expectUnchanged(mode: Mode, epoch: number): Task<void> {
    yield* this.#concurrency.take(mode, this.#mend(mode, true));
    if (this.epoch !== epoch) throw new CallFailure({ message: 'CKR_SESSION_CLOSED' });
  }

  /**
   * Does `work`, and mends the token and does it again for as long as `Recovery` says. With `resumesLogin`, mending
   * includes the login. Throws an `EvpError`.
   */
  *recovering<Result>(mode: Mode, work: () => Task<Result>, resumesLogin = false): Task<Result> {
    const recovery = new Recovery(this);
    let last: { failure: CallFailure; remedy: Remedy; pool: SessionPool } | undefined;
    for (;;) {
      let [epoch, pool] = [this.epoch, this.#pool];
      try {
        if (last) {
          const { failure, remedy } = last;
          const suspect = remedy.restarts ? last.pool : undefined;
          yield* this.#concurrency.take(mode, this.#mend(mode, resumesLogin && remedy.retries, suspect));
          if (!remedy.retries) throw tokenFailure(this.facts.token, failure, remedy.meaning);
          [epoch, pool] = [this.epoch, this.#pool];
        }
        return yield* work();
      } catch (failure) {
        const remedy =
          answered(failure) && last?.remedy.retries !== false && recovery.remedyFor(failure, epoch !== this.epoch);
        if (!remedy) throw tokenFailure(this.facts.token, failure);
        last = { failure, remedy, pool: failure.step === 'C_Login' ? this.#pool : pool };
      }
    }
  }

  /** Does a clean-up that nobody awaits: at once, unless that could mean waiting for the token. */
  tidy(work: Work<unknown>): void {
    if (this.#host.library.isBusy) later({ signal: undefined }, work).catch(() => undefined);
    else now(work);
  }

  close(): void {
    this.#isClosed = true;
    now((mode) => this.#pool.close(mode));
  }

  *#authenticate<Result>(mode: Mode, batch: PinBatch<Result>, excludes: Exclusion): Task<Result> {
    return yield* this.#login.authenticate(mode, this.#pool, batch, excludes);
  }

  *#logIn(mode: Mode, pin: Pin, offer: PinOffer): Task<void> {
    if (yield* this.#isLoggedIn(mode)) {
      // A token checks no PIN during a login. If that serves no key, it is ended so that the token can judge a new one.
      if (this.#openKeys.size === 0 && this.#login.isNew(pin)) {
        yield* this.#pool.close(mode);
        yield* this.#connect(mode);
      } else if (this.#login.vouchFor(pin)) return;
    }
    yield* this.#login.begin(mode, this.#pool, pin, offer);
    this.epoch++;
  }

  /** `suspect` is the pool of a failure that calls for a restart. If it is lost, another call has seen to that. */
  *#mend(mode: Mode, resumesLogin: boolean, suspect?: SessionPool): Task<void> {
    if (suspect && !suspect.isLost && !suspect.hasTemporaryKeys) {
      yield* suspect.close(mode);
      yield* this.#host.restart(mode, suspect.slot.era);
    }
    if ((yield* this.#connect(mode)) || !resumesLogin || !this.#login.hasPin) return;
    yield* this.#login.resume(mode, this.#pool);
    this.epoch++;
  }

  /** Looks at the slots, makes sure of a live session, and tells whether it is logged in. */
  *#connect(mode: Mode): Task<boolean> {
    const slot = yield* this.#find(mode);
    const pool = this.#pool;
    if (slot.facts['slot-id'] !== pool.slot.facts['slot-id']) yield* pool.close(mode);
    try {
      return yield* isLoggedIn(pool.runOnFirst(mode, sessionInfo));
    } catch (error) {
      if (!answered(error) || !isLoss(error)) throw error;
    }
    // A synchronous call may have come between.
    if (this.#pool.isLost) {
      this.#pool = new SessionPool(this.#host.library, slot);
      this.#mechanisms = undefined;
      this.epoch++;
    }
    return yield* this.#isLoggedIn(mode);
  }

  /** The token's slot. Throws `ERR_IO` if it is in none. */
  *#find(mode: Mode): Task<Slot> {
    const isThis = (facts: TokenFacts): boolean => identityOf(facts) === identityOf(this.facts);
    let cause = new CallFailure({ message: ABSENT });
    try {
      const slot = this.#isClosed ? undefined : slotNow(this.facts, yield* this.#host.slots(mode, isThis));
      if (slot) return slot;
    } catch (error) {
      if (!(error instanceof EvpError && answered(error.cause))) throw error;
      cause = error.cause;
    }
    // Another slot's failure, or one that passes, must not cost the temporary keys.
    if (cause.message === ABSENT) yield* this.#pool.close(mode);
    throw tokenFailure(this.facts.token, cause, ABSENT);
  }

  #isLoggedIn(mode: Mode): Task<boolean> {
    return isLoggedIn(this.#pool.run(mode, sessionInfo));
  }
}

const sessionInfo: SessionBatch<{ state: number }> = (session) => [step('C_GetSessionInfo', session)];

function* isLoggedIn(info: Task<{ state: number }>): Task<boolean> {
  return USER_STATES.includes((yield* info).state);
}
