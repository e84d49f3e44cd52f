import { EvpError, throwIfAborted } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import { attempt, CKF, CKU, type Cryptoki, type Handle, returnValueOf, type TokenInfo } from './cryptoki.js';
import { meansLoss, tokenFailure } from './failures.js';
import { PinRecord } from './pin.js';
import { SessionPool } from './session-pool.js';
import type { TokenFacts } from './uri.js';

/** The size of Node's thread pool, unless it is told otherwise. More sessions would only wait there. */
const MOST_SESSIONS = 4;

/** A token in its slot. */
export interface Slot {
  readonly handle: Handle;
  readonly info: TokenInfo;
  readonly facts: TokenFacts;
}

/** The sessions with one token. PKCS #11 has one login for a whole process, so every context shares this. */
export class Token {
  readonly api: Cryptoki;
  readonly facts: TokenFacts;
  readonly needsLogin: boolean;
  /** Serves synchronous calls, which cannot wait for the pool, and keeps the login alive. */
  readonly #session: Handle;
  readonly #pool: SessionPool;
  readonly #pins: PinRecord;
  #acceptedPin: string | undefined;
  #isClosed = false;
  #loss: unknown;

  constructor(api: Cryptoki, { handle, info, facts }: Slot) {
    const flags = CKF.serialSession | (info.flags & CKF.writeProtected ? 0 : CKF.rwSession);
    const open = (): Handle => api.C_OpenSession(handle, flags);
    // A limit of 0 stands for none.
    const spare = (info.maxSessionCount || Infinity) - 1;
    this.api = api;
    this.facts = facts;
    this.needsLogin = (info.flags & CKF.loginRequired) !== 0;
    this.#pins = PinRecord.of(JSON.stringify([facts.manufacturer, facts.model, facts.serial, facts.token]));
    this.#pool = new SessionPool(Math.max(1, Math.min(MOST_SESSIONS, spare)), open);
    this.#session = open();
  }

  /** Asks the token whether these sessions still stand. */
  isAlive(): boolean {
    try {
      this.run((session) => this.api.C_GetSessionInfo(session));
      return true;
    } catch (error) {
      if (this.#isClosed) return false;
      throw error;
    }
  }

  /** Throws `ERR_BAD_PASSPHRASE` for a wrong PIN, even if the process has logged in before. */
  login(pin: string): void {
    const fingerprint = this.#pins.fingerprint(pin);
    if (this.#acceptedPin === fingerprint) return;
    if (this.#acceptedPin !== undefined) {
      const message = `The PIN is not the one that this process is logged in to the token ${quote(this.facts.token)} with`;
      throw new EvpError('ERR_BAD_PASSPHRASE', message);
    }
    this.run((session) => {
      try {
        this.present(session, CKU.user, pin);
        this.#acceptedPin = fingerprint;
      } catch (error) {
        // Other code in the process has logged in, and the token will not say whether this PIN is right.
        if (returnValueOf(error) !== 'CKR_USER_ALREADY_LOGGED_IN') throw error;
      }
    });
  }

  /** `C_Login`, but never twice with a wrong PIN. */
  present(session: Handle, user: number, pin: string): void {
    this.#pins.present(pin, () => this.api.C_Login(session, user, pin));
  }

  run<Result>(work: (session: Handle) => Result): Result {
    try {
      this.#assertOpen();
      return work(this.#session);
    } catch (error) {
      throw this.#failure(error);
    }
  }

  async runAsync<Result>(work: (session: Handle) => Promise<Result>, signal: AbortSignal | undefined): Promise<Result> {
    const check = (): void => {
      throwIfAborted(signal);
      this.#assertOpen();
    };
    try {
      return await this.#pool.lend(check, work);
    } catch (error) {
      throw this.#failure(error);
    } finally {
      if (this.#isClosed) this.close();
    }
  }

  /** Deletes an object of these sessions. If they are gone, so is it. */
  destroy(object: Handle): void {
    if (!this.#isClosed) attempt(() => this.api.C_DestroyObject(this.#session, object));
  }

  /** Closes every session that is not in use. The last to close logs the process out. */
  close(): void {
    const sessions = [...this.#pool.drain(), ...(this.#isClosed ? [] : [this.#session])];
    this.#isClosed = true;
    for (const session of sessions) attempt(() => this.api.C_CloseSession(session));
  }

  // A token that comes back may give an old handle to another key, so its old keys must never reach it.
  #assertOpen(): void {
    if (this.#isClosed) throw this.#loss;
  }

  #failure(error: unknown): unknown {
    if (meansLoss(error)) {
      this.#loss = error;
      this.close();
    }
    return tokenFailure(this.facts.token, error);
  }
}
