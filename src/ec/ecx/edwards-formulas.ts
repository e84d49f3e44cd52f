// Hisil, Wong, Carter and Dawson, "Twisted Edwards Curves Revisited", sections 3.1 and 3.3. Where a is a square and d is
// not, as on both curves, the formulas have no exceptions.
//
// A point is (X, Y, Z, T), with x = X/Z, y = Y/Z and xy = T/Z. An addend is a point made ready for adding: (U, V, dT, Z).
// An affine one has no Z. For a = 1, U and V are X and Y. For a = -1 they are (Y + X)/2 and (Y - X)/2, which saves a product.
import type { Field, Formula, Program } from '../../math/field.js';
import type { PrimeField } from '../../math/prime-field.js';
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

export function edwardsProgram({ field, a, d, root }: EdwardsCurve): Program<EdwardsRoutine> {
  const half = (field.modulus + 1n) / 2n;
  const negated = <Element, Mask>(f: Field<Element, Mask>, [U, V, dT]: readonly Element[]): Element[] =>
    a === 1 ? [f.scale(U, -1), V, f.scale(dT, -1)] : [V, U, f.scale(dT, -1)];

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

  const addition = (width: number, subtracts = false): Formula => ({
    widths: [POINT, width],
    compute(f, [X, Y, Z, T], addend) {
      const [U, V, dT] = subtracts ? negated(f, addend) : addend;
      const [C, D] = [f.multiply(T, dT), width === AFFINE ? Z : f.multiply(Z, addend[3])];
      const [F, G] = [f.subtract(D, C), f.add(D, C)];
      if (a === -1) {
        const [A, B] = [f.multiply(f.subtract(Y, X), V), f.multiply(f.add(Y, X), U)];
        return assemble(f, [f.subtract(B, A), F, G, f.add(B, A)], true);
      }
      const [A, B] = [f.multiply(X, U), f.multiply(Y, V)];
      const E = f.subtract(f.multiply(f.add(X, Y), f.add(U, V)), f.add(A, B));
      return assemble(f, [E, F, G, f.subtract(B, A)], true);
    },
  });

  return {
    lookupWidths: [AFFINE],
    formulas: {
      double: doubling(true),
      // Only an addition reads T.
      doubleWithoutT: doubling(false),
      add: addition(POINT),
      subtract: addition(POINT, true),
      addAffine: addition(AFFINE),
      toAddend: {
        widths: [POINT, 0],
        compute(f, [X, Y, Z, T]) {
          const UV = a === 1 ? [X, Y] : [f.add(Y, X), f.subtract(Y, X)].map((c) => f.multiply(c, f.constant(half)));
          return [...UV, f.multiply(T, f.constant(d)), Z];
        },
      },
      // From an addend and the inverse of its Z.
      toAffine: { widths: [AFFINE, 1], compute: (f, addend, [inverse]) => addend.map((c) => f.multiply(c, inverse)) },
      fromXY: { widths: [1, 1], compute: (f, [x], [y]) => [x, y, f.constant(1n), f.multiply(x, y)] },
      negateIf: {
        widths: [AFFINE, 0],
        compute: (f, addend, _, flag) => negated(f, addend).map((c, i) => f.select(flag, c, addend[i])),
      },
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
