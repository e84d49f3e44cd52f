import { createPrivateKey, generateKeyPairSync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { describeWith, openssl, OPENSSL } from '../../support/outside.js';
import { expectError } from '../../support/values.js';
import { c } from '../recorded.js';

const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'secp384r1' });
const file = (type, format, options = {}) =>
  (type === 'spki' ? publicKey : privateKey).export({ type, format, ...options });
const readKey = () => c.PEM_read_bio_PrivateKey(file('pkcs8', 'pem'), null, null);

describe('key files', () => {
  test.each([
    ['PEM_read_bio_PrivateKey', 'PEM_write_bio_PrivateKey', 'pkcs8', 'pem'],
    ['PEM_read_bio_PrivateKey_ex', 'PEM_write_bio_PKCS8PrivateKey', 'pkcs8', 'pem'],
    ['PEM_read_bio_PrivateKey', 'PEM_write_bio_PrivateKey_traditional', 'sec1', 'pem'],
    ['PEM_read_bio_PUBKEY', 'PEM_write_bio_PUBKEY', 'spki', 'pem'],
    ['PEM_read_bio_ECPrivateKey', 'PEM_write_bio_ECPrivateKey', 'sec1', 'pem'],
    ['PEM_read_bio_EC_PUBKEY', 'PEM_write_bio_EC_PUBKEY', 'spki', 'pem'],
    ['d2i_AutoPrivateKey', 'i2d_PrivateKey', 'sec1', 'der'],
    ['d2i_PUBKEY', 'i2d_PUBKEY', 'spki', 'der'],
    ['d2i_ECPrivateKey', 'i2d_ECPrivateKey', 'sec1', 'der'],
    ['d2i_EC_PUBKEY', 'i2d_EC_PUBKEY', 'spki', 'der'],
  ])('%s and %s give back the bytes of node:crypto', (read, write, type, format) => {
    expect(c[write](c[read](file(type, format)))).toEqual(file(type, format));
  });

  test('a type with no form of its own is written as PKCS#8', () => {
    const der = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'der' });
    expect(c.i2d_PrivateKey(c.d2i_PrivateKey(c.EVP_PKEY_ED25519, der))).toEqual(der);
    expectError(() => c.d2i_PrivateKey(c.EVP_PKEY_EC, der), 'ERR_DECODE_FAILED', /ED25519/);
    expectError(() => c.d2i_ECPrivateKey(der), 'ERR_INVALID_KEY');
  });

  test('a reader gives the part that it is named for, and no more', () => {
    expectError(() => c.PEM_read_bio_PrivateKey(file('spki', 'pem'), null, null), 'ERR_DECODE_FAILED', /no private/);
    expectError(() => c.PEM_write_bio_PrivateKey(c.d2i_PUBKEY(file('spki', 'der'))), 'ERR_INVALID_KEY');
    expect(c.PEM_read_bio_PUBKEY(file('pkcs8', 'pem')).has(c.OSSL_KEYMGMT_SELECT_PRIVATE_KEY)).toBe(false);
  });

  test('the passphrase is kstr, or comes from the callback, or is u', () => {
    const cb = (rwflag, u) => `${u}${rwflag}`;
    const sealed = file('pkcs8', 'pem', { cipher: 'aes-128-cbc', passphrase: 'word0' });
    for (const args of [
      [cb, 'word'],
      [null, 'word0'],
    ])
      expect(c.PEM_read_bio_PrivateKey(sealed, ...args).equals(readKey())).toBe(true);
    expectError(() => c.PEM_read_bio_PrivateKey(sealed, null, null), 'ERR_PASSPHRASE_REQUIRED');
    expectError(() => c.PEM_read_bio_PrivateKey(sealed, cb, 'other'), 'ERR_BAD_PASSPHRASE');
    for (const args of [
      ['word1', null, null],
      [null, cb, 'word'],
      [null, null, 'word1'],
    ]) {
      const key = c.PEM_write_bio_PrivateKey_traditional(readKey(), c.EVP_aes_256_cbc(), ...args);
      expect([key.includes('ENCRYPTED'), createPrivateKey({ key, passphrase: 'word1' }).equals(privateKey)]).toEqual([
        true,
        true,
      ]);
    }
  });
});

describeWith([OPENSSL], 'text and parameters', () => {
  const text = (...args) => openssl(args, file('pkcs8', 'pem')).toString();

  test('are those of openssl', () => {
    const [key, parameters] = [readKey(), text('ec', '-param_out')];
    expect(c.EVP_PKEY_print_private(key, 0, null)).toBe(text('pkey', '-text', '-noout'));
    expect(c.EVP_PKEY_print_public(key, 2, null)).toBe(text('pkey', '-text_pub', '-noout').replace(/.+/g, '  $&'));
    expect(c.EVP_PKEY_print_params(key, 0, null)).toBe(
      openssl(['pkeyparam', '-text', '-noout'], parameters).toString(),
    );
    expect(c.PEM_write_bio_Parameters(c.PEM_read_bio_Parameters(parameters))).toBe(parameters);
  });

  test('printing a public key as private shows what it has', () => {
    expect(c.EVP_PKEY_print_private(c.d2i_PUBKEY(file('spki', 'der')), 0, null)).toBe(
      text('pkey', '-text_pub', '-noout'),
    );
  });
});
