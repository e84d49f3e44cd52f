// What the formulas of prime and binary curves share. In both, a point is (X, Y, Z), and Z = 0 is infinity.
import type { Field } from '../math/field.js';

export type Point<E> = readonly E[];

export function selectPoint<E, M>(f: Field<E, M>, mask: M, ifSet: Point<E>, ifClear: Point<E>): Point<E> {
  return ifSet.map((coordinate, i) => f.select(mask, coordinate, ifClear[i]));
}

/** `sum` if P and Q are both finite, and otherwise the other one. */
export function unlessInfinite<E, M>(
  f: Field<E, M>,
  P: Point<E>,
  Q: Point<E>,
  qIsInfinite: M,
  sum: Point<E>,
): Point<E> {
  return selectPoint(f, qIsInfinite, P, selectPoint(f, f.isZero(P[2]), Q, sum));
}

export function fromAffine<E, M>(f: Field<E, M>, [x, y]: Point<E>): Point<E> {
  return [x, y, f.constant(1n)];
}
