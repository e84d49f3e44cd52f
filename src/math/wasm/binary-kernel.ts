// A binary field in 32-bit words. Every element in memory is fully reduced.
import { carrylessProduct, spreadBits } from './carryless.js';
import { countDown, I32, i32, i64, times, v128, type Value, type Variable } from './instructions.js';
import { type Kernel, type Layout, type StaticMemory, strideOf } from './kernel.js';
import type { Body, Callee, ModuleBuilder } from './module.js';

/** A field's reduction polynomial. */
interface Polynomial {
  readonly degree: number;
  readonly exponents: readonly number[];
}

export function binaryLayout({ degree }: Polynomial): Layout {
  return { limbs: Math.ceil(degree / 32), limbBits: 32 };
}

export function binaryKernel(module: ModuleBuilder, field: Polynomial, memory: StaticMemory): Kernel {
  const layout = binaryLayout(field);
  const words = layout.limbs;

  const combination = (coefficients: readonly number[]): Callee =>
    module.define(`combination ${coefficients.join()}`, 1 + coefficients.length, (body, result, ...operands) => {
      const odd = operands.filter((_, i) => coefficients[i] % 2 !== 0);
      const sumAt = (offset: number): Value =>
        odd.reduce((sum, operand) => v128.xor(sum, v128.load(operand, offset)), v128.splat32(i32.constant(0)));
      body.emit(times(strideOf(layout) / 16, (i) => v128.store(result, 16 * i, sumAt(16 * i))));
    });

  const multiply = module.define('multiply', 3, (body, result, a, b) => {
    const product = i32.constant(memory.scratch(2));
    body.emit(carrylessProduct(module, memory, words)(product, a, b));
    const wide = times(words, (i) => body.local(i64.load(product, 8 * i)));
    emitReduction(body, field, result, wide);
  });

  const square = module.define('square', 2, (body, result, a) => {
    const wide = times(words, (i) => spreadBits(body, i64.load32U(a, 4 * i)));
    emitReduction(body, field, result, wide);
  });

  const copy = combination([1]);
  return {
    represent: (value) => value,
    multiply,
    square,
    combination,
    encode: module.define('encode', 2, (body, result, a) => {
      body.emit(copy(result, a));
    }),
    decode: module.define('decode', 2, (body, result, a) => {
      body.emit(copy(result, a));
    }),
    isZero: module.define('isZero', 1, (_body, a) => {
      const any = times(words, (i) => i64.load32U(a, 4 * i)).reduce((sum, word) => i64.or(sum, word));
      return i32.wrap(i64.shrS(i64.sub(any, 1), 63));
    }),

    // Itoh and Tsujii: 1/a = a^(2^m - 2). `power` is a^(2^k - 1), and k takes in the bits of m - 1.
    invert: module.define('invert', 2, (body, result, a) => {
      const [power, raised] = times(2, () => i32.constant(memory.scratch(1)));
      body.emit(copy(power, a));
      let k = 1;
      for (const bit of (field.degree - 1).toString(2).slice(1)) {
        const squarings = body.local(i32.constant(k), I32);
        body.emit(copy(raised, power), countDown(squarings, square(raised, raised)), multiply(power, power, raised));
        if (bit === '1') body.emit(square(power, power), multiply(power, power, a));
        k = 2 * k + Number(bit);
      }
      body.emit(square(result, power));
    }),
  };
}

/**
 * Folds the bits from x^m up onto the modulus's lower terms, from the top down. A run of bits stays within
 * one 64-bit word, and is short enough not to land on itself.
 */
function emitReduction(body: Body, field: Polynomial, result: Value, wide: readonly Variable[]): void {
  const [m, ...lower] = field.exponents;
  const lowBits = (value: Value, count: number): Value =>
    count < 64 ? i64.and(value, (1n << BigInt(count)) - 1n) : value;
  const run = body.local();
  for (let end = 2 * m - 1; end > m;) {
    const start = Math.max(m, (end - 1) & ~63, end - (m - lower[0]));
    body.emit(run.set(lowBits(i64.shrU(wide[start >> 6].get, start & 63), end - start)));
    for (const exponent of lower) {
      const [index, shift] = [(start - m + exponent) >> 6, (start - m + exponent) & 63];
      body.emit(wide[index].set(i64.xor(wide[index].get, i64.shl(run.get, shift))));
      if (shift + end - start > 64)
        body.emit(wide[index + 1].set(i64.xor(wide[index + 1].get, i64.shrU(run.get, 64 - shift))));
    }
    end = start;
  }
  body.emit(times(Math.ceil(m / 64), (i) => i64.store(result, 8 * i, lowBits(wide[i].get, m - 64 * i))));
}
