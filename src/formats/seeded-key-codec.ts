// The files that OpenSSL 3.5 has for ML-KEM and ML-DSA, whose private key is a seed, its expansion or both.
import { DerReader } from '../codec/der-reader.js';
import { primitiveTag, Tag } from '../codec/der-tags.js';
import { element, octetString, sequence } from '../codec/der-writer.js';
import { EvpError } from '../common/errors.js';
import { declareParams, requireParam } from '../params/table.js';
import type { KeyCodec } from './key-codec.js';
import { bareKey, RAW_FILE_PARAMS, rawDump, rawJwkForm, rawKeyCodec } from './raw-key-codec.js';

/** What a file says of a key type whose `priv` and `pub` follow from a `seed`. Lengths are in bytes. */
export interface SeededKeyFormat {
  readonly name: string;
  readonly names: string;
  readonly oid: string;
  readonly seedLength: number;
  readonly privateLength: number;
  readonly publicLength: number;
}

const OUTPUT_FORMATS = {
  type: 'utf8-string',
  values: ['seed-priv', 'seed-only', 'priv-only'],
  description:
    'What a PKCS#8 file holds. By default both the seed and the expanded key, or the latter if there is no seed.',
} as const;

interface Parts {
  seed?: Uint8Array;
  priv?: Uint8Array;
  pub?: Uint8Array;
}

/**
 * PrivateKey ::= CHOICE {
 *   seed [0] IMPLICIT OCTET STRING, expandedKey OCTET STRING,
 *   both SEQUENCE { seed OCTET STRING, expandedKey OCTET STRING } }
 */
function readChoice(reader: DerReader, { privateLength, publicLength }: SeededKeyFormat): Parts {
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

function readParts(key: Uint8Array, variant: SeededKeyFormat): Parts {
  // Drafts of the format had either one bare. No form of the CHOICE has these lengths.
  if (key.length === variant.seedLength) return { seed: key };
  if (key.length === variant.privateLength) return { priv: key };
  return DerReader.parse(key, `the ${variant.name} private key`, (reader) => readChoice(reader, variant));
}

function writeChoice(form: string, { seed, priv }: Parts, { name }: SeededKeyFormat): Uint8Array {
  const expanded = (): Uint8Array => octetString(requireParam(priv, 'priv', `Writing an ${name} private key`));
  if (form === 'priv-only') return expanded();
  if (seed) return form === 'seed-only' ? element(primitiveTag(0), seed) : sequence(octetString(seed), expanded());
  throw new EvpError('ERR_INVALID_PARAM', `This ${name} key came without its seed, so only "priv-only" can hold it`);
}

/**
 * The codec of such a type. It reads the six forms of PKCS#8 that OpenSSL does, and writes the standard one that the
 * encoding parameter `setting` names. The JWK has the type AKP. `labels` are those of the halves in a text dump.
 */
export function seededKeyCodec(
  variant: SeededKeyFormat,
  setting: string,
  labels: { priv: string; pub: string },
): KeyCodec {
  const { name, names, oid } = variant;
  const encodeParams = declareParams({ [setting]: OUTPUT_FORMATS });
  return {
    ...rawKeyCodec({ names, oid }),
    encodeParams,
    pkcs8: {
      read: (info) => RAW_FILE_PARAMS.write({ pub: info.publicKey, ...readParts(bareKey(name, info), variant) }),
      write(params) {
        const parts = RAW_FILE_PARAMS.read(params);
        const form = encodeParams.read(params)[setting] ?? (parts.seed ? 'seed-priv' : 'priv-only');
        return { parameters: undefined, key: writeChoice(form, parts, variant) };
      },
    },
    jwk: rawJwkForm({ marks: { kty: 'AKP', alg: name }, pub: 'pub', priv: 'priv' }, 'seed'),
    text: rawDump(name, labels),
  };
}
