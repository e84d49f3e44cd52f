// Moving elements about, in a way that does not depend on which one is wanted.
import { countDown, i32, times, V128, v128 } from './instructions.js';
import type { Callee, ModuleBuilder } from './module.js';

/** `copy(result, source)` */
export function defineCopy(module: ModuleBuilder, bytes: number): Callee {
  return module.define(`copy ${bytes}`, 2, (body, result, source) => {
    body.emit(times(bytes / 16, (i) => v128.store(result, 16 * i, v128.load(source, 16 * i))));
  });
}

/** `select(result, mask, ifSet, ifClear)`, where the mask is -1 or 0. */
export function defineSelect(module: ModuleBuilder, bytes: number): Callee {
  return module.define(`select ${bytes}`, 4, (body, result, mask, ifSet, ifClear) => {
    const wide = body.local(v128.splat32(mask), V128);
    body.emit(
      times(bytes / 16, (i) =>
        v128.store(result, 16 * i, v128.bitselect(v128.load(ifSet, 16 * i), v128.load(ifClear, 16 * i), wide.get)),
      ),
    );
  });
}

/** `lookup(result, table, entries, index)` reads every entry of `bytes` bytes, and keeps number `index`, counted from 1. */
export function defineLookup(module: ModuleBuilder, name: string, bytes: number): Callee {
  return module.define(name, 4, (body, result) => {
    const [, entry, remaining, index] = body.params;
    const kept = times(bytes / 16, () => body.local(undefined, V128));
    // The entry wanted is under the cursor when this many remain.
    const wanted = body.local(v128.splat32(i32.sub(i32.add(remaining.get, 1), index.get)), V128);
    const mask = body.local(undefined, V128);
    body.emit(
      countDown(remaining, [
        mask.set(v128.equal32(wanted.get, v128.splat32(remaining.get))),
        kept.map((part, i) => part.set(v128.or(part.get, v128.and(v128.load(entry.get, 16 * i), mask.get)))),
        entry.set(i32.add(entry.get, bytes)),
      ]),
      kept.map((part, i) => v128.store(result, 16 * i, part.get)),
    );
  });
}
