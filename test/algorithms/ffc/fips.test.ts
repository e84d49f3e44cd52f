import { expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { expectError, utf8 } from '../../support/values.js';
import { altered, dsaKey, fipsContext, lazy, numbersOf } from './support.js';

const MESSAGE = utf8('message');
const approved = lazy(() => ({ context: fipsContext() }));

test.each([
  ['DSA', { pbits: 1024, qbits: 160 }],
  ['DSA', { pbits: 3072, qbits: 224 }],
  ['DSA', { pbits: 4096 }],
  ['DSA', { type: 'fips186_2' }],
  ['DHX', { pbits: 1024, qbits: 160 }],
  ['DH', { group: 'modp_1536' }],
  ['DH', { group: 'dh_2048_256' }],
])('refuses to generate %s %j', (type, params) => {
  expectError(() => PKey.generate(type, params, approved()), 'ERR_NOT_APPROVED');
});

test('a named group stands in for a new safe prime', () => {
  const key = PKey.generateParameters('DH', { pbits: 3072, 'safeprime-generator': 2 }, approved());
  expect([key.getUtf8StringParam('group'), key.getIntParam('fips-indicator')]).toEqual(['ffdhe3072', 1]);
});

test('DHX parameters follow FIPS 186-4, and their check needs the seed', () => {
  const key = PKey.generate('DHX', {}, approved());
  key.check();
  expect([key.provider.name, key.bits, key.getIntParam('validate-legacy')]).toEqual(['fips', 2048, 0]);
  expect(key.derive(key, { pad: 1 })).toHaveLength(256);
  expectError(() => altered(key, { seed: undefined }, approved()).check(), 'ERR_INVALID_KEY', /"seed"/);
  expectError(() => altered(key, { 'validate-legacy': 1 }, approved()).check(), 'ERR_NOT_APPROVED');
});

test('a weak DSA key verifies, and signs only when the check is turned off', () => {
  const weak = altered(dsaKey('dh_1024_160'), {}, approved());
  expect(weak.getIntParam('fips-indicator')).toBe(0);
  expectError(() => weak.sign(MESSAGE), 'ERR_NOT_APPROVED');
  expect(weak.verify(MESSAGE, weak.sign(MESSAGE, { 'key-check': 0 }))).toBe(true);
  expectError(() => dsaKey('dh_2048_256', approved()).sign(MESSAGE, { digest: 'SHA1' }), 'ERR_NOT_APPROVED');
});

test('DH without q does not derive', () => {
  const key = PKey.fromData('DH', { p: numbersOf('ffdhe2048').p, g: 5, priv: 12_345 }, approved());
  expectError(() => key.derive(key), 'ERR_NOT_APPROVED', /no q/);
});

test.each([
  ['known-answer', 'DSA'],
  ['known-answer', 'DH ffdhe2048'],
  ['known-answer', 'X942KDF-ASN1'],
  ['pairwise', 'DSA'],
  ['pairwise', 'DH'],
])('a corrupted %s test of %s stops the provider', (kind, name) => {
  const onSelfTest = (event) => {
    if (event.kind === kind && event.name === name) event.result[event.result.length - 1] ^= 1;
  };
  const work = () => {
    const context = fipsContext({ onSelfTest });
    dsaKey('dh_2048_256', { context });
    PKey.generate('DH', {}, { context });
  };
  expectError(work, 'ERR_SELF_TEST_FAILED', name);
});
