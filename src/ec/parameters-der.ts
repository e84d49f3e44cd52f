/*
 * ECPKParameters ::= CHOICE {                        -- RFC 3279, 2.3.5
 *   ecParameters ECParameters,
 *   namedCurve   OBJECT IDENTIFIER,
 *   implicitlyCA NULL }
 *
 * ECParameters ::= SEQUENCE {
 *   version  INTEGER { ecpVer1(1) },
 *   fieldID  SEQUENCE { fieldType OBJECT IDENTIFIER, parameters ANY },
 *   curve    SEQUENCE { a OCTET STRING, b OCTET STRING, seed BIT STRING OPTIONAL },
 *   base     OCTET STRING,
 *   order    INTEGER,
 *   cofactor INTEGER OPTIONAL }
 *
 * Prime-p ::= INTEGER
 * Characteristic-two ::= SEQUENCE { m INTEGER, basis OBJECT IDENTIFIER, parameters ANY }
 * Trinomial ::= INTEGER
 * Pentanomial ::= SEQUENCE { k1 INTEGER, k2 INTEGER, k3 INTEGER }
 */
import { bigIntToBytes, bytesToBigInt } from '../common/bytes.js';
import { enforceLimit, LIMITS } from '../common/limits.js';
import type { DerReader } from '../encoding/der-reader.js';
import { Tag } from '../encoding/der-tags.js';
import * as der from '../encoding/der-writer.js';
import type { Curve } from './curve.js';
import type { CurveParameters } from './explicit-curve.js';
import { encodePoint, type PointFormat } from './point-encoding.js';

const PRIME_FIELD = '1.2.840.10045.1.1';
const BINARY_FIELD = '1.2.840.10045.1.2';
const TRINOMIAL_BASIS = `${BINARY_FIELD}.3.2`;
const PENTANOMIAL_BASIS = `${BINARY_FIELD}.3.3`;

/** Explicit parameters as a file holds them. */
export type EncodedCurveParameters = CurveParameters & { readonly generator: Uint8Array };

/** Reads ECPKParameters: the OID of a named curve, or explicit values that are yet to be checked. */
export function readEcParameters(reader: DerReader): string | EncodedCurveParameters {
  if (reader.peek() === Tag.oid) return reader.oid('the named curve');
  if (reader.peek() === Tag.null) throw reader.failure('expected a curve, found implicitlyCA, which names none');
  return reader.sequence('the EC parameters', (fields) => {
    const start = fields.offset;
    if (fields.smallInteger('the version') !== 1)
      throw fields.failure('expected version 1 of the EC parameters', start);
    return {
      ...fields.sequence('the field', readField),
      ...fields.sequence('the curve', (curve) => ({
        a: bytesToBigInt(curve.octetString('the coefficient a')),
        b: bytesToBigInt(curve.octetString('the coefficient b')),
        seed: curve.peek() === undefined ? undefined : readSeed(curve),
      })),
      generator: fields.octetString('the generator'),
      order: fields.integer('the order'),
      cofactor: fields.peek() === undefined ? undefined : fields.integer('the cofactor'),
    };
  });
}

// Some writers count a seed's trailing zero bits as unused. libcrypto takes the bytes as they are.
function readSeed(reader: DerReader): Uint8Array {
  const start = reader.offset;
  const contents = reader.contents(Tag.bitString, 'the seed');
  if (contents.length === 0 || contents[0] > 7) throw reader.failure('the seed is a malformed BIT STRING', start);
  return contents.subarray(1);
}

function readField(reader: DerReader): Pick<CurveParameters, 'fieldType' | 'p'> {
  const start = reader.offset;
  const type = reader.oid('the field type');
  if (type === PRIME_FIELD) return { fieldType: 'prime-field', p: reader.integer('the prime') };
  if (type !== BINARY_FIELD) throw reader.failure(`expected a prime or binary field, found the type ${type}`, start);
  return { fieldType: 'characteristic-two-field', p: reader.sequence('the binary field', readPolynomial) };
}

function readPolynomial(reader: DerReader): bigint {
  const m = reader.smallInteger('the degree');
  enforceLimit('size of the EC field, in bits,', m, LIMITS.ecFieldBits);
  const start = reader.offset;
  const basis = reader.oid('the basis');
  if (basis !== TRINOMIAL_BASIS && basis !== PENTANOMIAL_BASIS) {
    throw reader.failure(`expected a trinomial or pentanomial basis, found ${basis}`, start);
  }
  const middle =
    basis === TRINOMIAL_BASIS
      ? [reader.smallInteger('the trinomial')]
      : reader.sequence('the pentanomial', (terms) => ['k1', 'k2', 'k3'].map((name) => terms.smallInteger(name)));
  const exponents = [0, ...middle, m];
  if (exponents.some((exponent, i) => i > 0 && exponent <= exponents[i - 1])) {
    throw reader.failure('expected exponents that rise from 0 to the degree', start);
  }
  return exponents.reduce((polynomial, exponent) => polynomial | (1n << BigInt(exponent)), 0n);
}

/** Writes ECParameters. */
export function writeExplicitParameters(curve: Curve, seed: Uint8Array | undefined, format: PointFormat): Uint8Array {
  const { equation, generator, range, cofactor } = curve;
  const [a, b] = [equation.a, equation.b].map((value) =>
    der.octetString(bigIntToBytes(value, equation.field.byteLength)),
  );
  return der.sequence(
    der.integer(1),
    equation.fieldId(),
    der.sequence(a, b, seed && der.bitString(seed)),
    der.octetString(encodePoint(equation, generator, format)),
    der.integer(range.order),
    cofactor === 0n ? undefined : der.integer(cofactor),
  );
}

export function primeFieldId(p: bigint): Uint8Array {
  return der.sequence(der.oid(PRIME_FIELD), der.integer(p));
}

/** `exponents` are those of the polynomial's terms, from the highest down. */
export function binaryFieldId(exponents: readonly number[]): Uint8Array {
  const middle = exponents.slice(1, -1).reverse().map(der.integer);
  const basis =
    middle.length === 1 ? [der.oid(TRINOMIAL_BASIS), middle[0]] : [der.oid(PENTANOMIAL_BASIS), der.sequence(...middle)];
  return der.sequence(der.oid(BINARY_FIELD), der.sequence(der.integer(exponents[0]), ...basis));
}
