// Hisil, Wong, Carter and Dawson, "Twisted Edwards Curves Revisited", sections 3.1 and 3.3. Where a is a square and d is
// not, as on both curves, the formulas have no exceptions.
//
// A point is (X, Y, Z, T), with x = X/Z, y = Y/Z and xy = T/Z. An addend is (X, dT, Y, Z), and an affine one has no Z.
import type { Field, Formula, Program } from '../../../math/field.js';
import type { PrimeField } from '../../../math/prime-field.js';
import type { Root } from './square-roots.js';

/** ax^2 + y^2 = 1 + dx^2y^2, and a generator of prime order. */
export interface EdwardsCurve {
  readonly field: PrimeField;
  readonly root: Root;
  readonly order: bigint;
  readonly a: 1 | -1;
  readonly d: bigint;
  readonly Gx: bigint;
  readonly Gy: bigint;
}

export const POINT = 4;
export const AFFINE = 3;

export type EdwardsRoutine =
  | 'double'
  | 'doubleWithoutT'
  | 'add'
  | 'subtract'
  | 'addAffine'
  | 'subtractAffine'
  | 'toAddend'
  | 'toAffine'
  | 'fromXY'
  | 'negateIf'
  | 'fraction'
  | 'candidate'
  | 'product'
  | 'square'
  | 'eightSquarings'
  | 'difference';

export function edwardsProgram({ a, d, root }: EdwardsCurve): Program<EdwardsRoutine> {
  const doubling = (withT: boolean): Formula => ({
    widths: [3, 0],
    compute(f, [X, Y, Z]) {
      const [A, B, C] = [f.square(X), f.square(Y), f.scale(f.square(Z), 2)];
      const D = f.scale(A, a);
      const E = f.subtract(f.square(f.add(X, Y)), f.add(A, B));
      const G = f.add(D, B);
      return assemble(f, [E, f.subtract(G, C), G, f.subtract(D, B)], withT);
    },
  });

  const addition = (width: number, sign: number): Formula => ({
    widths: [POINT, width],
    compute(f, [X1, Y1, Z1, T1], [X2, dT2, Y2, Z2 = f.constant(1n)]) {
      const [A, C] = [f.scale(f.multiply(X1, X2), sign), f.scale(f.multiply(T1, dT2), sign)];
      const [B, D] = [f.multiply(Y1, Y2), f.multiply(Z1, Z2)];
      const E = f.subtract(f.multiply(f.add(X1, Y1), f.add(Y2, f.scale(X2, sign))), f.add(A, B));
      return assemble(f, [E, f.subtract(D, C), f.add(D, C), f.subtract(B, f.scale(A, a))], true);
    },
  });

  return {
    lookupWidths: [AFFINE],
    formulas: {
      double: doubling(true),
      // Only an addition reads T.
      doubleWithoutT: doubling(false),
      add: addition(POINT, 1),
      subtract: addition(POINT, -1),
      addAffine: addition(AFFINE, 1),
      subtractAffine: addition(AFFINE, -1),
      toAddend: { widths: [POINT, 0], compute: (f, [X, Y, Z, T]) => [X, f.multiply(T, f.constant(d)), Y, Z] },
      // From an addend and the inverse of its Z.
      toAffine: { widths: [AFFINE, 1], compute: (f, addend, [inverse]) => addend.map((c) => f.multiply(c, inverse)) },
      fromXY: { widths: [1, 1], compute: (f, [x], [y]) => [x, y, f.constant(1n), f.multiply(x, y)] },
      // Negates an addend in place.
      negateIf: { widths: [2, 0], compute: (f, pair, _, flag) => pair.map((c) => f.select(flag, f.scale(c, -1), c)) },
      // u, v and uv, where x^2 = u/v.
      fraction: {
        widths: [1, 0],
        compute(f, [y]) {
          const [yy, one] = [f.square(y), f.constant(1n)];
          const [u, v] = [f.subtract(yy, one), f.subtract(f.multiply(yy, f.constant(d)), f.scale(one, a))];
          return [u, v, f.multiply(u, v)];
        },
      },
      // From u, v and the power of uv: an x, its negative, and vx^2 - u, which is zero if they are roots.
      candidate: {
        widths: [2, 1],
        compute(f, [u, v], [power]) {
          const error = (x: typeof u): typeof u => f.subtract(f.multiply(v, f.square(x)), u);
          let x = f.multiply(u, power);
          if (root.ofMinusOne) x = f.select(f.isZero(error(x)), x, f.multiply(x, f.constant(root.ofMinusOne)));
          return [x, f.scale(x, -1), error(x)];
        },
      },
      product: { widths: [1, 1], compute: (f, [x], [y]) => [f.multiply(x, y)] },
      square: squarings(1),
      eightSquarings: squarings(8),
      difference: { widths: [1, 1], compute: (f, [x], [y]) => [f.subtract(x, y)] },
    },
  };
}

function assemble<Element, Mask>(f: Field<Element, Mask>, [E, F, G, H]: readonly Element[], withT: boolean): Element[] {
  const point = [f.multiply(E, F), f.multiply(G, H), f.multiply(F, G)];
  return withT ? [...point, f.multiply(E, H)] : point;
}

function squarings(count: number): Formula {
  return {
    widths: [1, 0],
    compute(f, [x]) {
      for (let i = 0; i < count; i++) x = f.square(x);
      return [x];
    },
  };
}
