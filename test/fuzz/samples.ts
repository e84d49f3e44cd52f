// Valid keys to start from. They are the same in every run, so that a seed is all it takes to repeat one.
import { createHash } from 'node:crypto';
import { LibContext, PKey, Selection } from 'evpkit';
import { defineProvider } from 'evpkit/provider';
import defaultProvider from 'evpkit/providers/default';
import legacy from 'evpkit/providers/legacy';
import { integer, NULL, oid, sequence, tlv } from './der.js';
import { attempt } from './verdicts.js';

/** A context whose randomness is a fixed stream. */
export function repeatableContext() {
  let draws = 0;
  const generate = (outputLength) => createHash('shake256', { outputLength }).update(String(draws++)).digest();
  const rand = [{ names: 'SEED-SRC', dispatch: { generate } }];
  const repeatable = defineProvider({ name: 'repeatable', algorithms: { rand } });
  return new LibContext({ providers: [repeatable, defaultProvider, legacy] });
}

function generateKeys() {
  const options = { context: repeatableContext() };
  const generate = (type, params = {}) => PKey.generate(type, params, options);
  const template = PKey.generateParameters('DH', { group: 'dh_1024_160' }, options);
  const [p, q, g] = (['p', 'q', 'g'] as const).map((name) => template.getBnParam(name));
  return [
    ...['P-256', 'P-384', 'P-521', 'secp256k1', 'sect163k1', 'SM2'].map((group) => generate('EC', { group })),
    generate('EC', { group: 'P-224', 'point-format': 'compressed' }),
    generate('EC', { group: 'secp112r2', encoding: 'explicit', 'point-format': 'hybrid' }),
    generate('EC', { group: 'sect113r1', encoding: 'explicit' }),
    generate('EC', { group: 'sect131r1', encoding: 'explicit', 'point-format': 'compressed' }),
    generate('RSA', { bits: 512 }),
    generate('RSA', { bits: 1024, primes: 3, e: 3 }),
    generate('RSA-PSS', { bits: 768, digest: 'SHA256', 'mgf1-digest': 'SHA384', saltlen: 16 }),
    PKey.fromData('DSA', { p, q, g, priv: q / 3n }, options),
    PKey.fromData('DH', { p, g: 2n, priv_len: 160, priv: q / 3n }, options),
    PKey.fromData('DHX', { p, q, g, j: p / q, seed: Buffer.alloc(20, 1), pcounter: 7, priv: q / 3n }, options),
    ...['X25519', 'X448', 'ED25519', 'ED448', 'ML-KEM-512'].map((type) => generate(type)),
  ];
}

let keys;
export const sampleKeys = () => (keys ??= generateKeys());

const FORMS = [
  { structure: 'pkcs8' },
  { structure: 'pkcs8', params: { 'include-public': 0 } },
  { structure: 'pkcs8', params: { 'ml-kem.output_formats': 'priv-only' } },
  { structure: 'spki' },
  { structure: 'traditional' },
  { structure: 'traditional', selection: Selection.publicKey },
  { structure: 'parameters' },
];

/** Every sample key in each structure that can hold it. */
export function sampleFiles(format) {
  return sampleKeys().flatMap((key) => FORMS.flatMap((form) => attempt(() => [key.encode({ format, ...form })]) ?? []));
}

/** RFC 5280, section 4.1. The signature is filler, which no reader of keys looks at. */
export function certificateOf(key) {
  const algorithm = sequence(oid('1.2.840.113549.1.1.11'), NULL);
  const name = sequence(tlv(0x31, sequence(oid('2.5.4.3'), tlv(0x0c, 'sample'))));
  const validity = sequence(tlv(0x17, '250101000000Z'), tlv(0x17, '350101000000Z'));
  const spki = key.encode({ format: 'der', structure: 'spki' });
  const extensions = tlv(0xa3, sequence(sequence(oid('2.5.29.19'), tlv(4, sequence()))));
  const body = sequence(tlv(0xa0, integer(2)), integer(1), algorithm, name, validity, name, spki, extensions);
  return sequence(body, algorithm, tlv(3, Buffer.alloc(9)));
}

export function toPem(label, bytes) {
  const lines = Buffer.from(bytes)
    .toString('base64')
    .replace(/.{1,64}/g, '$&\n');
  return `-----BEGIN ${label}-----\n${lines}-----END ${label}-----\n`;
}
