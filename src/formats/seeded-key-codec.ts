// The files that OpenSSL 3.5 has for ML-KEM and ML-DSA, whose private key is a seed, its expansion or both.
import { concatBytes } from '../common/bytes.js';
import { type ErrorCode, EvpError } from '../common/errors.js';
import { DerReader } from '../encoding/der-reader.js';
import { primitiveTag, Tag } from '../encoding/der-tags.js';
import { element, octetString, sequence } from '../encoding/der-writer.js';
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
function readChoice(reader: DerReader, { seedLength, privateLength, publicLength }: SeededKeyFormat): Parts {
  if (reader.peek() === primitiveTag(0)) return { seed: reader.contents(primitiveTag(0), 'the seed') };
  if (reader.peek() === Tag.sequence) {
    return reader.sequence('the seed and the expanded key', (fields) => ({
      seed: fields.octetString('the seed'),
      priv: fields.octetString('the expanded key'),
    }));
  }
  const priv = reader.octetString('the expanded key');
  // Bouncy Castle 1.79 put the seed here.
  if (priv.length === seedLength) return { seed: priv };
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

/** What PKCS#8 holds in each form, under OpenSSL's names and in its order of preference. A form may need the seed. */
const FORMS = new Map<string, (parts: Parts & { priv: Uint8Array }) => Uint8Array | undefined>([
  ['seed-priv', ({ seed, priv }) => seed && sequence(octetString(seed), octetString(priv))],
  ['priv-only', ({ priv }) => octetString(priv)],
  ['oqskeypair', ({ priv, pub }) => pub && octetString(concatBytes(priv, pub))],
  ['seed-only', ({ seed }) => seed && element(primitiveTag(0), seed)],
  ['bare-priv', ({ priv }) => priv],
  ['bare-seed', ({ seed }) => seed],
]);

const OUTPUT_FORMATS = {
  type: 'utf8-string',
  description: 'The forms of PKCS#8, separated by commas or spaces. The first that can hold the key is written.',
} as const;

/** The forms that a value of `setting` lists. Throws `code` unless there are some, and each is known. */
export function listedForms(setting: string, list: unknown, code: ErrorCode): string[] {
  const forms = typeof list === 'string' ? (list.toLowerCase().match(/[^\s,]+/g) ?? []) : [];
  if (forms.length > 0 && forms.every((form) => FORMS.has(form))) return forms;
  throw new EvpError(code, `"${setting}" must list one or more of ${[...FORMS.keys()].join(', ')}`);
}

function writeFirst(forms: Iterable<string>, parts: Parts, name: string): Uint8Array {
  const priv = requireParam(parts.priv, 'priv', `Writing an ${name} private key`);
  for (const form of forms) {
    const bytes = FORMS.get(form)?.({ ...parts, priv });
    if (bytes) return bytes;
  }
  throw new EvpError('ERR_INVALID_PARAM', `This ${name} key came without its seed. Add "priv-only" to the formats`);
}

/**
 * The codec of such a type. It has the six forms of PKCS#8 that OpenSSL does, and the encoding parameter `setting` lists
 * those to write. The JWK has the type AKP. `labels` are those of the halves in a text dump.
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
        const list = encodeParams.read(params)[setting];
        const forms = list === undefined ? FORMS.keys() : listedForms(setting, list, 'ERR_INVALID_PARAM');
        return { parameters: undefined, key: writeFirst(forms, RAW_FILE_PARAMS.read(params), name) };
      },
    },
    jwk: rawJwkForm({ marks: { kty: 'AKP', alg: name }, pub: 'pub', priv: 'priv' }, 'seed'),
    text: rawDump(name, labels),
  };
}
