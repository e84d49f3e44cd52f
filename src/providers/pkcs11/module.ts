import { existsSync, realpathSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { ConcurrencyLimit } from '../../common/concurrency-limit.js';
import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import type { Mode, Task } from '../../core/task.js';
import { CKF } from './cryptoki.js';
import { answered, ANYTHING, unless } from './failures.js';
import { Library } from './library.js';
import { RollCall } from './roll-call.js';
import { identityOf, type Slot, slotsOf } from './slot.js';
import { step } from './steps.js';
import { type Host, Token } from './token.js';
import { now } from './work.js';

/** A vendor's library. A process initialises it once, so every context of a thread shares this, until the last lets go. */
export class Module implements Host {
  static readonly #loaded = new Map<string, Module>();
  readonly library: Library;
  readonly #path: string;
  readonly #rollCall: RollCall;
  readonly #tokens = new Map<string, Token>();
  readonly #users = new Set<object>();
  readonly #turns = new ConcurrencyLimit(1);
  #initArguments: string | undefined;
  /** Whether this object was the first in the process to initialise the library, once that is known. */
  #wasFirst: boolean | undefined;

  private constructor(path: string) {
    this.#path = path;
    this.library = new Library(path);
    this.#rollCall = new RollCall(path);
    this.#rollCall.announce();
  }

  /** One name for a library, whichever link leads to it. A bare name is for the system to find. */
  static identify(path: string): string {
    return /[/\\]/.test(path) && existsSync(path) ? realpathSync(path) : path;
  }

  static acquire(path: string, user: object): Module {
    const module = Module.#loaded.get(path) ?? new Module(path);
    Module.#loaded.set(path, module);
    module.#users.add(user);
    return module;
  }

  get isShared(): boolean {
    return !this.#wasFirst || this.#rollCall.hasOthers;
  }

  release(user: object): void {
    this.#users.delete(user);
    if (this.#users.size > 0) return;
    Module.#loaded.delete(this.#path);
    for (const token of this.#tokens.values()) token.close();
    // C_Finalize ends the sessions of every thread, and may crash one that is inside the library.
    if (isMainThread && !this.isShared) now((mode) => this.#finalise(mode));
    this.library.close();
    this.#rollCall.close();
  }

  slots(mode: Mode, initArguments = this.#initArguments): Task<Slot[]> {
    return this.#turns.take(mode, this.#survey(mode, initArguments));
  }

  tokenIn(slot: Slot): Token {
    const id = identityOf(slot.facts) + slot.facts['slot-id'];
    const token = this.#tokens.get(id) ?? new Token(this, slot);
    this.#tokens.set(id, token);
    return token;
  }

  *#survey(mode: Mode, initArguments: string | undefined): Task<Slot[]> {
    yield* this.library.load(mode);
    try {
      yield* this.#initialise(mode, initArguments);
      const survey = yield* unless(/DEVICE_(ERROR|REMOVED)/, this.library.run(mode, [step('survey')]));
      // A client that has lost its server is of no use to any thread, and p11-kit's connects only in C_Initialize.
      if (survey && !survey.library.libraryDescription.includes('(no connection)')) return slotsOf(survey);
      yield* this.#finalise(mode);
      yield* this.#initialise(mode, initArguments);
      return slotsOf(yield* this.library.run(mode, [step('survey')]));
    } catch (cause) {
      if (!answered(cause)) throw cause;
      const message = `The PKCS #11 module ${quote(this.#path)} did not start (${cause.message}). Check its own settings, and its server if it has one`;
      throw new EvpError('ERR_PROVIDER_FAILED', message, { cause });
    }
  }

  *#initialise(mode: Mode, initArguments: string | undefined): Task<void> {
    // pkcs11js drops the last character of the arguments.
    const extra = initArguments === undefined ? {} : { libraryParameters: `${initArguments} ` };
    const isFirstCall = this.#wasFirst === undefined;
    try {
      yield* this.library.run(mode, [step('C_Initialize', { flags: CKF.osLockingOk, ...extra })]);
      this.#wasFirst ??= true;
      this.#initArguments = initArguments;
      // Sessions from before the library was last finalised are void, and their handles are about to be reused.
      for (const token of this.#tokens.values()) token.abandon();
    } catch (error) {
      if (!answered(error, /ALREADY_INITIALIZED/)) throw error;
      this.#wasFirst ??= false;
      // The thread that came first may have begun to listen only after the constructor's call.
      if (isFirstCall) this.#rollCall.announce();
      if ((this.#initArguments ??= initArguments) === initArguments) return;
      const message = `The PKCS #11 module ${quote(this.#path)} is running with other "init-args", and a process can start it only once`;
      throw new EvpError('ERR_INVALID_CONFIG', message);
    }
  }

  #finalise(mode: Mode): Task<unknown> {
    return unless(ANYTHING, this.library.run(mode, [step('C_Finalize')], true));
  }
}
