import { createHash, createHmac } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { p256 } from '@noble/curves/nist.js';
import { EcGroup } from '../../src/ec/built-in-curves.js';
import { EcdsaSignature } from '../../src/ec/signature.js';
import { EcKey } from '../../src/interop/ec-key.js';
import { expectError } from '../support/values.js';

const digestOf = (seed, outputLength) => createHash('shake256', { outputLength }).update(String(seed)).digest();
const hmac = (key, ...parts) => createHmac('sha256', key).update(Buffer.concat(parts)).digest();

test('under a composite order, no nonce is used and no s is accepted that lacks an inverse', () => {
  const { fieldType, p, a, b, generator, order } = EcGroup.fromName('secp112r2');
  const group = EcGroup.fromParameters({ fieldType, p, a, b, generator: generator.toBytes(), order: 3n * order });
  const key = new EcKey(group).setPrivateKey(12_345n);
  for (let i = 0; i < 40; i++) {
    const digest = digestOf(i, 32);
    const { r, s } = key.sign(digest, { deterministic: hmac });
    // Adding the true order changes s modulo 3 alone.
    const variants = [0n, 1n, 2n].map((times) => (s + times * order) % group.order);
    const verdicts = variants.map((variant) => key.verify(digest, new EcdsaSignature(r, variant)));
    expect(verdicts).toEqual(variants.map((variant) => variant % 3n !== 0n));
    expect(key.verify(digest, new EcdsaSignature(r, (3n * s) % group.order))).toBe(false);
  }
});

test.each([20, 32, 64])('RFC 6979 under HMAC-SHA256 signs a digest of %i bytes as noble does', (length) => {
  const [secret, digest] = [digestOf('key', 32), digestOf('message', length)];
  const signature = new EcKey('P-256').setPrivateKey(secret).sign(digest, { deterministic: hmac });
  expect(signature.toDer()).toEqual(p256.sign(digest, secret, { prehash: false, lowS: false, format: 'der' }));
});

test('a digest that changes while it is signed does not reuse the nonce for another', () => {
  const [key, digest] = [EcKey.generate('P-256'), digestOf(0, 32)];
  const expected = key.sign(digest, { deterministic: hmac }).toDer();
  const meddling = (...args) => (digest.fill(1), hmac(...args));
  expect(key.sign(digest, { deterministic: meddling }).toDer()).toEqual(expected);
});

test('an HMAC that gives no bytes is refused', () => {
  const sign = () => EcKey.generate('P-256').sign(digestOf(0, 32), { deterministic: async (key) => hmac(key) });
  expectError(sign, 'ERR_PARAM_TYPE', 'HMAC');
});

test.each([new Uint8Array(31).fill(1), '1'.repeat(64), undefined])(
  'no key is made of bad random bytes, case %#',
  (bytes) => {
    expectError(() => EcKey.generate('P-256', () => bytes), 'ERR_PROVIDER_FAILED', '32');
  },
);
