import { equalBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { wiping } from '../../common/wiping.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KdfBudget, ReadRequest, WriteRequest } from '../../core/dispatch/key-files.js';
import { randomSource } from '../../core/methods/random-source.js';
import {
  type AlgorithmIdentifier,
  parseSequence,
  readAlgorithm,
  writeAlgorithm,
} from '../../encoding/algorithm-identifier.js';
import type { DerReader } from '../../encoding/der-reader.js';
import { integer, nullValue, octetString, sequence } from '../../encoding/der-writer.js';
import { toBmpString, widen } from '../encryption/bmp-string.js';
import { hmacDigest, readCount, readKdf } from '../encryption/pbes2-kdfs.js';
import { fetchFor, type Password } from '../encryption/scheme.js';

const PBMAC1 = '1.2.840.113549.1.5.14';
const SALT_BYTES = 16;
const EMPTY = new Uint8Array(0);

/** MacData ::= SEQUENCE { mac DigestInfo, macSalt OCTET STRING, iterations INTEGER DEFAULT 1 } */
export interface MacData {
  readonly algorithm: AlgorithmIdentifier;
  readonly mac: Uint8Array;
  readonly salt: Uint8Array;
  readonly iter: number;
}

interface MacScheme {
  readonly digest: string;
  key(password: Required<Password>): Uint8Array;
}

export function readMacData(reader: DerReader): MacData {
  return reader.sequence('the MacData', (fields) => ({
    ...fields.sequence('the DigestInfo', (info) => ({
      algorithm: readAlgorithm(info, 'the MAC algorithm'),
      mac: info.octetString('the MAC'),
    })),
    salt: fields.octetString('the salt'),
    iter: fields.peek() === undefined ? 1 : readCount(fields, 'the iteration count'),
  }));
}

/** RFC 7292, appendix B.4. */
function classicScheme({ algorithm, salt, iter }: Omit<MacData, 'mac'>, request: KdfBudget, core: Core): MacScheme {
  const { name: digest, size } = fetchFor(core, 'digest', algorithm.oid);
  const kdf = fetchFor(core, 'kdf', 'PKCS12KDF');
  return {
    digest,
    key({ bmp: pass }) {
      request.spendIterations(iter);
      return kdf.derive(size, { digest, pass, salt, iter, id: 3 });
    },
  };
}

/** RFC 9579. PBMAC1-params ::= SEQUENCE { keyDerivationFunc AlgorithmIdentifier, messageAuthScheme AlgorithmIdentifier } */
function pbmac1Scheme({ algorithm }: MacData, request: ReadRequest, core: Core): MacScheme {
  return parseSequence(algorithm.parameters, 'the PBMAC1 parameters', (fields) => {
    const kdf = readKdf(readAlgorithm(fields, 'the KDF'), core);
    const { keyLength = 0 } = kdf;
    // Section 9: a short key would let a forger guess it.
    if (keyLength < 20) throw fields.failure('expected a key length of at least 20 bytes');
    return {
      digest: hmacDigest(readAlgorithm(fields, 'the MAC')),
      key: ({ bytes }) => kdf.allow(keyLength, request)(bytes),
    };
  });
}

/** The ways in which writers have turned `bytes` into a BMPString. */
export function spellings(bytes: Uint8Array): Required<Password>[] {
  const [usual, other] = [toBmpString(bytes), bytes.length === 0 ? EMPTY : widen(bytes)];
  return (equalBytes(usual, other) ? [usual] : [usual, other]).map((bmp) => ({ bytes, bmp }));
}

/** A file with the empty passphrase opens without anybody being asked. */
function* candidates(request: ReadRequest): Generator<Required<Password>> {
  if (!request.hasPassphrase) yield* spellings(EMPTY);
  const given = request.passphrase();
  if (request.hasPassphrase || given.length > 0) yield* spellings(given);
}

function macOf(content: Uint8Array, scheme: MacScheme, password: Required<Password>, core: Core): Uint8Array {
  const hmac = fetchFor(core, 'mac', 'HMAC');
  return wiping([scheme.key(password)], (key) => hmac.compute(key, content, { digest: scheme.digest }));
}

/** New MacData for `content`, with a fresh salt. `oid` names the digest. */
export function writeMacData(
  content: Uint8Array,
  oid: string,
  iter: number,
  request: WriteRequest,
  core: Core,
): Uint8Array {
  const algorithm = { oid, parameters: nullValue() };
  const salt = randomSource(core)(SALT_BYTES);
  const mac = macOf(
    content,
    classicScheme({ algorithm, salt, iter }, request, core),
    spellings(request.passphrase())[0],
    core,
  );
  const digestInfo = sequence(writeAlgorithm(algorithm.oid, algorithm.parameters), octetString(mac));
  return sequence(digestInfo, octetString(salt), iter === 1 ? undefined : integer(iter));
}

/** The password under which the MAC of `content` is right. */
export function verifyMac(macData: MacData, content: Uint8Array, request: ReadRequest, core: Core): Password {
  const scheme = (macData.algorithm.oid === PBMAC1 ? pbmac1Scheme : classicScheme)(macData, request, core);
  for (const password of candidates(request)) {
    if (equalBytes(macOf(content, scheme, password, core), macData.mac)) return password;
  }
  throw new EvpError(
    'ERR_BAD_PASSPHRASE',
    'The PKCS#12 MAC does not match: the passphrase is wrong, or the file is damaged',
  );
}
