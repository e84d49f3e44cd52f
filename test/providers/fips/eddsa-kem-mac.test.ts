import { describe, expect, jest, test } from '@jest/globals';
import { LibContext, PKey } from 'evpkit';
import base from 'evpkit/providers/base';
import fips from 'evpkit/providers/fips';
import { Eddsa } from '../../../src/algorithms/ecx/eddsa.js';
import { immediate } from '../../../src/common/task.js';
import { expectError, utf8 } from '../../support/values.js';

const MESSAGE = utf8('sample');
const inFips = (onSelfTest?) => ({
  context: new LibContext({ providers: [fips, base], properties: 'fips=yes', onSelfTest }),
});
const corrupting = (name, kind) => (event) => {
  if (event.name === name && event.kind === kind) event.result[0] ^= 1;
};

describe('EdDSA, KEMs and MAC keys in the FIPS provider', () => {
  const options = inFips();

  test.each(['ED25519', 'ED448', 'ML-KEM-512', 'CMAC'])('a wrong known answer for %s stops it loading', (name) => {
    expectError(() => inFips(corrupting(name, 'known-answer')), 'ERR_SELF_TEST_FAILED', name);
  });

  test('an EdDSA verifier that accepts everything stops it loading', () => {
    const verify = jest.spyOn(Eddsa.prototype, 'verify').mockImplementation(() => immediate(() => true));
    try {
      expectError(() => inFips(), 'ERR_SELF_TEST_FAILED', 'verdict');
    } finally {
      verify.mockRestore();
    }
  });

  test.each(['ED25519', 'ED448', 'ML-KEM-768'])('a new %s key is approved, after a pairwise test', (type) => {
    const key = PKey.generate(type, {}, options);
    expect(key.getIntParam('fips-indicator')).toBe(1);
    expect(PKey.decode(key.encode({ format: 'pem' }), options).equals(key)).toBe(true);
    expectError(() => PKey.generate(type, {}, inFips(corrupting(type, 'pairwise'))), 'ERR_SELF_TEST_FAILED');
  });

  test('what is not approved is absent or refused', () => {
    const secret = new Uint8Array(32);
    for (const type of ['X25519', 'X448', 'POLY1305', 'SIPHASH']) {
      expectError(() => PKey.fromRawPrivateKey(type, secret, options), 'ERR_UNSUPPORTED_ALGORITHM');
    }
    const params = { instance: 'Ed25519ctx', 'context-string': MESSAGE };
    expectError(() => PKey.generate('ED25519', {}, options).sign(MESSAGE, params), 'ERR_NOT_APPROVED');
    expectError(() => PKey.generate('EC', { group: 'P-256', 'dhkem-ikm': secret }, options), 'ERR_NOT_APPROVED');
    expectError(() => PKey.generate('EC', { group: 'P-256' }, options).encapsulate(), 'ERR_UNSUPPORTED_ALGORITHM');
  });

  test('an HMAC key of under 112 bits only verifies', () => {
    const [weak, strong] = [13, 14].map((length) => PKey.fromRawPrivateKey('HMAC', new Uint8Array(length), options));
    expectError(() => weak.sign(MESSAGE), 'ERR_NOT_APPROVED');
    expect(weak.verify(MESSAGE, weak.sign(MESSAGE, { 'key-check': 0 }))).toBe(true);
    expect(strong.verify(MESSAGE, strong.sign(MESSAGE))).toBe(true);
  });

  test('a MAC key from another provider moves in whole, to verify too', () => {
    const key = PKey.fromData('CMAC', { priv: new Uint8Array(16), cipher: 'AES-128-CBC' });
    expect(key.verify(MESSAGE, key.sign(MESSAGE), {}, options)).toBe(true);
  });
});
