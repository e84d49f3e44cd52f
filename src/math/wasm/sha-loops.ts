// The inner loops of the passphrase KDFs. Each hash in them is of one digest, so it is one compression with known padding.
// One more loop takes in the blocks of a long message.
import { countDown, I32, i32, times, v128, type Value } from './instructions.js';
import { ModuleBuilder } from './module.js';
import { type Instance, instantiate, requireWebAssembly } from './platform.js';
import { firstPrimes, fixedRoot, sha1Rounds, sha2Rounds, Words } from './sha-compression.js';

/** What sets one hash of FIPS 180-4 apart. */
export interface Sha {
  readonly wordBytes: 4 | 8;
  readonly digestBytes: number;
  /** Section 5.3. Only the low bits of each count. */
  initialState(): bigint[];
}

const squareRoots = (skip: number, bits: number) => (): bigint[] =>
  firstPrimes(skip + 8)
    .slice(skip)
    .map((prime) => fixedRoot(prime, 2, bits));

const listed = (words: string) => (): bigint[] => words.split(' ').map((word) => BigInt(`0x${word}`));

export const SHA_512: Sha = { wordBytes: 8, digestBytes: 64, initialState: squareRoots(0, 64) };

/** By evpkit's first name for each. */
export const SHAS: Readonly<Partial<Record<string, Sha>>> = {
  SHA1: { wordBytes: 4, digestBytes: 20, initialState: listed('67452301 efcdab89 98badcfe 10325476 c3d2e1f0') },
  'SHA2-224': { wordBytes: 4, digestBytes: 28, initialState: squareRoots(8, 64) },
  'SHA2-256': { wordBytes: 4, digestBytes: 32, initialState: squareRoots(0, 32) },
  'SHA2-384': { wordBytes: 8, digestBytes: 48, initialState: squareRoots(8, 64) },
  'SHA2-512': SHA_512,
  'SHA2-512/224': {
    wordBytes: 8,
    digestBytes: 28,
    initialState: listed(
      '8c3d37c819544da2 73e1996689dcd4d6 1dfab7ae32ff9c82 679dd514582f9fcf 0f6d2b697bd44da8 77e36f7304c48942 3f9d85a86a1d36c8 1112e6ad91d692a1',
    ),
  },
  'SHA2-512/256': {
    wordBytes: 8,
    digestBytes: 32,
    initialState: listed(
      '22312194fc2bf72c 9f555fa3c84c64c2 2393b86b6f53b151 963877195940eabd 96283ee2a88effe3 be5e1e2553863992 2b0199fc2c85b8aa 0eb72ddc81c52ca2',
    ),
  },
};

// The memory, in places of one block each. A word in it is little-endian, and a hash's are big-endian.
const [START, INNER, OUTER, BLOCK, SUM, END] = [0, 128, 256, 384, 512, 640];

/** After them comes this much of a long message, as it is. */
const PIECE_BYTES = 16_384;

function build({ wordBytes, digestBytes, initialState }: Sha): ModuleBuilder {
  const module = new ModuleBuilder();
  const w = new Words(wordBytes);
  const initial = initialState();
  const rounds = initial.length === 5 ? sha1Rounds : sha2Rounds;
  const digestWords = Math.ceil(digestBytes / wordBytes);
  const at = i32.constant;

  // The state at `from` takes in the block, and the result goes to `to`.
  const compress = module.define('compress', 2, (body, from, to) => {
    const state = times(initial.length, (i) => w.load(from, i));
    const block = times(16, (i) => w.load(at(BLOCK), i));
    rounds(body, w, state, block).forEach((value, i) => body.emit(w.store(to, i, w.add(state[i], value))));
  });

  // A truncated state has overwritten the start of the padding (section 5.1), which is put back.
  const restorePadding = (): Value =>
    times(initial.length, (i) => {
      const kept = digestBytes - i * wordBytes;
      if (kept >= wordBytes) return [];
      if (kept < 0) return w.store(at(BLOCK), i, w.constant(0));
      const dropped = BigInt(8 * (wordBytes - kept));
      const value = w.and(w.load(at(BLOCK), i), w.constant(-1n << dropped));
      return w.store(at(BLOCK), i, w.xor(value, w.constant(1n << (dropped - 1n))));
    });
  const hashFrom = (state: number): Value => [compress(at(state), at(BLOCK)), restorePadding()];

  module.define('start', 0, (body) => {
    body.emit(initial.map((word, i) => w.store(at(START), i, w.constant(word))));
  });
  module.define('hashRounds', 1, (body) => {
    body.emit(countDown(body.params[0], hashFrom(START)));
  });
  module.define('hmacRounds', 1, (body) => {
    const sum = times(digestWords, (i) => w.store(at(SUM), i, w.xor(w.load(at(SUM), i), w.load(at(BLOCK), i))));
    body.emit(countDown(body.params[0], [hashFrom(INNER), hashFrom(OUTER), sum]));
  });
  module.define('absorb', 1, (body) => {
    const next = body.local(at(END), I32);
    const flipped = times(16, (i) => i ^ (wordBytes - 1));
    const fetch = times(wordBytes, (i) =>
      v128.store(at(BLOCK), 16 * i, v128.shuffle(v128.load(next.get, 16 * i), flipped)),
    );
    body.emit(
      countDown(body.params[0], [fetch, compress(at(INNER), at(INNER)), next.set(i32.add(next.get, 16 * wordBytes))]),
    );
  });
  return module;
}

/** The loops of one hash, compiled. Nothing stays in their memory between calls, so async calls may take turns. */
export class ShaLoops {
  readonly #functions: Instance['functions'];
  readonly #memory: Uint8Array;
  /** A byte's place in memory is its place in the message, exclusive-or this. */
  readonly #flip: number;
  readonly #blockBytes: number;

  /** Throws `WebAssemblyUnavailable`. */
  constructor(sha: Sha) {
    requireWebAssembly();
    const { memory, functions } = instantiate(build(sha));
    this.#functions = functions;
    this.#memory = new Uint8Array(memory.buffer, 0, END + PIECE_BYTES);
    this.#flip = sha.wordBytes - 1;
    this.#blockBytes = 16 * sha.wordBytes;
    functions.start();
  }

  /** `count` times, and at least once: `value` becomes its own digest. */
  hashRounds(value: Uint8Array, count: number): void {
    this.#writePadded(value, 0);
    this.#functions.hashRounds(count);
    this.#read(BLOCK, value);
    this.#memory.fill(0, INNER, END);
  }

  /** `count` times, and at least once: `U` becomes its HMAC under `key`, of at most a block, and is added to `T`. */
  hmacRounds(key: Uint8Array, U: Uint8Array, T: Uint8Array, count: number): void {
    this.#takeKey(key, 0x36, INNER);
    this.#takeKey(key, 0x5c, OUTER);
    this.#writePadded(U, this.#blockBytes);
    this.#write(SUM, T);
    this.#functions.hmacRounds(count);
    this.#read(BLOCK, U);
    this.#read(SUM, T);
    this.#memory.fill(0, INNER, END);
  }

  /** Takes whole `blocks` into a hash's `state`, where a word of 64 bits is its high half and then its low one. */
  absorb(state: Int32Array, blocks: Uint8Array): void {
    const halves = new Int32Array(this.#memory.buffer, INNER, state.length);
    const flip = this.#flip >> 2;
    state.forEach((half, i) => (halves[i ^ flip] = half));
    for (let start = 0; start < blocks.length; start += PIECE_BYTES) {
      const piece = blocks.subarray(start, start + PIECE_BYTES);
      this.#memory.set(piece, END);
      this.#functions.absorb(piece.length / this.#blockBytes);
    }
    halves.forEach((half, i) => (state[i ^ flip] = half));
    this.#memory.fill(0, INNER);
  }

  /** RFC 2104, section 4: the state after a padded key. */
  #takeKey(key: Uint8Array, pad: number, state: number): void {
    this.#memory.fill(pad, BLOCK, SUM);
    for (let i = 0; i < key.length; i++) this.#memory[BLOCK + (i ^ this.#flip)] ^= key[i];
    this.#functions.compress(START, state);
  }

  /** The last block of a message that has `before` bytes and then `value`. */
  #writePadded(value: Uint8Array, before: number): void {
    const bits = 8 * (before + value.length);
    const end = this.#blockBytes - 1;
    this.#memory.fill(0, BLOCK, SUM);
    this.#write(BLOCK, value);
    this.#memory[BLOCK + (value.length ^ this.#flip)] = 0x80;
    this.#memory[BLOCK + ((end - 1) ^ this.#flip)] = bits >> 8;
    this.#memory[BLOCK + (end ^ this.#flip)] = bits;
  }

  #write(address: number, bytes: Uint8Array): void {
    for (let i = 0; i < bytes.length; i++) this.#memory[address + (i ^ this.#flip)] = bytes[i];
  }

  #read(address: number, bytes: Uint8Array): void {
    for (let i = 0; i < bytes.length; i++) bytes[i] = this.#memory[address + (i ^ this.#flip)];
  }
}
