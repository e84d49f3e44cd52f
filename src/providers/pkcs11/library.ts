import { existsSync } from 'node:fs';
import { EvpError } from '../../common/errors.js';
import { runSync, type Task } from '../../common/task.js';
import { quotePath } from '../../common/text.js';
import type { Mode } from '../../core/fetch/invoke.js';
import { binding } from './binding.js';
import { answered, CallFailure } from './failures.js';
import { newStatus, type Status } from './peers.js';
import type { Slot } from './slot.js';
import { type Batch, type Exclusion, type Order, type Outcome, perform, routinesOf, step } from './steps.js';
import { ModuleThread } from './thread.js';

type Caller = Pick<ModuleThread, 'isBusy' | 'send' | 'sendAndWait' | 'stop'>;

/** Where Node's permission model forbids threads, every call is made at once. */
function threadless(status: Status): Caller {
  const api = new (binding().PKCS11)();
  const routines = routinesOf(api, status, { poll: () => [], interrupt: () => undefined, leave: () => undefined });
  const sendAndWait = (order: Order): Outcome => runSync(perform(api, routines, status, { ...order, isAsync: false }));
  return { isBusy: false, sendAndWait, send: (order) => Promise.resolve(sendAndWait(order)), stop: () => undefined };
}

function newCaller(path: string, status: Status): Caller {
  try {
    return new ModuleThread(path, status);
  } catch (error) {
    if ((error as { code?: unknown }).code === 'ERR_ACCESS_DENIED') return threadless(status);
    throw error;
  }
}

/** A vendor's library as native code. */
export class Library {
  readonly #path: string;
  readonly #status = newStatus();
  readonly #protected = new Set<{ readonly slot: Slot }>();
  #caller: Caller | undefined;
  #isClosed = false;

  constructor(path: string) {
    this.#path = path;
  }

  /** Whether a synchronous call might have to wait for an async one. */
  get isBusy(): boolean {
    return this.#caller?.isBusy ?? false;
  }

  /** Whether other threads or other code in the process may be using the module. */
  get isShared(): boolean {
    return Atomics.load(this.#status.isShared, 0) !== 0;
  }

  /** Tells every thread whether a restart would take temporary keys from `pool`. */
  protect(pool: { readonly slot: Slot }, hasKeys: boolean): void {
    this.#protected[hasKeys ? 'add' : 'delete'](pool);
    Atomics.store(this.#status.eraOfKeys, 0, Math.max(-1, ...[...this.#protected].map(({ slot }) => slot.era)));
  }

  /** Does nothing the second time. */
  *load(mode: Mode): Task<void> {
    if (this.#caller || this.#isClosed) return;
    const [path, caller] = [this.#path, newCaller(this.#path, this.#status)];
    try {
      // pkcs11js unloads what it loaded last when its thread ends, even from under a module that is still running.
      yield* runOn(caller, mode, undefined, [step('load', path), step('load', path)], undefined);
    } catch (cause) {
      caller.stop();
      if (!answered(cause)) throw cause;
      const code = existsSync(path) ? 'ERR_PROVIDER_FAILED' : 'ERR_NOT_FOUND';
      // The system's message repeats the path, and what is neither a file nor a plain name may be a misplaced secret.
      const isSafe = existsSync(path) || /^[\w.+-]+$/.test(path);
      const message = `Cannot load the PKCS #11 module ${quotePath(path)}: ${isSafe ? cause.message : 'no such file'}`;
      throw new EvpError(code, message, isSafe ? { cause } : undefined);
    }
    // A synchronous call may have come between.
    if ((this.#caller ??= caller) !== caller) caller.stop();
  }

  /** Throws a `CallFailure`, as it does if `era` is given and is over. */
  *run<Result>(mode: Mode, era: number | undefined, batch: Batch<Result>, excludes?: Exclusion): Task<Result> {
    if (!this.#caller) throw new CallFailure({ message: 'CKR_CRYPTOKI_NOT_INITIALIZED' });
    return yield* runOn(this.#caller, mode, era, batch, excludes);
  }

  close(): void {
    this.#caller?.stop();
    this.#caller = undefined;
    this.#isClosed = true;
  }
}

function* runOn<Result>(
  caller: Caller,
  { isAsync }: Mode,
  era: Order['era'],
  batch: Batch<Result>,
  excludes: Order['excludes'],
): Task<Result> {
  const order = { batch, era, excludes, isAsync };
  const outcome = isAsync ? ((yield caller.send(order)) as Outcome) : caller.sendAndWait(order);
  if ('failure' in outcome) throw new CallFailure(outcome.failure);
  return outcome.result as Result;
}
