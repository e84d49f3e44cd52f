import { bigIntToBytes, bitLength, isBytes } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { isProbablePrime } from '../math/integers.js';
import type { Coordinates } from './arithmetic.js';
import { Curve } from './curve.js';
import { createEquation, type CurveFamily, type Equation, type FieldType } from './equation.js';
import { checkedPoint, decodePoint } from './point-encoding.js';

/** A curve given by its values: the explicit parameters of SEC 1. */
export interface CurveParameters {
  readonly fieldType: FieldType;
  /** The prime, or the reduction polynomial with a bit for each term. */
  readonly p: bigint;
  readonly a: bigint;
  readonly b: bigint;
  /** An encoded point, or its coordinates. */
  readonly generator: Uint8Array | { readonly x: bigint; readonly y: bigint };
  readonly order: bigint;
  /** Worked out if it is left out and the order is large enough to fix it. */
  readonly cofactor?: bigint | undefined;
  readonly seed?: Uint8Array | undefined;
}

/** Makes the cheap checks, without which nothing can be computed. `checkCurve` makes the rest. */
export function explicitCurve(family: CurveFamily, { p, a, b, generator, order, cofactor }: CurveParameters): Curve {
  const equation = createEquation(family, p, a, b);
  const { degree, size } = equation.field;
  if (equation.isSingular) throw new EvpError('ERR_INVALID_PARAM', 'The curve is singular: its discriminant is zero');
  // By Hasse's theorem a curve has fewer than twice as many points as its field has elements, or very nearly.
  if (order < 2n || bitLength(order) > degree + 1) {
    throw new EvpError(
      'ERR_INVALID_PARAM',
      `The order must be above 1 and have at most ${degree + 1} bits on this field`,
    );
  }
  if (cofactor !== undefined && (cofactor < 0n || bitLength(cofactor) > degree + 1)) {
    throw new EvpError(
      'ERR_INVALID_PARAM',
      `The cofactor may not be negative or have over ${degree + 1} bits on this field`,
    );
  }
  // Above 4 * sqrt(q), only one multiple of the order lies within Hasse's bounds.
  const inferred = order ** 2n > 16n * size ? (size + 1n + order / 2n) / order : 0n;
  return new Curve(equation, generatorOn(equation, generator), order, cofactor || inferred, false);
}

function generatorOn(equation: Equation, generator: CurveParameters['generator']): Coordinates {
  let point;
  try {
    point = isBytes(generator) ? decodePoint(equation, generator) : checkedPoint(equation, generator.x, generator.y);
  } catch (cause) {
    if (!(cause instanceof EvpError)) throw cause;
    throw new EvpError('ERR_INVALID_PARAM', `The generator is not valid. ${cause.message}`, { cause });
  }
  if (point) return point;
  throw new EvpError('ERR_INVALID_PARAM', 'The generator is the point at infinity');
}

/** SEC 1 v2, 3.1.1.2.1 and 3.1.2.2.1, as far as they concern consistency. It does not judge strength. */
export function checkCurve(curve: Curve): void {
  // The table is tested as a whole, and libcrypto passes its two Oakley curves although their orders are even.
  if (curve.isBuiltIn) return;
  const {
    equation: { field },
    range: { order },
    cofactor,
  } = curve;
  const fail = (reason: string): never => {
    throw new EvpError('ERR_INVALID_KEY', `The curve parameters are not valid: ${reason}`);
  };
  if (!field.isField()) fail(field.kind === 'prime' ? 'p is not prime' : 'the polynomial p is reducible');
  if (curve.points.sumOfMultiples([], bigIntToBytes(order))) fail('the order is not that of the generator');
  if (!isProbablePrime(order)) fail('the order is not prime');
  if (cofactor !== 0n && (order * cofactor - field.size - 1n) ** 2n > 4n * field.size) {
    fail('the order times the cofactor cannot be the number of points');
  }
}
