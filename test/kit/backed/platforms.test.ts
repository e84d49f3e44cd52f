// What the node and webcrypto providers both do, checked against node:crypto called directly and the default provider.
import crypto, { constants, generateKeyPairSync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { LibContext, PKey, Selection } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import node from 'evpkit/providers/node';
import webcrypto from 'evpkit/providers/webcrypto';
import fc from 'fast-check';
import { expectRejection, hex, record, utf8 } from '../../support/values.js';

const MESSAGE = utf8('sample');
const UNSUPPORTED = 'ERR_UNSUPPORTED_ALGORITHM';
const P256_ORDER = 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n;

/** RFC 6979, A.2.5. */
const RFC_KEY = { group: 'P-256', priv: 0xc9afa9d845ba75166b5c215767b1d6934e50c3db36e89b127b8a622b120f6721n };
const RFC_SIGNATURE =
  'efd48b2aacb6a8fd1140dd9cd45e81d69d2c877b56aaf991c34d0ea84eaf3716' +
  'f7cb1c942d657c41d436c7a1b6e29f65f3e900dbb9aff4064dc4ab2f843acda8';

const pemOf = (key) => key.export({ format: 'pem', type: key.type === 'private' ? 'pkcs8' : 'spki' });
const outside = (key) => crypto.createPublicKey(key.encode({ format: 'pem', selection: Selection.publicKey }));
const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });

describe.each([node, webcrypto])('the $name provider', (provider) => {
  const only = { context: new LibContext({ providers: [provider] }) };
  const context = new LibContext({ providers: [defaultProvider, provider] });
  const demanded = { context, properties: `provider=${provider.name}` };
  const preferred = { context, properties: `?provider=${provider.name}` };

  test.each([
    ['P-256', 'SHA256'],
    ['P-384', 'sha-512'],
    ['P-521', 'SHA1'],
  ])('signs and verifies on %s with %s, in both formats', async (group, digest) => {
    const key = await PKey.generateAsync('EC', { group }, only);
    const own = crypto.createPrivateKey(key.encode({ format: 'pem' }));
    for (const dsaEncoding of ['der', 'ieee-p1363'] as const) {
      const params = { digest, 'signature-format': dsaEncoding };
      const hash = digest.replace('-', '');
      const signature = await key.signAsync(MESSAGE, params);
      expect(crypto.verify(hash, MESSAGE, { key: outside(key), dsaEncoding }, signature)).toBe(true);
      const theirs = crypto.sign(hash, MESSAGE, { key: own, dsaEncoding });
      expect(await key.verifyAsync(MESSAGE, theirs, params)).toBe(true);
      const verifier = key.createVerifier(params).update(MESSAGE.subarray(0, 2)).update(MESSAGE.subarray(2));
      expect(await verifier.verifyAsync(await key.createSigner(params).update(MESSAGE).signAsync())).toBe(true);
    }
  });

  test('honours low-s in both directions', async () => {
    const key = PKey.fromData('EC', RFC_KEY, only);
    const params = { 'signature-format': 'ieee-p1363', 'low-s': 1 };
    for (let i = 0; i < 24; i++) {
      const signature = await key.signAsync(MESSAGE, params);
      expect(BigInt(`0x${hex(signature.subarray(32))}`)).toBeLessThanOrEqual(P256_ORDER / 2n);
      expect(await key.verifyAsync(MESSAGE, signature, params)).toBe(true);
    }
    const high = Buffer.from(RFC_SIGNATURE, 'hex');
    expect(await key.verifyAsync(MESSAGE, high, params)).toBe(false);
    expect(await key.verifyAsync(MESSAGE, high, { ...params, 'low-s': 0 })).toBe(true);
  });

  test('finds any damaged or malformed signature false', async () => {
    const keys = [
      [PKey.fromData('EC', RFC_KEY, only), {}],
      [PKey.fromData('EC', RFC_KEY, only), { 'signature-format': 'ieee-p1363' }],
      [await PKey.generateAsync('ED25519', {}, only), {}],
      [PKey.decode(pemOf(rsa.privateKey), only), {}],
      [PKey.decode(pemOf(rsa.privateKey), only), { 'pad-mode': 'pss' }],
    ];
    for (const [key, params] of keys) {
      const good = await key.signAsync(MESSAGE, params);
      const flipped = fc.nat(8 * good.length - 1).map((bit) => good.with(bit >> 3, good[bit >> 3] ^ (1 << (bit & 7))));
      const resized = fc.constantFrom(new Uint8Array(), good.subarray(1), Uint8Array.of(...good, 0));
      expect(
        await key.verifyAsync(
          MESSAGE,
          good.map(() => 255),
          params,
        ),
      ).toBe(false);
      await fc.assert(
        fc.asyncProperty(fc.oneof(flipped, resized, fc.uint8Array()), async (bad) => {
          expect(await key.verifyAsync(MESSAGE, bad, params)).toBe(false);
        }),
      );
    }
  });

  test('passes on what it cannot do if it is preferred, and says so if it is demanded', async () => {
    const key = PKey.fromData('EC', RFC_KEY, demanded);
    const deterministic = { 'nonce-type': 1, 'signature-format': 'ieee-p1363' };
    expect(hex(await key.signAsync(MESSAGE, deterministic, preferred))).toBe(RFC_SIGNATURE);
    await expectRejection(key.signAsync(MESSAGE, deterministic, demanded), UNSUPPORTED, /RFC 6979/);

    const digest = crypto.createHash('sha256').update(MESSAGE).digest();
    expect(crypto.verify('sha256', MESSAGE, outside(key), await key.signDigestAsync(digest, {}, preferred))).toBe(true);
    await expectRejection(key.signDigestAsync(digest, {}, demanded), UNSUPPORTED, /sign function/);

    expect((await PKey.generateAsync('EC', { group: 'SM2' }, preferred)).provider.name).toBe('default');
    await expectRejection(PKey.generateAsync('EC', { group: 'SM2' }, demanded), UNSUPPORTED, /SM2/);
  });

  test('declines each setting that it would otherwise ignore', async () => {
    const seeded = { group: 'P-256', 'dhkem-ikm': new Uint8Array(32) };
    await expectRejection(PKey.generateAsync('EC', seeded, demanded), UNSUPPORTED, /dhkem-ikm/);
    for (const type of ['X25519', 'X448'])
      await expectRejection(
        PKey.generateAsync(type, { 'dhkem-ikm': new Uint8Array(56) }, demanded),
        UNSUPPORTED,
        /dhkem-ikm/,
      );
    await expectRejection(PKey.generateAsync('RSA', { primes: 3 }, demanded), UNSUPPORTED, /primes/);
    const ec = PKey.fromData('EC', RFC_KEY, demanded);
    await expectRejection(ec.signAsync(MESSAGE, { properties: 'provider=default' }, demanded), UNSUPPORTED, /digest/);
    await expectRejection(ec.signAsync(MESSAGE, { digest: 'MD5' }, demanded), UNSUPPORTED, /short/);
    const ed = await PKey.generateAsync('ED448', {}, demanded);
    for (const params of [{ instance: 'Ed448ph' }, { 'context-string': MESSAGE }])
      await expectRejection(ed.signAsync(MESSAGE, params, demanded), UNSUPPORTED, /plain Ed448/);
    const key = PKey.decode(pemOf(rsa.privateKey), demanded);
    const mixed = { digest: 'SHA256', 'mgf1-digest': 'SHA1' };
    await expectRejection(key.signAsync(MESSAGE, { ...mixed, 'pad-mode': 'pss' }, demanded), UNSUPPORTED, /MGF1/);
    await expectRejection(key.encryptAsync(MESSAGE, mixed, demanded), UNSUPPORTED, /MGF1/);
    await expectRejection(key.signAsync(MESSAGE, { 'pad-mode': 'x931' }, demanded), UNSUPPORTED, /x931/);
  });

  test('gives a new key the curve and settings that were asked for', async () => {
    const settings = { encoding: 'explicit', 'point-format': 'compressed', 'use-cofactor-flag': 1 };
    const template = await PKey.generateParametersAsync('EC', { group: 'P-384', ...settings }, only);
    const key = await PKey.generateAsync('EC', {}, { template });
    expect(record(key.toData())).toMatchObject({ group: 'secp384r1', ...settings });
    expect(key.getOctetStringParam('pub')).toHaveLength(49);
    expect(crypto.verify('sha256', MESSAGE, outside(key), await key.signAsync(MESSAGE))).toBe(true);
  });

  test('follows a change of public key', async () => {
    const [first, second] = [1, 2].map(() => PKey.generate('EC', { group: 'P-256' }));
    const key = PKey.fromData('EC', first.toData(Selection.publicKey), only);
    expect(await key.verifyAsync(MESSAGE, first.sign(MESSAGE))).toBe(true);
    key.setEncodedPublicKey(second.encodedPublicKey());
    expect(await key.verifyAsync(MESSAGE, first.sign(MESSAGE))).toBe(false);
    expect(await key.verifyAsync(MESSAGE, second.sign(MESSAGE))).toBe(true);
    await expectRejection(key.signAsync(MESSAGE), 'ERR_INVALID_KEY', /private/);
  });

  test.each([
    ['EC', { group: 'P-521' }, ['ec', { namedCurve: 'P-521' }]],
    ['X25519', {}, ['x25519']],
    ['X448', {}, ['x448']],
  ])('derives with %s', async (type, params, theirs) => {
    const key = await PKey.generateAsync(type, params, only);
    const peer = generateKeyPairSync(...theirs);
    const secret = crypto.diffieHellman({ privateKey: peer.privateKey, publicKey: outside(key) });
    expect(await key.deriveAsync(PKey.decode(pemOf(peer.publicKey)))).toEqual(secret);
  });

  test('runs the KDF after ECDH, and refuses a bad peer', async () => {
    const [key, peer] = [PKey.fromData('EC', RFC_KEY, only), PKey.generate('EC', { group: 'P-256' })];
    const kdf = { 'kdf-type': 'X963KDF', 'kdf-digest': 'SHA256', 'kdf-outlen': 32, 'kdf-ukm': MESSAGE };
    const input = Buffer.concat([peer.derive(key), Uint8Array.of(0, 0, 0, 1), MESSAGE]);
    expect(await key.deriveAsync(peer, kdf)).toEqual(crypto.createHash('sha256').update(input).digest());
    await expectRejection(key.deriveAsync(PKey.generate('EC', { group: 'P-384' })), 'ERR_INVALID_KEY');
    const zero = PKey.fromRawPublicKey('X25519', new Uint8Array(32));
    await expectRejection((await PKey.generateAsync('X25519', {}, only)).deriveAsync(zero), 'ERR_INVALID_KEY', /order/);
  });

  test.each(['ED25519', 'ED448'])('signs with %s as the default provider does', async (type) => {
    const key = await PKey.generateAsync(type, {}, only);
    expect(await key.signAsync(MESSAGE)).toEqual(PKey.fromRawPrivateKey(type, key.rawPrivateKey()).sign(MESSAGE));
  });

  test('signs with RSA, and holds PSS to the length of salt', async () => {
    const key = PKey.decode(pemOf(rsa.privateKey), only);
    expect(await key.signAsync(MESSAGE, { digest: 'SHA384' })).toEqual(crypto.sign('sha384', MESSAGE, rsa.privateKey));
    const pss = (saltLength) => ({ key: rsa.privateKey, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength });
    for (const [saltlen, length] of [
      [undefined, 32],
      ['max', 222],
      ['7', 7],
    ]) {
      const signature = await key.signAsync(MESSAGE, { 'pad-mode': 'pss', saltlen });
      expect(crypto.verify('sha256', MESSAGE, pss(length), signature)).toBe(true);
    }
    const short = crypto.sign('sha256', MESSAGE, pss(5));
    const verdicts = [undefined, '5', 'digest'].map((saltlen) =>
      key.verifyAsync(MESSAGE, short, { 'pad-mode': 'pss', saltlen }),
    );
    expect(await Promise.all(verdicts)).toEqual([true, true, false]);
  });

  test('encrypts and decrypts with OAEP', async () => {
    const key = PKey.decode(pemOf(rsa.privateKey), only);
    const params = { digest: 'SHA256', 'oaep-label': utf8('label') };
    const theirs = { key: rsa.privateKey, oaepHash: 'sha256', oaepLabel: utf8('label') };
    expect(crypto.privateDecrypt(theirs, await key.encryptAsync(MESSAGE, params))).toEqual(MESSAGE);
    const ciphertext = crypto.publicEncrypt(theirs, MESSAGE);
    expect(await key.decryptAsync(ciphertext, params)).toEqual(MESSAGE);
    await expectRejection(key.decryptAsync(ciphertext, { digest: 'SHA256' }), 'ERR_DECRYPT_FAILED');
    await expectRejection(key.encryptAsync(new Uint8Array(191), params), 'ERR_INVALID_ARGUMENT', /190/);
  });

  test('generates RSA keys of the size asked for', async () => {
    const key = await PKey.generateAsync('RSA', { bits: 1024, e: 3 }, only);
    expect(outside(key).asymmetricKeyDetails).toEqual({ modulusLength: 1024, publicExponent: 3n });
    await key.checkAsync();
  });
});
