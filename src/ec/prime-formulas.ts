// y^2 = x^3 + ax + b in Jacobian coordinates: (X, Y, Z) is (X/Z^2, Y/Z^3), and Z = 0 is the point at infinity.
import type { Field, Formula, Program } from '../math/field.js';
import type { PointRoutine } from './arithmetic.js';
import { fromAffine, type Point, selectPoint, unlessInfinite } from './projective.js';

/** The prime and the coefficient a. No formula needs b. */
interface Shape {
  readonly p: bigint;
  readonly a: bigint;
}

/** The numerator of the tangent's slope, 3X^2 + aZ^4, which is cheaper where a is 0 or -3. */
function tangent<E, M>(f: Field<E, M>, { p, a }: Shape, X: E, Z: E): E {
  if (a === 0n) return f.scale(f.square(X), 3);
  const ZZ = f.square(Z);
  if (a === p - 3n) return f.multiply(f.scale(f.subtract(X, ZZ), 3), f.add(X, ZZ));
  return f.add(f.scale(f.square(X), 3), f.multiply(f.constant(a), f.square(ZZ)));
}

/** Right for every point: infinity and points of order two give Z = 0. */
function double<E, M>(f: Field<E, M>, shape: Shape, [X, Y, Z]: Point<E>): Point<E> {
  const slope = tangent(f, shape, X, Z);
  const YY = f.square(Y);
  const S = f.scale(f.multiply(X, YY), 4);
  const X3 = f.subtract(f.square(slope), f.scale(S, 2));
  const Y3 = f.subtract(f.multiply(slope, f.subtract(S, X3)), f.scale(f.square(YY), 8));
  return [X3, Y3, f.scale(f.multiply(Y, Z), 2)];
}

/** The chord rule. It gives Z = 0 for opposite points, rightly, and also if they are equal or either is infinite. */
function chord<E, M>(f: Field<E, M>, [X1, Y1, Z1]: Point<E>, [X2, Y2, Z2]: Point<E>): { sum: Point<E>; H: E; R: E } {
  const [Z1Z1, Z2Z2] = [f.square(Z1), f.square(Z2)];
  const U1 = f.multiply(X1, Z2Z2);
  const S1 = f.multiply(Y1, f.multiply(Z2, Z2Z2));
  const H = f.subtract(f.multiply(X2, Z1Z1), U1);
  const R = f.subtract(f.multiply(Y2, f.multiply(Z1, Z1Z1)), S1);
  const HH = f.square(H);
  const HHH = f.multiply(H, HH);
  const V = f.multiply(U1, HH);
  const X3 = f.subtract(f.subtract(f.square(R), HHH), f.scale(V, 2));
  const Y3 = f.subtract(f.multiply(R, f.subtract(V, X3)), f.multiply(S1, HHH));
  return { sum: [X3, Y3, f.multiply(f.multiply(Z1, Z2), H)], H, R };
}

/** Right for every pair of points, on any curve: it computes both the chord and the tangent, and selects. */
function add<E, M>(f: Field<E, M>, shape: Shape, P: Point<E>, Q: Point<E>, qIsInfinite: M): Point<E> {
  const { sum, H, R } = chord(f, P, Q);
  const finite = selectPoint(f, f.both(f.isZero(H), f.isZero(R)), double(f, shape, Q), sum);
  return unlessInfinite(f, P, Q, qIsInfinite, finite);
}

/** The same without the tangent, for points that are known not to be equal unless both are infinite. */
function addDistinct<E, M>(f: Field<E, M>, P: Point<E>, Q: Point<E>, qIsInfinite: M): Point<E> {
  return unlessInfinite(f, P, Q, qIsInfinite, chord(f, P, Q).sum);
}

/** The routines that the prime curves' multiplications are made of. */
export function primeProgram(shape: Shape): Program<PrimeRoutine> {
  const formulas: Record<PrimeRoutine, Formula> = {
    double: { widths: [3, 0], compute: (f, P) => double(f, shape, P) },
    add: { widths: [3, 3], compute: (f, P, Q) => add(f, shape, P, Q, f.isZero(Q[2])) },
    addAffineUnless: { widths: [3, 2], compute: (f, P, Q, skip) => add(f, shape, P, fromAffine(f, Q), skip) },
    addDistinct: { widths: [3, 3], compute: (f, P, Q) => addDistinct(f, P, Q, f.isZero(Q[2])) },
    addDistinctAffineUnless: { widths: [3, 2], compute: (f, P, Q, skip) => addDistinct(f, P, fromAffine(f, Q), skip) },
    chord: { widths: [3, 3], compute: (f, P, Q) => chord(f, P, Q).sum },
    chordAffine: { widths: [3, 2], compute: (f, P, Q) => chord(f, P, fromAffine(f, Q)).sum },
    negateIf: { widths: [2, 0], compute: (f, [x, y], _, negate) => [x, f.select(negate, f.scale(y, -1), y)] },
    product: { widths: [1, 1], compute: (f, [a], [b]) => [f.multiply(a, b)] },
    toAffine: {
      widths: [2, 1],
      compute(f, [X, Y], [inverseZ]) {
        const squared = f.square(inverseZ);
        return [f.multiply(X, squared), f.multiply(Y, f.multiply(squared, inverseZ))];
      },
    },
  };
  return { formulas, lookupWidths: [2, 3] };
}

export type PrimeRoutine = PointRoutine | 'add' | 'addDistinct';
