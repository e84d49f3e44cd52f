import {
  type Jwk,
  jwkFailure,
  jwkHas,
  jwkInteger,
  jwkOptionalInteger,
  toJwkMember,
} from '../../../formats/jwk-members.js';
import type { JwkForm } from '../../../formats/key-codec.js';
import { type Factor, numberParams, tooManyPrimes } from '../numbers.js';
import { PRIME_NUMBERS } from '../params.js';
import { numbersOf, privateNumbersOf } from './view.js';

const CRT_MEMBERS = ['p', 'q', 'dp', 'dq', 'qi', 'oth'];

const members = (values: Record<string, bigint>): Record<string, unknown> =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, toJwkMember(value)]));

/** RFC 7518, section 6.3. */
export const jwkForm: JwkForm = {
  marks: { kty: 'RSA' },
  read(jwk) {
    const [n, e] = [jwkInteger(jwk, 'n'), jwkInteger(jwk, 'e')];
    if (!CRT_MEMBERS.some((name) => jwkHas(jwk, name))) return numberParams({ n, e, d: jwkOptionalInteger(jwk, 'd') });
    const factors = [
      { prime: jwkInteger(jwk, 'p'), exponent: jwkOptionalInteger(jwk, 'dp') },
      {
        prime: jwkInteger(jwk, 'q'),
        exponent: jwkOptionalInteger(jwk, 'dq'),
        coefficient: jwkOptionalInteger(jwk, 'qi'),
      },
      ...readOtherPrimes(jwk.oth ?? []),
    ];
    return numberParams({ n, e, d: jwkInteger(jwk, 'd'), factors });
  },
  write(params) {
    const { n, e, d } = numbersOf(params);
    if (d === undefined) return members({ n, e });
    const { p, q, others } = privateNumbersOf(params);
    const oth = others.map(({ prime, exponent, coefficient }) => members({ r: prime, d: exponent, t: coefficient }));
    return {
      ...members({ n, e, d, p: p.prime, q: q.prime, dp: p.exponent, dq: q.exponent, qi: q.coefficient }),
      oth: oth.length > 0 ? oth : undefined,
    };
  },
};

function readOtherPrimes(oth: unknown): Factor[] {
  const isObject = (item: unknown): item is Jwk => typeof item === 'object' && item !== null;
  if (!Array.isArray(oth) || !oth.every(isObject)) throw jwkFailure('oth', 'must be an array of objects');
  if (oth.length > PRIME_NUMBERS.length) throw tooManyPrimes();
  return oth.map((info) => ({
    prime: jwkInteger(info, 'r'),
    exponent: jwkOptionalInteger(info, 'd'),
    coefficient: jwkOptionalInteger(info, 't'),
  }));
}
