import { EvpError } from '../../../common/errors.js';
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
import { numbersOf, privateNumbersOf, restrictionsOf } from './view.js';

const CRT_MEMBERS = ['p', 'q', 'dp', 'dq', 'qi'];

const members = (values: Record<string, bigint>): Record<string, unknown> =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, toJwkMember(value)]));

/** RFC 7518, section 6.3. */
export const jwkForm: JwkForm = {
  marks: { kty: 'RSA' },
  read(jwk) {
    const [n, e] = [jwkInteger(jwk, 'n'), jwkInteger(jwk, 'e')];
    const others = readOtherPrimes(jwk.oth ?? []);
    // .NET writes an empty `oth` on every key.
    if (others.length === 0 && !CRT_MEMBERS.some((name) => jwkHas(jwk, name)))
      return numberParams({ n, e, d: jwkOptionalInteger(jwk, 'd') });
    const factors = [
      { prime: jwkInteger(jwk, 'p'), exponent: jwkOptionalInteger(jwk, 'dp') },
      {
        prime: jwkInteger(jwk, 'q'),
        exponent: jwkOptionalInteger(jwk, 'dq'),
        coefficient: jwkOptionalInteger(jwk, 'qi'),
      },
      ...others,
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

/** A JWK has no type for RSA-PSS, so it is read as plain RSA. Its `alg` can state the restrictions of RFC 7518, 3.5. */
export const pssJwkForm: JwkForm = {
  ...jwkForm,
  write(params) {
    const { n, e, d } = numbersOf(params);
    if (d !== undefined) {
      throw new EvpError(
        'ERR_UNSUPPORTED_ALGORITHM',
        'As a JWK, a private RSA-PSS key would lose its restrictions. Write PEM or DER, or the public key alone',
      );
    }
    const { digest = '', 'mgf1-digest': maskDigest, saltlen = 0 } = restrictionsOf(params) ?? {};
    const bits = Number(/^SHA2-(256|384|512)$/.exec(digest)?.[1]);
    return { ...members({ n, e }), alg: maskDigest === digest && 8 * saltlen <= bits ? `PS${bits}` : undefined };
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
