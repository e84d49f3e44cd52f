import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KdfBudget } from '../../core/dispatch/key-files.js';
import { oidAmong } from '../../core/dispatch/names.js';
import { randomSource } from '../../core/methods/random-source.js';
import { parseSequence, readAlgorithm, writeAlgorithm } from '../../encoding/algorithm-identifier.js';
import { DerReader } from '../../encoding/der-reader.js';
import { Tag } from '../../encoding/der-tags.js';
import { integer, octetString, sequence } from '../../encoding/der-writer.js';
import type { Param } from '../../params/param.js';
import { declareParams } from '../../params/table.js';
import { readKdf, writePbkdf2, writeScrypt } from './pbes2-kdfs.js';
import { fetchFor, type Scheme } from './scheme.js';

export const PBES2 = '1.2.840.113549.1.5.13';
const RC2_CBC = '1.2.840.113549.3.2';
const LONGEST_RC2_KEY = 128;
const SALT_BYTES = 16;
export const DEFAULT_ROUNDS = 600_000;

/** What `key.encode` takes for an encrypted PKCS#8 file. */
export const PBES2_PARAMS = declareParams({
  kdf: {
    type: 'utf8-string',
    values: ['PBKDF2', 'SCRYPT'],
    description: 'What stretches the passphrase. By default PBKDF2.',
  },
  'kdf-iter': { type: 'integer', min: 1, description: 'The rounds of PBKDF2. By default 600,000.' },
  'kdf-digest': { type: 'utf8-string', description: 'The digest of PBKDF2. By default SHA-256.' },
  'scrypt-n': { type: 'integer', min: 2, description: 'The cost of scrypt, a power of 2. By default 16,384.' },
  'scrypt-r': { type: 'integer', min: 1, description: 'The block size of scrypt. By default 8.' },
  'scrypt-p': { type: 'integer', min: 1, description: 'The passes of scrypt. By default 1.' },
  pbe: { type: 'utf8-string', description: 'A weak scheme in place of PBES2, such as `PBE-SHA1-3DES`.' },
});

/** The weak ciphers are fetched by name, so that an error can say what is missing. Any other goes by its OID. */
const CIPHER_NAMES = new Map([
  [RC2_CBC, 'RC2-CBC'],
  ['1.2.840.113549.3.7', 'DES-EDE3-CBC'],
  ['1.3.14.3.2.7', 'DES-CBC'],
  ['1.3.14.3.2.8', 'DES-OFB'],
  ['1.3.14.3.2.9', 'DES-CFB'],
  ['1.3.6.1.4.1.188.7.1.1.2', 'IDEA-CBC'],
]);

/** RFC 8018, appendix B.2.3: the effective key bits of each rc2ParameterVersion below 256. */
const RC2_BITS = new Map([
  [160, 40],
  [120, 64],
  [58, 128],
]);

/** The IV, or for RC2: RC2-CBC-Parameter ::= SEQUENCE { rc2ParameterVersion INTEGER OPTIONAL, iv OCTET STRING } */
function readCipherParameters(reader: DerReader, oid: string): { iv: Uint8Array; keybits?: number } {
  if (oid !== RC2_CBC) return { iv: reader.octetString('the IV') };
  return reader.sequence('the RC2 parameters', (fields) => {
    const version = fields.peek() === Tag.integer ? fields.smallInteger('the RC2 version') : undefined;
    const keybits = version === undefined ? 32 : version >= 256 ? version : RC2_BITS.get(version);
    if (!keybits || keybits > 1024) throw fields.failure('the RC2 version is not known');
    return { keybits, iv: fields.octetString('the IV') };
  });
}

/** PBES2-params ::= SEQUENCE { keyDerivationFunc AlgorithmIdentifier, encryptionScheme AlgorithmIdentifier } */
export function readPbes2(der: Uint8Array | undefined, budget: KdfBudget, core: Core): Scheme {
  return parseSequence(der, 'the PBES2 parameters', (fields) => {
    const kdf = readKdf(readAlgorithm(fields, 'the KDF'), core);
    const { oid, parameters = octetString(new Uint8Array(0)) } = readAlgorithm(fields, 'the cipher');
    const cipher = fetchFor(core, 'cipher', CIPHER_NAMES.get(oid) ?? oid);
    const { iv, keybits } = DerReader.parse(parameters, 'the IV', (reader) => readCipherParameters(reader, oid));
    if (iv.length !== cipher.ivLength)
      throw fields.failure(`expected an IV of ${cipher.ivLength} bytes for ${cipher.name}`);
    const length = keybits ? Math.min(kdf.keyLength ?? Math.ceil(keybits / 8), LONGEST_RC2_KEY) : cipher.keyLength;
    if ((kdf.keyLength ?? length) !== length)
      throw fields.failure(`expected a key length of ${length} for ${cipher.name}`);
    const stretch = kdf.allow(length, budget);
    return {
      cipher,
      cipherParams: keybits ? { keybits } : undefined,
      derive: ({ bytes }) => ({ key: stretch(bytes), iv }),
    };
  });
}

/** New PBES2-params, with a fresh salt and IV. */
export function newPbes2(cipherName: string, params: readonly Param[], core: Core): Uint8Array {
  const settings = PBES2_PARAMS.read(params);
  const cipher = fetchFor(core, 'cipher', cipherName);
  const oid = oidAmong(cipher.names);
  if (!oid || cipher.ivLength === 0) {
    throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `PKCS#8 cannot be encrypted with ${cipher.name}. Use AES-256-CBC`);
  }
  const random = randomSource(core);
  const [salt, iv] = [random(SALT_BYTES), octetString(random(cipher.ivLength))];
  const keyLength = oid === RC2_CBC ? integer(cipher.keyLength) : undefined;
  const { 'scrypt-n': n, 'scrypt-r': r, 'scrypt-p': p, 'kdf-iter': rounds, 'kdf-digest': digest } = settings;
  const isScrypt = settings.kdf === 'SCRYPT';
  if ((isScrypt ? (rounds ?? digest) : (n ?? r ?? p)) !== undefined) {
    throw new EvpError(
      'ERR_INVALID_PARAM',
      'The scrypt-* parameters go with kdf: "SCRYPT", and the kdf-* ones with PBKDF2',
    );
  }
  return sequence(
    isScrypt
      ? writeScrypt(salt, n ?? 16_384, r ?? 8, p ?? 1, keyLength)
      : writePbkdf2(salt, rounds ?? DEFAULT_ROUNDS, digest ?? 'SHA2-256', keyLength, core),
    // Version 58 is RC2 with all of its 128 bits.
    writeAlgorithm(oid, oid === RC2_CBC ? sequence(integer(58), iv) : iv),
  );
}
