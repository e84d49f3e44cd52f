import { expectBytes } from '../../common/arguments.js';
import { concatBytes, copyBytes, joinParts, wipe } from '../../common/bytes.js';
import type { Task } from '../../common/task.js';
import type { Params } from '../../params/types.js';
import type { CipherMethod } from '../dispatch/core.js';
import { inPieces } from '../dispatch/feed.js';
import { Method } from './method.js';

type Init = 'encryptInit' | 'decryptInit';

/** The slowest ciphers are a hundred times as slow as a digest. */
const PIECE_BYTES = 1024;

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

  /** `decrypt`, for a long task. @internal */
  *decryptInPieces(key: Uint8Array, iv: Uint8Array, data: Uint8Array, params: Params): Task<Uint8Array> {
    const { dispatch } = this.implementation;
    const state = this.#start('decryptInit', key, iv, params);
    const parts: Uint8Array[] = [];
    try {
      yield* inPieces(data, (piece) => parts.push(copyBytes(dispatch.update(state, piece))), PIECE_BYTES);
      return joinParts([...parts, dispatch.final(state)]);
    } finally {
      for (const part of parts) wipe(part);
    }
  }

  #start(init: Init, key: Uint8Array, iv: Uint8Array, params?: Params): unknown {
    return this.implementation.dispatch[init](
      expectBytes(key, 'key'),
      expectBytes(iv, 'IV'),
      this.convert(params),
      this.core(),
    );
  }

  #run(init: Init, key: Uint8Array, iv: Uint8Array, data: Uint8Array, params?: Params): Uint8Array {
    const { dispatch } = this.implementation;
    const state = this.#start(init, key, iv, params);
    return concatBytes(dispatch.update(state, expectBytes(data, 'data')), dispatch.final(state));
  }
}
