// RFC 7914, as a task that can pause between any two blocks, whichever of the three costs is large.
import { hmac } from '@noble/hashes/hmac.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { swap32IfBE } from '@noble/hashes/utils.js';
import type { Task } from '../../common/task.js';
import { counterBytes } from '../../core/methods/digest-blocks.js';
import { atOnce, joinSlowBlocks } from '../shared/slow-blocks.js';
import { salsaOfSum } from './salsa.js';

/** One derivation, checked. */
export interface ScryptJob {
  readonly pass: Uint8Array;
  readonly salt: Uint8Array;
  readonly n: number;
  readonly r: number;
  readonly p: number;
  readonly length: number;
}

const BLOCKS_PER_SLICE = 4096;
const HASHED_PER_SLICE = 1 << 17;
const WIPED_PER_SLICE = 1 << 20;

/** PBKDF2 with HMAC-SHA-256 and one round. The salt may be megabytes, and is hashed once. */
function* expand(pass: Uint8Array, salt: Uint8Array, length: number): Task<Uint8Array> {
  const salted = hmac.create(sha256, pass);
  try {
    for (let start = 0; start < salt.length; start += HASHED_PER_SLICE) {
      salted.update(salt.subarray(start, start + HASHED_PER_SLICE));
      yield;
    }
    return yield* joinSlowBlocks(length, (counter) => atOnce(salted.clone().update(counterBytes(counter)).digest()));
  } finally {
    salted.destroy();
  }
}

/** Section 4: the even blocks go to the first half of a row, and the odd ones to the second. */
function placeOf(block: number, r: number): number {
  return 16 * ((block >> 1) + (block & 1) * r);
}

/** Section 5, a block of 64 bytes at a time. `V` has room for n + 2 rows, and the last two take turns as X. */
class Mixing {
  readonly #V: Int32Array;
  readonly #n: number;
  readonly #r: number;
  /** The count of BlockMix calls that are done, of 2n, and of the blocks in the next. */
  #step = 0;
  #block = 0;

  constructor(V: Int32Array, n: number, r: number) {
    [this.#V, this.#n, this.#r] = [V, n, r];
  }

  /** Works on the first row, and leaves the result in row n. Returns whether there is more to do. */
  advance(): boolean {
    const V = this.#V;
    const n = this.#n;
    const r = this.#r;
    const width = 32 * r;
    let step = this.#step;
    let block = this.#block;
    for (let budget = BLOCKS_PER_SLICE; budget > 0 && step < 2 * n;) {
      const from = width * (step < n ? step : n + (step % 2));
      const to = width * (step < n ? step + 1 : n + 1 - (step % 2));
      if (step >= n && block === 0) {
        const chosen = width * ((V[from + width - 16] & (n - 1)) >>> 0);
        for (let i = 0; i < width; i++) V[from + i] ^= V[chosen + i];
      }
      for (
        let last = block === 0 ? from + width - 16 : to + placeOf(block - 1, r);
        block < 2 * r && budget > 0;
        budget--
      ) {
        const place = to + placeOf(block, r);
        salsaOfSum(V, place, V, last, V, from + 16 * block++);
        last = place;
      }
      if (block < 2 * r) break;
      step++;
      block = 0;
    }
    [this.#step, this.#block] = [step, block];
    return step < 2 * n;
  }
}

/** Section 6. */
export function* portableScrypt({ pass, salt, n, r, p, length }: ScryptJob): Task<Uint8Array> {
  const width = 32 * r;
  const V = new Int32Array(width * (n + 2));
  const bytes = yield* expand(pass, salt, 4 * width * p);
  const B = new Int32Array(swap32IfBE(new Uint32Array(bytes.buffer)).buffer);
  let wiped = 0;
  try {
    for (let start = 0; start < B.length; start += width) {
      V.set(B.subarray(start, start + width));
      for (const mixing = new Mixing(V, n, r); mixing.advance();) yield;
      B.set(V.subarray(width * n, width * (n + 1)), start);
      yield;
    }
    for (; wiped < V.length; yield) V.fill(0, wiped, (wiped += WIPED_PER_SLICE));
    swap32IfBE(new Uint32Array(bytes.buffer));
    return yield* expand(pass, bytes, length);
  } finally {
    V.fill(0, wiped);
    B.fill(0);
  }
}
