// Certificates for tests that need no tool. Their signatures are empty, since nothing here checks one.
import { createPublicKey, generateKeyPairSync } from 'node:crypto';

/** A DER element. A string is hex. */
export function der(tag, ...parts) {
  const body = Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'hex') : part)));
  const { length } = body;
  const octets = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
  return Buffer.concat([Buffer.from([tag, ...octets]), body]);
}

export const armour = (label, bytes) =>
  `-----BEGIN ${label}-----\n${bytes.toString('base64').replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`;

export const nameOf = (text) => der(0x30, der(0x31, der(0x30, '0603550403', der(0x0c, Buffer.from(text)))));
export const ED25519 = '300506032b6570';
export const TIME = der(0x17, Buffer.from('260101000000Z'));

/** A new key, and its certificate. */
export function party(subject, issuer, { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })) {
  const spki = createPublicKey(privateKey).export({ type: 'spki', format: 'der' });
  const body = der(0x30, '020102', ED25519, nameOf(issuer), der(0x30, TIME, TIME), nameOf(subject), spki);
  const certificate = der(0x30, body, ED25519, '030100');
  const key = privateKey.export({ type: 'pkcs8', format: 'pem' });
  return { privateKey, key, certificate, pem: armour('CERTIFICATE', certificate) };
}

const base64 = (bytes) => Buffer.from(bytes).toString('base64');

/** A key's chain, and the one that these parties make, in a form to compare. */
export const chainOf = (key) => key.metadata.certificates?.map(base64);
export const chain = (...parties) => parties.map(({ certificate }) => base64(certificate));
