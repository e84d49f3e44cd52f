import { DerReader } from '../../../codec/der-reader.js';
import { primitiveTag, Tag } from '../../../codec/der-tags.js';
import { element, octetString, sequence } from '../../../codec/der-writer.js';
import { EvpError } from '../../../common/errors.js';
import type { KeyInfoForm } from '../../../formats/key-codec.js';
import { bareKey, RAW_FILE_PARAMS } from '../../../formats/raw-key-info.js';
import { declareParams, requireParam } from '../../../params/table.js';
import { type MlKemVariant, SEED_LENGTH } from '../variants.js';

/** The name is that of OpenSSL's provider setting. */
export const ML_KEM_ENCODE_PARAMS = declareParams({
  'ml-kem.output_formats': {
    type: 'utf8-string',
    values: ['seed-priv', 'seed-only', 'priv-only'],
    description:
      'What a PKCS#8 file holds. By default both the seed and the expanded key, or the latter if there is no seed.',
  },
});

interface Parts {
  seed?: Uint8Array;
  priv?: Uint8Array;
  pub?: Uint8Array;
}

/**
 * ML-KEM-PrivateKey ::= CHOICE {
 *   seed [0] IMPLICIT OCTET STRING, expandedKey OCTET STRING,
 *   both SEQUENCE { seed OCTET STRING, expandedKey OCTET STRING } }
 */
function readChoice(reader: DerReader, { privateLength, publicLength }: MlKemVariant): Parts {
  if (reader.peek() === primitiveTag(0)) return { seed: reader.contents(primitiveTag(0), 'the seed') };
  if (reader.peek() === Tag.sequence) {
    return reader.sequence('the seed and the expanded key', (fields) => ({
      seed: fields.octetString('the seed'),
      priv: fields.octetString('the expanded key'),
    }));
  }
  const priv = reader.octetString('the expanded key');
  // The Open Quantum Safe provider appends the public key.
  if (priv.length !== privateLength + publicLength) return { priv };
  return { priv: priv.subarray(0, privateLength), pub: priv.subarray(privateLength) };
}

function readParts(key: Uint8Array, variant: MlKemVariant): Parts {
  // Drafts of the format had either one bare. No form of the CHOICE has these lengths.
  if (key.length === SEED_LENGTH) return { seed: key };
  if (key.length === variant.privateLength) return { priv: key };
  return DerReader.parse(key, 'the ML-KEM private key', (reader) => readChoice(reader, variant));
}

function writeChoice(form: string, { seed, priv }: Parts, { name }: MlKemVariant): Uint8Array {
  const expanded = (): Uint8Array => octetString(requireParam(priv, 'priv', `Writing an ${name} private key`));
  if (form === 'priv-only') return expanded();
  if (seed) return form === 'seed-only' ? element(primitiveTag(0), seed) : sequence(octetString(seed), expanded());
  throw new EvpError('ERR_INVALID_PARAM', `This ${name} key came without its seed, so only "priv-only" can hold it`);
}

/** The six forms that OpenSSL 3.5 reads, of which the three standard ones are written. */
export function pkcs8Form(variant: MlKemVariant): KeyInfoForm {
  return {
    read: (info) => RAW_FILE_PARAMS.write({ pub: info.publicKey, ...readParts(bareKey(variant.name, info), variant) }),
    write(params) {
      const parts = RAW_FILE_PARAMS.read(params);
      const form =
        ML_KEM_ENCODE_PARAMS.read(params)['ml-kem.output_formats'] ?? (parts.seed ? 'seed-priv' : 'priv-only');
      return { parameters: undefined, key: writeChoice(form, parts, variant) };
    },
  };
}
