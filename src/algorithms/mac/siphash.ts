import { EvpError } from '../../common/errors.js';
import type { MacDispatch } from '../../core/dispatch/primitives.js';
import { declareParams } from '../../params/table.js';
import { sized } from '../shared/raw-keys.js';

export const SIPHASH_KEY_LENGTH = 16;

const ROUNDS = { type: 'unsigned-integer', max: 255 } as const;

/** EVP_MAC-Siphash(7). */
export const SIPHASH_PARAMS = declareParams({
  size: {
    type: 'unsigned-integer',
    description: "The MAC's length in bytes: 8 or 16. By default, or for 0, it is 16.",
  },
  'c-rounds': { ...ROUNDS, description: 'The rounds for each block. By default, or for 0, there are 2.' },
  'd-rounds': { ...ROUNDS, description: 'The rounds at the end. By default, or for 0, there are 4.' },
});

/** Where each 64-bit word of the state starts: its low half, and then its high half. */
const [V0, V1, V2, V3] = [0, 2, 4, 6];

/** "somepseudorandomlygeneratedbytes" */
const INITIAL = [0x70736575, 0x736f6d65, 0x6e646f6d, 0x646f7261, 0x6e657261, 0x6c796765, 0x79746573, 0x74656462];

/** a += b; b = (b <<< bits) ^ a, for fewer than 32 bits. */
function mix(v: Int32Array, a: number, b: number, bits: number): void {
  const [low, high] = [v[b], v[b + 1]];
  const sum = (v[a] + low) | 0;
  v[a + 1] += high + (((v[a] & low) | ((v[a] | low) & ~sum)) >>> 31);
  v[a] = sum;
  v[b] = ((low << bits) | (high >>> (32 - bits))) ^ sum;
  v[b + 1] = ((high << bits) | (low >>> (32 - bits))) ^ v[a + 1];
}

function swapHalves(v: Int32Array, a: number): void {
  [v[a], v[a + 1]] = [v[a + 1], v[a]];
}

function sipRounds(v: Int32Array, count: number): void {
  for (let round = 0; round < count; round++) {
    mix(v, V0, V1, 13);
    swapHalves(v, V0);
    mix(v, V2, V3, 16);
    mix(v, V0, V3, 21);
    mix(v, V2, V1, 17);
    swapHalves(v, V2);
  }
}

function halfWordAt(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
}

/** SipHash-c-d in progress (Aumasson and Bernstein, 2012), with the 128-bit form of its reference code. */
class SipHash {
  readonly #v: Int32Array;
  readonly #size: number;
  readonly #c: number;
  readonly #d: number;
  readonly #block = new Uint8Array(8);
  /** The bytes so far, modulo 256. */
  #count = 0;

  constructor(key: Uint8Array, size: number, c: number, d: number) {
    this.#v = Int32Array.from(INITIAL, (half, i) => half ^ halfWordAt(key, 4 * (i % 4)));
    if (size === 16) this.#v[V1] ^= 0xee;
    this.#size = size;
    this.#c = c;
    this.#d = d;
  }

  update(data: Uint8Array): void {
    for (const byte of data) {
      this.#block[this.#count & 7] = byte;
      this.#count = (this.#count + 1) & 0xff;
      if ((this.#count & 7) === 0) this.#compress();
    }
  }

  final(): Uint8Array {
    const v = this.#v;
    this.#block.fill(0, this.#count & 7);
    this.#block[7] = this.#count;
    this.#compress();
    v[V2] ^= this.#size === 16 ? 0xee : 0xff;
    const tag = new DataView(new ArrayBuffer(this.#size));
    for (let at = 0; at < this.#size; at += 8) {
      sipRounds(v, this.#d);
      for (const i of [0, 1]) tag.setInt32(at + 4 * i, v[V0 + i] ^ v[V1 + i] ^ v[V2 + i] ^ v[V3 + i], true);
      v[V1] ^= 0xdd;
    }
    v.fill(0);
    return new Uint8Array(tag.buffer);
  }

  #compress(): void {
    const v = this.#v;
    const [low, high] = [halfWordAt(this.#block, 0), halfWordAt(this.#block, 4)];
    v[V3] ^= low;
    v[V3 + 1] ^= high;
    sipRounds(v, this.#c);
    v[V0] ^= low;
    v[V0 + 1] ^= high;
  }
}

export const sipHash: MacDispatch<SipHash> = {
  settableCtxParams: () => SIPHASH_PARAMS.list(),
  init(key, params) {
    const values = SIPHASH_PARAMS.read(params);
    const chosen = (name: keyof typeof values, usual: number): number => Number(values[name] ?? 0) || usual;
    const size = chosen('size', 16);
    if (size !== 8 && size !== 16) throw new EvpError('ERR_INVALID_PARAM', 'The "size" of SipHash must be 8 or 16');
    return new SipHash(
      sized(key, SIPHASH_KEY_LENGTH, 'SIPHASH key'),
      size,
      chosen('c-rounds', 2),
      chosen('d-rounds', 4),
    );
  },
  update: (state, data) => state.update(data),
  final: (state) => state.final(),
};
