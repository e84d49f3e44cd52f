import type { OddModulus } from '../odd-modulus.js';
import type { Layout } from './kernel.js';
import { bytesToLimbs, limbsToBytes } from './limbs.js';
import { wideLayout } from './wide-kernel.js';
import { machineFor, type WideMachine } from './wide-machine.js';

/** From this many bytes of exponent on, a table of 32 powers pays; below, one of 16. */
const WIDE_WINDOW_BYTES = 48;

/** A modulus on WebAssembly. Inside a call, x is held in Montgomery form: x * R, below 2n. */
export class WasmModulus implements OddModulus {
  readonly bits: number;
  readonly byteLength: number;
  readonly #layout: Layout;
  readonly #limbs: Int32Array;
  /** R^2 modulo n, which takes a number into Montgomery form. */
  readonly #rSquared: Int32Array;

  constructor(value: Uint8Array, bits: number) {
    this.bits = bits;
    this.byteLength = Math.ceil(bits / 8);
    this.#layout = wideLayout(bits);
    // Before n is copied, since nothing would wipe the copy if the platform refused.
    machineFor(this.#layout);
    this.#limbs = new Int32Array(this.#layout.limbs);
    bytesToLimbs(value, this.#limbs, 0, this.#layout);
    this.#rSquared = this.#run((machine) => machine.limbs(this.#findRSquared(machine)).slice());
  }

  /** n, for a fallback to carry on with. */
  value(): Uint8Array {
    return limbsToBytes(this.#limbs, 0, this.#layout, this.byteLength);
  }

  pow(base: Uint8Array, exponent: Uint8Array, soFar?: Uint8Array): Uint8Array {
    return this.#compute((machine, enter) => {
      const width = exponent.length < WIDE_WINDOW_BYTES ? 4 : 5;
      const [result, factor] = [enter(Uint8Array.of(1)), enter(base)];
      const table = [machine.allocate(machine.limbs(result))];
      for (let i = 1; i < 1 << width; i++) machine.multiply((table[i] = machine.allocate()), table[i - 1], factor);

      const windows = Math.ceil((8 * exponent.length) / width);
      if (soFar) {
        machine.limbs(result).set(machine.limbs(enter(soFar)));
        // The top window may be short.
        for (let bit = Math.max(0, windows - 1) * width; bit < 8 * exponent.length; bit++)
          machine.square(result, result);
      }
      for (let i = windows - 1; i >= 0; i--) {
        if (i < windows - 1) for (let step = 0; step < width; step++) machine.square(result, result);
        machine.lookup(factor, table[0], table.length, 1 + bitsAt(exponent, i * width, width));
        machine.multiply(result, result, factor);
      }
      return result;
    });
  }

  powPublic(base: Uint8Array, exponent: bigint): Uint8Array {
    return this.#compute((machine, enter) => {
      if (exponent === 0n) return enter(Uint8Array.of(1));
      const digits = exponent.toString(2);
      const width = digits.length <= 32 ? 1 : digits.length < 8 * WIDE_WINDOW_BYTES ? 4 : 6;
      const [oddPowers, result] = [[enter(base)], machine.allocate()];
      if (width > 1) machine.square(result, oddPowers[0]);
      for (let i = 1; i < 1 << (width - 1); i++) {
        machine.multiply((oddPowers[i] = machine.allocate()), oddPowers[i - 1], result);
      }

      // Sliding windows: each starts and ends with a 1.
      for (let done = 0, start = 0; done < digits.length; start = digits.indexOf('1', done)) {
        const end = start < 0 ? digits.length : digits.lastIndexOf('1', start + width - 1) + 1;
        if (done > 0) for (let i = done; i < end; i++) machine.square(result, result);
        if (start >= 0) {
          const power = oddPowers[parseInt(digits.slice(start, end), 2) >> 1];
          if (done > 0) machine.multiply(result, result, power);
          else machine.limbs(result).set(machine.limbs(power));
        }
        done = end;
      }
      return result;
    });
  }

  multiply(a: Uint8Array, b: Uint8Array): Uint8Array {
    return this.#combine(a, b, (machine, x, y) => machine.multiply(x, x, y));
  }

  add(a: Uint8Array, b: Uint8Array): Uint8Array {
    return this.#combine(a, b, (machine, x, y) => machine.add(x, y));
  }

  subtract(a: Uint8Array, b: Uint8Array): Uint8Array {
    return this.#combine(a, b, (machine, x, y) => machine.subtract(x, y));
  }

  reduce(a: Uint8Array): Uint8Array {
    return this.#compute((_machine, enter) => enter(a));
  }

  wipe(): void {
    this.#limbs.fill(0);
    this.#rSquared.fill(0);
  }

  #run<Result>(work: (machine: WideMachine) => Result): Result {
    const machine = machineFor(this.#layout);
    try {
      machine.load(this.#limbs);
      return work(machine);
    } finally {
      machine.wipe();
    }
  }

  /** Runs `work`, which takes numbers into Montgomery form by `enter`, and takes the register it returns back out. */
  #compute(work: (machine: WideMachine, enter: (bytes: Uint8Array) => number) => number): Uint8Array {
    return this.#run((machine) => {
      const [rSquared, scratch] = [machine.allocate(this.#rSquared), machine.allocate()];
      const result = work(machine, (bytes) => this.#enter(machine, bytes, rSquared, scratch));
      machine.setPowerOfTwo(scratch, 0);
      machine.multiply(result, result, scratch);
      machine.least(result);
      return machine.read(result, this.byteLength);
    });
  }

  #combine(a: Uint8Array, b: Uint8Array, operate: (machine: WideMachine, x: number, y: number) => void): Uint8Array {
    return this.#compute((machine, enter) => {
      const x = enter(a);
      operate(machine, x, enter(b));
      return x;
    });
  }

  /** A new register with a number of any length in Montgomery form, below n: Horner's rule on its digits in base R. */
  #enter(machine: WideMachine, bytes: Uint8Array, rSquared: number, digit: number): number {
    const { limbs, limbBits } = this.#layout;
    const result = machine.allocate();
    const digits = Math.ceil((8 * bytes.length) / (limbs * limbBits));
    const all = new Int32Array(digits * limbs);
    bytesToLimbs(bytes, all, 0, { limbs: all.length, limbBits });
    for (let i = digits - 1; i >= 0; i--) {
      machine.limbs(digit).set(all.subarray(i * limbs, (i + 1) * limbs));
      machine.multiply(digit, digit, rSquared);
      machine.least(digit);
      machine.add(result, digit);
      if (i === 0) break;
      machine.multiply(result, result, rSquared);
      machine.least(result);
    }
    all.fill(0);
    return result;
  }

  /** Doubles the top bit of n up to 2R, which stands for 2, and raises that to log R. No division sees n. */
  #findRSquared(machine: WideMachine): number {
    const { limbs, limbBits } = this.#layout;
    const [result, top] = [machine.allocate(), this.bits - 1];
    machine.setPowerOfTwo(result, top);
    for (let bit = top; bit <= limbs * limbBits; bit++) machine.add(result, result);
    for (const digit of (limbs * limbBits).toString(2).slice(1)) {
      machine.square(result, result);
      machine.least(result);
      if (digit === '1') machine.add(result, result);
    }
    return result;
  }
}

/** At most 8 bits of a big-endian number, from bit `position` up. */
function bitsAt(bytes: Uint8Array, position: number, count: number): number {
  const index = bytes.length - 1 - (position >> 3);
  const pair = bytes[index] | (index > 0 ? bytes[index - 1] << 8 : 0);
  return (pair >> (position & 7)) & ((1 << count) - 1);
}
