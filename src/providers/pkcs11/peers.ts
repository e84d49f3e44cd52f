// A process has one copy of a module, and each thread that uses evpkit has a module thread of its own that calls it.
// No other call may run beside C_Initialize or C_Finalize, and the second voids the handles of every thread.
import type * as Net from 'node:net';
import type * as Threads from 'node:worker_threads';

/** What a module thread shows to the others, and to the thread that it serves. Each is one number in shared memory. */
export interface Status {
  /** Rises whenever the module is started or stopped. A handle means something only in the era that gave it. */
  readonly era: Int32Array;
  /** The last era in which the thread had temporary keys, or -1 once they are freed. */
  readonly eraOfKeys: Int32Array;
  /** How many batches are under way. */
  readonly busy: Int32Array;
  /** Whether evpkit started the module, in any thread. If other code did, only that code may stop it. */
  readonly isOurs: Int32Array;
  /** Whether another thread or other code has used the module. */
  readonly isShared: Int32Array;
}

export function newStatus(): Status {
  const cell = (value = 0): Int32Array => new Int32Array(new SharedArrayBuffer(4)).fill(value);
  return { era: cell(), eraOfKeys: cell(-1), busy: cell(), isOurs: cell(), isShared: cell() };
}

/** The other module threads of one module. */
export interface Peers {
  /** Reads what they have sent, and gives the status of each. */
  poll(): Status[];
  /** Ends the era of each, and waits for the batches that they have under way. */
  interrupt(): void;
  /** Does `work` while no other thread of the process does any such work. The first call makes this thread known. */
  locked<Result>(work: () => Promise<Result>): Promise<Result>;
  leave(): void;
}

interface Notice {
  readonly from: number;
  readonly status: Status;
  readonly isStopping: boolean;
}

/** The source of this function is sent to the module thread, so it may use nothing from outside itself. */
/* istanbul ignore next */
export function peersOf(threads: typeof Threads, net: typeof Net, path: string, lockName: string, own: Status): Peers {
  // A thread may be terminated in the middle of a call, or hang in one, so no wait is for ever.
  const longestWait = 30_000;
  const others = new Map<number, Status>();
  let channel: Threads.BroadcastChannel | undefined;

  const announce = (isStopping = false): void =>
    channel?.postMessage({ from: threads.threadId, status: own, isStopping } satisfies Notice);

  const hear = ({ from, status, isStopping }: Notice): void => {
    const isNew = !others.has(from);
    others.set(from, status);
    Atomics.store(own.isShared, 0, 1);
    for (const { isOurs } of others.values()) Atomics.or(own.isOurs, 0, Atomics.load(isOurs, 0));
    if (isStopping) Atomics.add(own.era, 0, 1);
    if (isNew) announce();
  };

  // Threads that share no memory yet need a lock too, and Node 20 has none. Only one can listen on a local socket's
  // name, and the system frees the name when that thread dies. Nothing is ever read from the socket or sent on it.
  const acquire = async (): Promise<Net.Server | undefined> => {
    for (const end = Date.now() + 2 * longestWait; Date.now() < end;) {
      const server = net.createServer((socket) => socket.destroy());
      const error = await new Promise<NodeJS.ErrnoException | undefined>((resolve) =>
        server.on('error', resolve).listen({ path: lockName, exclusive: true }, () => resolve(undefined)),
      ).catch((thrown: unknown) => thrown as NodeJS.ErrnoException);
      if (!error) return server;
      if (error.code !== 'EADDRINUSE') break;
      await new Promise((resolve) => setTimeout(resolve, 2));
    }
    return undefined;
  };

  return {
    poll() {
      // A message is in every queue by the time that it has been posted, so this misses none.
      for (let next; channel && (next = threads.receiveMessageOnPort(channel as unknown as Threads.MessagePort));)
        hear(next.message as Notice);
      return [...others.values()];
    },
    interrupt() {
      announce(true);
      const end = Date.now() + longestWait;
      this.poll();
      for (const [from, { busy }] of others) {
        for (let count; (count = Atomics.load(busy, 0)) > 0 && Date.now() < end;) Atomics.wait(busy, 0, count, 2);
        if (Date.now() >= end && Atomics.load(busy, 0) > 0) others.delete(from);
      }
    },
    async locked(work) {
      const lock = await acquire();
      try {
        if (!channel) {
          channel = new threads.BroadcastChannel(`evpkit pkcs11 peers ${path}`);
          channel.onmessage = (event): void => hear((event as { data: Notice }).data);
          announce();
        }
        return await work();
      } finally {
        lock?.close();
      }
    },
    leave() {
      channel?.close();
      channel = undefined;
    },
  };
}
