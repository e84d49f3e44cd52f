// Lets a built-in provider apply a setting to every call of one loading, while all loadings share one table.
// It is no part of the provider contract.
import type { Core } from './core.js';

/** Runs one call into a provider. */
export type Enclosure = <Result>(call: () => Result) => Result;

/** The `Core` that the library makes. */
export interface EnclosingCore extends Core {
  /** For `init`: from then on `getParams` and the functions of the provider's tables run inside `enclosure`. */
  encloseCalls(enclosure: Enclosure): void;
}

/** A dispatch table whose functions run inside `enclosure`, if there is one. */
export function enclosed<Dispatch extends object>(dispatch: Dispatch, enclosure: Enclosure | undefined): Dispatch {
  if (!enclosure) return dispatch;
  const functions = Object.entries(dispatch as Record<string, ((...args: unknown[]) => unknown) | undefined>);
  return Object.fromEntries(
    functions.map(([name, call]) => [
      name,
      call && ((...args: unknown[]) => enclosure(() => call.apply(dispatch, args))),
    ]),
  ) as Dispatch;
}
