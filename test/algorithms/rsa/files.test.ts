import { createPublicKey, getDiffieHellman } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { PKey, Selection } from 'evpkit';
import { publicKeyForm } from '../../../src/algorithms/rsa/codec/der.js';
import { integer, sequence } from '../../../src/encoding/der-writer.js';
import { dataPath, describeWith, openssl, OPENSSL, readData, TEST_DATA } from '../../support/outside.js';
import { expectError, hex, record } from '../../support/values.js';
import { keyPair, MESSAGE } from './support.js';

// key-files/vectors.test.ts opens the encrypted ones too, and compares every public key.
describeWith([TEST_DATA], 'published RSA key files', () => {
  test('each passes its check and survives toData', () => {
    const index = JSON.parse(readData('vectors/keys/index.json'));
    const entries = index.filter(({ type, passphrase }) => type.startsWith('RSA') && passphrase === null);
    expect(entries.length).toBeGreaterThan(10);
    for (const { file } of entries) {
      const key = PKey.decode(readFileSync(dataPath('vectors/keys', file)));
      expect(PKey.fromData(key.type, key.toData()).encode({ format: 'der' })).toEqual(key.encode({ format: 'der' }));
      key.check();
    }
  });
});

describeWith([OPENSSL], "files are openssl's, byte for byte", () => {
  test.each([
    ['RSA', []],
    ['RSA', ['rsa_keygen_primes:3', 'rsa_keygen_pubexp:3']],
    ['RSA-PSS', []],
    ['RSA-PSS', ['rsa_pss_keygen_saltlen:20']],
    ['RSA-PSS', ['rsa_pss_keygen_md:sha256']],
    ['RSA-PSS', ['rsa_pss_keygen_md:sha512-224', 'rsa_pss_keygen_mgf1_md:sha384', 'rsa_pss_keygen_saltlen:0']],
  ])('%s %j', (type, options) => {
    const pkeyopts = ['rsa_keygen_bits:1024', ...options].flatMap((option) => ['-pkeyopt', option]);
    const pem = String(openssl(['genpkey', '-algorithm', type, ...pkeyopts]));
    const key = PKey.fromData(type, PKey.decode(pem).toData());
    const publicKey = key.dup(Selection.publicKey);
    const files = [
      [key, 'pkcs8', ['pkey']],
      [publicKey, 'spki', ['pkey', '-pubout']],
      [key, 'pkcs1', ['rsa', '-traditional']],
      [publicKey, 'pkcs1', ['rsa', '-RSAPublicKey_out']],
    ];
    for (const [half, structure, command] of files) {
      const expected = String(openssl(command, pem));
      expect(half.encode({ format: 'pem', structure })).toBe(expected);
      expect(PKey.decode(expected).equals(key)).toBe(true);
    }
    expect(key.encode({ format: 'text' })).toBe(String(openssl(['pkey', '-text', '-noout'], pem)));
    expect(publicKey.encode({ format: 'text' })).toBe(String(openssl(['pkey', '-text_pub', '-noout'], pem)));
    expect(key.verify(MESSAGE, key.sign(MESSAGE))).toBe(true);
  });
});

test("JWKs and bare PKCS#1 are node:crypto's", () => {
  const { ours, theirs } = keyPair();
  for (const [key, other] of [
    [ours, theirs],
    [ours.dup(Selection.publicKey), createPublicKey(theirs)],
  ]) {
    const [jwk, der] = [other.export({ format: 'jwk' }), other.export({ format: 'der', type: 'pkcs1' })];
    expect(key.encode({ format: 'jwk' })).toEqual({ ...jwk });
    for (const file of [jwk, der]) expect(PKey.decode(file).encode({ format: 'der', structure: 'pkcs1' })).toEqual(der);
  }
});

test('a JWK holds further primes, and may leave out all of them', () => {
  const key = PKey.generate('RSA', { bits: 1024, primes: 3 });
  const jwk = key.encode({ format: 'jwk' });
  const { kty, n, e, d, oth } = jwk;
  expect(Object.keys(oth[0])).toEqual(['r', 'd', 't']);
  for (const given of [jwk, { kty, n, e, d }]) expect(PKey.decode(given).toData()).toEqual(key.toData());
  for (const change of [{ oth: 'x' }, { oth: [null] }, { oth: [{}] }, { q: undefined }, { d: undefined }, { n: 7 }])
    expectError(() => PKey.decode({ ...jwk, ...change }), 'ERR_DECODE_FAILED');
});

test('a PKCS#1 file with zeros for its CRT values is completed', () => {
  const key = PKey.generate('RSA', { bits: 512 });
  const { n, e, d } = record(key.toData());
  const file = (version) => sequence(...[version, n, e, d, 0, 0, 0, 0, 0].map((value) => integer(value)));
  expect(PKey.decode(file(0)).toData()).toEqual(key.toData());
  for (const version of [1, 2]) expectError(() => PKey.decode(file(version)), 'ERR_DECODE_FAILED');
});

test('two bare integers are an RSA key only if the first is composite', () => {
  const prime = BigInt(`0x${hex(getDiffieHellman('modp2').getPrime())}`);
  const moduli = [prime, keyPair(1024).ours.getBnParam('n')];
  expect(moduli.map((n) => publicKeyForm.isPlausible(PKey.fromData('RSA', { n, e: 5 }).toData()))).toEqual([
    false,
    true,
  ]);
});
