import { existsSync, realpathSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { ConcurrencyLimit } from '../../common/concurrency-limit.js';
import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import { quotePath } from '../../common/text.js';
import type { Mode } from '../../core/fetch/invoke.js';
import { CKF, type StartOptions } from './cryptoki.js';
import { answered, ANYTHING, CallFailure, STOPPED, unless } from './failures.js';
import { Library } from './library.js';
import { identityOf, type Slot, slotsOf } from './slot.js';
import { step } from './steps.js';
import { type Host, Token } from './token.js';
import type { TokenFacts } from './uri.js';
import { now } from './work.js';

/** How often other threads may stop the module under one look at its slots. */
const MOST_STARTS = 8;

/** What one look at the slots showed. */
interface View {
  readonly slots: Slot[];
  /** Why some slots or all could not be read. */
  readonly failure: CallFailure | undefined;
  /** Whether the module is a client that has lost its server. It is then of no use to any thread. */
  readonly isCutOff: boolean;
}

/** A vendor's library. A process initialises it once, so every context of a thread shares this, until the last lets go. */
export class Module implements Host {
  static readonly #loaded = new Map<string, Module>();
  readonly library: Library;
  readonly #path: string;
  readonly #tokens = new Map<string, Token>();
  readonly #users = new Set<object>();
  readonly #concurrency = new ConcurrencyLimit(1);
  #initArguments: string | undefined;
  /** The era in which the module was last seen to run. */
  #era: number | undefined;

  private constructor(path: string) {
    this.#path = path;
    this.library = new Library(path);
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

  release(user: object): void {
    this.#users.delete(user);
    if (this.#users.size > 0) return;
    Module.#loaded.delete(this.#path);
    for (const token of this.#tokens.values()) token.close();
    // A worker cannot know what other code of the process is doing with the module.
    now((mode) => unless(ANYTHING, this.library.run(mode, undefined, [step('leave', isMainThread)], 'process')));
    this.library.close();
  }

  /** Loads and starts the module, unless this thread has. `false` if it was running, so that `initArguments` went unused. */
  open(mode: Mode, initArguments: string | undefined): Task<boolean> {
    return this.#concurrency.take(mode, this.#explaining(this.#open(mode, initArguments)));
  }

  slots(mode: Mode, isWanted: (facts: TokenFacts) => boolean): Task<Slot[]> {
    return this.#concurrency.take(mode, this.#explaining(this.#survey(mode, isWanted)));
  }

  /** A module that does not start again says so at the next look. */
  *restart(mode: Mode, era: number | undefined, isForced = false): Task<void> {
    yield* unless(ANYTHING, this.library.run(mode, era, [step('restart', this.#options(), isForced)], 'process'));
  }

  tokenIn(slot: Slot): Token {
    const id = identityOf(slot.facts) + slot.facts['slot-id'];
    const token = this.#tokens.get(id) ?? new Token(this, slot);
    this.#tokens.set(id, token);
    return token;
  }

  *#open(mode: Mode, initArguments = this.#initArguments): Task<boolean> {
    yield* this.library.load(mode);
    const isUsed = this.#era === undefined ? yield* this.#start(mode, initArguments) : false;
    const wasKnown = this.#initArguments === initArguments;
    if ((this.#initArguments ??= initArguments) === initArguments) return isUsed || wasKnown;
    const message = `The PKCS #11 module ${quotePath(this.#path)} is running with other "init-args", and a process can start it only once`;
    throw new EvpError('ERR_INVALID_CONFIG', message);
  }

  *#survey(mode: Mode, isWanted: (facts: TokenFacts) => boolean): Task<Slot[]> {
    const tokens = [...this.#tokens.values()];
    const finds = ({ slots }: View): boolean => slots.some(({ facts }) => isWanted(facts));
    // To look at a card talks to it, and may connect to it anew.
    const hasCard = tokens.some(({ isRemovable }) => isRemovable);
    let view = yield* this.#look(mode, hasCard);
    if (view.failure) view = yield* this.#look(mode, true);

    // Some modules look for their tokens and servers only when they start. Other tokens are not disturbed for that.
    const isMissing = !finds(view) && (view.failure !== undefined || tokens.some(({ facts }) => isWanted(facts)));
    const isIdle = !this.library.isShared && tokens.every((token) => !token.sessions.isInUse || isWanted(token.facts));
    if (view.isCutOff || (isMissing && isIdle)) {
      yield* this.restart(mode, this.#era, view.isCutOff);
      view = yield* this.#look(mode, true);
    }
    if (view.failure && !finds(view)) throw view.failure;
    return view.slots;
  }

  *#look(mode: Mode, isExclusive: boolean): Task<View> {
    for (let starts = 0; ; starts++) {
      const era = this.#era ?? -1;
      try {
        const survey = yield* this.library.run(mode, era, [step('survey')], isExclusive ? 'thread' : undefined);
        const failure = survey.failure === undefined ? undefined : new CallFailure({ message: survey.failure });
        // p11-kit's words.
        const isCutOff = survey.library.libraryDescription.includes('(no connection)');
        return { slots: slotsOf(survey, era), failure, isCutOff };
      } catch (failure) {
        if (!answered(failure)) throw failure;
        if (!STOPPED.test(failure.message) || starts === MOST_STARTS)
          return { slots: [], failure, isCutOff: /DEVICE_(ERROR|REMOVED)/.test(failure.message) };
      }
      yield* this.#start(mode);
    }
  }

  /** Whether the module was not running yet. */
  *#start(mode: Mode, initArguments?: string): Task<boolean> {
    const batch = [step('start', this.#options(initArguments))] as const;
    const { era, isFirst } = yield* this.library.run(mode, undefined, batch, 'process');
    this.#era = era;
    return isFirst;
  }

  #options(initArguments = this.#initArguments): StartOptions {
    // pkcs11js drops the last character of the arguments.
    return { flags: CKF.osLockingOk, ...(initArguments !== undefined && { libraryParameters: `${initArguments} ` }) };
  }

  *#explaining<Result>(task: Task<Result>): Task<Result> {
    try {
      return yield* task;
    } catch (cause) {
      if (!answered(cause)) throw cause;
      const what = cause.step === 'start' ? 'did not start' : 'cannot read its slots';
      const message = `The PKCS #11 module ${quotePath(this.#path)} ${what} (${cause.message}). Check its own settings, and its device or server`;
      throw new EvpError('ERR_PROVIDER_FAILED', message, { cause });
    }
  }
}
