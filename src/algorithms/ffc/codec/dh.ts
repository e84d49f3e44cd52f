import { bitLength } from '../../../common/bytes.js';
import { LIMITS } from '../../../common/limits.js';
import type { DerReader } from '../../../encoding/der-reader.js';
import { Tag } from '../../../encoding/der-tags.js';
import { bitString, integer, sequence } from '../../../encoding/der-writer.js';
import type { DerForm, KeyCodec } from '../../../formats/key-codec.js';
import { oddModulus, powPublic } from '../../../math/mod-exp.js';
import type { Param } from '../../../params/param.js';
import { SMALLEST_PRIME_BITS } from '../domain.js';
import { DH_PARAMS, FFC_NAMES } from '../params.js';
import { containerForms, hasSubgroup, readNumbers, writeNumbers } from './forms.js';
import { dumpDhKey } from './text.js';

const USUAL_RSA_EXPONENT = 65_537n;

/** An RSA public key has the same shape, but its modulus fails Fermat's test. */
function hasPrimeModulus(params: readonly Param[]): boolean {
  const { p = 0n, g } = DH_PARAMS.read(params);
  const bits = bitLength(p);
  if (g === USUAL_RSA_EXPONENT || p % 2n === 0n || bits < SMALLEST_PRIME_BITS) return false;
  // No RSA exponent is 2, so a p over the limit is refused for what it is.
  return g === 2n || (bits <= LIMITS.ffcPrimeBits && powPublic(2n, p - 1n, oddModulus(p)) === 1n);
}

/** DHParameter ::= SEQUENCE { prime INTEGER, base INTEGER, privateValueLength INTEGER OPTIONAL }   -- PKCS #3 */
const pkcs3Form: DerForm = {
  labels: ['DH PARAMETERS'],
  shape: /^\{int int( int)?\}$/,
  isPlausible: hasPrimeModulus,
  read: (reader) =>
    reader.sequence('the DHParameter', (fields) => [
      ...readNumbers(fields, 'p', 'g'),
      ...(fields.peek() === undefined ? [] : DH_PARAMS.write({ priv_len: fields.smallInteger('the private length') })),
    ]),
  write(params) {
    const { priv_len: length } = DH_PARAMS.read(params);
    return sequence(...writeNumbers(params, 'p', 'g'), length ? integer(length) : undefined);
  },
};

function readValidation(fields: DerReader): Param[] {
  return DH_PARAMS.write({ seed: fields.bitString('the seed'), pcounter: fields.smallInteger('the counter') });
}

/**
 * DomainParameters ::= SEQUENCE { p INTEGER, g INTEGER, q INTEGER, j INTEGER OPTIONAL,   -- RFC 3279, 2.3.3
 *   validationParms SEQUENCE { seed BIT STRING, pgenCounter INTEGER } OPTIONAL }
 */
const x942Form: DerForm = {
  labels: ['X9.42 DH PARAMETERS'],
  shape: /^\{int int int( int)?( seq)?\}$/,
  isPlausible: hasSubgroup,
  read: (reader) =>
    reader.sequence('the DomainParameters', (fields) => [
      ...readNumbers(fields, 'p', 'g', 'q'),
      ...(fields.peek() === Tag.integer ? readNumbers(fields, 'j') : []),
      ...(fields.peek() === undefined ? [] : fields.sequence('the ValidationParms', readValidation)),
    ]),
  write(params) {
    const { j, seed, pcounter = -1 } = DH_PARAMS.read(params);
    return sequence(
      ...writeNumbers(params, 'p', 'g', 'q'),
      j === undefined ? undefined : integer(j),
      seed && pcounter >= 0 ? sequence(bitString(seed), integer(pcounter)) : undefined,
    );
  },
};

export const dhCodecs: readonly KeyCodec[] = [
  { names: FFC_NAMES.DH, oids: ['1.2.840.113549.1.3.1'], ...containerForms(pkcs3Form), text: dumpDhKey },
  { names: FFC_NAMES.DHX, oids: ['1.2.840.10046.2.1'], ...containerForms(x942Form), text: dumpDhKey },
];
