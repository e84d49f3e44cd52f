// JavaScript has no quick 64-bit arithmetic, so the blocks of a long message go to WebAssembly.
import { _SHA512, sha512 } from '@noble/hashes/sha2.js';
import { equalBytes } from '../../common/bytes.js';
import { sampleBytes } from '../../math/wasm/limbs.js';
import { unlessRefused } from '../../math/wasm/platform.js';
import { SHA_512, ShaLoops } from '../../math/wasm/sha-loops.js';

/** A shorter piece does not pay for the way there and back. */
const LONG_PIECE = 512;

/** To hash this much in JavaScript takes about as long as compiling does. */
const BYTES_WORTH_COMPILING = 1 << 21;

let bytesSoFar = 0;
/** `null` where the platform has refused, or has given a wrong answer. */
let compiled: ShaLoops | null | undefined;

/** noble's SHA-512, which still pads the message and keeps what does not fill a block. */
export class Sha512 extends _SHA512 {
  static digest(data: Uint8Array): Uint8Array {
    return data.length < LONG_PIECE ? sha512(data) : new Sha512().update(data).digest();
  }

  static #compile(): ShaLoops | null {
    // `S` is protected, so a later noble may keep its state elsewhere.
    if (!ArrayBuffer.isView(new Sha512().S)) return null;
    const loops = unlessRefused(() => new ShaLoops(SHA_512));
    const sample = sampleBytes(LONG_PIECE + 1, 0);
    return loops && equalBytes(new Sha512().#updateBy(loops, sample).digest(), sha512(sample)) ? loops : null;
  }

  override update(data: Uint8Array): this {
    if (data.length < LONG_PIECE) return super.update(data);
    if (compiled === undefined && (bytesSoFar += data.length) > BYTES_WORTH_COMPILING) compiled = Sha512.#compile();
    return compiled ? this.#updateBy(compiled, data) : super.update(data);
  }

  #updateBy(loops: ShaLoops, data: Uint8Array): this {
    const start = (this.blockLen - this.pos) % this.blockLen;
    const end = data.length - ((data.length - start) % this.blockLen);
    super.update(data.subarray(0, start));
    loops.absorb(this.S, data.subarray(start, end));
    this.length += end - start;
    return super.update(data.subarray(end));
  }
}
