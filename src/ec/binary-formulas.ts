// y^2 + xy = x^3 + ax^2 + b in López-Dahab coordinates: (X, Y, Z) is (X/Z, Y/Z^2), and Z = 0 is the point at infinity.
// The ladder is theirs too ("Fast multiplication on elliptic curves over GF(2^m) without precomputation"): it keeps
// kP and (k + 1)P as (X, Z).
import type { Field, Formula, Program } from '../math/field.js';
import type { PointRoutine } from './arithmetic.js';
import { fromAffine, type Point, selectPoint, unlessInfinite } from './projective.js';

export type BinaryRoutine =
  | PointRoutine
  | 'step'
  | 'recover'
  | 'fromAffine'
  | 'frobenius'
  | 'halvingTerm'
  | 'quarteringTerm'
  | 'halfTraceStep'
  | 'quadratic';

interface Shape {
  readonly a: bigint;
  readonly b: bigint;
}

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

/** kP in full, from the ladder and P. If (k + 1)P is infinite, kP is -P. */
function recover<E, M>(f: Field<E, M>, [X1, Z1, X2, Z2]: readonly E[], [x, y]: Point<E>): Point<E> {
  const xZ2 = f.multiply(x, Z2);
  const [X, Z] = [f.multiply(X1, xZ2), f.multiply(Z1, xZ2)];
  const numerator = f.add(
    f.multiply(f.add(X1, f.multiply(x, Z1)), f.add(X2, xZ2)),
    f.multiply(f.add(f.square(x), y), f.multiply(Z1, Z2)),
  );
  const Y = f.add(f.multiply(f.add(f.multiply(x, Z), X), numerator), f.multiply(y, f.square(Z)));
  return selectPoint(f, f.isZero(Z2), fromAffine(f, [x, f.add(x, y)]), [X, Y, Z]);
}

/** `sum + a * value` */
function plusTimesA<E, M>(f: Field<E, M>, a: bigint, sum: E, value: E): E {
  return a === 0n ? sum : f.add(sum, f.multiply(f.constant(a), value));
}

/** Right for every point: infinity and the point of order two give Z = 0. */
function double<E, M>(f: Field<E, M>, { a, b }: Shape, [X, Y, Z]: Point<E>): Point<E> {
  const [XX, ZZ] = [f.square(X), f.square(Z)];
  const B = f.multiply(f.constant(b), f.square(ZZ));
  const [X3, Z3] = [f.add(f.square(XX), B), f.multiply(XX, ZZ)];
  return [X3, f.add(f.multiply(B, Z3), f.multiply(X3, plusTimesA(f, a, f.add(f.square(Y), B), Z3))), Z3];
}

/** The chord rule. It gives Z = 0 for opposite points, rightly, and also if they are equal or either is infinite. */
function chord<E, M>(f: Field<E, M>, [X1, Y1, Z1]: Point<E>, [X2, Y2, Z2]: Point<E>): Point<E> {
  const [A, B] = [f.multiply(X1, Z2), f.multiply(X2, Z1)];
  const [C, D] = [f.square(A), f.square(B)];
  const [G, H] = [f.multiply(Y1, f.square(Z2)), f.multiply(Y2, f.square(Z1))];
  const F = f.add(C, D);
  const J = f.multiply(f.add(G, H), f.add(A, B));
  const Z3 = f.multiply(F, f.multiply(Z1, Z2));
  const X3 = f.add(f.multiply(A, f.add(H, D)), f.multiply(B, f.add(C, G)));
  return [X3, f.add(f.multiply(f.add(f.multiply(A, J), f.multiply(F, G)), F), f.multiply(f.add(J, Z3), X3)), Z3];
}

/** The same for an affine second point, in eight products (Al-Daoud and others). The slope is A/C. */
function chordAffine<E, M>(
  f: Field<E, M>,
  a: bigint,
  [X1, Y1, Z1]: Point<E>,
  [x, y]: Point<E>,
): { sum: Point<E>; A: E; B: E } {
  const A = f.add(Y1, f.multiply(y, f.square(Z1)));
  const B = f.add(X1, f.multiply(x, Z1));
  const C = f.multiply(B, Z1);
  const Z3 = f.square(C);
  const AC = f.multiply(A, C);
  const X3 = plusTimesA(f, a, f.add(f.add(f.square(A), AC), f.multiply(C, f.square(B))), Z3);
  const Y3 = f.add(f.multiply(f.add(f.multiply(x, Z3), X3), f.add(AC, Z3)), f.multiply(f.add(x, y), f.square(Z3)));
  return { sum: [X3, Y3, Z3], A, B };
}

/** Right for every pair of points: it computes both the chord and the tangent, and selects. */
function addAffine<E, M>(f: Field<E, M>, shape: Shape, P: Point<E>, affine: Point<E>, skip: M): Point<E> {
  const { sum, A, B } = chordAffine(f, shape.a, P, affine);
  const Q = fromAffine(f, affine);
  return unlessInfinite(f, P, Q, skip, selectPoint(f, f.both(f.isZero(A), f.isZero(B)), double(f, shape, Q), sum));
}

/** The routines that the binary curves' multiplications are made of. */
export function binaryProgram(a: bigint, b: bigint): Program<BinaryRoutine> {
  const formulas: Record<BinaryRoutine, Formula> = {
    step: { widths: [4, 1], compute: (f, ladder, [x], bit) => step(f, b, ladder, x, bit) },
    recover: { widths: [4, 2], compute: recover },
    double: { widths: [3, 0], compute: (f, P) => double(f, { a, b }, P) },
    chord: { widths: [3, 3], compute: chord },
    chordAffine: { widths: [3, 2], compute: (f, P, Q) => chordAffine(f, a, P, Q).sum },
    addAffineUnless: { widths: [3, 2], compute: (f, P, Q, skip) => addAffine(f, { a, b }, P, Q, skip) },
    addDistinctAffineUnless: {
      widths: [3, 2],
      compute: (f, P, Q, skip) => unlessInfinite(f, P, fromAffine(f, Q), skip, chordAffine(f, a, P, Q).sum),
    },
    negateIf: { widths: [2, 0], compute: (f, [x, y], _, negate) => [x, f.select(negate, f.add(x, y), y)] },
    product: { widths: [1, 1], compute: (f, [u], [v]) => [f.multiply(u, v)] },
    toAffine: {
      widths: [2, 1],
      compute: (f, [X, Y], [inverseZ]) => [f.multiply(X, inverseZ), f.multiply(Y, f.square(inverseZ))],
    },
    fromAffine: { widths: [0, 2], compute: (f, _, Q) => fromAffine(f, Q) },
    frobenius: { widths: [3, 0], compute: (f, P) => P.map((coordinate) => f.square(coordinate)) },

    halvingTerm: { widths: [1, 0], compute: (f, [x]) => [f.add(x, f.constant(a))] },
    // A half has x^2 = y + x(λ + 1). Squaring keeps the trace, and where 4 divides the order, x and a have none.
    quarteringTerm: { widths: [2, 1], compute: (f, [x, y], [root]) => [f.add(y, f.multiply(x, root))] },
    halfTraceStep: { widths: [1, 1], compute: (f, [z], [c]) => [f.add(f.square(f.square(z)), c)] },
    quadratic: { widths: [1, 1], compute: (f, [z], [c]) => [f.add(f.add(f.square(z), z), c)] },
  };
  return { formulas, lookupWidths: [2] };
}
