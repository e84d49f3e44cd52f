import { EvpError } from '../common/errors.js';
import { BinaryField } from '../math/binary-field.js';
import { BinaryArithmetic } from './binary-arithmetic.js';
import type { CurveFamily, Equation } from './equation.js';
import { binaryFieldId } from './parameters-der.js';

export const BINARY_FAMILY: CurveFamily = {
  fieldType: 'characteristic-two-field',
  equation(p, a, b) {
    const field = new BinaryField(p);
    if (field.exponents.length !== 3 && field.exponents.length !== 5) {
      throw new EvpError('ERR_INVALID_PARAM', `The polynomial p must have 3 or 5 terms, not ${field.exponents.length}`);
    }
    return binaryEquation(field, field.reduce(a), field.reduce(b));
  },
};

/** y^2 + xy = x^3 + ax^2 + b */
function binaryEquation(field: BinaryField, a: bigint, b: bigint): Equation {
  const [m, ...lower] = field.exponents;
  return {
    field,
    a,
    b,
    isSingular: b === 0n,
    basis:
      lower.length === 2
        ? { m, 'basis-type': 'tpBasis', tp: lower[0] }
        : { m, 'basis-type': 'ppBasis', k3: lower[0], k2: lower[1], k1: lower[2] },
    fieldId: () => binaryFieldId(field.exponents),
    holdsFor: (x, y) => field.multiply(y ^ x, y) === (field.multiply(field.square(x), x ^ a) ^ b),
    negate: (x, y) => x ^ y,
    compress: (x, y) => Number(field.multiply(y, field.invert(x)) & 1n),
    decompress(x, bit) {
      if (x === 0n) return bit === 0 ? field.squareRoot(b) : undefined;
      const z = field.solveQuadratic(x ^ a ^ field.multiply(b, field.square(field.invert(x))));
      return z === undefined ? undefined : field.multiply(x, Number(z & 1n) === bit ? z : z ^ 1n);
    },
    arithmetic: (factory, group) => new BinaryArithmetic(factory, field, a, b, group),
  };
}
