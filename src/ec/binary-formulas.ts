// y^2 + xy = x^3 + ax^2 + b. The ladder is that of López and Dahab ("Fast multiplication on elliptic curves
// over GF(2^m) without precomputation"): it keeps kP and (k + 1)P as (X, Z) with x = X/Z, and Z = 0 at infinity.
import type { Field, Formula, Program } from '../math/field.js';

export type BinaryRoutine = 'step' | 'denominator' | 'recover' | 'run' | 'line';

function swapIf<E, M>(f: Field<E, M>, swap: M, [X1, Z1, X2, Z2]: readonly E[]): E[] {
  return [f.select(swap, X2, X1), f.select(swap, Z2, Z1), f.select(swap, X1, X2), f.select(swap, Z1, Z2)];
}

/** (kP, (k + 1)P) becomes the same for 2k + bit. It holds at infinity and for x = 0 too. */
function step<E, M>(f: Field<E, M>, b: bigint, ladder: readonly E[], x: E, bit: M): E[] {
  const [X1, Z1, X2, Z2] = swapIf(f, bit, ladder);
  const [A, B] = [f.multiply(X1, Z2), f.multiply(X2, Z1)];
  const sumZ = f.square(f.add(A, B));
  const sumX = f.add(f.multiply(x, sumZ), f.multiply(A, B));
  const [XX, ZZ] = [f.square(X1), f.square(Z1)];
  const doubleX = b === 1n ? f.square(f.add(XX, ZZ)) : f.add(f.square(XX), f.multiply(f.constant(b), f.square(ZZ)));
  return swapIf(f, bit, [doubleX, f.multiply(XX, ZZ), sumX, sumZ]);
}

/** The affine kP from the ladder, P and 1/(x Z1 Z2). If (k + 1)P is infinite, kP is -P. */
function recover<E, M>(f: Field<E, M>, [X1, Z1, X2, Z2]: readonly E[], [x, y, inverse]: readonly E[]): E[] {
  const xZ2 = f.multiply(x, Z2);
  const x1 = f.multiply(f.multiply(X1, xZ2), inverse);
  const numerator = f.add(
    f.multiply(f.add(X1, f.multiply(x, Z1)), f.add(X2, xZ2)),
    f.multiply(f.add(f.square(x), y), f.multiply(Z1, Z2)),
  );
  const y1 = f.add(f.multiply(f.multiply(f.add(x, x1), numerator), inverse), y);
  const isOpposite = f.isZero(Z2);
  return [f.select(isOpposite, x, x1), f.select(isOpposite, f.add(x, y), y1)];
}

/** SEC 1 v2, 2.2.2: the affine sum, given the inverse of the slope's denominator. */
function line<E, M>(
  f: Field<E, M>,
  a: bigint,
  [x1, y1, inverse]: readonly E[],
  [x2, y2]: readonly E[],
  isTangent: M,
): E[] {
  const slope = f.multiply(f.select(isTangent, f.add(f.square(x1), y1), f.add(y1, y2)), inverse);
  const x3 = f.add(f.add(f.square(slope), slope), f.add(f.add(x1, x2), f.constant(a)));
  return [x3, f.add(f.multiply(slope, f.add(x1, x3)), f.add(x3, y1))];
}

/** The routines that the binary curves' multiplications are made of. */
export function binaryProgram(a: bigint, b: bigint): Program<BinaryRoutine> {
  const formulas: Record<BinaryRoutine, Formula> = {
    step: { widths: [4, 1], compute: (f, ladder, [x], bit) => step(f, b, ladder, x, bit) },
    denominator: { widths: [4, 1], compute: (f, [, Z1, , Z2], [x]) => [f.multiply(x, f.multiply(Z1, Z2))] },
    recover: { widths: [4, 3], compute: recover },
    run: { widths: [1, 1], compute: (f, [x1], [x2], isTangent) => [f.select(isTangent, x1, f.add(x1, x2))] },
    line: { widths: [3, 2], compute: (f, P, Q, isTangent) => line(f, a, P, Q, isTangent) },
  };
  return { formulas, lookupWidths: [] };
}
