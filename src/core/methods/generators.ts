import { expectLength } from '../../common/arguments.js';
import { warnOfOptions } from '../../common/option-names.js';
import { runSync, type Task } from '../../common/task.js';
import type { Params } from '../../params/types.js';
import type { KdfMethod, RandMethod } from '../dispatch/core.js';
import { providerFailure } from '../dispatch/guard.js';
import type { Implementation } from '../fetch/implementation.js';
import { invoke, type Mode, runCall } from '../fetch/invoke.js';
import { Method } from './method.js';
import { SYSTEM_GENERATOR } from './random-source.js';

/** A key derivation function, once fetched. */
export class FetchedKdf extends Method<'kdf'> implements KdfMethod {
  derive(length: number, params?: Params): Uint8Array {
    return runSync(this.#derive({ isAsync: false, signal: undefined }, length, params));
  }

  async deriveAsync(
    length: number,
    params?: Params,
    options?: { signal?: AbortSignal | undefined },
  ): Promise<Uint8Array> {
    warnOfOptions(options, ['signal'], this.implementation.owner.onWarning);
    const mode = { isAsync: true, signal: options?.signal };
    return runCall(mode, this.#derive(mode, length, params));
  }

  *#derive(mode: Mode, length: number, params: Params | undefined): Task<Uint8Array> {
    expectLength(length, 'length');
    const output = yield* invoke(mode, this.implementation, 'derive', length, this.convert(params), this.core(mode));
    return exactly(length, output, this.implementation);
  }
}

/** A source of random bytes, once fetched. */
export class FetchedRand extends Method<'rand'> implements RandMethod {
  /** Whether it is the built-in generator. @internal */
  get isSystem(): boolean {
    return this.implementation.table === SYSTEM_GENERATOR;
  }

  generate(length: number): Uint8Array {
    const output = this.implementation.dispatch.generate(expectLength(length, 'length'), this.core());
    // These bytes may become a private key, and another provider's generator may write over them at its next call.
    const owned = this.isSystem ? output : Uint8Array.prototype.slice.call(output);
    return exactly(length, owned, this.implementation);
  }
}

// A short answer would quietly weaken every key made from it.
function exactly(length: number, output: Uint8Array, { owner, name }: Implementation): Uint8Array {
  if (output.length === length) return output;
  throw providerFailure(owner.name, name, new RangeError(`it returned ${output.length} bytes, not ${length}`));
}
