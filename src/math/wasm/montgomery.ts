// Montgomery products over unsaturated limbs, by product scanning with one signed 64-bit accumulator.
import { bitLength } from '../../common/bytes.js';
import { modInverse } from '../integers.js';
import { i64, times, type Value, type Variable } from './instructions.js';
import { type Layout, toLimbs } from './kernel.js';
import type { Body } from './module.js';

/** An odd modulus p, in limbs. */
export interface Modulus extends Layout {
  readonly value: bigint;
  /** p in signed limbs. The runs of ones in a prime such as 2^521 - 1 become zeros, which cost nothing. */
  readonly digits: readonly number[];
  /** 1/p modulo one limb. */
  readonly inverse: number;
  readonly mask: number;
}

/**
 * The layout with the fewest limbs whose column sums provably fit the accumulator. It has
 * R = 2^(limbs * limbBits) > 4p, so that operands below 2p give a product below 2p.
 */
export function layOut(value: bigint): Modulus {
  const bits = bitLength(value) + 2;
  for (let limbs = Math.max(2, Math.ceil(bits / 30)); ; limbs++) {
    // Narrow limbs would only make the inversion take more rounds.
    const limbBits = Math.max(Math.ceil(bits / limbs), limbs === 2 ? 24 : 0);
    const modulus = modulusIn({ limbs, limbBits }, value);
    if (largestColumn(modulus.digits, limbBits) < 2n ** 63n) return modulus;
  }
}

export function modulusIn(layout: Layout, value: bigint): Modulus {
  const inverse = Number(modInverse(value, 1n << BigInt(layout.limbBits)));
  return { ...layout, value, digits: signedDigits(value, layout), inverse, mask: 2 ** layout.limbBits - 1 };
}

function signedDigits(value: bigint, layout: Layout): number[] {
  const radix = 2 ** layout.limbBits;
  let carry = 0;
  return toLimbs(value, layout).map((limb, i) => {
    const digit = limb + carry;
    carry = Number(i < layout.limbs - 1 && digit > radix / 2);
    return digit - carry * radix;
  });
}

/**
 * A bound on the accumulator's magnitude for the worst operands. A column adds at most one product of
 * two limbs for each limb, and one of a limb and each digit of p, to a carry below 2^(63 - limbBits).
 */
function largestColumn(digits: readonly number[], limbBits: number): bigint {
  const limb = (1n << BigInt(limbBits)) - 1n;
  return digits.reduce((sum, digit) => sum + limb * (limb + BigInt(Math.abs(digit))), 1n << BigInt(63 - limbBits));
}

export function loadLimbs(body: Body, { limbs }: Layout, address: Value): Variable[] {
  return times(limbs, (i) => body.local(i64.load32S(address, 4 * i)));
}

/** `sum + factor * value`, for a constant factor. */
export function addMultiple(sum: Value, value: Value, factor: number): Value {
  if (factor === 0) return sum;
  const magnitude = Math.abs(factor) === 1 ? value : i64.mul(value, Math.abs(factor));
  return factor > 0 ? i64.add(sum, magnitude) : i64.sub(sum, magnitude);
}

/** Stores the sum of `column(i) * 2^(i * limbBits)` as limbs. The top one keeps the sign. */
export function storeWithCarries(
  body: Body,
  { limbs, limbBits, mask }: Modulus,
  result: Value,
  column: (i: number, carry: Value) => Value,
): void {
  const sum = body.local(i64.constant(0));
  for (let i = 0; i < limbs; i++) {
    body.emit(sum.set(column(i, i64.shrS(sum.get, limbBits))));
    body.emit(i64.store32(result, 4 * i, i < limbs - 1 ? i64.and(sum.get, mask) : sum.get));
  }
}

export function emitMultiply(body: Body, modulus: Modulus, result: Value, left: Value, right: Value): void {
  const [a, b] = [loadLimbs(body, modulus, left), loadLimbs(body, modulus, right)];
  emitReduction(body, modulus, result, (k) =>
    a.flatMap((limb, i) => (k - i in b ? [i64.mul(limb.get, b[k - i].get)] : [])),
  );
}

/** A square needs each cross product once, with one factor doubled. */
export function emitSquare(body: Body, modulus: Modulus, result: Value, operand: Value): void {
  const a = loadLimbs(body, modulus, operand);
  const doubled = a.map((limb) => body.local(i64.shl(limb.get, 1)));
  emitReduction(body, modulus, result, (k) =>
    a.flatMap((limb, i) =>
      k - i in a && i <= k - i ? [i64.mul(limb.get, (i === k - i ? a : doubled)[k - i].get)] : [],
    ),
  );
}

/** Stores (T + m * p) / R, where column k of T is the sum of `products(k)` and m makes the division exact. */
function emitReduction(body: Body, modulus: Modulus, result: Value, products: (k: number) => Value[]): void {
  const { limbs, limbBits, digits, inverse, mask } = modulus;
  const sum = body.local();
  const m: Variable[] = [];
  for (let k = 0; k < 2 * limbs - 1; k++) {
    // The carry goes in last, so that a column's products need not wait for the one before.
    const own = products(k).reduce((total, product) => i64.add(total, product));
    const column = m.reduce((total, factor, i) => addMultiple(total, factor.get, digits.at(k - i) ?? 0), own);
    body.emit(sum.set(k === 0 ? column : i64.add(column, i64.shrS(sum.get, limbBits))));
    if (k < limbs) {
      m.push(body.local(i64.and(i64.mul(sum.get, mask + 1 - inverse), mask)));
      body.emit(sum.set(addMultiple(sum.get, m[k].get, digits[0])));
    } else {
      body.emit(i64.store32(result, 4 * (k - limbs), i64.and(sum.get, mask)));
    }
  }
  body.emit(i64.store32(result, 4 * (limbs - 1), i64.shrS(sum.get, limbBits)));
}
