import { copyBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KdfBudget } from '../../core/dispatch/key-files.js';
import { randomSource } from '../../core/methods/random-source.js';
import { type AlgorithmIdentifier, parseSequence } from '../../encoding/algorithm-identifier.js';
import { integer, octetString, sequence } from '../../encoding/der-writer.js';
import type { Param } from '../../params/param.js';
import { toBmpString } from './bmp-string.js';
import { readCount } from './pbes2-kdfs.js';
import { DEFAULT_ROUNDS, newPbes2, PBES2, PBES2_PARAMS, readPbes2 } from './pbes2.js';
import { DEFAULT_CIPHER, fetchFor, type Scheme } from './scheme.js';

/** The schemes before PBES2, each of which fixes its algorithms: RFC 8018, appendix A.3, and RFC 7292, appendix C. */
const FIXED_SCHEMES = new Map<
  string,
  readonly [kdf: 'PBKDF1' | 'PKCS12KDF', digest: string, cipher: string, name: string]
>([
  ['1.2.840.113549.1.5.1', ['PBKDF1', 'MD2', 'DES-CBC', 'PBE-MD2-DES']],
  ['1.2.840.113549.1.5.3', ['PBKDF1', 'MD5', 'DES-CBC', 'PBE-MD5-DES']],
  ['1.2.840.113549.1.5.4', ['PBKDF1', 'MD2', 'RC2-64-CBC', 'PBE-MD2-RC2-64']],
  ['1.2.840.113549.1.5.6', ['PBKDF1', 'MD5', 'RC2-64-CBC', 'PBE-MD5-RC2-64']],
  ['1.2.840.113549.1.5.10', ['PBKDF1', 'SHA1', 'DES-CBC', 'PBE-SHA1-DES']],
  ['1.2.840.113549.1.5.11', ['PBKDF1', 'SHA1', 'RC2-64-CBC', 'PBE-SHA1-RC2-64']],
  ['1.2.840.113549.1.12.1.1', ['PKCS12KDF', 'SHA1', 'RC4', 'PBE-SHA1-RC4-128']],
  ['1.2.840.113549.1.12.1.2', ['PKCS12KDF', 'SHA1', 'RC4-40', 'PBE-SHA1-RC4-40']],
  ['1.2.840.113549.1.12.1.3', ['PKCS12KDF', 'SHA1', 'DES-EDE3-CBC', 'PBE-SHA1-3DES']],
  ['1.2.840.113549.1.12.1.4', ['PKCS12KDF', 'SHA1', 'DES-EDE-CBC', 'PBE-SHA1-2DES']],
  ['1.2.840.113549.1.12.1.5', ['PKCS12KDF', 'SHA1', 'RC2-CBC', 'PBE-SHA1-RC2-128']],
  ['1.2.840.113549.1.12.1.6', ['PKCS12KDF', 'SHA1', 'RC2-40-CBC', 'PBE-SHA1-RC2-40']],
]);

/** RFC 8018, appendix A.3, allows no other length. */
const SALT_BYTES = 8;

/** A new encryptionAlgorithm, with a fresh salt. It is PBES2 unless the parameter `pbe` names an older scheme. */
export function newAlgorithm(
  cipher: string | undefined,
  params: readonly Param[],
  core: Core,
): { oid: string; parameters: Uint8Array } {
  const { pbe, 'kdf-iter': rounds = DEFAULT_ROUNDS } = PBES2_PARAMS.read(params);
  if (pbe === undefined) return { oid: PBES2, parameters: newPbes2(cipher ?? DEFAULT_CIPHER, params, core) };
  const oid = [...FIXED_SCHEMES].find(([, [, , , name]]) => name === pbe.toUpperCase())?.[0];
  if (!oid) {
    const names = [...FIXED_SCHEMES.values()].map(([, , , name]) => name);
    throw new EvpError('ERR_INVALID_PARAM', `The parameter "pbe" must be one of ${names.join(', ')}`);
  }
  if (cipher !== undefined || params.some(({ key }) => key !== 'pbe' && key !== 'kdf-iter'))
    throw new EvpError(
      'ERR_INVALID_PARAM',
      'The parameter "pbe" fixes the cipher and the KDF, and takes only kdf-iter',
    );
  return { oid, parameters: sequence(octetString(randomSource(core)(SALT_BYTES)), integer(rounds)) };
}

/** The scheme that an encryptionAlgorithm names. PBEParameter ::= SEQUENCE { salt OCTET STRING, iterations INTEGER } */
export function readScheme({ oid, parameters }: AlgorithmIdentifier, budget: KdfBudget, core: Core): Scheme {
  if (oid === PBES2) return readPbes2(parameters, budget, core);
  const fixed = FIXED_SCHEMES.get(oid);
  if (!fixed)
    throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `The key is encrypted by the scheme ${oid}, which is not known`);
  const [kdfName, digest, cipherName] = fixed;
  const settings = parseSequence(parameters, 'the PBE parameters', (fields) => ({
    digest,
    salt: fields.octetString('the salt'),
    iter: readCount(fields, 'the iteration count'),
  }));
  const cipher = fetchFor(core, 'cipher', cipherName);
  const kdf = fetchFor(core, 'kdf', kdfName);
  const { keyLength, ivLength } = cipher;
  budget.spendIterations(settings.iter);
  return {
    cipher,
    derive({ bytes, bmp }) {
      if (kdfName === 'PBKDF1') {
        const both = kdf.derive(keyLength + ivLength, { ...settings, pass: bytes });
        return { key: both.subarray(0, keyLength), iv: both.subarray(keyLength) };
      }
      const pass = bmp ?? toBmpString(bytes);
      // A copy, since another provider's KDF may use its buffer again for the key.
      const iv = ivLength > 0 ? copyBytes(kdf.derive(ivLength, { ...settings, pass, id: 2 })) : new Uint8Array(0);
      return { key: kdf.derive(keyLength, { ...settings, pass, id: 1 }), iv };
    },
  };
}
