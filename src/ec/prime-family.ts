import { PrimeField } from '../math/prime-field.js';
import type { CurveFamily, Equation } from './equation.js';
import { primeFieldId } from './parameters-der.js';
import { PrimeArithmetic } from './prime-arithmetic.js';
import { primeProgram } from './prime-formulas.js';

export const PRIME_FAMILY: CurveFamily = {
  fieldType: 'prime-field',
  equation: (p, a, b) => primeEquation(new PrimeField(p), a % p, b % p),
};

/** y^2 = x^3 + ax + b */
function primeEquation(field: PrimeField, a: bigint, b: bigint): Equation {
  const rightSide = (x: bigint): bigint => field.reduce((x * x + a) * x + b);
  return {
    field,
    a,
    b,
    isSingular: field.reduce(4n * a ** 3n + 27n * b ** 2n) === 0n,
    fieldId: () => primeFieldId(field.modulus),
    holdsFor: (x, y) => field.square(y) === rightSide(x),
    negate: (_x, y) => field.subtract(0n, y),
    compress: (_x, y) => Number(y & 1n),
    decompress(x, bit) {
      const y = field.squareRoot(rightSide(x));
      if (y === undefined || Number(y & 1n) === bit) return y;
      return y === 0n ? undefined : field.modulus - y;
    },
    arithmetic: (factory, group) => new PrimeArithmetic(factory(field, primeProgram({ p: field.modulus, a })), group),
  };
}
