import 'reflect-metadata';
import { createPublicKey, generateKeyPairSync, X509Certificate } from 'node:crypto';
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from '@jest/globals';
import { Pkcs10CertificateRequestGenerator, X509CertificateGenerator } from '@peculiar/x509';
import { LibContext, PKey, Selection } from 'evpkit';
import fips from 'evpkit/providers/fips';
import { crypto, toCryptoKeyPair } from 'evpkit/subtle';
import { describeWith, OPENSSL } from '../support/outside.js';

const platform = globalThis.crypto.subtle;
const keyOf = (type, options?) =>
  PKey.decode(generateKeyPairSync(type, options).privateKey.export({ type: 'pkcs8', format: 'pem' }));
const ec = (namedCurve) => keyOf('ec', { namedCurve });
const [p256, rsa] = [ec('P-256'), keyOf('rsa', { modulusLength: 2048 })];
const pss = keyOf('rsa-pss', { modulusLength: 2048, hashAlgorithm: 'sha384', saltLength: 50 });
const data = Uint8Array.of(1, 2, 3);
const bytes = async (promise) => new Uint8Array(await promise);

describeWith([OPENSSL], '@peculiar/x509', () => {
  test.each([
    ['P-256', p256, undefined, 'ecdsa-with-SHA256'],
    ['P-384', ec('P-384'), { name: 'ECDSA', hash: 'SHA-384' }, 'ecdsa-with-SHA384'],
    ['P-521', ec('P-521'), { hash: { name: 'SHA-512' } }, 'ecdsa-with-SHA512'],
    ['secp256k1', ec('secp256k1'), undefined, 'ecdsa-with-SHA256'],
    ['RSA', rsa, undefined, 'sha256WithRSAEncryption'],
    ['RSA with PSS', rsa, { name: 'RSA-PSS', hash: 'SHA-512' }, 'Salt Length: 0x40'],
    ['a restricted RSA-PSS key', pss, undefined, 'PSS parameter restrictions'],
    ['Ed25519', keyOf('ed25519'), undefined, 'Signature Algorithm: ED25519'],
  ])('makes a CSR and a certificate for %s', async (_title, key, algorithm, shown) => {
    const keys = await toCryptoKeyPair(key, algorithm);
    const params = { name: 'CN=build', keys, signingAlgorithm: keys.signingAlgorithm };
    const input = (await Pkcs10CertificateRequestGenerator.create(params, crypto)).toString('pem');
    // OpenSSL 3.0 exits with 0 for a bad signature too.
    const { stdout, stderr } = spawnSync('openssl', ['req', '-verify', '-text'], { input, encoding: 'utf8' });
    expect(stdout + stderr).toContain('verify OK');
    expect(stdout).toContain(shown);

    const made = await X509CertificateGenerator.createSelfSigned(params, crypto);
    const certificate = new X509Certificate(made.toString('pem'));
    const publicKey = createPublicKey(key.encode({ format: 'pem', structure: 'spki' }));
    expect([certificate.verify(publicKey), certificate.publicKey.equals(publicKey)]).toEqual([true, true]);
  });
});

test('the public half is the platform’s, with a named curve and a whole point', async () => {
  const key = p256.dup();
  key.setParams({ encoding: 'explicit', 'point-format': 'compressed' });
  const { privateKey, publicKey, signingAlgorithm } = await toCryptoKeyPair(key);
  const signature = await crypto.subtle.sign(signingAlgorithm, privateKey, new DataView(data.buffer, 1));
  expect(await platform.verify(signingAlgorithm, publicKey, signature, data.subarray(1))).toBe(true);
  expect(await bytes(crypto.subtle.exportKey('spki', publicKey))).toEqual(
    p256.encode({ format: 'der', structure: 'spki' }),
  );
});

test.each([
  ['secp256k1', ec('secp256k1')],
  ['RSA-PSS', pss],
])('a public %s key, which the platform lacks, verifies', async (_title, key) => {
  const { privateKey, publicKey, signingAlgorithm } = await toCryptoKeyPair(key);
  const signature = await crypto.subtle.sign(signingAlgorithm, privateKey, data);
  expect(await crypto.subtle.verify(signingAlgorithm, publicKey, signature, data)).toBe(true);
  expect(await crypto.subtle.verify(signingAlgorithm, publicKey, signature, data.subarray(1))).toBe(false);
});

test('a context with no key files serves, and its policy holds', async () => {
  const key = PKey.generate('EC', { group: 'P-256' }, { context: new LibContext({ providers: [fips] }) });
  const { privateKey } = await toCryptoKeyPair(key);
  const sign = (hash) => crypto.subtle.sign({ name: 'ECDSA', hash }, privateKey, data);
  expect((await sign('SHA-256')).byteLength).toBe(64);
  await expect(sign('SHA-1')).rejects.toMatchObject({ code: 'ERR_NOT_APPROVED' });
});

test('decrypts and unwraps what the platform made', async () => {
  const { privateKey, publicKey } = await toCryptoKeyPair(rsa, { name: 'RSA-OAEP', hash: 'SHA-384' });
  const oaep = { name: 'RSA-OAEP', label: data };
  expect(await bytes(crypto.subtle.decrypt(oaep, privateKey, await platform.encrypt(oaep, publicKey, data)))).toEqual(
    data,
  );
  const secret = await crypto.subtle.generateKey({ name: 'AES-GCM', length: 128 }, true, ['encrypt']);
  for (const format of ['raw', 'jwk']) {
    const wrapped = await crypto.subtle.wrapKey(format, secret, publicKey, 'RSA-OAEP');
    const back = await crypto.subtle.unwrapKey(format, wrapped, privateKey, 'RSA-OAEP', 'AES-GCM', true, ['encrypt']);
    expect(await bytes(platform.exportKey('raw', back))).toEqual(await bytes(platform.exportKey('raw', secret)));
  }
});

test.each([
  [{ name: 'ECDH', namedCurve: 'P-521' }, ec('P-521'), { name: 'HMAC', hash: 'SHA-256' }, 'sign'],
  [{ name: 'X25519' }, keyOf('x25519'), { name: 'AES-GCM', length: 192 }, 'encrypt'],
])('derives with %j what the platform does', async (algorithm, key, type, usage) => {
  const ours = await toCryptoKeyPair(key, algorithm);
  const theirs = await platform.generateKey(algorithm, false, ['deriveBits', 'deriveKey']);
  const here = [{ name: algorithm.name, public: theirs.publicKey }, ours.privateKey];
  const there = [{ name: algorithm.name, public: ours.publicKey }, theirs.privateKey];
  const whole = await bytes(platform.deriveBits(...there, null));
  expect(await bytes(crypto.subtle.deriveBits(...here, null))).toEqual(whole);
  expect(await bytes(crypto.subtle.deriveBits(...here, 19))).toEqual(
    Uint8Array.of(whole[0], whole[1], whole[2] & 0xe0),
  );
  await expect(crypto.subtle.deriveBits(...here, 1024)).rejects.toMatchObject({ code: 'ERR_INVALID_ARGUMENT' });
  const raw = async (subtle, args) =>
    bytes(subtle.exportKey('raw', await subtle.deriveKey(...args, type, true, [usage])));
  expect(await raw(crypto.subtle, here)).toEqual(await raw(platform, there));
});

test('the rest goes to the platform, which is left as it was', async () => {
  const hmac = await crypto.subtle.importKey('raw', data, { name: 'HMAC', hash: 'SHA-256' }, false, ['sign']);
  expect(await bytes(crypto.subtle.sign('HMAC', hmac, data))).toEqual(await bytes(platform.sign('HMAC', hmac, data)));
  expect(await bytes(crypto.subtle.digest('SHA-1', data))).toEqual(await bytes(platform.digest('SHA-1', data)));
  const { privateKey, signingAlgorithm } = await toCryptoKeyPair(p256);
  await expect(globalThis.crypto.subtle.sign(signingAlgorithm, privateKey, data)).rejects.toMatchObject({
    name: 'TypeError',
    message: expect.stringContaining('CryptoKey'),
  });
});

describe('refused', () => {
  const withPair = (key, algorithm, use) => async () => use((await toCryptoKeyPair(key, algorithm)).privateKey);
  const { sign, exportKey } = crypto.subtle;
  test.each([
    ['another type', () => toCryptoKeyPair(p256, 'RSA-PSS'), 'ERR_INVALID_ARGUMENT'],
    ['another curve', () => toCryptoKeyPair(p256, { namedCurve: 'P-384' }), 'ERR_INVALID_ARGUMENT'],
    ['a curve with no name', () => toCryptoKeyPair(ec('brainpoolP384r1')), 'ERR_UNSUPPORTED_ALGORITHM'],
    ['PKCS#1 with RSA-PSS', () => toCryptoKeyPair(pss, 'RSASSA-PKCS1-v1_5'), 'ERR_INVALID_ARGUMENT'],
    ['an unknown hash', () => toCryptoKeyPair(rsa, { hash: 'MD5' }), 'ERR_UNSUPPORTED_ALGORITHM'],
    ['a public key', () => toCryptoKeyPair(p256.dup(Selection.publicKey)), 'ERR_INVALID_KEY'],
    ['export', withPair(p256, {}, (key) => exportKey('pkcs8', key)), 'ERR_NOT_EXPORTABLE'],
    ['another algorithm', withPair(rsa, {}, (key) => sign('RSA-PSS', key, data)), 'ERR_INVALID_ARGUMENT'],
    ['another use', withPair(p256, 'ECDH', (key) => sign('ECDH', key, data)), 'ERR_INVALID_ARGUMENT'],
    ['no saltLength', withPair(pss, {}, (key) => sign('RSA-PSS', key, data)), 'ERR_PARAM_TYPE'],
    [
      'a short salt',
      withPair(pss, {}, (key) => sign({ name: 'RSA-PSS', saltLength: 48 }, key, data)),
      'ERR_INVALID_PARAM',
    ],
  ])('%s', (_title, call, code) => expect(call()).rejects.toMatchObject({ code }));
});
