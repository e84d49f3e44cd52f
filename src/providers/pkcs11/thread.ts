// pkcs11js has async forms of only a few calls, and a module makes the others wait while a card is busy. So a module
// is called from a thread of its own. Synchronous calls go there too, because p11-kit's modules give each thread that
// loads them a state of its own, and no handle of one means anything to another.
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { EvpError } from '../../common/errors.js';
import { bindingPath } from './binding.js';
import type { Binding } from './cryptoki.js';
import { type Peers, peersOf, type Status } from './peers.js';
import { type Order, type Outcome, perform, routinesOf } from './steps.js';

const START_MILLISECONDS = 60_000;

interface Wiring {
  /** Carries the outcomes of synchronous orders. */
  readonly direct: MessagePort;
  /** -1 until the thread has started, and then it changes with each such outcome. */
  readonly flag: Int32Array;
  readonly status: Status;
}

/** The whole life of the thread. Its source is sent there, so it may use nothing from outside itself. */
/* istanbul ignore next */
function serve(
  port: MessagePort,
  { direct, flag, status }: Wiring,
  { PKCS11 }: Binding,
  peers: Peers,
  make: typeof routinesOf,
  run: typeof perform,
): void {
  const api = new PKCS11();
  const routines = make(api, status, peers);
  const running = new Set<Promise<void>>();
  let lastExclusive = Promise.resolve();
  Atomics.store(flag, 0, 0);

  const carryOut = async (order: Order): Promise<Outcome> => {
    // In this order, a thread that stops the module either sees this batch and waits, or is heard before it begins.
    Atomics.add(status.busy, 0, 1);
    peers.poll();
    const task = run(api, routines, status, order);
    let next = task.next();
    while (!next.done)
      next = await next.value.then(
        (value) => task.next(value),
        (error: unknown) => task.throw(error),
      );
    Atomics.sub(status.busy, 0, 1);
    return next.value;
  };

  port.on('message', ({ id, order }: { id: number; order: Order }) => {
    const done = Promise.all(order.excludes ? running : [lastExclusive]).then(async () => {
      const outcome = await (order.excludes === 'process' ? peers.locked(() => carryOut(order)) : carryOut(order));
      running.delete(done);
      (order.isAsync ? port : direct).postMessage({ id, outcome });
      if (!order.isAsync) Atomics.store(flag, 0, id % 2 ** 31);
      Atomics.notify(flag, 0);
      // All these bytes are this thread's own copies, and some are secrets.
      const parts: unknown[] = [order, outcome];
      for (const part of parts) {
        if (part instanceof Uint8Array) part.fill(0);
        else if (typeof part === 'object' && part !== null) for (const inner of Object.values(part)) parts.push(inner);
      }
    });
    running.add(done);
    if (order.excludes) lastExclusive = done;
  });
}

/** A socket's name that is this process's own. Only where there are no others is it a file. */
function lockName(): string {
  const name = `evpkit-pkcs11-${process.pid}`;
  if (process.platform === 'linux') return `\0${name}`;
  return join(process.platform === 'win32' ? '\\\\?\\pipe' : tmpdir(), name);
}

/** Carries out orders in the order that they came, side by side unless one is exclusive. */
export class ModuleThread {
  readonly #worker: Worker;
  readonly #direct: MessagePort;
  readonly #flag = new Int32Array(new SharedArrayBuffer(4)).fill(-1);
  readonly #pending = new Map<number, (outcome: Outcome | Promise<never>) => void>();
  #lastId = 0;
  #death: EvpError | undefined;

  constructor(path: string, status: Status) {
    const { port1, port2: direct } = new MessageChannel();
    const source = `const threads = require('node:worker_threads'), data = threads.workerData;
      const peers = (${String(peersOf)})(threads, require('node:net'), data.path, data.lockName, data.status);
      (${String(serve)})(threads.parentPort, data, require(data.binding), peers, ${String(routinesOf)}, ${String(perform)});`;
    const workerData = { direct, flag: this.#flag, status, path, lockName: lockName(), binding: bindingPath() };
    this.#direct = port1;
    // The application's loaders and flags are not for this thread. Native code still sees the process's environment.
    this.#worker = new Worker(source, { eval: true, workerData, transferList: [direct], execArgv: [], env: {} });
    this.#worker.on('message', ({ id, outcome }: { id: number; outcome: Outcome }) => this.#settle(id, outcome));
    this.#worker.on('error', (cause) => this.#die(cause));
    this.#worker.unref();
  }

  get isBusy(): boolean {
    return this.#pending.size > 0;
  }

  send(order: Order): Promise<Outcome> {
    if (this.#death) throw this.#death;
    const id = ++this.#lastId;
    this.#worker.postMessage({ id, order });
    // Only a busy thread keeps the process alive.
    this.#worker.ref();
    return new Promise((resolve) => this.#pending.set(id, resolve));
  }

  sendAndWait(order: Order): Outcome {
    if (this.#death) throw this.#death;
    const id = ++this.#lastId;
    this.#worker.postMessage({ id, order });
    for (;;) {
      const seen = Atomics.load(this.#flag, 0);
      const reply = receiveMessageOnPort(this.#direct)?.message as { id: number; outcome: Outcome } | undefined;
      if (reply?.id === id) return reply.outcome;
      // Any other is that of a call that was cut short, as by the timeout of node:vm.
      if (!reply) Atomics.wait(this.#flag, 0, seen, START_MILLISECONDS);
      if (Atomics.load(this.#flag, 0) < 0) throw this.#die(undefined);
    }
  }

  stop(): void {
    this.#direct.close();
    void this.#worker.terminate();
  }

  #settle(id: number, outcome: Outcome | Promise<never>): void {
    this.#pending.get(id)?.(outcome);
    this.#pending.delete(id);
    if (!this.isBusy) this.#worker.unref();
  }

  #die(cause: unknown): EvpError {
    const death = (this.#death = new EvpError(
      'ERR_PROVIDER_FAILED',
      'The thread that calls the PKCS #11 module has stopped',
      { cause },
    ));
    for (const id of this.#pending.keys()) this.#settle(id, Promise.reject(death));
    return death;
  }
}
