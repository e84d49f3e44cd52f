import { parseSequence, readAlgorithm, writeAlgorithm } from '../encoding/algorithm-identifier.js';
import type { DerReader } from '../encoding/der-reader.js';
import { constructedTag, primitiveTag, Tag } from '../encoding/der-tags.js';
import { bitString, integer, octetString, sequence } from '../encoding/der-writer.js';
import type { KeyInfo } from './key-codec.js';

/** The PEM label and the outline of a PrivateKeyInfo, and of a SubjectPublicKeyInfo. */
export const PKCS8 = { labels: ['PRIVATE KEY'], shape: /^\{int seq octets( \[0\])?( \[1\])?\}$/ };
export const SPKI = { labels: ['PUBLIC KEY'], shape: /^\{seq bits\}$/ };

export const CERTIFICATE = {
  labels: ['CERTIFICATE', 'X509 CERTIFICATE', 'X.509 CERTIFICATE', 'TRUSTED CERTIFICATE'],
  shape: /^\{seq seq bits\}$/,
};

/** A key with the OID of its type. */
export interface IdentifiedKey extends KeyInfo {
  readonly oid: string;
}

/**
 * PrivateKeyInfo ::= SEQUENCE {
 *   version INTEGER { v1(0), v2(1) }, privateKeyAlgorithm AlgorithmIdentifier, privateKey OCTET STRING,
 *   attributes [0] IMPLICIT Attributes OPTIONAL, publicKey [1] IMPLICIT BIT STRING OPTIONAL }
 */
export function readPkcs8(der: Uint8Array): IdentifiedKey & { readonly hasAttributes: boolean } {
  return parseSequence(der, 'the PrivateKeyInfo', (fields) => {
    const { offset } = fields;
    if (fields.smallInteger('the version') > 1) throw fields.failure('expected version 0 or 1', offset);
    const { oid, parameters } = readAlgorithm(fields, 'the key algorithm');
    const key = fields.octetString('the private key');
    const hasAttributes =
      fields.peek() === constructedTag(0) && fields.contents(constructedTag(0), 'the attributes').length > 0;
    // Some writers tag the public key explicitly.
    const publicKey =
      fields.peek() === primitiveTag(1)
        ? fields.bitString('the public key', primitiveTag(1))
        : fields.optionalExplicit(1, 'the public key', (inner) => inner.bitString('the public key'));
    return { oid, parameters, key, publicKey, hasAttributes };
  });
}

export function writePkcs8({ oid, parameters, key }: IdentifiedKey): Uint8Array {
  return sequence(integer(0), writeAlgorithm(oid, parameters), octetString(key));
}

/** SubjectPublicKeyInfo ::= SEQUENCE { algorithm AlgorithmIdentifier, subjectPublicKey BIT STRING } */
function spkiFields(fields: DerReader): IdentifiedKey {
  const { oid, parameters } = readAlgorithm(fields, 'the key algorithm');
  return { oid, parameters, key: fields.bitString('the public key') };
}

export function readSpki(der: Uint8Array): IdentifiedKey {
  return parseSequence(der, 'the SubjectPublicKeyInfo', spkiFields);
}

export function writeSpki({ oid, parameters, key }: IdentifiedKey): Uint8Array {
  return sequence(writeAlgorithm(oid, parameters), bitString(key));
}

/**
 * The two names and the SubjectPublicKeyInfo, with no check of the certificate (RFC 5280, section 4.1).
 *
 * Certificate ::= SEQUENCE { tbsCertificate SEQUENCE {
 *   version [0] OPTIONAL, serialNumber INTEGER, signature, issuer, validity, subject, subjectPublicKeyInfo, … }, … }
 */
export function readCertificate(der: Uint8Array): Record<'issuer' | 'subject' | 'spki', Uint8Array> {
  return parseSequence(der, 'the Certificate', (certificate) => {
    const parts = certificate.sequence('the TBSCertificate', (fields) => {
      if (fields.peek() === constructedTag(0)) fields.element('the version');
      fields.contents(Tag.integer, 'the serial number');
      const [, issuer, , subject] = ['the signature algorithm', 'the issuer', 'the validity', 'the subject'].map(
        (what) => fields.contents(Tag.sequence, what),
      );
      const start = fields.offset;
      fields.sequence('the SubjectPublicKeyInfo', spkiFields);
      const spki = der.subarray(start, fields.offset);
      fields.skipRest('the extensions');
      return { issuer, subject, spki };
    });
    certificate.skipRest('the signature');
    return parts;
  });
}

export function readCertificateKey(der: Uint8Array): Uint8Array {
  return readCertificate(der).spki;
}
