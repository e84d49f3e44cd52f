import { EvpError } from '../../common/errors.js';
import { FEWEST_APPROVED_ITERATIONS, isScryptCost, LIMITS } from '../../common/limits.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KdfBudget } from '../../core/dispatch/key-files.js';
import {
  type AlgorithmIdentifier,
  parseSequence,
  readAlgorithm,
  writeAlgorithm,
} from '../../encoding/algorithm-identifier.js';
import type { DerReader } from '../../encoding/der-reader.js';
import { Tag } from '../../encoding/der-tags.js';
import { integer, nullValue, octetString, sequence } from '../../encoding/der-writer.js';
import { fetchFor } from './scheme.js';

const PBKDF2 = '1.2.840.113549.1.5.12';
const SCRYPT = '1.3.6.1.4.1.11591.4.11';
const HMAC_WITH_SHA1 = '1.2.840.113549.2.7';

/** The digest of each HMAC: RFC 8018, appendix B.1, and NIST's register. */
const HMAC_DIGESTS = new Map([
  ['1.2.840.113549.2.6', 'MD5'],
  [HMAC_WITH_SHA1, 'SHA1'],
  ['1.2.840.113549.2.8', 'SHA2-224'],
  ['1.2.840.113549.2.9', 'SHA2-256'],
  ['1.2.840.113549.2.10', 'SHA2-384'],
  ['1.2.840.113549.2.11', 'SHA2-512'],
  ['1.2.840.113549.2.12', 'SHA2-512/224'],
  ['1.2.840.113549.2.13', 'SHA2-512/256'],
  ['2.16.840.1.101.3.4.2.13', 'SHA3-224'],
  ['2.16.840.1.101.3.4.2.14', 'SHA3-256'],
  ['2.16.840.1.101.3.4.2.15', 'SHA3-384'],
  ['2.16.840.1.101.3.4.2.16', 'SHA3-512'],
]);

/** RFC 9579 sets no bound for PBMAC1, and Bouncy Castle has written 256. */
const LONGEST_KEY = 65_536;

/** A KDF with all its settings but the passphrase. */
export interface Stretcher {
  /** The length of the key, if the file states it. */
  readonly keyLength: number | undefined;
  /** Spends what one derivation of `length` bytes costs, and returns that derivation. */
  allow(length: number, budget: KdfBudget): (pass: Uint8Array) => Uint8Array;
}

/** The name of the digest in an HMAC's AlgorithmIdentifier. */
export function hmacDigest({ oid }: AlgorithmIdentifier): string {
  const digest = HMAC_DIGESTS.get(oid);
  if (digest) return digest;
  throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `The key's encryption needs the MAC ${oid}, which is not known`);
}

/** A count of rounds, however large, for the budget to judge. */
export function readCount(fields: DerReader, what: string): number {
  const { offset } = fields;
  const count = fields.unsignedBytes(what).reduce((sum, byte) => sum * 256 + byte, 0);
  if (count === 0) throw fields.failure(`${what} is zero`, offset);
  return Math.min(count, Number.MAX_SAFE_INTEGER);
}

function readKeyLength(fields: DerReader): number | undefined {
  const length = fields.peek() === Tag.integer ? readCount(fields, 'the key length') : undefined;
  if (length && length > LONGEST_KEY) throw fields.failure(`the key length is over ${LONGEST_KEY} bytes`);
  return length;
}

/**
 * PBKDF2-params ::= SEQUENCE {
 *   salt OCTET STRING, iterationCount INTEGER, keyLength INTEGER OPTIONAL, prf AlgorithmIdentifier DEFAULT hmacWithSHA1 }
 */
function readPbkdf2(fields: DerReader, core: Core): Stretcher {
  const salt = fields.octetString('the salt');
  const iter = readCount(fields, 'the iteration count');
  const keyLength = readKeyLength(fields);
  const digest = fields.peek() === undefined ? 'SHA1' : hmacDigest(readAlgorithm(fields, 'the PRF'));
  const kdf = fetchFor(core, 'kdf', 'PBKDF2');
  const { size } = fetchFor(core, 'digest', digest);
  return {
    keyLength,
    allow(length, budget) {
      // Each digest's worth of output takes all the rounds again. Up to the length of an AES key that is let pass.
      budget.spendIterations(iter * Math.ceil(length / Math.max(size, 32)));
      // As in OpenSSL, the bounds of SP 800-132 do not keep a FIPS context from files with the usual 8 bytes of salt.
      return (pass) => kdf.derive(length, { pass, salt, iter, digest, pkcs5: 1 });
    },
  };
}

/**
 * scrypt-params ::= SEQUENCE {
 *   salt OCTET STRING, costParameter INTEGER, blockSize INTEGER, parallelizationParameter INTEGER, keyLength INTEGER OPTIONAL }
 */
function readScrypt(fields: DerReader, core: Core): Stretcher {
  const salt = fields.octetString('the salt');
  const [n, r, p] = ['the cost', 'the block size', 'the number of passes'].map((what) => readCount(fields, what));
  const kdf = fetchFor(core, 'kdf', 'SCRYPT');
  return {
    keyLength: readKeyLength(fields),
    allow(length, budget) {
      const bytes = 128 * n * r * p;
      budget.spendScryptBytes(bytes);
      if (!isScryptCost(n, r, p)) throw fields.failure('the costs of scrypt are not ones that RFC 7914 allows');
      return (pass) => kdf.derive(length, { pass, salt, n, r, p, maxmem_bytes: Math.max(bytes, LIMITS.scryptBytes) });
    },
  };
}

/** The keyDerivationFunc of PBES2 or PBMAC1. */
export function readKdf({ oid, parameters }: AlgorithmIdentifier, core: Core): Stretcher {
  if (oid === PBKDF2) return parseSequence(parameters, 'the PBKDF2 parameters', (fields) => readPbkdf2(fields, core));
  if (oid === SCRYPT) return parseSequence(parameters, 'the scrypt parameters', (fields) => readScrypt(fields, core));
  throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `The key's encryption needs the KDF ${oid}, which is not known`);
}

export function writePbkdf2(
  salt: Uint8Array,
  rounds: number,
  digest: string,
  keyLength: Uint8Array | undefined,
  core: Core,
): Uint8Array {
  const method = fetchFor(core, 'digest', digest);
  const prf = [...HMAC_DIGESTS].find(([, name]) => method.isA(name))?.[0];
  if (!prf) throw new EvpError('ERR_INVALID_PARAM', `PKCS#8 has no name for HMAC with ${method.name}. Use SHA256`);
  // The KDF cannot tell a new file from an old one, which must open. A new salt and key are always long enough.
  if (rounds < FEWEST_APPROVED_ITERATIONS && fetchFor(core, 'kdf', 'PBKDF2').provider.getParams().pedantic === 1) {
    throw new EvpError(
      'ERR_NOT_APPROVED',
      `With the FIPS setting "pedantic", a new key file needs a "kdf-iter" of at least ${FEWEST_APPROVED_ITERATIONS}`,
    );
  }
  const stated = prf === HMAC_WITH_SHA1 ? undefined : writeAlgorithm(prf, nullValue());
  return writeAlgorithm(PBKDF2, sequence(octetString(salt), integer(rounds), keyLength, stated));
}

export function writeScrypt(
  salt: Uint8Array,
  n: number,
  r: number,
  p: number,
  keyLength: Uint8Array | undefined,
): Uint8Array {
  if (!isScryptCost(n, r, p)) throw new EvpError('ERR_INVALID_PARAM', 'The parameter "scrypt-n" must be a power of 2');
  return writeAlgorithm(SCRYPT, sequence(octetString(salt), integer(n), integer(r), integer(p), keyLength));
}
