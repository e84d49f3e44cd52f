// pkcs11js has async forms of only a few calls, and a module makes the others wait while a card is busy.
// So an async call leaves all of them to a thread of its own. A module's state is per process, and all threads see it.
import { existsSync } from 'node:fs';
import { type MessagePort, Worker } from 'node:worker_threads';
import { EvpError } from '../../common/errors.js';
import { messageOf, quote } from '../../common/text.js';
import type { Mode, Task } from '../../core/task.js';
import { type Binding, binding, bindingPath } from './cryptoki.js';
import { CallFailure } from './failures.js';
import { type Batch, type Order, type Outcome, perform, routinesOf } from './steps.js';

/** The whole life of a thread. It may use nothing from outside itself. */
/* istanbul ignore next */
function serve(
  port: MessagePort,
  { PKCS11 }: Binding,
  path: string,
  make: typeof routinesOf,
  run: typeof perform,
): void {
  const api = new PKCS11();
  api.load(path);
  const routines = make(api);
  port.on('message', (order: Order) => {
    const outcome = run(api, routines, order);
    port.postMessage(outcome);
    // All these bytes are this thread's own copies, and some are secrets.
    const parts: unknown[] = [order.batch, outcome];
    for (const part of parts) {
      if (part instanceof Uint8Array) part.fill(0);
      else if (typeof part === 'object' && part !== null) for (const inner of Object.values(part)) parts.push(inner);
    }
  });
}

/** A vendor's library as native code, and the threads that call it. */
export class Library {
  readonly #path: string;
  readonly #api = new (binding().PKCS11)();
  readonly #routines = routinesOf(this.#api);
  readonly #lock = new Int32Array(new SharedArrayBuffer(8));
  readonly #idle: Worker[] = [];
  #busy = 0;
  #isClosed = false;

  constructor(path: string) {
    this.#path = path;
    try {
      this.#api.load(path);
      // pkcs11js unloads the last that it loaded when it is collected, even from under a module's own threads.
      this.#api.load(path);
    } catch (cause) {
      const code = existsSync(path) ? 'ERR_PROVIDER_FAILED' : 'ERR_NOT_FOUND';
      throw new EvpError(code, `Cannot load the PKCS #11 module ${quote(path)}: ${messageOf(cause)}`, { cause });
    }
  }

  /** Whether a synchronous call might have to wait for another thread. */
  get isBusy(): boolean {
    return this.#busy > 0;
  }

  /** Throws a `CallFailure`. Each async batch takes a thread, so callers limit how many they run at once. */
  *run<Result>({ isAsync }: Mode, batch: Batch<Result>, isExclusive = false): Task<Result> {
    const order = { batch, isExclusive, lock: this.#lock };
    const thread = isAsync && !this.#isClosed ? (this.#idle.pop() ?? this.#spawn()) : undefined;
    const outcome = thread ? ((yield this.#send(thread, order)) as Outcome) : perform(this.#api, this.#routines, order);
    if ('failure' in outcome) throw new CallFailure(outcome.failure);
    return outcome.result as Result;
  }

  close(): void {
    this.#isClosed = true;
    for (const thread of this.#idle.splice(0)) void thread.terminate();
  }

  /** `undefined` where Node's permission model forbids threads. */
  #spawn(): Worker | undefined {
    const source = `const { parentPort, workerData: [binding, path] } = require('node:worker_threads');
      (${String(serve)})(parentPort, require(binding), path, ${String(routinesOf)}, ${String(perform)});`;
    try {
      // The application's loaders and flags are not for this thread. Native code still sees the process's environment.
      return new Worker(source, { eval: true, workerData: [bindingPath(), this.#path], execArgv: [], env: {} });
    } catch (error) {
      if ((error as { code?: unknown }).code === 'ERR_ACCESS_DENIED') return undefined;
      throw error;
    }
  }

  async #send(thread: Worker, order: Order): Promise<Outcome> {
    this.#busy++;
    thread.ref();
    try {
      const outcome = await new Promise<Outcome>((resolve, reject) => {
        thread.once('message', resolve).once('error', reject).postMessage(order);
      });
      // An idle thread must not keep the process alive.
      thread.removeAllListeners('error').unref();
      this.#idle.push(thread);
      return outcome;
    } finally {
      this.#busy--;
      if (this.#isClosed) this.close();
    }
  }
}
