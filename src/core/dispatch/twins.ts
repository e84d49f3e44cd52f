import { type Progress, runAsync, runSync, type Task } from '../../common/task.js';
import { PLAIN_FUNCTIONS, twinOf } from './contracts.js';
import type { Core } from './core.js';

/** A function of a dispatch table, and its async twin. */
export type Twins<Name extends string, Args extends unknown[], Result> = Record<Name, (...args: Args) => Result> &
  Record<`${Name}Async`, (...args: Args) => Promise<Result>>;

/** Pairs them. Where a wrapper has copied the table and replaced the plain function alone, async calls still pass through it. */
export function twins<Name extends string, Args extends unknown[], Result>(
  name: Name,
  now: (...args: Args) => Result,
  later: (...args: Args) => Result | Promise<Result>,
): Twins<Name, Args, Result> {
  async function twin(this: Partial<Record<Name, typeof now>> | undefined, ...args: Args): Promise<Result> {
    const plain = this?.[name] ?? now;
    return plain === now ? later(...args) : plain.apply(this, args);
  }
  PLAIN_FUNCTIONS.set(twin, now);
  return { [name]: now, [`${name}Async`]: twin } as Twins<Name, Args, Result>;
}

/** Both forms from one generator, which yields every few milliseconds. Its last argument must be the `Core`. */
export function sliced<Name extends string, Args extends unknown[], Result>(
  name: Name,
  work: (...args: Args) => Task<Result>,
): Twins<Name, Args, Result> {
  return twins<Name, Args, Result>(
    name,
    (...args) => runSync(work(...args)),
    (...args) => runAsync(work(...args), (args.at(-1) as Core).signal),
  );
}

/** `sliced` for a key manager's `gen`, which also tells of its progress. */
export function generating<Generation, Key>(
  work: (generation: Generation, core: Core) => Task<Key>,
): Twins<'gen', [Generation, (progress: Progress) => void, Core], Key> {
  return twins<'gen', [Generation, (progress: Progress) => void, Core], Key>(
    'gen',
    (generation, onProgress, core) => runSync(work(generation, core), onProgress),
    (generation, onProgress, core) => runAsync(work(generation, core), core.signal, onProgress),
  );
}

/** `twins` for a table that is written out: it pairs each plain function with the twin that stands beside it. */
export function paired<Dispatch extends object>(dispatch: Dispatch): Dispatch {
  const functions = dispatch as Partial<Record<string, object>>;
  for (const [name, plain] of Object.entries(functions)) {
    const twin = functions[twinOf(name)];
    if (plain && twin && !PLAIN_FUNCTIONS.has(twin)) PLAIN_FUNCTIONS.set(twin, plain);
  }
  return dispatch;
}
