// Inversion by Bernstein and Yang's divsteps ("Fast constant-time gcd computation and modular inversion"),
// in the variant that starts at delta = 1/2. Each round takes `limbBits` steps on the low limbs alone,
// then applies them to the whole numbers as one matrix.
import { bitLength } from '../../common/bytes.js';
import { countDown, I32, i32, i64, type Value, type Variable } from './instructions.js';
import { toLimbs } from './kernel.js';
import type { Body } from './module.js';
import { addMultiple, loadLimbs, type Modulus, storeWithCarries } from './montgomery.js';

/** The matrix [[u, v], [q, r]] of one round, scaled by 2^limbBits. */
type Transition = readonly [Variable, Variable, Variable, Variable];

/** Enough steps to bring g to 0 whenever 0 <= g <= f < 2^bits (github.com/sipa/safegcd-bounds). */
function stepsFor(bits: number): number {
  return Math.ceil((45_907 * bits + 26_313) / 19_929) + 1;
}

/** Stores `numerator / x` modulo p as a number in (0, 4p), for x in [0, p). If x has no inverse, that is 2p. */
export function emitDivision(body: Body, modulus: Modulus, result: Value, numerator: bigint, x: Value): void {
  const constant = (value: bigint): Variable[] => toLimbs(value, modulus).map((limb) => body.local(i64.constant(limb)));
  // Throughout, d * x = f * numerator and e * x = g * numerator, modulo p.
  const [f, g, d, e] = [constant(modulus.value), loadLimbs(body, modulus, x), constant(0n), constant(numerator)];
  const twiceDelta = body.local(i64.constant(1));
  const rounds = body.local(i32.constant(Math.ceil(stepsFor(bitLength(modulus.value)) / modulus.limbBits)), I32);
  const round = body.capture(() => {
    const matrix = emitSteps(body, modulus.limbBits, twiceDelta, f[0], g[0]);
    emitTransform(body, modulus, matrix, d, e, exactDivisors(body, modulus, matrix, d, e));
    emitTransform(body, modulus, matrix, f, g);
  });
  body.emit(countDown(rounds, round));

  // Now f is the gcd or its negative, and d lies in (-2p, p).
  const sign = body.local(i64.and(i64.or(signOf(f), 1), isUnit(modulus, f)));
  storeWithCarries(body, modulus, result, (i, carry) =>
    i64.add(i64.add(carry, i64.mul(d[i].get, sign.get)), 2 * modulus.digits[i]),
  );
}

/** -1 for a negative number, and 0 otherwise. */
function signOf(limbs: readonly Variable[]): Value {
  return i64.shrS(limbs[limbs.length - 1].get, 63);
}

/** -1 if an odd number is 1 or -1, and 0 otherwise. In those two alone, each bit but the lowest equals the sign. */
function isUnit({ mask }: Modulus, limbs: readonly Variable[]): Value {
  const others = limbs.map((limb, i) => i64.and(i64.xor(limb.get, signOf(limbs)), i === 0 ? mask - 1 : mask));
  const any = others.reduce((sum, bits) => i64.or(sum, bits));
  return i64.shrS(i64.sub(any, 1), 63);
}

/*
 * One step: if g is odd and delta > 0, (delta, f, g) becomes (1 - delta, g, (g - f) / 2);
 * otherwise (1 + delta, f, (g + (g mod 2) * f) / 2).
 */
function emitSteps(body: Body, count: number, twiceDelta: Variable, lowF: Variable, lowG: Variable): Transition {
  const [f, g] = [body.local(lowF.get), body.local(lowG.get)];
  const [u, v, q, r] = [1, 0, 0, 1].map((entry) => body.local(i64.constant(entry)));
  const [odd, swap, positive] = [body.local(), body.local(), body.local()];
  const negateIf = (mask: Variable, value: Variable): Value => i64.sub(i64.xor(value.get, mask.get), mask.get);
  const steps = body.local(i32.constant(count), I32);
  body.emit(
    countDown(steps, [
      positive.set(i64.shrS(i64.sub(0, twiceDelta.get), 63)),
      odd.set(i64.sub(0, i64.and(g.get, 1))),
      swap.set(i64.and(positive.get, odd.get)),
      twiceDelta.set(i64.add(negateIf(swap, twiceDelta), 2)),
      [
        [f, g],
        [u, q],
        [v, r],
      ].map(([upper, lower]) => [
        lower.set(i64.add(lower.get, i64.and(negateIf(positive, upper), odd.get))),
        upper.set(i64.add(upper.get, i64.and(lower.get, swap.get))),
      ]),
      g.set(i64.shrS(g.get, 1)),
      u.set(i64.shl(u.get, 1)),
      v.set(i64.shl(v.get, 1)),
    ]),
  );
  return [u, v, q, r];
}

/**
 * The multiples of p that make the new d and e divisible by 2^limbBits. Adding p to a negative d or e
 * first, and choosing the rest from (-2^limbBits, 0], keeps both within (-2p, p).
 */
function exactDivisors(
  body: Body,
  { inverse, mask }: Modulus,
  [u, v, q, r]: Transition,
  d: readonly Variable[],
  e: readonly Variable[],
): Variable[] {
  return [
    [u, v],
    [q, r],
  ].map(([forD, forE]) => {
    const lift = body.local(i64.add(i64.and(forD.get, signOf(d)), i64.and(forE.get, signOf(e))));
    const low = i64.add(i64.mul(forD.get, d[0].get), i64.mul(forE.get, e[0].get));
    return body.local(i64.sub(lift.get, i64.and(i64.add(i64.mul(low, inverse), lift.get), mask)));
  });
}

/** (x, y) becomes (matrix * (x, y) + multiples * p) / 2^limbBits. */
function emitTransform(
  body: Body,
  { limbs, limbBits, digits, mask }: Modulus,
  matrix: Transition,
  x: readonly Variable[],
  y: readonly Variable[],
  multiples?: readonly Variable[],
): void {
  const sums = [body.local(i64.constant(0)), body.local(i64.constant(0))];
  for (let i = 0; i < limbs; i++) {
    sums.forEach((sum, row) => {
      const products = i64.add(i64.mul(matrix[2 * row].get, x[i].get), i64.mul(matrix[2 * row + 1].get, y[i].get));
      const column = multiples ? addMultiple(products, multiples[row].get, digits[i]) : products;
      body.emit(sum.set(i64.add(column, i64.shrS(sum.get, limbBits))));
    });
    if (i > 0) body.emit([x, y].map((number, row) => number[i - 1].set(i64.and(sums[row].get, mask))));
  }
  body.emit([x, y].map((number, row) => number[limbs - 1].set(i64.shrS(sums[row].get, limbBits))));
}
