import { expectBytes } from '../../common/arguments.js';
import { concatBytes } from '../../common/bytes.js';
import type { Params } from '../../params/types.js';
import type { CipherMethod } from '../dispatch/core.js';
import { Method } from './method.js';

/** A cipher, once fetched. */
export class FetchedCipher extends Method<'cipher'> implements CipherMethod {
  get keyLength(): number {
    return this.sizeIn(this.implementation.dispatch.getParams(), 'keylen');
  }

  get ivLength(): number {
    return this.sizeIn(this.implementation.dispatch.getParams(), 'ivlen');
  }

  get blockSize(): number {
    return this.sizeIn(this.implementation.dispatch.getParams(), 'blocksize');
  }

  encrypt(key: Uint8Array, iv: Uint8Array, data: Uint8Array, params?: Params): Uint8Array {
    return this.#run('encryptInit', key, iv, data, params);
  }

  decrypt(key: Uint8Array, iv: Uint8Array, data: Uint8Array, params?: Params): Uint8Array {
    return this.#run('decryptInit', key, iv, data, params);
  }

  #run(
    init: 'encryptInit' | 'decryptInit',
    key: Uint8Array,
    iv: Uint8Array,
    data: Uint8Array,
    params?: Params,
  ): Uint8Array {
    const { dispatch } = this.implementation;
    const state = dispatch[init](expectBytes(key, 'key'), expectBytes(iv, 'IV'), this.convert(params), this.core());
    return concatBytes(dispatch.update(state, expectBytes(data, 'data')), dispatch.final(state));
  }
}
