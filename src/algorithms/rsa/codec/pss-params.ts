import { bytesToBigInt } from '../../../common/bytes.js';
import { parseSequence, readAlgorithm, writeAlgorithm } from '../../../encoding/algorithm-identifier.js';
import type { DerReader } from '../../../encoding/der-reader.js';
import { Tag } from '../../../encoding/der-tags.js';
import { explicit, integer, sequence } from '../../../encoding/der-writer.js';
import { restrictionDigest, writeDigestId } from '../digest-ids.js';
import { invalidKey } from '../numbers.js';
import { RSA_PSS_PARAMS } from '../params.js';
import { DEFAULT_RESTRICTIONS, unusualRestrictions } from '../restrictions.js';
import type { AlgorithmForm } from './der.js';
import { restrictionsOf } from './view.js';

const MGF1 = '1.2.840.113549.1.1.8';

/**
 * Absent for a key without restrictions (RFC 4055, 3.1).
 *
 * RSASSA-PSS-params ::= SEQUENCE {
 *   hashAlgorithm [0] DEFAULT sha1, maskGenAlgorithm [1] DEFAULT mgf1SHA1,
 *   saltLength [2] INTEGER DEFAULT 20, trailerField [3] INTEGER DEFAULT 1 }
 */
export const pssParameters: AlgorithmForm = {
  read(parameters) {
    if (!parameters || parameters[0] === Tag.null) return [];
    return parseSequence(parameters, 'the RSASSA-PSS-params', (fields) => {
      const digest = fields.optionalExplicit(0, 'the digest', readDigest);
      const maskDigest = fields.optionalExplicit(1, 'the mask generation function', readMask);
      const saltlen = fields.optionalExplicit(2, 'the salt length', readSaltLength) ?? DEFAULT_RESTRICTIONS.saltlen;
      const { offset } = fields;
      const trailer = fields.optionalExplicit(3, 'the trailer field', (inner) => inner.integer('the trailer field'));
      if ((trailer ?? 1n) !== 1n) throw fields.failure('expected the trailer field 1', offset);
      return RSA_PSS_PARAMS.write({ digest, 'mgf1-digest': maskDigest, saltlen });
    });
  },
  write(params) {
    const restrictions = restrictionsOf(params);
    if (!restrictions) return undefined;
    const { digest, 'mgf1-digest': maskDigest, saltlen } = unusualRestrictions(restrictions);
    const identify = (name: string): Uint8Array => writeDigestId(restrictionDigest(name));
    return sequence(
      digest === undefined ? undefined : explicit(0, identify(digest)),
      maskDigest === undefined ? undefined : explicit(1, writeAlgorithm(MGF1, identify(maskDigest))),
      saltlen === undefined ? undefined : explicit(2, writeSaltLength(saltlen)),
    );
  },
};

function readDigest(reader: DerReader): string {
  return readAlgorithm(reader, 'the digest').oid;
}

function readMask(reader: DerReader): string {
  return reader.sequence('the mask generation function', (fields) => {
    const { offset } = fields;
    if (fields.oid('the mask generation function') !== MGF1) throw fields.failure('expected MGF1', offset);
    return readDigest(fields);
  });
}

/** libcrypto reads a key whose salt length is negative, and refuses it only when it is used or written. */
function readSaltLength(reader: DerReader): bigint {
  const { offset } = reader;
  const bytes = reader.contents(Tag.integer, 'the salt length');
  if (bytes.length === 0 || bytes.length > 4) throw reader.failure('expected a salt length of 1 to 4 bytes', offset);
  return BigInt.asIntN(8 * bytes.length, bytesToBigInt(bytes));
}

function writeSaltLength(saltlen: number): Uint8Array {
  if (saltlen >= 0 && saltlen < 2 ** 31) return integer(saltlen);
  throw invalidKey(`it demands a salt of ${saltlen} bytes, which no signature can have`);
}
