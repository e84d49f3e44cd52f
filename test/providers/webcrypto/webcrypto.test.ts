import crypto from 'node:crypto';
import { expect, test } from '@jest/globals';
import { LibContext, PKey, Selection } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import { toKeyObject } from 'evpkit/providers/node';
import webcrypto, { fromCryptoKey, toCryptoKey } from 'evpkit/providers/webcrypto';
import { expectError, expectRejection, utf8 } from '../../support/values.js';

const { subtle } = crypto.webcrypto;
const MESSAGE = utf8('message');
const SEALED = { 'webcrypto.extractable': 0 };
const ECDSA = { name: 'ECDSA', namedCurve: 'P-384', hash: 'SHA-256' };
const RSA = { modulusLength: 1024, publicExponent: Uint8Array.of(1, 0, 1), hash: 'SHA-384' };
const context = new LibContext({ providers: [defaultProvider, webcrypto] });
const demanded = { context, properties: 'provider=webcrypto' };

const spkiOf = (key) => key.encode({ format: 'der', structure: 'spki' });

test('a synchronous call is refused, or passed on if the query allows', async () => {
  expectError(() => PKey.generate('EC', { group: 'P-256' }, demanded), 'ERR_ASYNC_ONLY');
  expect(PKey.generate('EC', { group: 'P-256' }, { context, properties: '?provider=webcrypto' }).provider.name).toBe(
    'default',
  );
  const key = await PKey.generateAsync('EC', { group: 'P-256' }, demanded);
  expectError(() => key.sign(MESSAGE), 'ERR_ASYNC_ONLY');
  expectError(() => PKey.fromData('EC', { group: 'P-256', priv: 1n, ...SEALED }, demanded), 'ERR_ASYNC_ONLY');
});

test.each([
  ['generated', () => PKey.generateAsync('EC', { group: 'P-256', ...SEALED }, { context })],
  ['imported', () => PKey.fromDataAsync('EC', { group: 'P-256', priv: 5n, ...SEALED }, { context })],
])('a key %s as not extractable does all but leave', async (_how, make) => {
  const key = await make();
  expect([key.provider.name, key.bits, key.maxSize, key.has(Selection.keypair)]).toEqual(['webcrypto', 256, 72, true]);
  expect(key.getIntParam('webcrypto.extractable')).toBe(0);
  const pub = PKey.decode(spkiOf(key));
  expect([key.equals(pub), pub.equals(key)]).toEqual([true, true]);
  key.check();

  const copy = key.dup();
  const peer = PKey.generate('EC', { group: 'P-256' });
  expect(await key.deriveAsync(peer)).toEqual(peer.derive(key));
  key.free();
  const signature = await copy.signAsync(MESSAGE);
  expect(crypto.verify('sha256', MESSAGE, toKeyObject(pub), signature)).toBe(true);
  expect(copy.verify(MESSAGE, signature, {}, { properties: 'provider=default' })).toBe(true);

  for (const leave of [
    () => copy.toData(),
    () => copy.getBnParam('priv'),
    () => copy.encode({ format: 'jwk' }),
    () => toKeyObject(copy),
  ])
    expectError(leave, 'ERR_NOT_EXPORTABLE');
  await expectRejection(copy.signAsync(MESSAGE, { 'nonce-type': 1 }), 'ERR_NOT_EXPORTABLE', /RFC 6979/);
  expectError(() => copy.setEncodedPublicKey(peer.encodedPublicKey()), 'ERR_INVALID_PARAM');
  expect((await toCryptoKey(copy, { name: 'ECDH' })).extractable).toBe(false);
});

test('halves that disagree are never sealed', async () => {
  const pub = PKey.generate('EC', { group: 'P-256' }).encodedPublicKey();
  await expectRejection(
    PKey.fromDataAsync('EC', { group: 'P-256', priv: 5n, pub, ...SEALED }, demanded),
    'ERR_INVALID_KEY',
  );
});

test.each([
  [ECDSA, ['sign', 'verify']],
  [{ name: 'ECDH', namedCurve: 'P-521' }, ['deriveBits']],
  [{ name: 'Ed25519' }, ['sign', 'verify']],
  [{ name: 'X25519' }, ['deriveBits']],
  [{ name: 'RSA-PSS', ...RSA }, ['sign', 'verify']],
  [{ name: 'RSA-OAEP', ...RSA }, ['encrypt', 'decrypt']],
])('a CryptoKey for $name converts both ways', async (algorithm, usages) => {
  const open = await subtle.generateKey(algorithm, true, usages);
  for (const half of [open.privateKey, open.publicKey]) {
    const key = await fromCryptoKey(half);
    expect(key.provider.name).toBe('default');
    const back = await toCryptoKey(key, { name: algorithm.name, hash: algorithm.hash });
    expect(back.algorithm).toEqual(half.algorithm);
    expect(crypto.KeyObject.from(back).equals(crypto.KeyObject.from(half))).toBe(true);
  }

  const sealed = await subtle.generateKey(algorithm, false, usages);
  const key = await fromCryptoKey(sealed, { context });
  expect(spkiOf(key)).toEqual(new Uint8Array(await subtle.exportKey('spki', sealed.publicKey)));
  expect(await toCryptoKey(key)).toBe(sealed.privateKey);
  const mixed = { privateKey: sealed.privateKey, publicKey: open.publicKey };
  await expectRejection(fromCryptoKey(mixed, { context }), 'ERR_INVALID_KEY', /match/);
});

test('a lone ECDSA key that is not extractable gives its public key away, and keeps to its purpose', async () => {
  for (const namedCurve of ['P-256', 'P-384', 'P-521']) {
    const pair = await subtle.generateKey({ ...ECDSA, namedCurve }, false, ['sign', 'verify']);
    const key = await fromCryptoKey(pair.privateKey, { context });
    expect(spkiOf(key)).toEqual(new Uint8Array(await subtle.exportKey('spki', pair.publicKey)));
    await expectRejection(key.deriveAsync(key, {}, demanded), 'ERR_NOT_EXPORTABLE', /for ECDSA/);
  }
});

test('conversions say what they lack', async () => {
  const { privateKey } = await subtle.generateKey('Ed25519', false, ['sign', 'verify']);
  await expectRejection(fromCryptoKey(privateKey), 'ERR_NOT_EXPORTABLE', /Load.*webcrypto/);
  await expectRejection(fromCryptoKey(privateKey, { context }), 'ERR_NOT_EXPORTABLE', /publicKey/);
  const secret = await subtle.generateKey({ name: 'AES-GCM', length: 128 }, true, ['encrypt']);
  await expectRejection(fromCryptoKey(secret), 'ERR_PARAM_TYPE', /CryptoKey/);
  await expectRejection(toCryptoKey({}), 'ERR_PARAM_TYPE', /PKey/);
  await expectRejection(
    toCryptoKey(PKey.generate('ED25519'), { name: 'ECDH' }),
    'ERR_UNSUPPORTED_ALGORITHM',
    /Ed25519/,
  );
  await expectRejection(toCryptoKey(PKey.generate('EC', { group: 'secp256k1' })), 'ERR_UNSUPPORTED_ALGORITHM', /P-256/);
});
