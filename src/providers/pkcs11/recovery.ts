// The one rule for a call that a module has failed: what to do about it, and when to stop.
import { type CallFailure, isLoss, isUnexpected, NOT_LOGGED_IN } from './failures.js';

/** How many times one call may find that its session, token or handle has gone. */
const MOST_LOSSES = 8;

/** Another thread's signature can use up this one's PIN, time after time. */
const MOST_SHARED_REFUSALS = 32;

/** A failure that took this many milliseconds has waited for a touch, and to try again would ask for another. */
const TOUCH_WAIT = 2000;

/** For so many milliseconds, an answer that a restart did not cure brings no other. */
const RESTART_PAUSE = 5000;

/** Every remedy has the slots looked at again. */
export interface Remedy {
  /** Whether the sessions are closed and the module is started again first. */
  readonly restarts: boolean;
  /** Whether the work is then done again. If not, the failure stands unless the token turns out to be gone. */
  readonly retries: boolean;
  /** The value that the failure then stands for, if not its own. */
  readonly meaning?: string | undefined;
}

/** What the rule needs to know of a token. */
export interface Circumstances {
  readonly isRemovable: boolean;
  readonly isShared: boolean;
  /** When each answer last outlived a restart. */
  readonly incurable: Map<string, number>;
}

/** The failures of one call. An unexpected answer gets a second try on a new session, and a third after a restart. */
export class Recovery {
  readonly #token: Circumstances;
  #losses = 0;
  #refusals = 0;
  #refusalTime = 0;
  #surprises = 0;
  #hasRestarted = false;

  constructor(token: Circumstances) {
    this.#token = token;
  }

  /** `undefined` if the failure stands. `isStale` says that the token has been mended or logged in to since the try began. */
  remedyFor(failure: CallFailure, isStale: boolean): Remedy | undefined {
    const { isRemovable, isShared, incurable } = this.#token;
    const isRefusal = NOT_LOGGED_IN.test(failure.message);
    const look = { restarts: false, retries: true };
    if (isLoss(failure)) return ++this.#losses > MOST_LOSSES ? undefined : { ...look, retries: !failure.mayCostTry };
    if (!isRefusal && !isUnexpected(failure)) return undefined;
    if (failure.milliseconds >= TOUCH_WAIT && (isRefusal || isRemovable)) {
      // Yubico's module has no word for a missed touch in a key exchange.
      const meaning = failure.step === 'C_DeriveKey' ? 'CKR_FUNCTION_CANCELED' : undefined;
      return { ...look, retries: false, meaning };
    }

    if (isRefusal) this.#refusalTime += failure.milliseconds;
    if (isRefusal && isStale && ++this.#losses <= MOST_LOSSES) return look;
    if (isRefusal && ++this.#refusals <= (isShared ? MOST_SHARED_REFUSALS : 1)) return look;
    if (this.#refusalTime >= TOUCH_WAIT) return undefined;
    // A PIN is sent again only once, so that once comes after the restart.
    if (!isRefusal && ++this.#surprises === 1 && failure.step !== 'C_Login') return look;

    const answer = `${failure.step ?? ''} ${failure.message}`;
    if (this.#hasRestarted) incurable.set(answer, Date.now());
    if (Date.now() - (incurable.get(answer) ?? -Infinity) < RESTART_PAUSE) return undefined;
    this.#hasRestarted = true;
    return { restarts: true, retries: !failure.mayCostTry };
  }
}
