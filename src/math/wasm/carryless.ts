// Products of polynomials over GF(2), in 32-bit words, from integer multiplications and no tables.
import { i32, i64, times, type Value, type Variable } from './instructions.js';
import type { StaticMemory } from './kernel.js';
import type { Body, Callee, ModuleBuilder } from './module.js';

/** Above this many words, three half-size products beat one whole. */
const KARATSUBA_ABOVE = 2;

/** Every fourth bit, starting at bit `lane`. */
function laneMask(lane: number, bits: 32 | 64): bigint {
  return BigInt.asIntN(64, BigInt.asUintN(bits, 0x1111_1111_1111_1111n << BigInt(lane)));
}

function xorAll(values: readonly Value[]): Value {
  return values.reduce((sum, value) => i64.xor(sum, value));
}

/** A function that writes the `2 * words` words of a product. The result must not overlap an operand. */
export function carrylessProduct(module: ModuleBuilder, memory: StaticMemory, words: number): Callee {
  return module.define(`carryless ${words}`, 3, (body, result, a, b) => {
    if (words > KARATSUBA_ABOVE) emitKaratsuba(body, module, memory, words, [result, a, b]);
    else emitSchoolbook(body, words, [result, a, b]);
  });
}

/*
 * Each word is split into four lanes with three zero bits between the live ones. In the integer product
 * of two lanes at most 8 terms meet on one bit, so their sum stays within its own four bits, and the
 * lowest of those is the carry-less sum.
 */
function emitSchoolbook(body: Body, words: number, [result, left, right]: readonly Value[]): void {
  const lanesOf = (address: Value): Variable[][] =>
    times(words, (i) => times(4, (lane) => body.local(i64.and(i64.load32U(address, 4 * i), laneMask(lane, 32)))));
  const [a, b] = [lanesOf(left), lanesOf(right)];
  const column = body.local();
  for (let k = 0; k < 2 * words - 1; k++) {
    const lanes = times(4, (lane) => {
      const products = a.flatMap((word, i) =>
        k - i in b ? word.map((part, j) => i64.mul(part.get, b[k - i][(lane - j) & 3].get)) : [],
      );
      return i64.and(xorAll(products), laneMask(lane, 64));
    });
    body.emit(column.set(xorAll([...lanes, i64.shrU(column.get, 32)])), i64.store32(result, 4 * k, column.get));
  }
  body.emit(i64.store32(result, 4 * (2 * words - 1), i64.shrU(column.get, 32)));
}

/** With a = a0 + a1 X and b = b0 + b1 X, the middle part is (a0 + a1)(b0 + b1) + a0 b0 + a1 b1. */
function emitKaratsuba(
  body: Body,
  module: ModuleBuilder,
  memory: StaticMemory,
  words: number,
  [result, a, b]: readonly Value[],
): void {
  const low = Math.ceil(words / 2);
  const high = words - low;
  const [sumA, sumB, middle] = [1, 1, 2].map((count) => i32.constant(memory.scratch(count)));
  const word = (address: Value, i: number, length: number): Value[] =>
    i < length ? [i64.load32U(address, 4 * i)] : [];

  for (const [sum, operand] of [
    [sumA, a],
    [sumB, b],
  ]) {
    body.emit(
      times(low, (i) => i64.store32(sum, 4 * i, xorAll([...word(operand, i, low), ...word(operand, low + i, words)]))),
    );
  }
  body.emit(
    carrylessProduct(module, memory, low)(result, a, b),
    carrylessProduct(module, memory, high)(i32.add(result, 8 * low), i32.add(a, 4 * low), i32.add(b, 4 * low)),
    carrylessProduct(module, memory, low)(middle, sumA, sumB),
  );
  const cross = times(words, (i) =>
    body.local(
      xorAll([...word(middle, i, words), ...word(result, i, 2 * low), ...word(result, 2 * low + i, 2 * words)]),
    ),
  );
  body.emit(
    cross.map((part, i) => i64.store32(result, 4 * (low + i), i64.xor(i64.load32U(result, 4 * (low + i)), part.get))),
  );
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
