// Calls to a module as plain data, so that another thread can make them.
import type { Cryptoki, Handle, LibraryInfo, SlotInfo, StartOptions, Template, TokenInfo } from './cryptoki.js';
import type { Peers, Status } from './peers.js';

export interface Survey {
  readonly library: LibraryInfo;
  readonly slots: readonly { readonly handle: Handle; readonly slot: SlotInfo; readonly info: TokenInfo }[];
  /** What the module answered for a slot that it could not read. */
  readonly failure: string | undefined;
}

/**
 * What takes several calls. A check fails with the return value that says the same.
 * The source of this function is sent to another thread, so it may use nothing from outside itself.
 */
/* istanbul ignore next */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- `Calls` is derived from it
export function routinesOf(api: Cryptoki, own: Status, peers: Omit<Peers, 'locked'>) {
  const stop = (): void => {
    Atomics.add(own.era, 0, 1);
    try {
      api.C_Finalize();
    } catch {
      // It may have stopped already.
    }
  };
  return {
    /** Gives the era, and whether the module was not running yet. */
    start(options: StartOptions): { era: number; isFirst: boolean } {
      try {
        api.C_Initialize(options);
        Atomics.store(own.isOurs, 0, 1);
        return { era: Atomics.add(own.era, 0, 1) + 1, isFirst: true };
      } catch (error) {
        if (!(error as Error).message.includes('ALREADY_INITIALIZED')) throw error;
        if (Atomics.load(own.isOurs, 0) === 0) Atomics.store(own.isShared, 0, 1);
        return { era: Atomics.load(own.era, 0), isFirst: false };
      }
    },

    /** Unless it is forced, this spares a module that other code started, or that holds any thread's temporary key. */
    restart(options: StartOptions, isForced: boolean): void {
      const all = [own, ...peers.poll()];
      const isOurs = all.some((status) => Atomics.load(status.isOurs, 0));
      const hasKeys = all.some(({ era, eraOfKeys }) => Atomics.load(eraOfKeys, 0) === Atomics.load(era, 0));
      if (!isForced && (!isOurs || hasKeys)) return;
      peers.interrupt();
      stop();
      api.C_Initialize(options);
    },

    leave(mayStop: boolean): void {
      if (mayStop && Atomics.load(own.isOurs, 0) && !Atomics.load(own.isShared, 0)) stop();
      peers.leave();
    },

    survey(): Survey {
      const library = api.C_GetInfo();
      let failure: string | undefined;
      const slots = api.C_GetSlotList(true).flatMap((handle) => {
        try {
          return { handle, slot: api.C_GetSlotInfo(handle), info: api.C_GetTokenInfo(handle) };
        } catch (error) {
          // One slot with an unreadable card must not hide the others.
          const { message } = error as Error;
          if (!/TOKEN_NOT_|DEVICE_REMOVED/.test(message)) failure = message;
          return [];
        }
      });
      return { library, slots, failure };
    },

    find(session: Handle, wanted: Template): Handle[] {
      api.C_FindObjectsInit(session, wanted);
      try {
        // A token may give fewer than it was asked for, and still have more.
        const found: Handle[] = [];
        for (let more; (more = api.C_FindObjects(session, 64)).length > 0;) found.push(...more);
        return found;
      } finally {
        api.C_FindObjectsFinal(session);
      }
    },

    /** One at a time, because pkcs11js gives none if the object lacks one. */
    read(session: Handle, object: Handle, types: readonly number[]): (Uint8Array | undefined)[] {
      return types.map((type) => {
        try {
          return api.C_GetAttributeValue(session, object, [{ type }])[0].value;
        } catch (error) {
          if (/^CKR_ATTRIBUTE_(TYPE_INVALID|SENSITIVE)/.test((error as Error).message)) return undefined;
          throw error;
        }
      });
    },

    /** The value of the secret key that the step before has made, which is deleted at once. */
    takeValue(session: Handle, type: number, ...[object]: Handle[]): Uint8Array | undefined {
      try {
        return api.C_GetAttributeValue(session, object, [{ type }])[0].value;
      } finally {
        try {
          api.C_DestroyObject(session, object);
        } catch {
          // It goes with its session.
        }
      }
    },

    /** After a logout or a restart, a module may give an old handle to another object. */
    expectObject(session: Handle, object: Handle, marks: Template): void {
      const wanted = marks.map(({ type }) => ({ type }));
      const found = api.C_GetAttributeValue(session, object, wanted);
      if (found.some(({ value }, i) => String(value?.join()) !== (marks[i].value as Uint8Array).join()))
        throw new Error('CKR_OBJECT_HANDLE_INVALID');
    },

    /** Before a PIN is sent: the slot still holds that token, and the token has none of the `perils`, which are flags. */
    expectToken(slot: Handle, { label, serialNumber }: TokenInfo, perils: Readonly<Record<string, number>>): void {
      const now = api.C_GetTokenInfo(slot);
      if (now.label !== label || now.serialNumber !== serialNumber) throw new Error('CKR_TOKEN_NOT_PRESENT');
      for (const [name, flag] of Object.entries(perils)) if (now.flags & flag) throw new Error(name);
    },
  };
}

type Routines = ReturnType<typeof routinesOf>;
type Calls = Cryptoki & Routines;

/** One call, which gives a `Result`. */
export interface Step<Result = unknown> {
  readonly name: keyof Calls;
  readonly args: readonly unknown[];
  /** Never set. It carries the type. */
  readonly result?: Result;
}

/** Steps that run one after another, until one fails. The last gives the result. */
export type Batch<Result = unknown> = readonly [...Step[], Step<Result>];

export function step<Name extends keyof Calls>(
  name: Name,
  ...args: Parameters<Calls[Name]>
): Step<ReturnType<Calls[Name]>> {
  return { name, args };
}

/** What may not run beside a batch: any other of its thread, or also those of other threads that say `process`. */
export type Exclusion = 'thread' | 'process';

export interface Order {
  readonly batch: Batch;
  /** The era that its handles are from, if it has any. In another it is not run. */
  readonly era: number | undefined;
  readonly excludes: Exclusion | undefined;
  /** Whether the slow calls should go on to the thread pool, so that other batches can run meanwhile. */
  readonly isAsync: boolean;
}

export interface Failure {
  readonly message: string;
  readonly code?: unknown;
  /** The step that failed, and how long it took to. */
  readonly step?: keyof Calls;
  readonly milliseconds?: number;
}

export type Outcome = { readonly result: unknown } | { readonly failure: Failure };

/** Runs a batch. The source of this function too is sent to another thread. */
/* istanbul ignore next */
export function* perform(
  api: Cryptoki,
  routines: Routines,
  own: Status,
  { batch, era, excludes, isAsync }: Order,
): Generator<Promise<unknown>, Outcome, unknown> {
  if (era !== undefined && era !== Atomics.load(own.era, 0))
    return { failure: { message: 'CKR_CRYPTOKI_NOT_INITIALIZED' } };
  let [result, failure]: [unknown?, Failure?] = [];
  for (const [index, { name, args }] of batch.entries()) {
    const started = Date.now();
    try {
      const owner = (name in routines ? routines : api) as unknown as Record<string, (...args: unknown[]) => unknown>;
      if (isAsync && !excludes && `${name}Async` in owner)
        result = yield owner[`${name}Async`](...args) as Promise<unknown>;
      else result = owner[name](...args, ...(name === 'takeValue' ? [result] : []));
    } catch (error) {
      const { message, code } = error as Error & { code?: unknown };
      // A key exchange has no Init, and without one some tokens have no use for the PIN.
      if (name === 'C_Login' && message === 'CKR_OPERATION_NOT_INITIALIZED') continue;
      failure ??= { message, code, step: name, milliseconds: Date.now() - started };
      // Only its last call ends an operation that has begun, and frees the session.
      if (!batch[index - 1]?.name.endsWith('Init')) break;
    }
  }
  return failure ? { failure } : { result };
}
