import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import { oidAmong } from '../../core/dispatch/names.js';
import { writeAlgorithm } from '../../encoding/algorithm-identifier.js';
import { nullValue } from '../../encoding/der-writer.js';
import { nistDigests } from '../digests/index.js';

/** A digest as ASN.1 knows it. */
export interface DigestId {
  /** OpenSSL's first name for it. */
  readonly name: string;
  readonly oid: string;
}

function identify(names: readonly string[]): DigestId | undefined {
  const oid = oidAmong(names);
  return oid === undefined ? undefined : { name: names[0], oid };
}

function findNistDigest(name: string): DigestId | undefined {
  const all = (nistDigests.digest ?? []).map(({ names }) => names.split(':'));
  return identify(all.find((names) => names.includes(name.toUpperCase())) ?? []);
}

/** A digest that an RSA-PSS key can be restricted to, by any name or OID. Throws `ERR_INVALID_PARAM` for another. */
export function restrictionDigest(name: string): DigestId {
  const id = findNistDigest(name);
  if (id) return id;
  throw new EvpError('ERR_INVALID_PARAM', `An RSA-PSS key can name SHA-1, SHA-2 or SHA-3, and not ${quote(name)}`);
}

/** The identity of a fetched digest with these names. Throws `ERR_INVALID_PARAM` if it has no OID. */
export function digestId(names: readonly string[]): DigestId {
  const id = identify(names) ?? findNistDigest(names[0]);
  if (id) return id;
  throw new EvpError('ERR_INVALID_PARAM', `The digest ${names[0]} has no OID to put in a PKCS#1 v1.5 signature`);
}

/** HashAlgorithm ::= AlgorithmIdentifier, with NULL parameters (RFC 8017, A.2.4). */
export function writeDigestId({ oid }: DigestId): Uint8Array {
  return writeAlgorithm(oid, nullValue());
}
