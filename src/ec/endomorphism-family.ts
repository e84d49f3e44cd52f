// secp256k1 has a map (x, y) → (βx, y), with β^3 = 1, that multiplies every point by one number λ. So a public scalar
// splits into two of half the length, which share their doublings (Gallant, Lambert and Vanstone).
import { bigIntToBytes, bytesToBigInt } from '../common/bytes.js';
import type { Term } from './arithmetic.js';
import type { CurveFamily } from './equation.js';
import { PrimeArithmetic } from './prime-arithmetic.js';
import { PRIME_FAMILY } from './prime-family.js';
import { primeProgram } from './prime-formulas.js';

const P = 0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2fn;
const BETA = 0x7ae96a2b657c07106e64479eac3434e99cf0497512f58995c1396c28719501een;

// Two short vectors (a, b) with a + bλ = 0 modulo the order, which is their determinant.
const A1 = 0x3086d221a7d46bcde86c90e49284eb15n;
const B1 = -0xe4437ed6010e88286f547fa90abfe4c3n;
const A2 = 0x114ca50f7a8e2f3f657c1108d9d44cfd8n;
const B2 = A1;
const ORDER = A1 * B2 - A2 * B1;

/** Two terms of about 128 bits with the same sum. */
function split({ scalar, point }: Term): Term[] {
  const [k, x, y] = [scalar, point.x, point.y].map(bytesToBigInt);
  const [c1, c2] = [(B2 * k) / ORDER, (-B1 * k) / ORDER];
  const term = (part: bigint, partX: bigint): Term => ({
    scalar: bigIntToBytes(part < 0n ? -part : part),
    point: { x: bigIntToBytes(partX), y: bigIntToBytes(part < 0n ? P - y : y) },
  });
  return [term(k - c1 * A1 - c2 * A2, x), term(-c1 * B1 - c2 * B2, (BETA * x) % P)];
}

class EndomorphismArithmetic extends PrimeArithmetic {
  protected override addUp(terms: readonly Term[], complete: boolean): boolean {
    return super.addUp(
      terms.flatMap((term) => (term.scalar.length > 16 ? split(term) : term)),
      complete,
    );
  }
}

/** The prime curves, with a quicker verification for the built-in secp256k1. */
export const ENDOMORPHISM_FAMILY: CurveFamily = {
  fieldType: 'prime-field',
  equation(p, a, b) {
    const equation = PRIME_FAMILY.equation(p, a, b);
    return {
      ...equation,
      arithmetic: (factory, group) =>
        group.cofactor === 1n && group.range.order === ORDER
          ? new EndomorphismArithmetic(factory(equation.field, primeProgram({ p, a })), group)
          : equation.arithmetic(factory, group),
    };
  },
};
