// The field of a prime p = 2^n - c. An element in memory is any number congruent to it whose limbs are each within
// 2^16 of their range, and whose top limb is within its own. So it lies between -p and 2p.
import { bitLength } from '../../common/bytes.js';
import { i32, i64, type Value } from './instructions.js';
import { type Kernel, type StaticMemory, strideOf, toLimbs } from './kernel.js';
import type { Body, Callee, ModuleBuilder } from './module.js';
import { addMultiple, loadLimbs, type Modulus, modulusIn, storeWithCarries } from './montgomery.js';
import { defineCopy } from './moves.js';
import { emitDivision } from './safegcd.js';
import type { Shape } from './special-products.js';

export function specialKernel(module: ModuleBuilder, p: bigint, shape: Shape, memory: StaticMemory): Kernel {
  const modulus = modulusIn(shape, p);
  const load = (body: Body, address: Value): Value[] => loadLimbs(body, shape, address).map((limb) => limb.get);
  const columnsOf = (coefficients: readonly number[], operands: readonly Value[], multipleOfP = 0): Value[] =>
    toLimbs(p, shape).map((limb, i) =>
      coefficients.reduce(
        (sum, coefficient, j) => addMultiple(sum, i64.load32S(operands[j], 4 * i), coefficient),
        i64.constant(multipleOfP * limb),
      ),
    );
  const combination = (coefficients: readonly number[]): Callee =>
    module.define(`combination ${coefficients.join()}`, 1 + coefficients.length, (body, result, ...operands) => {
      emitCarries(body, modulus, result, columnsOf(coefficients, operands));
    });
  const decode = module.define('decode', 2, (body, result, a) => {
    emitLeastResidue(body, modulus, result, a);
  });
  const residue = i32.constant(memory.scratch(1));

  return {
    represent: (value) => value,
    combination,
    decode,
    // A difference of two elements has limbs no larger than theirs. So has a sum less p, whose limbs are almost all ones.
    looseCombination(coefficients) {
      const weight = coefficients.reduce((sum, coefficient) => sum + Math.abs(coefficient), 0);
      const total = coefficients.reduce((sum, coefficient) => sum + coefficient);
      if (weight > 2 || (weight === 1 && total === 1)) return undefined;
      return module.define(`loose ${coefficients.join()}`, 1 + coefficients.length, (body, result, ...operands) => {
        const columns = columnsOf(coefficients, operands, -Math.trunc(total / 2));
        body.emit(columns.map((column, i) => i64.store32(result, 4 * i, column)));
      });
    },
    multiply: module.define('multiply', 3, (body, result, a, b) => {
      emitCarries(body, modulus, result, shape.product(body, load(body, a), load(body, b)));
    }),
    square: module.define('square', 2, (body, result, a) => {
      const limbs = load(body, a);
      emitCarries(body, modulus, result, shape.product(body, limbs, limbs));
    }),
    encode: module.define('encode', 2, (body, result, a) => {
      body.emit(defineCopy(module, strideOf(shape))(result, a));
    }),
    isZero: module.define('isZero', 1, (body, a) => {
      body.emit(decode(residue, a));
      const any = load(body, residue).reduce((bits, limb) => i64.or(bits, limb));
      return i32.wrap(i64.shrS(i64.sub(any, 1), 63));
    }),
    invert: module.define('invert', 2, (body, result, a) => {
      body.emit(decode(result, a));
      emitDivision(body, modulus, result, 1n, result);
      body.emit(combination([1])(result, result));
    }),
  };
}

/**
 * Stores columns below 2^62 as an element. What passes bit n comes back in as a multiple of c, and is carried one
 * limb further, where it is below 2^16.
 */
function emitCarries(body: Body, modulus: Modulus, result: Value, columns: readonly Value[]): void {
  const { value: p, limbBits, mask } = modulus;
  const n = bitLength(p);
  const c = toLimbs((1n << BigInt(n)) - p, modulus);
  const kept: Value[] = [];
  let carry = i64.constant(0);
  columns.forEach((column, i) => {
    const bits = Math.min(limbBits, n - i * limbBits);
    const sum = body.local(i64.add(column, carry)).get;
    carry = i64.shrS(sum, bits);
    kept[i] = i64.and(sum, 2 ** bits - 1);
    if (!c[i] && !c[i - 1]) body.emit(i64.store32(result, 4 * i, kept[i]));
  });
  c.forEach((factor, i) => {
    if (!factor) return;
    const sum = body.local(addMultiple(kept[i], carry, factor)).get;
    body.emit(i64.store32(result, 4 * i, i64.and(sum, mask)));
    body.emit(i64.store32(result, 4 * i + 4, i64.add(kept[i + 1], i64.shrS(sum, limbBits))));
  });
}

/** From (-p, 2p) to [0, p): subtracts p, and twice adds it back under the sign's mask. */
function emitLeastResidue(body: Body, modulus: Modulus, result: Value, operand: Value): void {
  const { digits, limbs } = modulus;
  const add = (source: Value, addend: (digit: number) => Value): void =>
    storeWithCarries(body, modulus, result, (i, carry) =>
      i64.add(i64.add(carry, i64.load32S(source, 4 * i)), addend(digits[i])),
    );
  add(operand, (digit) => i64.constant(-digit));
  for (let pass = 0; pass < 2; pass++) {
    const negative = body.local(i64.shrS(i64.load32S(result, 4 * (limbs - 1)), 63));
    add(result, (digit) => i64.and(negative.get, digit));
  }
}
