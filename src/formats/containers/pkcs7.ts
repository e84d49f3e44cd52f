import { isBytes, joinParts } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { enforceLimit } from '../../common/limits.js';
import type { DecoderDispatch } from '../../core/dispatch/key-files.js';
import { parseSequence } from '../../encoding/algorithm-identifier.js';
import { berToDer } from '../../encoding/ber.js';
import { startsWithFields } from '../../encoding/der-outline.js';
import type { DerReader } from '../../encoding/der-reader.js';
import { constructedTag, Tag } from '../../encoding/der-tags.js';
import { keysOfCertificates } from '../certificates.js';
import { inBlock } from '../damage.js';
import { MOST_KEYS } from '../listing.js';
import { firstElement } from './der.js';

/** The OID 1.2.840.113549.1.7.2, with its tag and length. */
const SIGNED_DATA = [Tag.oid, 9, 0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 1, 7, 2];

/**
 * Reads the keys of the certificates in a PKCS#7 or CMS SignedData, which may be BER (RFC 5652, section 5.1).
 *
 * ContentInfo ::= SEQUENCE { contentType OBJECT IDENTIFIER, content [0] EXPLICIT SEQUENCE {
 *   version INTEGER, digestAlgorithms SET, encapContentInfo SEQUENCE, certificates [0] IMPLICIT OPTIONAL, … } }
 */
export const pkcs7Decoder: DecoderDispatch = {
  decode({ data, label }, request) {
    if (!isBytes(data) || !startsWithFields(data, 1, SIGNED_DATA)) return undefined;
    return inBlock(label, () => {
      const { der, rest } = berToDer(data);
      const whole = firstElement(joinParts([der, rest]), undefined, request);
      const certificates = parseSequence(whole, 'the ContentInfo', (fields) => {
        fields.oid('the content type');
        return fields.nested(constructedTag(0), 'the content', (inner) => inner.sequence('the SignedData', readSigned));
      });
      if (certificates.length === 0)
        throw new EvpError('ERR_DECODE_FAILED', 'Expected a certificate in the PKCS#7 file, found none');
      return keysOfCertificates(certificates, request);
    });
  },
};

function readSigned(fields: DerReader): Uint8Array[] {
  fields.smallInteger('the version');
  fields.contents(Tag.set, 'the digest algorithms');
  fields.contents(Tag.sequence, 'the content');
  const certificates: Uint8Array[] = [];
  fields.optionalExplicit(0, 'the certificates', (list) => {
    for (let count = 1; list.peek() !== undefined; count++) {
      enforceLimit('number of certificates in the PKCS#7 file', count, MOST_KEYS);
      const choice = list.element('a certificate');
      // The other choices, such as an attribute certificate, hold no key.
      if ((choice[0] & 0xfc) !== constructedTag(0)) certificates.push(choice);
    }
  });
  fields.skipRest('the signatures');
  return certificates;
}
