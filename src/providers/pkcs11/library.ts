import { existsSync } from 'node:fs';
import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import { type Mode, runSync, type Task } from '../../core/task.js';
import { binding } from './cryptoki.js';
import { answered, CallFailure } from './failures.js';
import { type Batch, type Order, type Outcome, perform, routinesOf, step } from './steps.js';
import { ModuleThread } from './thread.js';

type Caller = Pick<ModuleThread, 'isBusy' | 'send' | 'sendAndWait' | 'stop'>;

/** Where Node's permission model forbids threads, every call is made at once. */
function threadless(): Caller {
  const api = new (binding().PKCS11)();
  const routines = routinesOf(api);
  const sendAndWait = (order: Order): Outcome => runSync(perform(api, routines, { ...order, isAsync: false }));
  return { isBusy: false, sendAndWait, send: (order) => Promise.resolve(sendAndWait(order)), stop: () => undefined };
}

function newCaller(): Caller {
  // This says so if the package is missing.
  binding();
  try {
    return new ModuleThread();
  } catch (error) {
    if ((error as { code?: unknown }).code === 'ERR_ACCESS_DENIED') return threadless();
    throw error;
  }
}

/** A vendor's library as native code. */
export class Library {
  readonly #path: string;
  #caller: Caller | undefined;
  #isClosed = false;

  constructor(path: string) {
    this.#path = path;
  }

  /** Whether a synchronous call might have to wait for an async one. */
  get isBusy(): boolean {
    return this.#caller?.isBusy ?? false;
  }

  /** Does nothing the second time. */
  *load(mode: Mode): Task<void> {
    if (this.#caller || this.#isClosed) return;
    const [path, caller] = [this.#path, newCaller()];
    try {
      // pkcs11js unloads what it loaded last when its thread ends, even from under a module that is still running.
      yield* runOn(caller, mode, [step('load', path), step('load', path)], false);
    } catch (cause) {
      caller.stop();
      if (!answered(cause)) throw cause;
      const code = existsSync(path) ? 'ERR_PROVIDER_FAILED' : 'ERR_NOT_FOUND';
      throw new EvpError(code, `Cannot load the PKCS #11 module ${quote(path)}: ${cause.message}`, { cause });
    }
    // A synchronous call may have come between.
    if ((this.#caller ??= caller) !== caller) caller.stop();
  }

  /** Throws a `CallFailure`. No other batch runs beside one that is exclusive. */
  *run<Result>(mode: Mode, batch: Batch<Result>, isExclusive = false): Task<Result> {
    if (!this.#caller) throw new CallFailure({ message: 'CKR_CRYPTOKI_NOT_INITIALIZED' });
    return yield* runOn(this.#caller, mode, batch, isExclusive);
  }

  close(): void {
    this.#caller?.stop();
    this.#caller = undefined;
    this.#isClosed = true;
  }
}

function* runOn<Result>(caller: Caller, { isAsync }: Mode, batch: Batch<Result>, isExclusive: boolean): Task<Result> {
  const order = { batch, isExclusive, isAsync };
  const outcome = isAsync ? ((yield caller.send(order)) as Outcome) : caller.sendAndWait(order);
  if ('failure' in outcome) throw new CallFailure(outcome.failure);
  return outcome.result as Result;
}
