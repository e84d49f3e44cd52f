import { ConcurrencyLimit } from '../../common/concurrency-limit.js';
import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import type { Mode, Task } from '../../core/task.js';
import { CKF, CKM, type MechanismName, USER_STATES } from './cryptoki.js';
import {
  answered,
  CallFailure,
  declined,
  hasMeaning,
  NOT_LOGGED_IN,
  OBJECT_LOST,
  SESSION_LOST,
  TOKEN_LOST,
  tokenFailure,
} from './failures.js';
import type { Library } from './library.js';
import { Login, type PinBatch } from './login.js';
import type { Pin, PinOffer } from './pin.js';
import { type SessionBatch, SessionPool } from './session-pool.js';
import { type Slot, slotNow } from './slot.js';
import { step } from './steps.js';
import type { TokenFacts } from './uri.js';
import { later, now, type Work } from './work.js';

/** Enough for every session of a pool to turn out dead. */
const MOST_RETRIES = 8;

/** A refusal that took this many milliseconds has waited for a touch, and to try again would ask for another. */
const TOUCH_WAIT = 2000;

/** What a token needs of its module. */
export interface Host {
  readonly library: Library;
  /** Whether other threads or other code in the process may be using the module. */
  readonly isShared: boolean;
  slots(mode: Mode): Task<Slot[]>;
}

/** One token, through any number of removals and restarts. A process has one login, so every context shares this. */
export class Token {
  readonly facts: TokenFacts;
  readonly needsLogin: boolean;
  /** Whether it is a card or a stick, which a person may have to touch for each use of a key. */
  readonly isRemovable: boolean;
  /** The ids of the keys that are being made. */
  readonly claimedIds = new Set<string>();
  /** Whether it has been seen to store a key that was meant to be temporary. */
  keepsEveryKey = false;
  /** Rises with each new login or set of sessions, after which objects must be looked up again. */
  epoch = 0;
  readonly #host: Host;
  readonly #login: Login;
  /** For connecting, and for whatever presents a PIN. */
  readonly #turns = new ConcurrencyLimit(1);
  #pool: SessionPool;
  #mechanisms: readonly number[] | undefined;
  #isClosed = false;

  constructor(host: Host, slot: Slot) {
    this.facts = slot.facts;
    this.needsLogin = (slot.info.flags & CKF.loginRequired) !== 0;
    this.isRemovable = slot.isRemovable;
    this.#host = host;
    this.#login = new Login(slot.facts);
    this.#pool = new SessionPool(host.library, slot);
  }

  /** Throws a `CallFailure`, so it belongs inside `recovering`, as do the next four. */
  run<Result>(mode: Mode, batch: SessionBatch<Result>): Task<Result> {
    return this.#pool.run(mode, batch);
  }

  /** The same for a key that wants the PIN at each use. */
  runWithPin<Result>(mode: Mode, batch: PinBatch<Result>): Task<Result> {
    return this.#turns.take(mode, this.#authenticate(mode, batch));
  }

  /** Declines a mechanism that the token does not list. */
  *require(mode: Mode, name: MechanismName): Task<void> {
    this.#mechanisms ??= yield* this.run(mode, () => [step('C_GetMechanismList', this.#pool.slot.handle)]);
    if (!this.#mechanisms.includes(CKM[name])) throw declined(this.facts.token, `lacks the mechanism CKM_${name}`);
  }

  /** Throws `ERR_BAD_PASSPHRASE` for a wrong PIN, even if the process is logged in. `false` if no PIN is on offer. */
  *login(mode: Mode, offer: PinOffer, isRequired: boolean): Task<boolean> {
    const pin = offer.stored() ?? (this.needsLogin ? offer.asked() : undefined);
    if (pin) {
      yield* this.#turns.take(mode, this.#logIn(mode, pin, offer));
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

  /**
   * Does `work`, and does it again if it failed for a loss that can be mended: of a session, the connection or a
   * handle, and with `resumesLogin` of the login. Throws an `EvpError`.
   */
  *recovering<Result>(mode: Mode, work: () => Task<Result>, resumesLogin = false): Task<Result> {
    try {
      for (let retries = 0, refusals = 0; ; retries++) {
        const { epoch } = this;
        try {
          return yield* work();
        } catch (error) {
          if (!answered(error) || retries - refusals >= MOST_RETRIES) throw error;
          const isRefusal = NOT_LOGGED_IN.test(error.message);
          // Another thread's signature can use up this one's PIN, time after time.
          if (isRefusal && (error.milliseconds >= TOUCH_WAIT || ++refusals > (this.#host.isShared ? 32 : 1)))
            throw error;
          const isLoss =
            isRefusal || [SESSION_LOST, TOKEN_LOST, OBJECT_LOST].some((values) => values.test(error.message));
          if (!isLoss && hasMeaning(error)) throw error;
          yield* this.#turns.take(mode, this.#mend(mode, resumesLogin));
          // An answer such as CKR_DEVICE_ERROR stands unless there was something to mend.
          if (!isLoss && this.epoch === epoch) throw error;
        }
      }
    } catch (error) {
      throw tokenFailure(this.facts.token, error);
    }
  }

  /** Does a clean-up that nobody awaits: at once, unless that could mean waiting for the token. */
  tidy(work: Work<unknown>): void {
    if (this.#host.library.isBusy) later({ signal: undefined }, work).catch(() => undefined);
    else now(work);
  }

  abandon(): void {
    this.#pool.abandon();
  }

  close(): void {
    this.#isClosed = true;
    now((mode) => this.#pool.close(mode));
  }

  *#authenticate<Result>(mode: Mode, batch: PinBatch<Result>): Task<Result> {
    return yield* this.#login.authenticate(mode, this.#pool, batch);
  }

  *#logIn(mode: Mode, pin: Pin, offer: PinOffer): Task<void> {
    if ((yield* this.#connect(mode)) && this.#login.vouchFor(pin)) return;
    yield* this.#login.begin(mode, this.#pool, pin, offer);
    this.epoch++;
  }

  *#mend(mode: Mode, resumesLogin: boolean): Task<void> {
    if ((yield* this.#connect(mode)) || !resumesLogin || !this.#login.hasPin) return;
    yield* this.#login.resume(mode, this.#pool);
    this.epoch++;
  }

  /** Makes sure of a live session, and tells whether it is logged in. */
  *#connect(mode: Mode): Task<boolean> {
    const pool = this.#pool;
    while (!pool.isLost) {
      try {
        return yield* this.#isLoggedIn(mode);
      } catch (error) {
        if (!answered(error) || answered(error, /SESSION_COUNT/)) throw error;
        if (!answered(error, SESSION_LOST)) yield* pool.close(mode);
      }
    }
    const slot = this.#isClosed ? undefined : slotNow(this.facts, yield* this.#host.slots(mode));
    if (!slot) throw new CallFailure({ message: 'CKR_TOKEN_NOT_PRESENT' });
    // A synchronous call may have come between.
    if (this.#pool.isLost) {
      this.#pool = new SessionPool(this.#host.library, slot);
      this.#mechanisms = undefined;
      this.epoch++;
    }
    return yield* this.#isLoggedIn(mode);
  }

  *#isLoggedIn(mode: Mode): Task<boolean> {
    const { state } = yield* this.run(mode, (session) => [step('C_GetSessionInfo', session)]);
    return USER_STATES.includes(state);
  }
}
