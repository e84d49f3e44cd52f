import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import { quote } from '../../common/text.js';
import type { Mode } from '../../core/fetch/invoke.js';
import { CKF, CKU, type Handle } from './cryptoki.js';
import { answered, CallFailure, LAST_TRY, WRONG_PIN } from './failures.js';
import { isUnclear, type Pin, type PinOffer, PinRecord, refreshed } from './pin.js';
import type { SessionPool } from './session-pool.js';
import { identityOf } from './slot.js';
import { type Batch, type Exclusion, type Step, step } from './steps.js';
import type { TokenFacts } from './uri.js';

/** Makes a batch around the step that presents the PIN. */
export type PinBatch<Result> = (session: Handle, login: Step<void>) => Batch<Result>;

/** Every PIN reaches a token through this. Async callers take turns, so that a wrong one is sent once. */
export class Login {
  readonly #label: string;
  readonly #record: PinRecord;
  /** Kept to log in again with, and for keys that want it at each use. */
  #pin: Pin | undefined;
  /** Whether the token took that PIN. It checks none while the process is logged in. */
  #isProven = false;
  /** Whether it took it on the last try. OpenSC goes on reporting a last try for as long as that login lasts. */
  #tookLastTry = false;

  constructor(facts: TokenFacts) {
    this.#label = quote(facts.token);
    this.#record = PinRecord.of(identityOf(facts));
  }

  get hasPin(): boolean {
    return this.#pin !== undefined;
  }

  /** Whether the token has taken another PIN than `pin`, and has not refused this one. */
  isNew(pin: Pin): boolean {
    return this.#isProven && !this.#isKept(pin) && !this.#record.refusalOf(pin);
  }

  /** Throws `ERR_BAD_PASSPHRASE` unless `pin` is the one that the token took. `false` if it has taken none. */
  vouchFor(pin: Pin): boolean {
    const known = this.#pin;
    if (!known || !this.#isProven) return false;
    if (this.#isKept(pin)) return true;
    // The file that held the right PIN holds another, so the PIN has been changed. The next login will show.
    if (pin.source !== undefined && pin.source === known.source) {
      this.#pin = pin;
      return true;
    }
    const wayOut = 'If the PIN has been changed, free the keys of that token in every thread';
    const message = `The PIN is not the one that this process is logged in to the token ${this.#label} with. ${wayOut}`;
    throw new EvpError('ERR_BAD_PASSPHRASE', message);
  }

  /** On the token's last try the caller is asked, and only its answer is sent. */
  *begin(mode: Mode, pool: SessionPool, pin: Pin, offer: PinOffer): Task<void> {
    try {
      yield* this.#logIn(mode, pool, pin, CKF.userPinFinalTry);
      this.#tookLastTry = false;
    } catch (error) {
      const asked = answered(error, LAST_TRY) ? offer.asked() : undefined;
      if (!asked) throw error;
      yield* this.#logIn(mode, pool, asked, 0);
      this.#tookLastTry = true;
    }
  }

  /** Logs in again with the PIN that was kept. */
  resume(mode: Mode, pool: SessionPool): Task<void> {
    return this.#logIn(mode, pool, this.#kept(), this.#perilous);
  }

  /** Runs an operation of a key with `CKA_ALWAYS_AUTHENTICATE`. A card forgets the PIN if anything comes between. */
  authenticate<Result>(mode: Mode, pool: SessionPool, batch: PinBatch<Result>, excludes: Exclusion): Task<Result> {
    return this.#present(mode, pool, this.#kept(), CKU.contextSpecific, this.#perilous, batch, excludes);
  }

  /** The token's flags under which the kept PIN is not sent. */
  get #perilous(): number {
    return this.#isProven && this.#tookLastTry ? 0 : CKF.userPinFinalTry;
  }

  #isKept(pin: Pin): boolean {
    return this.#pin !== undefined && this.#record.fingerprint(pin) === this.#record.fingerprint(this.#pin);
  }

  #kept(): Pin {
    if (this.#pin) return refreshed(this.#pin);
    throw new CallFailure({ message: 'CKR_USER_NOT_LOGGED_IN' });
  }

  *#logIn(mode: Mode, pool: SessionPool, pin: Pin, perilous: number): Task<void> {
    try {
      yield* this.#present(mode, pool, pin, CKU.user, perilous, (_session, login) => [login], 'thread');
    } catch (error) {
      if (!answered(error, /USER_ALREADY_LOGGED_IN/)) throw error;
      if (!this.vouchFor(pin)) this.#pin = pin;
    }
  }

  *#present<Result>(
    mode: Mode,
    pool: SessionPool,
    pin: Pin,
    user: number,
    perilous: number,
    batch: PinBatch<Result>,
    excludes: Exclusion,
  ): Task<Result> {
    // If the token has counted a wrong PIN since a login failed for no clear reason, it was most likely this one.
    const isDoubted = this.#record.doubts(pin);
    const perils = { CKF_USER_PIN_FINAL_TRY: perilous, CKF_USER_PIN_COUNT_LOW: isDoubted ? CKF.userPinCountLow : 0 };
    const check = step('expectToken', pool.slot.handle, pool.slot.info, perils);
    const checked = (session: Handle): Batch<Result> => [
      check,
      ...batch(session, step('C_Login', session, user, pin.value)),
    ];
    try {
      const result = yield* this.#record.present(pin, pool.run(mode, checked, excludes));
      [this.#pin, this.#isProven] = [pin, true];
      return result;
    } catch (error) {
      if (answered(error, WRONG_PIN) && pin.value === this.#pin?.value) this.#isProven = false;
      // Only a PIN that the token took the last time is worth sending again at once.
      if (isUnclear(error)) error.mayCostTry = isDoubted || !this.#isProven || !this.#isKept(pin);
      throw error;
    }
  }
}
