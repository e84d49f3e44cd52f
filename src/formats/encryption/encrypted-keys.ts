import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { EvpError } from '../../common/errors.js';
import { enforceLimit } from '../../common/limits.js';
import type { CipherMethod, Core } from '../../core/dispatch/core.js';
import type { ReadRequest, WriteRequest } from '../../core/dispatch/key-files.js';
import { hashParts, joinBlocks } from '../../core/methods/digest-blocks.js';
import { randomSource } from '../../core/methods/random-source.js';
import { parseSequence, readAlgorithm, writeAlgorithm } from '../../encoding/algorithm-identifier.js';
import { berToDer } from '../../encoding/ber.js';
import { outline } from '../../encoding/der-outline.js';
import { octetString, sequence } from '../../encoding/der-writer.js';
import { writePem } from '../../encoding/pem-writer.js';
import type { Param } from '../../params/param.js';
import { newAlgorithm, readScheme } from './pbe.js';
import { badPassphrase, decrypt, DEFAULT_CIPHER, encrypt, fetchFor, type Password, type Scheme } from './scheme.js';

const PEM_SALT_BYTES = 8;

/** Several times the largest key. CFB1 runs the cipher once for each bit, so this bounds the time. */
const LARGEST_ENCRYPTED_PEM = 64 * 1024;

/** Every private key structure is a SEQUENCE that starts with a version, and noise is not. */
export function isKeyShape(shape: string): boolean {
  return shape.startsWith('{int ');
}

function expectKey(plaintext: Uint8Array): Uint8Array {
  // A BER key is left as it is, for the decoder that repairs it.
  const { der, rest } = berToDer(plaintext);
  if (rest.length === 0 && isKeyShape(outline(der))) return plaintext;
  throw badPassphrase();
}

/** EncryptedPrivateKeyInfo ::= SEQUENCE { encryptionAlgorithm AlgorithmIdentifier, encryptedData OCTET STRING } */
export function decryptPkcs8(der: Uint8Array, password: () => Password, request: ReadRequest, core: Core): Uint8Array {
  const { algorithm, data } = parseSequence(der, 'the EncryptedPrivateKeyInfo', (fields) => ({
    algorithm: readAlgorithm(fields, 'the encryption algorithm'),
    data: fields.octetString('the encrypted key'),
  }));
  return decrypt(readScheme(algorithm, request, core), password, data, expectKey);
}

export function encryptPkcs8(der: Uint8Array, params: readonly Param[], request: WriteRequest, core: Core): Uint8Array {
  const algorithm = newAlgorithm(request.cipher, params, core);
  const data = encrypt(readScheme(algorithm, request, core), request.passphrase(), der);
  return sequence(writeAlgorithm(algorithm.oid, algorithm.parameters), octetString(data));
}

/** OpenSSL's EVP_BytesToKey, with one round of MD5 and the start of the IV for a salt. */
function pemScheme(cipher: CipherMethod, iv: Uint8Array, core: Core): Scheme {
  const md5 = fetchFor(core, 'digest', 'MD5');
  const salt = iv.subarray(0, PEM_SALT_BYTES);
  return {
    cipher,
    derive: ({ bytes }) => ({
      key: joinBlocks(cipher.keyLength, (_, previous) => hashParts(md5, previous, bytes, salt)),
      iv,
    }),
  };
}

/** The body of a PEM block with a DEK-Info header. */
export function decryptPem(
  data: Uint8Array,
  header: { readonly cipher: string; readonly iv: string },
  request: ReadRequest,
  core: Core,
): Uint8Array {
  enforceLimit('size of the encrypted PEM block, in bytes,', data.length, LARGEST_ENCRYPTED_PEM);
  const cipher = fetchFor(core, 'cipher', header.cipher);
  if (header.iv.length !== 2 * cipher.ivLength) {
    throw new EvpError('ERR_DECODE_FAILED', `Expected an IV of ${cipher.ivLength} bytes in the DEK-Info header`);
  }
  const scheme = pemScheme(cipher, hexToBytes(header.iv), core);
  return decrypt(scheme, () => ({ bytes: request.passphrase() }), data, expectKey);
}

export function encryptPem(label: string, der: Uint8Array, request: WriteRequest, core: Core): string {
  const cipher = fetchFor(core, 'cipher', request.cipher ?? DEFAULT_CIPHER);
  if (cipher.ivLength < PEM_SALT_BYTES) {
    throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `PEM cannot be encrypted with ${cipher.name}. Use AES-256-CBC`);
  }
  const iv = randomSource(core)(cipher.ivLength);
  const headers = ['Proc-Type: 4,ENCRYPTED', `DEK-Info: ${cipher.name},${bytesToHex(iv).toUpperCase()}`];
  return writePem(label, encrypt(pemScheme(cipher, iv, core), request.passphrase(), der), headers);
}
