import { createHmac, generateKeyPairSync, hkdfSync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { Kdf, LibContext, Mac, PKey, Selection } from 'evpkit';
import base from 'evpkit/providers/base';
import fips from 'evpkit/providers/fips';
import { expectError, utf8 } from '../../support/values.js';

function optionsWith(config) {
  const context = new LibContext({ providers: [base] });
  context.load(fips, config);
  context.setDefaultProperties('fips=yes');
  return { context };
}

const [tolerant, pedantic] = [optionsWith({}), optionsWith({ pedantic: 1 })];
const MESSAGE = utf8('a message');
const bytes = (length) => new Uint8Array(length).fill(7);
const pemOf = (type, options) => generateKeyPairSync(type, options).privateKey.export({ type: 'pkcs8', format: 'pem' });
const DSA = pemOf('dsa', { modulusLength: 2048, divisorLength: 256 });
const RSA = pemOf('rsa', { modulusLength: 2048 });
const RSA_3 = pemOf('rsa', { modulusLength: 2048, publicExponent: 3 });
const ec = (options) => PKey.generate('EC', { group: 'P-256' }, options);
const dh = (options) => PKey.generate('DH', { group: 'ffdhe2048' }, options);
const hmacKey = (length, options) => PKey.fromData('HMAC', { priv: bytes(length) }, options);
const kdf = (name, params, options) => Kdf.fetch(name, options).derive(32, { digest: 'SHA256', ...params });
const exchange = (key, type, digest, more = {}) =>
  key.derive(key, { 'kdf-type': type, 'kdf-digest': digest, 'kdf-outlen': 16, ...more });
const WRAP = { cekalg: 'AES-128-WRAP' };
const encrypted = (key, rounds) => key.encode({ format: 'pem', passphrase: 'x', params: { 'kdf-iter': rounds } });
function verifyPss(saltlen, options) {
  const signature = PKey.decode(RSA).sign(MESSAGE, { 'pad-mode': 'pss', saltlen });
  expect(PKey.decode(RSA, options).verify(MESSAGE, signature, { 'pad-mode': 'pss' })).toBe(true);
}

describe('the setting pedantic', () => {
  test.each(
    Object.entries({
      'DSA signing': (o) => PKey.decode(DSA, o).sign(MESSAGE),
      'DSA signing of a digest': (o) => PKey.decode(DSA, o).signDigest(bytes(32)),
      'a new DSA key': (o) => PKey.generate('DSA', {}, { ...o, template: PKey.decode(DSA, o) }),
      'new DSA parameters': (o) => PKey.generateParameters('DSA', {}, { ...o, template: PKey.decode(DSA, o) }),
      'HMAC with 13 bytes': (o) => Mac.fetch('HMAC', o).compute(bytes(13), MESSAGE, { digest: 'SHA256' }),
      'verifying with an HMAC key of 13 bytes': (o) => hmacKey(13, o).verify(MESSAGE, bytes(32)),
      'HKDF with 13 bytes': (o) => kdf('HKDF', { key: bytes(13) }, o),
      "HKDF's expansion of 13 bytes": (o) => kdf('HKDF', { key: bytes(13), mode: 'EXPAND_ONLY' }, o),
      'X963KDF with 13 bytes': (o) => kdf('X963KDF', { secret: bytes(13), key: bytes(32) }, o),
      'X942KDF with 13 bytes': (o) => kdf('X942KDF-ASN1', { key: bytes(13), ...WRAP }, o),
      'X963KDF with SHA-1': (o) => kdf('X963KDF', { key: bytes(32), digest: 'sha-1' }, o),
      'ECDH with SHA-1': (o) => exchange(ec(o), 'X963KDF', 'SHA1'),
      'DH with SHA-1': (o) => exchange(dh(o), 'X942KDF-ASN1', 'SHA1', WRAP),
      'a new key file of 999 rounds': (o) => encrypted(ec(o), 999),
      'signing with e = 3': (o) => PKey.decode(RSA_3, o).sign(MESSAGE),
      'encrypting with e = 3': (o) => PKey.decode(RSA_3, o).encrypt(MESSAGE),
      'encapsulating with e = 3': (o) => PKey.decode(RSA_3, o).encapsulate(),
      'verifying a PSS salt of 33 bytes': (o) => verifyPss('33', o),
    }),
  )('alone refuses %s', (_name, work) => {
    work(tolerant);
    expectError(() => work(pedantic), 'ERR_NOT_APPROVED', 'pedantic');
  });

  test('allows what is just within each bound', () => {
    expect(Buffer.from(kdf('HKDF', { key: bytes(14), salt: bytes(1) }, pedantic))).toEqual(
      Buffer.from(hkdfSync('sha256', bytes(14), bytes(1), '', 32)),
    );
    expect(kdf('HKDF', { key: bytes(14), digest: 'SHA1' }, pedantic)).toHaveLength(32);
    expect(exchange(ec(pedantic), 'X963KDF', 'SHA224')).toHaveLength(16);
    expect(exchange(dh(pedantic), 'X942KDF-ASN1', 'SHA224', WRAP)).toHaveLength(16);
    expect(encrypted(ec(pedantic), 1000)).toContain('ENCRYPTED');
    verifyPss('32', pedantic);
  });

  test('still reads and verifies what is already protected', () => {
    for (const pem of [DSA, RSA_3])
      expect(PKey.decode(pem, pedantic).verify(MESSAGE, PKey.decode(pem).sign(MESSAGE))).toBe(true);
    expect(PKey.decode(RSA_3, pedantic).decrypt(PKey.decode(RSA_3).encrypt(MESSAGE))).toEqual(MESSAGE);
    expect(PKey.decode(encrypted(ec(tolerant), 1), { ...pedantic, passphrase: 'x' }).type).toBe('EC');
  });

  test('key-check 0 lifts the rules for keys', () => {
    const waiver = { 'key-check': 0 };
    expect(Buffer.from(hmacKey(4, pedantic).sign(MESSAGE, waiver))).toEqual(
      createHmac('sha256', bytes(4)).update(MESSAGE).digest(),
    );
    expect(kdf('HKDF', { key: bytes(1), ...waiver }, pedantic)).toEqual(kdf('HKDF', { key: bytes(1) }, {}));
    expect(PKey.decode(RSA_3, pedantic).sign(MESSAGE, waiver)).toEqual(PKey.decode(RSA_3).sign(MESSAGE));
    expectError(() => PKey.decode(DSA, pedantic).sign(MESSAGE, waiver), 'ERR_NOT_APPROVED');
  });

  test('is yes or no, and is reported', () => {
    const reported = (value) => optionsWith({ pedantic: value }).context.providers[1].getParams().pedantic;
    expect([true, 'Yes', '0', undefined].map(reported)).toEqual([1, 1, 0, 0]);
    for (const value of ['strict', '', 2, null, [1]]) expectError(() => reported(value), 'ERR_INVALID_CONFIG');
  });
});

test('fips-indicator is 0 for a key that pedantic would not sign with', () => {
  const indicator = (key) => key.getIntParam('fips-indicator');
  const [dsa, rsa3, rsa] = [DSA, RSA_3, RSA].map((pem) => PKey.decode(pem, tolerant));
  expect([dsa, rsa3, hmacKey(13, tolerant)].map(indicator)).toEqual([0, 0, 0]);
  const dsaPublic = PKey.decode(dsa.encode({ format: 'pem', selection: Selection.publicKey }), tolerant);
  expect([dsaPublic, rsa, hmacKey(14, tolerant), dh(tolerant)].map(indicator)).toEqual([1, 1, 1, 1]);
});

test("the provider's algorithms can be read as a table", () => {
  expect(fips.algorithms.signature.map(({ names }) => names)).toContain('ECDSA');
});
