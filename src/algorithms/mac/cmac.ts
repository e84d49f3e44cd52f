import { concatBytes, copyBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { CipherMethod } from '../../core/dispatch/core.js';
import type { MacDispatch } from '../../core/dispatch/primitives.js';
import { declareParams, requireParam } from '../../params/table.js';
import { sized } from '../shared/raw-keys.js';

/** EVP_MAC-CMAC(7). */
export const CMAC_PARAMS = declareParams({
  cipher: { type: 'utf8-string', description: 'The name of a block cipher in CBC mode, such as `AES-128-CBC`.' },
  properties: { type: 'utf8-string', description: 'A property query for fetching the cipher.' },
});

/** SP 800-38B, section 5.3: the last byte of R, by the block's length. */
const REDUCERS: Partial<Record<number, number>> = { 8: 0x1b, 16: 0x87 };

/** How much is encrypted at a time, so that a long message is never copied whole. */
const CHUNK = 1 << 16;

/** CMAC (SP 800-38B) in progress, over a CBC cipher of any provider. */
class Cmac {
  readonly #cipher: CipherMethod;
  readonly #key: Uint8Array;
  readonly #reducer: number;
  #chain: Uint8Array;
  /** Up to a whole block, held back because the last one is treated differently. */
  #pending: Uint8Array = new Uint8Array(0);

  constructor(cipher: CipherMethod, key: Uint8Array) {
    const { name, blockSize } = cipher;
    const reducer = REDUCERS[blockSize];
    // The stream modes have blocks of one byte, and ECB has no IV.
    if (reducer === undefined || cipher.ivLength !== blockSize) {
      throw new EvpError('ERR_INVALID_PARAM', `CMAC needs a cipher in CBC mode, such as AES-128-CBC, not ${name}`);
    }
    this.#cipher = cipher;
    this.#key = copyBytes(sized(key, cipher.keyLength, `key for CMAC with ${name}`));
    this.#reducer = reducer;
    this.#chain = new Uint8Array(blockSize);
  }

  update(data: Uint8Array): void {
    const size = this.#chain.length;
    for (let start = 0; start < data.length; start += CHUNK) {
      const input = concatBytes(this.#pending, data.subarray(start, start + CHUNK));
      const end = input.length - 1 - ((input.length - 1) % size);
      if (end > 0) this.#chain = this.#lastBlock(this.#chain, input.subarray(0, end));
      this.#pending = input.slice(end);
    }
  }

  /** Section 6.1, and section 6.2 from step 4. */
  final(): Uint8Array {
    const last = new Uint8Array(this.#chain.length);
    const subkey = this.#double(this.#lastBlock(last, last));
    last.set(this.#pending);
    if (this.#pending.length < last.length) {
      last[this.#pending.length] = 0x80;
      this.#double(subkey);
    }
    for (let i = 0; i < last.length; i++) last[i] ^= subkey[i];
    const tag = this.#lastBlock(this.#chain, last);
    wipe(this.#key, this.#chain, this.#pending, subkey, last);
    return tag;
  }

  #lastBlock(iv: Uint8Array, blocks: Uint8Array): Uint8Array {
    const output = this.#cipher.encrypt(this.#key, iv, blocks, { padding: 0 });
    const block = copyBytes(output.subarray(-iv.length));
    wipe(output);
    return block;
  }

  /** Multiplies by x in place, with no branch. */
  #double(block: Uint8Array): Uint8Array {
    let carry = -(block[0] >> 7) & this.#reducer;
    for (let i = block.length - 1; i >= 0; i--) [block[i], carry] = [(block[i] << 1) ^ carry, block[i] >> 7];
    return block;
  }
}

export const cmac: MacDispatch<Cmac> = {
  settableCtxParams: () => CMAC_PARAMS.list(),
  init(key, params, core) {
    const { cipher, properties } = CMAC_PARAMS.read(params);
    return new Cmac(core.fetch('cipher', requireParam(cipher, 'cipher', 'CMAC'), properties), key);
  },
  update: (state, data) => state.update(data),
  final: (state) => state.final(),
};
