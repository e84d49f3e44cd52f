// Products of polynomials over GF(2), from integer multiplications and no tables.
//
// A polynomial is split into four lanes, a = a0 + a1 x + a2 x^2 + a3 x^3, in each of which only every fourth bit is
// live. In the integer product of two 32-bit words of lanes at most 8 terms meet on one bit, so their sum stays within
// its own four bits, and the lowest of those is the carry-less sum. The other three are masked off once, at the end.
import { i32, i64, times, V128, v128, type Value, type Variable, vectorShift } from './instructions.js';
import type { StaticMemory } from './kernel.js';
import type { Body, Callee, ModuleBuilder } from './module.js';

const LANES = 4;

/** Two levels of Karatsuba's split multiply the four lanes with this many products of lanes. */
const LANE_PRODUCTS = 9;

/** Above this many words, a factor no longer fits the registers, and three half-size products beat one whole. */
const KARATSUBA_ABOVE = 9;

/** Adds terms, and keeps the sum in a local. */
type Sum = (...terms: Value[]) => Value;

const adder =
  (body: Body, { xor }: typeof v128 | typeof i64, type?: typeof V128): Sum =>
  (...terms) =>
    terms.length === 1
      ? terms[0]
      : body.local(
          terms.reduce((sum, term) => xor(sum, term)),
          type,
        ).get;

/** a0, a1 and a0 + a1, for the halves of `a`. */
function split(sum: Sum, a: readonly Value[]): Value[][] {
  const half = Math.ceil(a.length / 2);
  const [low, high] = [a.slice(0, half), a.slice(half)];
  return [low, high, low.map((term, i) => sum(term, ...high.slice(i, i + 1)))];
}

/** The whole product from those of the three parts: its middle is (a0 + a1)(b0 + b1) + a0 b0 + a1 b1. */
function join(sum: Sum, [low, high, middle]: readonly (readonly Value[])[]): Value[] {
  const half = Math.ceil(low.length / 2);
  const at = (part: readonly Value[], i: number): Value[] => (i in part ? [part[i]] : []);
  // Each of these sums is wanted twice.
  const outer = times(Math.max(low.length, half + high.length), (i) => sum(...at(low, i), ...at(high, i - half)));
  return times(2 * half + high.length, (i) => sum(...at(outer, i), ...at(outer, i - half), ...at(middle, i - half)));
}

/** A function that writes the `2 * words` 32-bit words of a product. The result must not overlap an operand. */
export function carrylessProduct(module: ModuleBuilder, memory: StaticMemory, words: number): Callee {
  return module.define(`carryless ${words}`, 3, (body, ...addresses) => {
    (words > KARATSUBA_ABOVE ? emitByHalves : emitByLanes)(body, module, memory, words, addresses);
  });
}

const wordsAt = (address: Value, count: number): Value[] => times(count, (i) => i64.load32U(address, 4 * i));

function emitByHalves(
  body: Body,
  module: ModuleBuilder,
  memory: StaticMemory,
  words: number,
  [result, ...operands]: readonly Value[],
): void {
  const sum = adder(body, i64);
  const half = Math.ceil(words / 2);
  const store = (address: Value, values: readonly Value[]): void => {
    body.emit(values.map((value, i) => i64.store32(address, 4 * i, value)));
  };
  const [left, right] = operands.map((operand) => {
    const both = i32.constant(memory.scratch(1));
    store(both, split(sum, wordsAt(operand, words))[2]);
    return [operand, i32.add(operand, 4 * half), both];
  });
  const parts = [half, words - half, half].map((size, i) => {
    const part = i32.constant(memory.scratch(2));
    body.emit(carrylessProduct(module, memory, size)(part, left[i], right[i]));
    return wordsAt(part, 2 * size);
  });
  store(result, join(sum, parts));
}

/** Writes 64-bit columns that lie 32 bits apart. Reading the second factor afresh leaves the registers to the first. */
function defineLaneProduct(module: ModuleBuilder, words: number): Callee {
  return module.define(`lane product ${words}`, 3, (body, result, left, right) => {
    const [a, b] = [wordsAt(left, words).map((word) => body.local(word).get), wordsAt(right, words)];
    for (let k = 0; k < 2 * words - 1; k++) {
      const products = a.flatMap((word, i) => (k - i in b ? [i64.mul(word, b[k - i])] : []));
      body.emit(
        i64.store(
          result,
          8 * k,
          products.reduce((total, product) => i64.xor(total, product)),
        ),
      );
    }
  });
}

function emitByLanes(
  body: Body,
  module: ModuleBuilder,
  memory: StaticMemory,
  words: number,
  [result, ...operands]: readonly Value[],
): void {
  const sum = adder(body, v128, V128);
  const live = body.local(v128.splat32(i32.constant(0x1111_1111)), V128).get;
  const room = (elements: number): Value[] => times(LANE_PRODUCTS, () => i32.constant(memory.scratch(elements)));

  const [left, right] = operands.map((operand) => {
    const factors = room(1);
    for (let offset = 0; offset < 4 * words; offset += 16) {
      const whole = body.local(v128.load(operand, offset), V128).get;
      const lanes = times(LANES, (lane) => body.local(v128.and(vectorShift.right64(whole, lane), live), V128).get);
      const parts = split(sum, lanes).flatMap((half) => split(sum, half).flat());
      body.emit(parts.map((part, i) => v128.store(factors[i], offset, part)));
    }
    return factors;
  });

  const products = room(4);
  body.emit(products.map((product, i) => defineLaneProduct(module, words)(product, left[i], right[i])));

  const [columns] = products;
  for (let offset = 0; offset < 16 * words; offset += 16) {
    const parts = products.map((product) => [body.local(v128.load(product, offset), V128).get]);
    const halves = times(3, (i) => join(sum, parts.slice(3 * i, 3 * i + 3)));
    const lanes = join(sum, halves).map((lane, i) => vectorShift.left64(v128.and(lane, live), i));
    body.emit(v128.store(columns, offset, sum(...lanes)));
  }

  // An odd column straddles two words.
  const column = (k: number): Value => i64.load(columns, 8 * k);
  for (let i = 0; i < words; i++) {
    const below = i > 0 ? i64.xor(column(2 * i), i64.shrU(column(2 * i - 1), 32)) : column(0);
    body.emit(i64.store(result, 8 * i, i < words - 1 ? i64.xor(below, i64.shl(column(2 * i + 1), 32)) : below));
  }
}

/** The square of a 32-bit word: a zero goes between each two bits. */
export function spreadBits(body: Body, word: Value): Variable {
  const spread = body.local(word);
  const masks = [
    0x0000ffff0000ffffn,
    0x00ff00ff00ff00ffn,
    0x0f0f0f0f0f0f0f0fn,
    0x3333333333333333n,
    0x5555555555555555n,
  ];
  body.emit(masks.map((mask, step) => spread.set(i64.and(i64.or(spread.get, i64.shl(spread.get, 16 >> step)), mask))));
  return spread;
}
