import { EvpError } from '../../common/errors.js';
import type { ReadRequest } from '../../core/dispatch/key-files.js';
import { badPassphrase, type Password, withFirstRight } from '../encryption/scheme.js';
import { spellings } from './pkcs12-mac.js';

/** Five times what Java writes. */
const MOST_GUESSED_ROUNDS = 50_000;

/** Decrypts a part of a file. It allows the cost to `request` before it asks for the password. */
type Attempt<Value> = (password: () => Password, request: ReadRequest) => Value;

/** The password of one PKCS#12 file. A MAC settles it, and without one the first decryption that works does. */
export class Passwords {
  #known: Password | undefined;
  readonly #request: ReadRequest;

  constructor(verified: Password | undefined, request: ReadRequest) {
    this.#known = verified;
    this.#request = request;
  }

  get isKnown(): boolean {
    return this.#known !== undefined;
  }

  unlock<Value>(attempt: Attempt<Value>): Value {
    const [known, request] = [this.#known, this.#request];
    if (known) return attempt(() => known, request);
    const first = (passphrase: () => Uint8Array, allowing: ReadRequest): Value =>
      withFirstRight(spellingsOf(passphrase), (password) => {
        const value = attempt(password, allowing);
        this.#known = password();
        return value;
      });
    try {
      if (!request.hasPassphrase) return first(() => new Uint8Array(), ifCheap(request));
    } catch (error) {
      if (!(error instanceof EvpError) || error.code !== 'ERR_BAD_PASSPHRASE') throw error;
    }
    return first(request.passphrase, request);
  }
}

function* spellingsOf(passphrase: () => Uint8Array): Generator<() => Password> {
  yield () => spellings(passphrase())[0];
  for (const other of spellings(passphrase()).slice(1)) yield () => other;
}

/** The empty passphrase is tried unasked only where that leaves the KDF budget to the caller's. */
function ifCheap(request: ReadRequest): ReadRequest {
  const refuse = (): never => {
    throw badPassphrase();
  };
  return {
    ...request,
    spendIterations: (count) => (count > MOST_GUESSED_ROUNDS ? refuse() : request.spendIterations(count)),
    spendScryptBytes: refuse,
  };
}
