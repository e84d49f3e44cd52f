import type { OpensshForm } from '../../../formats/key-codec.js';
import { numberParams } from '../numbers.js';

/** RFC 4253, section 6.6. A private key has n before e, and no CRT exponents. */
export const opensshForm: OpensshForm = {
  keyTypes: ['ssh-rsa'],
  readPublic: (reader) => numberParams({ e: reader.integer('the public exponent'), n: reader.integer('the modulus') }),
  readPrivate(reader) {
    const [n, e, d, coefficient, p, q] = ['n', 'e', 'd', 'iqmp', 'p', 'q'].map((name) =>
      reader.integer(`RSA's ${name}`),
    );
    return numberParams({ n, e, d, factors: [{ prime: p }, { prime: q, coefficient }] });
  },
};
