// RFC 8017, appendix A.1.
import { bitLength } from '../../../common/bytes.js';
import { LIMITS } from '../../../common/limits.js';
import { DerReader } from '../../../encoding/der-reader.js';
import { integer, sequence } from '../../../encoding/der-writer.js';
import type { DerForm, KeyInfo, KeyInfoForm } from '../../../formats/key-codec.js';
import { oddModulus, powPublic } from '../../../math/mod-exp.js';
import type { Param } from '../../../params/param.js';
import { type Factor, numberParams } from '../numbers.js';
import { numbersOf, privateNumbersOf } from './view.js';

/** RSAPublicKey ::= SEQUENCE { modulus INTEGER, publicExponent INTEGER } */
export const publicKeyForm: DerForm = {
  labels: ['RSA PUBLIC KEY'],
  shape: /^\{int int\}$/,
  mayLackSigns: true,
  read: (reader) =>
    reader.sequence('the RSAPublicKey', (fields) =>
      numberParams({ n: fields.integer('the modulus'), e: fields.integer('the public exponent') }),
    ),
  write(params) {
    const { n, e } = numbersOf(params);
    return sequence(integer(n), integer(e));
  },
  // DH parameters have this shape too. Their first number is a prime, and passes Fermat's test.
  isPlausible(params) {
    const { n, e } = numbersOf(params);
    if (n % 2n === 0n || e % 2n === 0n || e < 3n || e >= n) return false;
    return e === 65_537n || bitLength(n) > LIMITS.ffcPrimeBits || powPublic(2n, n - 1n, oddModulus(n)) !== 1n;
  },
};

/**
 * RSAPrivateKey ::= SEQUENCE {
 *   version INTEGER { two-prime(0), multi(1) }, modulus INTEGER, publicExponent INTEGER, privateExponent INTEGER,
 *   prime1 INTEGER, prime2 INTEGER, exponent1 INTEGER, exponent2 INTEGER, coefficient INTEGER,
 *   otherPrimeInfos SEQUENCE OF SEQUENCE { prime INTEGER, exponent INTEGER, coefficient INTEGER } OPTIONAL }
 */
export const privateKeyForm: DerForm = {
  labels: ['RSA PRIVATE KEY'],
  shape: /^\{int( int){8}( seq)?\}$/,
  mayLackSigns: true,
  read: (reader) => reader.sequence('the RSAPrivateKey', readPrivateFields),
  write(params) {
    const { n, e, d, p, q, others } = privateNumbersOf(params);
    const isMulti = others.length > 0;
    const integers = (...values: bigint[]): Uint8Array[] => values.map((value) => integer(value));
    const infos = others.map((other) => sequence(...integers(other.prime, other.exponent, other.coefficient)));
    return sequence(
      ...integers(BigInt(isMulti), n, e, d, p.prime, q.prime, p.exponent, q.exponent, q.coefficient),
      isMulti ? sequence(...infos) : undefined,
    );
  },
};

function readPrivateFields(fields: DerReader): Param[] {
  const { offset } = fields;
  const version = fields.smallInteger('the version');
  if (version > 1) throw fields.failure('expected version 0 or 1', offset);
  const [n, e, d] = ['modulus', 'public exponent', 'private exponent'].map((name) => fields.integer(`the ${name}`));
  // A writer that has only n, e and d puts zeros for the rest.
  const [p, q, dP, dQ, qInv] = ['prime1', 'prime2', 'exponent1', 'exponent2', 'the coefficient']
    .map((name) => fields.integer(name))
    .map((value) => (value === 0n ? undefined : value));
  const others = version === 1 ? fields.sequence('the other primes', readOtherPrimes) : [];
  const factors =
    p && q ? [{ prime: p, exponent: dP }, { prime: q, exponent: dQ, coefficient: qInv }, ...others] : undefined;
  return numberParams({ n, e, d, factors });
}

function readOtherPrimes(list: DerReader): Factor[] {
  const others: Factor[] = [];
  do {
    const [prime, exponent, coefficient] = list.sequence('an OtherPrimeInfo', (info) =>
      ['a prime', 'its exponent', 'its coefficient'].map((what) => info.integer(what)),
    );
    others.push({ prime, exponent, coefficient });
  } while (list.peek() !== undefined);
  return others;
}

/** The parameters of a key type's AlgorithmIdentifier. */
export interface AlgorithmForm {
  read(parameters: KeyInfo['parameters']): Param[];
  write(params: readonly Param[]): KeyInfo['parameters'];
}

/** A PKCS#1 structure inside PKCS#8 or a SubjectPublicKeyInfo. */
export function wrapped(form: DerForm, algorithm: AlgorithmForm): KeyInfoForm {
  return {
    read: ({ parameters, key }) => [
      ...DerReader.parse(key, 'the RSA key', (reader) => form.read(reader)),
      ...algorithm.read(parameters),
    ],
    write: (params) => ({ parameters: algorithm.write(params), key: form.write(params) }),
  };
}
