import * as node from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { PKey, Selection } from 'evpkit';
import fc from 'fast-check';
import { element, integer, octetString, oid, sequence } from '../../src/encoding/der-writer.js';
import { pem } from '../formats/support.js';
import { expectError, record } from '../support/values.js';

const SEED = Uint8Array.from({ length: 64 }, (_, index) => index);

/** `files` is the SHA-256 of what OpenSSL 3.5 writes for `SEED`: the private PEM and text, then the public ones. */
const VARIANTS = [
  {
    type: 'ML-KEM-512',
    arc: 1,
    sizes: [512, 128, 768],
    files: '870833f0fe8da56441c113ae98c7e156e9fca8a706180f4d54b24a25b6187ed1',
  },
  {
    type: 'ML-KEM-768',
    arc: 2,
    sizes: [768, 192, 1088],
    files: '9f9c6eacfa27dc79cb31a04f55d10b91e3f42d88c7c032756b92007c72959967',
  },
  {
    type: 'ML-KEM-1024',
    arc: 3,
    sizes: [1024, 256, 1568],
    files: 'efdc78b8368f72ed1f64223afc5acb27e04e38acb48761dcce2b51059a0836b2',
  },
];

const flipped = (bytes, index) => bytes.with(index, bytes.at(index) ^ 1);

describe.each(VARIANTS)('$type', ({ type, arc, sizes, files }) => {
  const key = PKey.generate(type, { seed: SEED });
  const [dk, ek] = [key.rawPrivateKey(), key.rawPublicKey()];
  const seedless = PKey.fromRawPrivateKey(type, dk);
  const pkcs8 = (contents) => sequence(integer(0), sequence(oid(`2.16.840.1.101.3.4.4.${arc}`)), octetString(contents));
  const both = (seed, expanded) => pkcs8(sequence(octetString(seed), octetString(expanded)));

  test("has OpenSSL's names, sizes and files", () => {
    expect([key.type, key.isA(type.replaceAll('-', '')), key.bits, key.securityBits, key.maxSize]).toEqual([
      type,
      true,
      ...sizes,
    ]);
    const text = [key, key.dup(Selection.publicKey)].map((one) => pem(one) + one.encode({ format: 'text' })).join('');
    expect(node.createHash('sha256').update(text).digest('hex')).toBe(files);
  });

  test('survives toData, dup and each format, and passes its checks', () => {
    for (const one of [key, seedless, key.dup(Selection.publicKey)]) {
      const formats = one === seedless ? ['pem', 'der'] : ['pem', 'der', 'jwk'];
      const decoded = formats.map((format) => PKey.decode(one.encode({ format })));
      for (const copy of [PKey.fromData(one.type, one.toData()), one.dup(), ...decoded])
        expect(pem(copy)).toBe(pem(one));
      expect(one.equals(key)).toBe(true);
      one.check();
    }
    expect(record(key.toData(Selection.publicKey))).toEqual({ pub: ek });
    expect(record(key.dup(Selection.publicKey).getParams(['seed', 'priv', 'pub']))).toEqual({ pub: ek });
    expectError(() => seedless.encode({ format: 'jwk' }), 'ERR_UNSUPPORTED_ALGORITHM', /seed/);
  });

  test('reads every PKCS#8 form, and writes the standard ones', () => {
    const standard = {
      'seed-priv': both(SEED, dk),
      'seed-only': pkcs8(element(0x80, SEED)),
      'priv-only': pkcs8(octetString(dk)),
    };
    const written = (one, form) => one.encode({ format: 'der', params: { 'ml-kem.output_formats': form } });
    for (const [form, der] of Object.entries(standard)) expect(written(key, form)).toEqual(der);
    for (const der of [standard['seed-priv'], standard['seed-only'], pkcs8(SEED)]) {
      expect(written(PKey.decode(der))).toEqual(standard['seed-priv']);
    }
    for (const der of [standard['priv-only'], pkcs8(dk), pkcs8(element(0x04, dk, ek))]) {
      expect(written(PKey.decode(der))).toEqual(standard['priv-only']);
    }
    expectError(() => written(seedless, 'seed-only'), 'ERR_INVALID_PARAM');
    expectError(() => PKey.decode(pkcs8(integer(1))), 'ERR_DECODE_FAILED');
  });

  test('refuses parts that disagree, even in z alone', () => {
    for (const der of [both(flipped(SEED, 0), dk), both(flipped(SEED, -1), dk), both(SEED, flipped(dk, 0))]) {
      expectError(() => PKey.decode(der), 'ERR_INVALID_KEY', /seed/);
    }
    expectError(() => PKey.fromData(type, { seed: SEED, pub: flipped(ek, -1) }), 'ERR_INVALID_KEY');
    expectError(() => PKey.fromData(type, { priv: dk, pub: flipped(ek, -1) }), 'ERR_INVALID_KEY');
  });

  test('refuses a damaged key', () => {
    const withFirstPair = (bytes, pair) => Uint8Array.of(pair, pair >> 8, pair >> 16, ...bytes.subarray(3));
    PKey.fromRawPublicKey(type, withFirstPair(ek, 3328 | (3328 << 12)));
    for (const pair of [3329, 3329 << 12]) {
      expectError(() => PKey.fromRawPublicKey(type, withFirstPair(ek, pair)), 'ERR_INVALID_KEY', /coefficient/);
      expectError(() => PKey.fromRawPrivateKey(type, withFirstPair(dk, pair)), 'ERR_INVALID_KEY', /coefficient/);
    }
    expectError(() => PKey.fromRawPrivateKey(type, flipped(dk, -33)), 'ERR_INVALID_KEY', /hash/);
    expectError(() => PKey.fromRawPrivateKey(type, dk.slice().fill(0, 0, 384)), 'ERR_INVALID_KEY', /match/);
  });

  test('refuses wrong lengths and missing halves', () => {
    expectError(() => PKey.fromRawPrivateKey(type, SEED), 'ERR_INVALID_KEY', /"seed"/);
    expectError(() => PKey.fromRawPrivateKey(type, dk.subarray(1)), 'ERR_INVALID_KEY');
    expectError(() => PKey.fromRawPublicKey(type, ek.subarray(1)), 'ERR_INVALID_KEY');
    expectError(() => PKey.fromData(type, { seed: SEED.subarray(1) }), 'ERR_INVALID_KEY');
    expectError(() => PKey.fromData(type, {}), 'ERR_MISSING_PARAM');
    expectError(() => PKey.generate(type, { seed: SEED.subarray(1) }), 'ERR_INVALID_PARAM');
    expectError(() => key.encapsulate({ ikme: SEED }), 'ERR_INVALID_PARAM');
    const { ciphertext } = key.encapsulate();
    expectError(() => key.decapsulate(ciphertext.subarray(1)), 'ERR_INVALID_ARGUMENT');
    expectError(() => key.dup(Selection.publicKey).decapsulate(ciphertext), 'ERR_INVALID_KEY');
    expectError(() => key.encapsulate({}, { sender: key }), 'ERR_UNSUPPORTED_ALGORITHM');
  });

  test('takes an encoded public key once', () => {
    const peer = PKey.generateParameters(type);
    peer.setEncodedPublicKey(key.encodedPublicKey());
    const { ciphertext, secret } = peer.encapsulate();
    expect(key.decapsulate(ciphertext)).toEqual(secret);
    expect(peer.encapsulate().secret).not.toEqual(secret);
    expectError(() => peer.setEncodedPublicKey(ek), 'ERR_INVALID_STATE');
  });

  test('answers a changed ciphertext with J(z, c)', () => {
    const { ciphertext } = key.encapsulate();
    const property = fc.property(fc.nat(ciphertext.length - 1), (index) => {
      const changed = flipped(ciphertext, index);
      const J = node.createHash('shake256', { outputLength: 32 }).update(SEED.subarray(32)).update(changed);
      expect(key.decapsulate(changed)).toEqual(J.digest());
    });
    fc.assert(property, { numRuns: 5 });
  });

  // From Node 24.7.
  (node.encapsulate ? test : test.skip)('exchanges keys and secrets with node:crypto', () => {
    const { privateKey } = node.generateKeyPairSync(type.toLowerCase());
    const imported = PKey.decode(privateKey.export({ type: 'pkcs8', format: 'pem' }));
    for (const [ours, theirs] of [
      [imported, privateKey],
      ...[key, seedless].map((one) => [one, node.createPrivateKey(pem(one))]),
    ]) {
      const [sent, received] = [ours.encapsulate(), node.encapsulate(theirs)];
      expect(node.decapsulate(theirs, sent.ciphertext)).toEqual(sent.secret);
      expect(ours.decapsulate(received.ciphertext)).toEqual(received.sharedKey);
    }
    expect(imported.encode({ format: 'jwk' })).toEqual(privateKey.export({ format: 'jwk' }));
  });
});
