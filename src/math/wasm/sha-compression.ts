// The compression functions of FIPS 180-4, unrolled, with the working variables and the schedule in locals.
import { type Code, I32, i32, I64, i64, times, unsignedLeb, type Value, type ValueType } from './instructions.js';
import type { Body } from './module.js';

/** The operations on a hash's words, of 32 or 64 bits. */
export class Words {
  readonly bytes: 4 | 8;
  readonly type: ValueType;
  /** An i64 operator's opcode lies this far after the i32 one's. */
  readonly #shift: number;

  constructor(bytes: 4 | 8) {
    this.bytes = bytes;
    this.type = bytes === 4 ? I32 : I64;
    this.#shift = bytes === 4 ? 0 : 0x12;
  }

  constant(value: bigint | number): Value {
    return (this.bytes === 4 ? i32 : i64).constant(BigInt.asIntN(8 * this.bytes, BigInt(value)));
  }

  load(address: Value, index: number): Value {
    return [address, this.bytes === 4 ? 0x28 : 0x29, 0, unsignedLeb(index * this.bytes)];
  }

  store(address: Value, index: number, value: Value): Code {
    return [address, value, this.bytes === 4 ? 0x36 : 0x37, 0, unsignedLeb(index * this.bytes)];
  }

  add(...terms: Value[]): Value {
    return this.#fold(0x6a, terms);
  }

  and(...terms: Value[]): Value {
    return this.#fold(0x71, terms);
  }

  xor(...terms: Value[]): Value {
    return this.#fold(0x73, terms);
  }

  shr(value: Value, count: number): Value {
    return this.#fold(0x76, [value, this.constant(count)]);
  }

  rotr(value: Value, count: number): Value {
    return this.#fold(0x78, [value, this.constant(count)]);
  }

  #fold(opcode: number, terms: Value[]): Value {
    return terms.reduce((left, right) => [left, right, opcode + this.#shift]);
  }
}

/** Emits the rounds on a state and a block of 16 words, and returns the working variables as they end. */
export type Rounds = (body: Body, words: Words, state: Value[], block: Value[]) => Value[];

/** ⌊x^(1/degree) · 2^bits⌋, by Newton's method from above. */
export function fixedRoot(x: number, degree: number, bits: number): bigint {
  const [n, target] = [BigInt(degree), BigInt(x) << BigInt(degree * bits)];
  let root = BigInt(Math.ceil(x ** (1 / degree) + 1)) << BigInt(bits);
  while (root ** n > target) root = ((n - 1n) * root + target / root ** (n - 1n)) / n;
  return root;
}

export function firstPrimes(count: number): number[] {
  const primes: number[] = [];
  for (let n = 2; primes.length < count; n++) if (primes.every((prime) => n % prime !== 0)) primes.push(n);
  return primes;
}

// Section 4.1, each with fewer operations than its definition has.
const choose = (w: Words, x: Value, y: Value, z: Value): Value => w.xor(w.and(w.xor(y, z), x), z);
const majority = (w: Words, x: Value, y: Value, z: Value): Value => w.xor(w.and(w.xor(x, y), w.xor(y, z)), y);

/** Section 6.1.2. The constants of 4.2.1 are the square roots of 2, 3, 5 and 10. */
export const sha1Rounds: Rounds = (body, w, state, block) => {
  const K = [2, 3, 5, 10].map((x) => w.constant(fixedRoot(x, 2, 30)));
  const [variables, schedule] = [state, block].map((values) => values.map((value) => body.local(value, w.type)));
  const W = (t: number): Value => schedule[t % 16].get;
  for (let t = 0; t < 80; t++) {
    // The names move round the variables, so that no value has to.
    const [a, b, c, d, e] = times(5, (i) => variables[(80 + i - t) % 5]);
    const stage = Math.floor(t / 20);
    if (t >= 16) body.emit(schedule[t % 16].set(w.rotr(w.xor(W(t - 16), W(t - 14), W(t - 8), W(t - 3)), 31)));
    const f = stage % 2 ? w.xor(c.get, d.get, b.get) : (stage === 0 ? choose : majority)(w, b.get, c.get, d.get);
    body.emit(e.set(w.add(e.get, W(t), K[stage], f, w.rotr(a.get, 27))), b.set(w.rotr(b.get, 2)));
  }
  return variables.map(({ get }) => get);
};

/** Sections 4.1.2 and 4.1.3: the distances in Σ0, Σ1, σ0 and σ1, by the bytes of a word. */
// prettier-ignore
const DISTANCES = {
  4: [[2, 13, 22], [6, 11, 25], [7, 18, 3], [17, 19, 10]],
  8: [[28, 34, 39], [14, 18, 41], [1, 8, 7], [19, 61, 6]],
};

/** Sections 6.2.2 and 6.4.2. The constants of 4.2.2 and 4.2.3 are the cube roots of the primes. */
export const sha2Rounds: Rounds = (body, w, state, block) => {
  const [S0, S1, s0, s1] = DISTANCES[w.bytes];
  const Sigma = (x: Value, [i, j, k]: number[]): Value => w.xor(w.rotr(x, i), w.rotr(x, j), w.rotr(x, k));
  const sigma = (x: Value, [i, j, k]: number[]): Value => w.xor(w.rotr(x, i), w.rotr(x, j), w.shr(x, k));
  const [variables, schedule] = [state, block].map((values) => values.map((value) => body.local(value, w.type)));
  const W = (t: number): Value => schedule[t % 16].get;
  firstPrimes(w.bytes === 4 ? 64 : 80).forEach((prime, t) => {
    const [a, b, c, d, e, f, g, h] = times(8, (i) => variables[(80 + i - t) % 8]);
    const K = w.constant(fixedRoot(prime, 3, 8 * w.bytes));
    if (t >= 16) body.emit(schedule[t % 16].set(w.add(W(t - 16), sigma(W(t - 15), s0), W(t - 7), sigma(W(t - 2), s1))));
    body.emit(
      h.set(w.add(h.get, W(t), K, choose(w, e.get, f.get, g.get), Sigma(e.get, S1))),
      d.set(w.add(d.get, h.get)),
      h.set(w.add(h.get, majority(w, a.get, b.get, c.get), Sigma(a.get, S0))),
    );
  });
  return variables.map(({ get }) => get);
};
