// A prime field in Montgomery form. Every element in memory is below 2p, with all limbs in range.
import { bitLength } from '../../common/bytes.js';
import { i32, i64, times, type Value } from './instructions.js';
import { type Kernel, type StaticMemory, toLimbs } from './kernel.js';
import type { Body, Callee, ModuleBuilder } from './module.js';
import { addMultiple, emitMultiply, emitSquare, loadLimbs, type Modulus, storeWithCarries } from './montgomery.js';
import { emitDivision } from './safegcd.js';

/** A quotient is estimated from this many leading bits of p, by a reciprocal with twice as many. */
const ESTIMATE_BITS = 20;

export function primeKernel(
  module: ModuleBuilder,
  modulus: Modulus,
  memory: StaticMemory,
  neverInverts?: boolean,
): Kernel {
  const represent = (value: bigint): bigint => (value << BigInt(modulus.limbs * modulus.limbBits)) % modulus.value;
  const rSquared = represent(represent(1n));
  const multiply = module.define('multiply', 3, (body, result, a, b) => {
    emitMultiply(body, modulus, result, a, b);
  });
  const least = module.define('least', 2, (body, result, a) => {
    emitLeastResidue(body, modulus, result, a);
  });
  const combination = (coefficients: readonly number[]): Callee =>
    module.define(`combination ${coefficients.join()}`, 1 + coefficients.length, (body, result, ...operands) => {
      emitCombination(body, modulus, result, coefficients, operands);
    });
  // R^2 / (aR) is the Montgomery form of 1/a.
  if (!neverInverts) {
    module.define('invert', 2, (body, result, a) => {
      body.emit(least(result, a));
      emitDivision(body, modulus, result, rSquared, result);
      body.emit(combination([1])(result, result));
    });
  }

  return {
    represent,
    multiply,
    combination,
    square: (...args) =>
      module.define('square', 2, (body, result, a) => {
        emitSquare(body, modulus, result, a);
      })(...args),
    encode: module.define('encode', 2, (body, result, a) => {
      body.emit(multiply(result, a, memory.literal(rSquared)));
    }),
    decode: module.define('decode', 2, (body, result, a) => {
      body.emit(multiply(result, a, memory.literal(1n)), least(result, result));
    }),
    isZero: module.define('isZero', 1, (body, a) => emitIsZero(body, modulus, a)),
  };
}

/** From [0, 2p) to [0, p): subtracts p, and adds it back under the sign's mask. */
function emitLeastResidue(body: Body, modulus: Modulus, result: Value, operand: Value): void {
  const { digits, limbs } = modulus;
  storeWithCarries(body, modulus, result, (i, carry) =>
    i64.sub(i64.add(carry, i64.load32S(operand, 4 * i)), digits[i]),
  );
  const negative = body.local(i64.shrS(i64.load32S(result, 4 * (limbs - 1)), 63));
  storeWithCarries(body, modulus, result, (i, carry) =>
    i64.add(i64.add(carry, i64.load32S(result, 4 * i)), i64.and(negative.get, digits[i])),
  );
}

/** Below 2p, zero has two spellings: 0 and p. */
function emitIsZero(body: Body, modulus: Modulus, operand: Value): Value {
  const a = loadLimbs(body, modulus, operand);
  const [isZero, isModulus] = [0n, modulus.value].map((spelling) => {
    const differences = toLimbs(spelling, modulus).map((limb, i) => i64.xor(a[i].get, limb));
    return i64.shrS(
      i64.sub(
        differences.reduce((any, difference) => i64.or(any, difference)),
        1,
      ),
      63,
    );
  });
  return i32.wrap(i64.or(isZero, isModulus));
}

/**
 * Stores the sum of coefficient * operand, less a multiple q of p, in one pass. q comes from the top two
 * limbs. Every rounding makes it smaller, and together they lose less than 1, so the result is in [0, 2p).
 */
function emitCombination(
  body: Body,
  modulus: Modulus,
  result: Value,
  coefficients: readonly number[],
  operands: readonly Value[],
): void {
  const { value: p, limbs, limbBits, digits } = modulus;
  const columns = times(limbs, (i) =>
    body.local(
      coefficients.reduce(
        (sum, coefficient, j) => addMultiple(sum, i64.load32S(operands[j], 4 * i), coefficient),
        i64.constant(0),
      ),
    ),
  );

  // Adding `lift` times p makes the sum positive. The limbs left out can take at most `negative` off the top two.
  const negative = -coefficients.reduce((sum, coefficient) => sum + Math.min(coefficient, 0), 0);
  const lift = 2 * negative + 1;
  const lowBits = (limbs - 2) * limbBits;
  const offset = ((BigInt(lift) * p) >> BigInt(lowBits)) - BigInt(lowBits > 0 ? negative : 0);
  const shift = Math.max(0, bitLength(p) - lowBits - ESTIMATE_BITS);
  // Part of the shift comes first, since two whole limbs times the coefficients could overflow.
  const early = Math.min(shift, limbBits);
  const topTwo = i64.add(i64.shl(columns[limbs - 1].get, limbBits - early), i64.shrS(columns[limbs - 2].get, early));
  const top = i64.shrS(i64.add(topTwo, offset >> BigInt(early)), shift - early);

  const divisorBits = BigInt(lowBits + shift);
  const reciprocal = (1n << BigInt(2 * ESTIMATE_BITS)) / (((p - 1n) >> divisorBits) + 1n);
  const q = body.local(i64.sub(i64.shrS(i64.mul(top, reciprocal), 2 * ESTIMATE_BITS), lift));
  storeWithCarries(body, modulus, result, (i, carry) => i64.add(addMultiple(columns[i].get, q.get, -digits[i]), carry));
}
