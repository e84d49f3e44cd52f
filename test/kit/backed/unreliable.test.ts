// Platforms that go wrong in ways that real ones have. A provider's record is kept for the process, so each case has a scheme of its own.
import crypto from 'node:crypto';
import { afterEach, expect, jest, test } from '@jest/globals';
import { ed25519 } from '@noble/curves/ed25519.js';
import { bytesToNumberLE, numberToBytesLE } from '@noble/curves/utils.js';
import { LibContext, PKey } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import webcrypto from 'evpkit/providers/webcrypto';
import { expectRejection, utf8 } from '../../support/values.js';

const MESSAGE = utf8('message');
const UNSUPPORTED = 'ERR_UNSUPPORTED_ALGORITHM';
const context = new LibContext({ providers: [defaultProvider, webcrypto] });
const [demanded, preferred] = ['', '?'].map((mark) => ({ context, properties: `${mark}provider=webcrypto` }));
const rsa = PKey.generate('RSA', { bits: 1024 });
const ec = (group) => PKey.generate('EC', { group });

/** `fake` gets the real function, and then the arguments. */
function replace(name, fake) {
  const { subtle } = globalThis.crypto;
  const real = subtle[name].bind(subtle);
  return jest.spyOn(subtle, name).mockImplementation((...args) => fake(real, ...args));
}

afterEach(() => void jest.restoreAllMocks());

test('a platform that signs with another digest is asked once, and only that scheme is declined', async () => {
  const key = ec('P-256');
  const sign = replace('sign', (real, algorithm, ...rest) => real({ ...algorithm, hash: 'SHA-256' }, ...rest));
  const params = { digest: 'SHA512' };
  await expectRejection(key.signAsync(MESSAGE, params, demanded), UNSUPPORTED, /wrong/);
  expect(key.verify(MESSAGE, await key.signAsync(MESSAGE, params, preferred), params)).toBe(true);
  expect(sign).toHaveBeenCalledTimes(1);
  expect(key.verify(MESSAGE, await key.signAsync(MESSAGE, {}, demanded))).toBe(true);
});

test('a salt of another length than asked for is noticed, even if any length would verify', async () => {
  replace('sign', (real, algorithm, ...rest) => real({ ...algorithm, saltLength: 1 }, ...rest));
  await expectRejection(rsa.signAsync(MESSAGE, { 'pad-mode': 'pss' }, demanded), UNSUPPORTED, /salt/);
});

test('a platform that rejects a right signature is passed over', async () => {
  const key = ec('P-521');
  const signature = key.sign(MESSAGE);
  expect(await key.verifyAsync(MESSAGE, signature, {}, demanded)).toBe(true);
  replace('verify', async () => false);
  await expectRejection(key.verifyAsync(MESSAGE, signature, {}, demanded), UNSUPPORTED);
  expect(await key.verifyAsync(MESSAGE, signature, {}, preferred)).toBe(true);
});

test('a platform that accepts everything is never believed', async () => {
  const key = ec('P-384');
  replace('verify', async () => true);
  const signature = key.sign(MESSAGE);
  for (const message of [MESSAGE, MESSAGE, utf8('other')])
    expect(await key.verifyAsync(message, signature, {}, demanded)).toBe(message === MESSAGE);
});

test.each([
  ['ignores the length of salt', 7],
  ['takes 0 for any length', 0],
])('a platform that %s is never believed', async (_, length) => {
  replace('verify', async (real, algorithm, key, signature, data) => {
    if (algorithm.saltLength !== 0 && length === 0) return real(algorithm, key, signature, data);
    const padding = crypto.constants.RSA_PKCS1_PSS_PADDING;
    return crypto.verify('sha256', data, { key: crypto.KeyObject.from(key), padding }, signature);
  });
  const salted = (saltlen) => ({ 'pad-mode': 'pss', saltlen });
  for (const made of [length, length, 9])
    expect(await rsa.verifyAsync(MESSAGE, rsa.sign(MESSAGE, salted(made)), salted(length), demanded)).toBe(
      made === length,
    );
});

test('a platform with the cofactored equation of Ed25519 is never believed', async () => {
  replace('verify', async (_real, _algorithm, key, signature, data) =>
    ed25519.verify(signature, data, new Uint8Array(await globalThis.crypto.subtle.exportKey('raw', key)), {
      zip215: false,
    }),
  );
  const key = PKey.generate('ED25519');
  expect(await key.verifyAsync(MESSAGE, key.sign(MESSAGE), {}, demanded)).toBe(true);
  // A = B, and R is a point of order 4, so S = k is right but for the cofactor.
  const [A, R] = [ed25519.Point.BASE.toBytes(), new Uint8Array(32)];
  const k = bytesToNumberLE(crypto.createHash('sha512').update(R).update(A).update(MESSAGE).digest());
  const signature = Uint8Array.of(...R, ...numberToBytesLE(k % ed25519.Point.Fn.ORDER, 32));
  expect(ed25519.verify(signature, MESSAGE, A, { zip215: false })).toBe(true);
  expect(await PKey.fromRawPublicKey('ED25519', A).verifyAsync(MESSAGE, signature, {}, demanded)).toBe(false);
});

test.each([
  [{ bits: 1032 }, { modulusLength: 1024 }],
  [{ bits: 1024, e: 3 }, { publicExponent: Uint8Array.of(1, 0, 1) }],
])('a new key that is not %j is declined', async (params, change) => {
  replace('generateKey', (real, algorithm, ...rest) => real({ ...algorithm, ...change }, ...rest));
  await expectRejection(PKey.generateAsync('RSA', params, demanded), UNSUPPORTED);
  const key = await PKey.generateAsync('RSA', params, preferred);
  expect([key.bits, key.getIntParam('e')]).toEqual([params.bits, params.e ?? 65_537]);
});

test('a new key on another curve is declined', async () => {
  replace('generateKey', (real, algorithm, ...rest) => real({ ...algorithm, namedCurve: 'P-256' }, ...rest));
  await expectRejection(PKey.generateAsync('EC', { group: 'P-384' }, demanded), UNSUPPORTED);
});

test('a wrong secret is declined, and so is one that has lost a byte', async () => {
  const [key, peer] = [ec('P-256'), ec('P-256')];
  expect(await key.deriveAsync(peer, {}, demanded)).toEqual(key.derive(peer));
  replace('deriveBits', async (real, ...args) => (await real(...args)).slice(1));
  await expectRejection(key.deriveAsync(peer, {}, demanded), UNSUPPORTED, /length/);
  jest.restoreAllMocks();
  replace('deriveBits', async (real, ...args) => new Uint8Array(await real(...args)).reverse().buffer);
  await expectRejection(ec('P-384').deriveAsync(ec('P-384'), {}, demanded), UNSUPPORTED, /wrong/);
});

test('a platform that drops the label of OAEP is declined for labels alone', async () => {
  for (const use of ['encrypt', 'decrypt']) replace(use, (real, { name }, ...rest) => real({ name }, ...rest));
  const params = { 'oaep-label': MESSAGE };
  await expectRejection(rsa.encryptAsync(MESSAGE, params, demanded), UNSUPPORTED, /label/);
  await expectRejection(rsa.decryptAsync(rsa.encrypt(MESSAGE), params, demanded), UNSUPPORTED);
  expect(await rsa.decryptAsync(await rsa.encryptAsync(MESSAGE, {}, demanded), {}, demanded)).toEqual(MESSAGE);
});

test('whatever a platform throws is a decline', async () => {
  const cause = new RangeError('not implemented');
  for (const name of ['sign', 'decrypt', 'deriveBits']) replace(name, () => Promise.reject(cause));
  const [key, params] = [PKey.generate('X25519'), { digest: 'SHA256' }];
  expect(await rsa.signAsync(MESSAGE, {}, preferred)).toEqual(rsa.sign(MESSAGE));
  expect(await rsa.decryptAsync(rsa.encrypt(MESSAGE, params), params, preferred)).toEqual(MESSAGE);
  expect(await key.deriveAsync(key, {}, preferred)).toEqual(key.derive(key));
});

test('a platform that has been right is asked once a call', async () => {
  const key = PKey.generate('RSA', { bits: 1024 });
  const verify = replace('verify', (real, ...args) => real(...args));
  const signature = key.sign(MESSAGE);
  await key.verifyAsync(MESSAGE, signature, {}, demanded);
  verify.mockClear();
  expect(await key.verifyAsync(MESSAGE, signature, {}, demanded)).toBe(true);
  expect(verify).toHaveBeenCalledTimes(1);
});
