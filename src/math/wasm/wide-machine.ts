import { BoundedCache } from '../../common/bounded-cache.js';
import { bytesToBigInt } from '../../common/bytes.js';
import { mayFallBack } from '../../common/engine-demand.js';
import { type Layout, strideOf } from './kernel.js';
import { bytesToLimbs, limbsToBytes, sampleBytes } from './limbs.js';
import {
  type Export,
  grow,
  instantiate,
  PAGE_BYTES,
  requireKnownAnswer,
  requireWebAssembly,
  WebAssemblyUnavailable,
} from './platform.js';
import { emitWideModule, wideMemory, type WideMemory } from './wide-kernel.js';

/** The registers of a machine: enough for a table of powers and the work around it. */
const REGISTERS = 40;

const machines = new BoundedCache<number, WideMachine>(16);

/** The layouts that the platform refused. To emit a module again for each new modulus would cost more than BigInt. */
const refusals = new BoundedCache<number, Layout>(64);

/**
 * The machine that all moduli of one layout share. It holds a modulus only while it works on it.
 * Throws `WebAssemblyUnavailable`.
 */
export function machineFor(layout: Layout): WideMachine {
  const id = 32 * layout.limbs + layout.limbBits;
  return machines.get(id, () => {
    if (mayFallBack() && refusals.find(id)) throw new WebAssemblyUnavailable('the platform refused it before');
    try {
      return new WideMachine(layout);
    } catch (error) {
      if (error instanceof WebAssemblyUnavailable) refusals.get(id, () => layout);
      throw error;
    }
  });
}

/**
 * Registers of limbs, named by byte address, and operations on them modulo the n that was loaded. Products run
 * as WebAssembly; the rest takes linear time and runs here. No branch or address depends on a register's value.
 */
export class WideMachine {
  readonly multiply: (result: number, a: number, b: number) => void;
  readonly square: (result: number, a: number) => void;
  /** Reads all `entries` registers from `table` on, and keeps number `index`, counted from 1. */
  readonly lookup: (result: number, table: number, entries: number, index: number) => void;
  readonly words: Int32Array;
  readonly #layout: Layout;
  readonly #memory: WideMemory;
  readonly #stride: number;
  readonly #mask: number;
  #end: number;

  constructor(layout: Layout) {
    requireWebAssembly();
    this.#layout = layout;
    this.#memory = wideMemory(layout);
    this.#stride = strideOf(layout);
    this.#mask = 2 ** layout.limbBits - 1;
    this.#end = this.#memory.end;
    const { memory, functions } = instantiate(emitWideModule(layout));
    grow(memory, Math.floor((this.#end + REGISTERS * this.#stride) / PAGE_BYTES));
    this.words = new Int32Array(memory.buffer);
    ({ multiply: this.multiply, square: this.square, lookup: this.lookup } = functions as Record<string, Export>);
    this.#testProducts();
  }

  /** Begins work modulo the odd n with these limbs. It wipes first, since the last call may have been cut short. */
  load(modulus: Int32Array): void {
    this.wipe();
    this.words.set(modulus, this.#memory.modulus >> 2);
    // Newton's iteration: n is its own inverse in 3 bits, and each step doubles them.
    let inverse = modulus[0];
    for (let step = 0; step < 4; step++) inverse = Math.imul(inverse, 2 - Math.imul(inverse, modulus[0]));
    this.words[this.#memory.inverse >> 2] = -inverse & this.#mask;
  }

  /** The register after the last one given out. It holds `limbs`, and zeros above them. */
  allocate(limbs?: ArrayLike<number>): number {
    const register = this.#end;
    this.#end += this.#stride;
    if (limbs) this.words.set(limbs, register >> 2);
    return register;
  }

  /** Zeroes the modulus and every register, and takes the registers back. */
  wipe(): void {
    this.words.fill(0, 0, this.#end >> 2);
    this.#end = this.#memory.end;
  }

  /** A view of a register. */
  limbs(register: number): Int32Array {
    return this.words.subarray(register >> 2, (register >> 2) + this.#layout.limbs);
  }

  setPowerOfTwo(register: number, exponent: number): void {
    const [words, { limbs, limbBits }] = [this.words, this.#layout];
    words.fill(0, register >> 2, (register >> 2) + limbs);
    words[(register >> 2) + Math.floor(exponent / limbBits)] = 1 << (exponent % limbBits);
  }

  read(source: number, length: number): Uint8Array {
    return limbsToBytes(this.words, source >> 2, this.#layout, length);
  }

  /** Takes a register from [0, 2n) to [0, n). */
  least(register: number): void {
    this.subtract(register, this.#memory.modulus);
  }

  /** Adds `other` to a register. Both must be below n. */
  add(register: number, other: number): void {
    this.#addMasked(register, other, -1);
    this.least(register);
  }

  /** Subtracts `other` from a register, and adds n if the difference is negative. */
  subtract(register: number, other: number): void {
    const [words, mask, { limbs, limbBits }] = [this.words, this.#mask, this.#layout];
    let borrow = 0;
    for (let i = 0; i < limbs; i++) {
      const difference = words[(register >> 2) + i] - words[(other >> 2) + i] + borrow;
      words[(register >> 2) + i] = difference & mask;
      borrow = difference >> limbBits;
    }
    this.#addMasked(register, this.#memory.modulus, borrow);
  }

  /** One answer, which `BigInt` checks: x^2 * y, divided by R for each product. */
  #testProducts(): void {
    const { limbs, limbBits } = this.#layout;
    const length = (limbs * limbBits - 2) >> 3;
    const numbers = [length, length - 1, length - 1].map(sampleBytes);
    numbers[0][0] |= 0x80;
    numbers[0][length - 1] |= 1;
    const [modulus, ...factors] = numbers.map((bytes) => {
      const words = new Int32Array(limbs);
      bytesToLimbs(bytes, words, 0, this.#layout);
      return words;
    });
    this.load(modulus);
    const [result, factor] = factors.map((words) => this.allocate(words));
    this.square(result, result);
    this.multiply(result, result, factor);
    this.least(result);
    const [n, x, y, z] = [...numbers, this.read(result, length)].map(bytesToBigInt);
    requireKnownAnswer((z << BigInt(2 * limbs * limbBits)) % n === (x * x * y) % n);
  }

  #addMasked(register: number, other: number, keep: number): void {
    const [words, mask, { limbs, limbBits }] = [this.words, this.#mask, this.#layout];
    for (let i = 0, carry = 0; i < limbs; i++) {
      const sum = words[(register >> 2) + i] + (words[(other >> 2) + i] & keep) + carry;
      words[(register >> 2) + i] = sum & mask;
      carry = sum >> limbBits;
    }
  }
}
