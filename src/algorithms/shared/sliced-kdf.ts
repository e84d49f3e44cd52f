import type { Core } from '../../core/dispatch/core.js';
import type { KdfDispatch } from '../../core/dispatch/primitives.js';
import type { Param } from '../../params/param.js';
import { type Pausing, runLongTask, runLongTaskAsync } from './long-task.js';

type Derive<Result> = (length: number, params: readonly Param[], core: Core) => Result;

/** A KDF's two functions. */
export type KdfForms = Required<Pick<KdfDispatch, 'derive' | 'deriveAsync'>>;

/** Pairs them, so that a copy of the table in which a wrapper has replaced `derive` alone still runs that. */
export function bothForms(derive: Derive<Uint8Array>, later: Derive<Promise<Uint8Array>>): KdfForms {
  return {
    derive,
    async deriveAsync(...args) {
      return this.derive === derive ? later(...args) : this.derive(...args);
    },
  };
}

/** `derive` and `deriveAsync`, from one generator that yields about every millisecond. */
export function slicedKdf(derive: Derive<Pausing<Uint8Array>>): KdfForms {
  return bothForms(
    (length, params, core) => runLongTask(derive(length, params, core)),
    (length, params, core) => runLongTaskAsync(derive(length, params, core), core.signal),
  );
}
