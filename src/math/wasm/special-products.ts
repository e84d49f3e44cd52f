// Products modulo 2^255 - 19 and 2^448 - 2^224 - 1, as signed 64-bit columns that are yet to be carried.
// No limb of a factor may exceed 1.01 * 2^limbBits in magnitude. Every column then stays below 2^62.
import { i64, times, type Value } from './instructions.js';
import type { Layout } from './kernel.js';
import type { Body } from './module.js';

type Limbs = readonly Value[];

/** A prime 2^n - c, and how to multiply modulo it. */
export interface Shape extends Layout {
  /** One column for each limb, which together are congruent to `a * b`. For a square, `b` is the same array as `a`. */
  product(body: Body, a: Limbs, b: Limbs): Value[];
}

/** The columns of the plain product, and a last one of zero. A square needs each cross product once, doubled. */
function convolution(body: Body, a: Limbs, b: Limbs): Value[] {
  const doubled = a === b ? a.map((limb) => body.local(i64.shl(limb, 1)).get) : undefined;
  return times(2 * a.length, (k) => {
    const products: Value[] = [];
    for (let i = Math.max(0, k - a.length + 1), j = k - i; i < a.length && j >= (doubled ? i : 0); i++, j--)
      products.push(i64.mul(a[i], doubled && i < j ? doubled[j] : b[j]));
    return products.length > 0 ? products.reduce((sum, product) => i64.add(sum, product)) : i64.constant(0);
  });
}

/** Nine limbs span 261 bits, and 2^261 = 19 * 2^6. A column has at most nine products of about 2^58. */
export const SHAPE_25519: Shape = {
  limbs: 9,
  limbBits: 29,
  product(body, a, b) {
    const columns = convolution(body, a, b);
    // The upper columns are carried first, or their multiples would overflow. The last has only a carry.
    let carry = i64.constant(0);
    return times(9, (k) => {
      const upper = body.local(i64.add(columns[9 + k], carry)).get;
      carry = i64.shrS(upper, 29);
      return i64.add(columns[k], i64.mul(k < 8 ? i64.and(upper, 2 ** 29 - 1) : upper, 19 << 6));
    });
  },
};

/**
 * With t = 2^224, t^2 = t + 1, so (a0 + a1 t)(b0 + b1 t) = (a0 b0 + a1 b1) + ((a0 + a1)(b0 + b1) - a0 b0) t
 * (Hamburg, "Ed448-Goldilocks", section 3.2). A column is at most 48 times a product of about 2^56.
 */
export const SHAPE_448: Shape = {
  limbs: 16,
  limbBits: 28,
  product(body, a, b) {
    const split = (x: Limbs): Limbs[] => [
      x.slice(0, 8),
      x.slice(8),
      times(8, (i) => body.local(i64.add(x[i], x[8 + i])).get),
    ];
    const left = split(a);
    const right = a === b ? left : split(b);
    const [low, high, mixed] = left.map((part, i) => convolution(body, part, right[i]));
    const columns: Value[] = [];
    for (let k = 0; k < 8; k++) {
      const [lowK, mixedAbove] = [body.local(low[k]).get, body.local(mixed[8 + k]).get];
      columns[k] = body.local(i64.add(i64.add(lowK, high[k]), i64.sub(mixedAbove, low[8 + k]))).get;
      columns[8 + k] = body.local(i64.add(i64.sub(mixed[k], lowK), i64.add(mixedAbove, high[8 + k]))).get;
    }
    return columns;
  },
};
