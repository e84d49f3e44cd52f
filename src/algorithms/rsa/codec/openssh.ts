import { EvpError } from '../../../common/errors.js';
import type { SshReader } from '../../../encoding/ssh-reader.js';
import type { OpensshForm } from '../../../formats/key-codec.js';
import type { Param } from '../../../params/param.js';
import { numberParams } from '../numbers.js';
import { numbersOf, privateNumbersOf } from './view.js';

function readPrivate(reader: SshReader, order: readonly string[]): Param[] {
  const { n, e, d, iqmp, p, q } = Object.fromEntries(order.map((name) => [name, reader.integer(`RSA's ${name}`)]));
  return numberParams({ n, e, d, factors: [{ prime: p }, { prime: q, coefficient: iqmp }] });
}

/** RFC 4253, section 6.6. A private key has n before e, and no CRT exponents. */
export const opensshForm: OpensshForm = {
  keyTypes: ['ssh-rsa'],
  readPublic: (reader) => numberParams({ e: reader.integer('the public exponent'), n: reader.integer('the modulus') }),
  readPrivate: (reader) => readPrivate(reader, ['n', 'e', 'd', 'iqmp', 'p', 'q']),
  readPutty: (reader) => readPrivate(reader, ['e', 'n', 'd', 'p', 'q', 'iqmp']),
  write(params) {
    const { n, e, d } = numbersOf(params);
    const key = { keyType: 'ssh-rsa', publicFields: [e, n] };
    if (d === undefined) return key;
    const { p, q, others } = privateNumbersOf(params);
    if (others.length === 0) return { ...key, privateFields: [n, e, d, q.coefficient, p.prime, q.prime] };
    throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', 'OpenSSH holds RSA keys of two primes alone. Use PEM or DER');
  },
};
