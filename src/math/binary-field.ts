import { bitLength } from '../common/bytes.js';
import { BigIntField } from './bigint-field.js';
import { binaryKernel, binaryLayout } from './wasm/binary-kernel.js';
import type { Kernel, Layout, StaticMemory } from './wasm/kernel.js';
import type { ModuleBuilder } from './wasm/module.js';

/** A hex digit with a zero put before each bit: its square. */
const SPREAD = ['00', '01', '04', '05', '10', '11', '14', '15', '40', '41', '44', '45', '50', '51', '54', '55'];

/** GF(2^m) in polynomial basis: bit i of a value is the coefficient of x^i. */
export class BinaryField extends BigIntField {
  readonly kind = 'binary';
  readonly size: bigint;
  /** Those of the modulus's terms, from the highest down. */
  readonly exponents: readonly number[];
  readonly #shifts: readonly bigint[];

  constructor(modulus: bigint) {
    super(modulus, bitLength(modulus) - 1);
    this.size = 1n << BigInt(this.degree);
    this.exponents = Array.from(modulus.toString(2).matchAll(/1/g), ({ index }) => this.degree - index);
    this.#shifts = this.exponents.map(BigInt);
  }

  /** The field brings its own WebAssembly, so that a bundle with no binary curve has none. @internal */
  kernelIn(module: ModuleBuilder): [Layout, (memory: StaticMemory) => Kernel] {
    return [binaryLayout(this), (memory) => binaryKernel(module, this, memory)];
  }

  /** Rabin's test: x^(2^m) = x, and x^(2^d) - x is coprime to the modulus for each proper divisor d of m. */
  isField(): boolean {
    let power = 2n;
    for (let d = 1; d < this.degree; d++) {
      power = this.square(power);
      if (this.degree % d === 0 && this.invert(power ^ 2n) === 0n) return false;
    }
    return this.square(power) === 2n;
  }

  reduce(value: bigint): bigint {
    let rest = value;
    while (rest >= this.size) {
      const excess = rest >> this.#shifts[0];
      for (const shift of this.#shifts) rest ^= excess << shift;
    }
    return rest;
  }

  add(a: bigint, b: bigint): bigint {
    return a ^ b;
  }

  subtract(a: bigint, b: bigint): bigint {
    return a ^ b;
  }

  scale(a: bigint, times: number): bigint {
    return times % 2 === 0 ? 0n : a;
  }

  multiply(a: bigint, b: bigint): bigint {
    const multiples = [0n];
    for (let i = 1; i < 16; i++) multiples.push(i & 1 ? multiples[i - 1] ^ a : multiples[i >> 1] << 1n);
    let product = 0n;
    for (const digit of b.toString(16)) product = (product << 4n) ^ multiples[parseInt(digit, 16)];
    return this.reduce(product);
  }

  square(a: bigint): bigint {
    let digits = '0x';
    for (const digit of a.toString(16)) digits += SPREAD[parseInt(digit, 16)];
    return this.reduce(BigInt(digits));
  }

  /** Euclid's algorithm on polynomials. Throughout, a * g = u and a * h = v. */
  invert(a: bigint): bigint {
    let [u, v, g, h] = [a, this.modulus, 1n, 0n];
    while (u > 1n) {
      if (u < v) [u, v, g, h] = [v, u, h, g];
      const shift = BigInt(bitLength(u) - bitLength(v));
      u ^= v << shift;
      g ^= h << shift;
    }
    return u === 1n ? this.reduce(g) : 0n;
  }

  /** Squaring is a bijection, and m squarings are the identity. */
  squareRoot(a: bigint): bigint {
    let root = a;
    for (let i = 1; i < this.degree; i++) root = this.square(root);
    return root;
  }

  /** A z with z^2 + z = c, or `undefined` if there is none (IEEE 1363, A.4.7). The other is z + 1. */
  solveQuadratic(c: bigint): bigint | undefined {
    let z = 0n;
    if (this.degree % 2 === 1) {
      for (let i = 0; i < this.degree; i += 2) z = this.square(this.square(z)) ^ c;
    } else {
      const tau = this.#traceOne();
      let w = c;
      for (let i = 1; i < this.degree; i++) {
        w = this.square(w);
        z = this.square(z) ^ this.multiply(w, tau);
        w ^= c;
      }
    }
    return (this.square(z) ^ z) === c ? z : undefined;
  }

  /** By Newton's identities, the first power of x with trace 1 is x^k for the least odd k where x^(m-k) is a term. */
  #traceOne(): bigint {
    const k = this.exponents.map((exponent) => this.degree - exponent).find((gap) => gap % 2 === 1);
    return 1n << BigInt(k ?? 0);
  }
}
