import { expectBytes } from '../../common/arguments.js';
import { EvpError } from '../../common/errors.js';
import type { Params } from '../../params/types.js';
import type { DigestMethod, DigestStream, HashStream, MacMethod } from '../dispatch/core.js';
import type { Implementation } from '../fetch/implementation.js';
import { lacks } from '../fetch/invoke.js';
import { KNOWN_HASHES } from './known-hashes.js';
import { Method } from './method.js';

/**
 * Callers keep digests and wipe them, and a provider may return a buffer that it uses again. Only a built-in digest is
 * known not to, and its result is passed on as it is, so that no unwiped copy stays behind.
 */
function owned({ table, dispatch }: Implementation<'digest' | 'mac'>, result: Uint8Array): Uint8Array {
  // A Buffer's own `slice` does not copy.
  return 'newctx' in dispatch && !KNOWN_HASHES.has(table) ? Uint8Array.prototype.slice.call(result) : result;
}

class Stream implements DigestStream {
  readonly #implementation: Implementation<'digest' | 'mac'>;
  #state: unknown;

  constructor(implementation: Implementation<'digest' | 'mac'>, state: unknown) {
    this.#implementation = implementation;
    this.#state = state;
  }

  update(data: Uint8Array): this {
    const [state, piece] = [this.#open(), expectBytes(data, 'data')];
    // An update that does not return may have taken in any part of the piece, so it ends the stream.
    this.#state = undefined;
    this.#implementation.dispatch.update(state, piece);
    this.#state = state;
    return this;
  }

  final(): Uint8Array {
    const state = this.#open();
    this.#state = undefined;
    return owned(this.#implementation, this.#implementation.dispatch.final(state));
  }

  dup(): DigestStream {
    const { dispatch } = this.#implementation;
    if (!('dupctx' in dispatch)) throw lacks(this.#implementation, 'dupctx');
    return new Stream(this.#implementation, dispatch.dupctx(this.#open()));
  }

  #open(): unknown {
    if (this.#state !== undefined) return this.#state;
    throw new EvpError('ERR_INVALID_STATE', `This ${this.#implementation.name} stream has ended. Create another`);
  }
}

/** A digest, once fetched. */
export class FetchedDigest extends Method<'digest'> implements DigestMethod {
  #size: number | undefined;

  get size(): number {
    return (this.#size ??= this.sizeIn(this.implementation.dispatch.getParams(), 'size'));
  }

  /** @internal */
  get table(): object {
    return this.implementation.table;
  }

  get blockSize(): number {
    return this.sizeIn(this.implementation.dispatch.getParams(), 'blocksize');
  }

  digest(data: Uint8Array): Uint8Array {
    const result = this.implementation.dispatch.digest?.(expectBytes(data, 'data'));
    return result ? owned(this.implementation, result) : this.create().update(data).final();
  }

  create(): DigestStream {
    return new Stream(this.implementation, this.implementation.dispatch.newctx());
  }
}

/** A MAC, once fetched. */
export class FetchedMac extends Method<'mac'> implements MacMethod {
  compute(key: Uint8Array, data: Uint8Array, params?: Params): Uint8Array {
    return this.create(key, params).update(data).final();
  }

  create(key: Uint8Array, params?: Params): HashStream {
    const state = this.implementation.dispatch.init(expectBytes(key, 'key'), this.convert(params), this.core());
    return new Stream(this.implementation, state);
  }
}
