import { isBytes } from '../../common/bytes.js';
import { quote } from '../../common/text.js';
import type { DecoderDispatch } from '../../core/dispatch/key-files.js';
import { parseSequence } from '../../encoding/algorithm-identifier.js';
import { outline, startsWithFields } from '../../encoding/der-outline.js';
import { Tag } from '../../encoding/der-tags.js';
import { inBlock } from '../damage.js';
import { readSpki } from '../key-info.js';
import { firstElement } from './der.js';

/**
 * Reads the key of a certificate request, and does not check its signature (RFC 2986, section 4).
 *
 * CertificationRequest ::= SEQUENCE {
 *   info SEQUENCE { version INTEGER (0), subject Name, subjectPKInfo SubjectPublicKeyInfo, attributes [0] },
 *   signatureAlgorithm AlgorithmIdentifier, signature BIT STRING }
 */
export const csrDecoder: DecoderDispatch = {
  decode({ data, label }, request) {
    if (!isBytes(data) || !startsWithFields(data, 2, [Tag.integer, 1, 0, Tag.sequence])) return undefined;
    return inBlock(label, () => {
      const info = parseSequence(firstElement(data, label, request), 'the CertificationRequest', (fields) => {
        const first = fields.element('the CertificationRequestInfo');
        fields.contents(Tag.sequence, 'the signature algorithm');
        fields.contents(Tag.bitString, 'the signature');
        return first;
      });
      // A certificate of version 1 whose serial number is 0 starts alike.
      if (!/^\{int seq seq( \[0\])?\}$/.test(outline(info))) return undefined;
      if (label !== undefined && !/CERTIFICATE ?REQUEST/.test(label))
        request.repair('label', `its label ${quote(label)} names the wrong structure`);
      const spki = parseSequence(info, 'the CertificationRequestInfo', (fields) => {
        for (const what of ['the version', 'the subject']) fields.element(what);
        const key = fields.element('the SubjectPublicKeyInfo');
        fields.skipRest('the attributes');
        return key;
      });
      // Throws for any other structure, so that a request never gives a private key.
      readSpki(spki);
      return { data: spki, input: 'der' };
    });
  },
};
