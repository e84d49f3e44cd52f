import { createHash } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { ml_dsa44, ml_dsa65, ml_dsa87 } from '@noble/post-quantum/ml-dsa.js';
import { LibContext, PKey, Selection } from 'evpkit';
import base from 'evpkit/providers/base';
import fips from 'evpkit/providers/fips';
import fc from 'fast-check';
import { expectError, utf8 } from '../support/values.js';

const seed = Uint8Array.from({ length: 32 }, (_, index) => index);
const [message, context] = [utf8('message'), utf8('context')];
const shake = (...parts) =>
  new Uint8Array(createHash('shake256', { outputLength: 64 }).update(Buffer.concat(parts)).digest());

// The sizes are those of FIPS 204, table 2, and the prefixes those of OpenSSL 3.5's files.
describe.each([
  ['ML-DSA-44', ml_dsa44, [10_496, 128, 2420], '30820532300b06096086480165030403110382052100', '30820a260420'],
  ['ML-DSA-65', ml_dsa65, [15_616, 192, 3309], '308207b2300b0609608648016503040312038207a100', '30820fe60420'],
  ['ML-DSA-87', ml_dsa87, [20_736, 256, 4627], '30820a32300b060960864801650304031303820a2100', '308213460420'],
])('%s', (type, noble, sizes, spkiPrefix, choicePrefix) => {
  const { secretKey, publicKey } = noble.keygen(seed);
  const key = PKey.generate(type, { seed });

  test('has the keys, sizes and files of the standard', () => {
    expect([key.bits, key.securityBits, key.maxSize]).toEqual(sizes);
    expect([key.rawPrivateKey(), key.rawPublicKey()]).toEqual([secretKey, publicKey]);
    const hexOf = (options) => Buffer.from(key.encode({ format: 'der', ...options })).toString('hex');
    expect(hexOf({ structure: 'spki' })).toBe(spkiPrefix + Buffer.from(publicKey).toString('hex'));
    expect(hexOf({}).slice(48, 60)).toBe(choicePrefix);
    const [pub, priv] = [publicKey, seed].map((bytes) => Buffer.from(bytes).toString('base64url'));
    expect(key.encode({ format: 'jwk' })).toEqual({ kty: 'AKP', alg: type, pub, priv });
    expect(PKey.decode({ kty: 'AKP', alg: type, pub, priv }).rawPrivateKey()).toEqual(secretKey);
    for (const form of ['seed-priv', 'seed-only', 'priv-only']) {
      const pem = key.encode({ format: 'pem', params: { 'ml-dsa.output_formats': form } });
      expect(PKey.decode(pem).rawPrivateKey()).toEqual(secretKey);
    }
  });

  test('signs as the standard does, under each way of giving the message', () => {
    const expected = noble.sign(message, secretKey, { context, extraEntropy: false });
    const encoded = Uint8Array.of(0, context.length, ...context, ...message);
    for (const [input, params] of [
      [message, { 'context-string': context }],
      [encoded, { 'message-encoding': 0 }],
      [shake(shake(publicKey), encoded), { mu: 1 }],
    ]) {
      expect(key.sign(input, { ...params, deterministic: 1 })).toEqual(expected);
      expect(key.verify(input, expected, params)).toBe(true);
    }
    expect(key.sign(message, { 'test-entropy': seed })).toEqual(noble.sign(message, secretKey, { extraEntropy: seed }));
    expect([key.verify(message, expected), key.verify(message, expected.subarray(1))]).toEqual([false, false]);
    expect(key.sign(message)).not.toEqual(key.sign(message));
  });

  test('refuses a private key with any bit changed but those of K', () => {
    const position = fc.integer({ min: 0, max: secretKey.length - 1 }).filter((index) => index < 32 || index >= 64);
    const refusesFlip = (index, bit) => {
      const priv = secretKey.map((byte, i) => (i === index ? byte ^ (1 << bit) : byte));
      expectError(() => PKey.fromData(type, { priv }), 'ERR_INVALID_KEY');
    };
    fc.assert(fc.property(position, fc.nat(7), refusesFlip), { seed: 204, numRuns: 8 });
    refusesFlip(secretKey.length - 13, 0);
  });
});

test.each([
  { 'context-string': new Uint8Array(256) },
  { 'context-string': context, 'message-encoding': 0 },
  { mu: 1 },
  { digest: 'SHA256' },
  { 'test-entropy': new Uint8Array(31) },
])('the parameters %# are refused', (params) => {
  expectError(() => PKey.generate('ML-DSA-44', { seed }).sign(message, params), 'ERR_INVALID_PARAM');
});

test('halves that disagree, and a public key that is asked to sign, are refused', () => {
  const other = PKey.generate('ML-DSA-44');
  expectError(() => PKey.fromData('ML-DSA-44', { seed, pub: other.rawPublicKey() }), 'ERR_INVALID_KEY');
  expectError(() => PKey.fromData('ML-DSA-44', { seed, priv: other.rawPrivateKey() }), 'ERR_INVALID_KEY');
  expectError(() => other.dup(Selection.publicKey).sign(message), 'ERR_INVALID_KEY');
});

test('the FIPS provider has it, and tests each new key', () => {
  let corrupts = false;
  const onSelfTest = ({ kind, result }) => void (corrupts && kind === 'pairwise' && (result[0] ^= 1));
  const options = { context: new LibContext({ providers: [fips, base], properties: 'fips=yes', onSelfTest }) };
  const key = PKey.decode(PKey.generate('ML-DSA-44', {}, options).encode({ format: 'pem' }), options);
  expect([key.provider.name, key.getIntParam('fips-indicator')]).toEqual(['fips', 1]);
  expect(ml_dsa44.verify(key.sign(message), message, key.rawPublicKey())).toBe(true);
  corrupts = true;
  expectError(() => PKey.generate('ML-DSA-44', {}, options), 'ERR_SELF_TEST_FAILED');
});
