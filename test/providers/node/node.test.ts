import crypto, { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import tls from 'node:tls';
import { expect, test } from '@jest/globals';
import { LibContext, PKey, Selection } from 'evpkit';
import { EcGroup } from 'evpkit/ec';
import defaultProvider from 'evpkit/providers/default';
import node, { fromKeyObject, toKeyObject } from 'evpkit/providers/node';
import { scratch } from '../../formats/support.js';
import { describeWith, OPENSSL, openssl } from '../../support/outside.js';
import { expectError, utf8 } from '../../support/values.js';

const MESSAGE = utf8('message');
const UNSUPPORTED = 'ERR_UNSUPPORTED_ALGORITHM';
const context = new LibContext({ providers: [defaultProvider, node] });
const demanded = { context, properties: 'provider=node' };
const portable = { context, properties: 'provider=default' };

test('every named curve either agrees with the default provider or is declined', () => {
  const declined = EcGroup.names().filter((group) => {
    const key = PKey.generate('EC', { group }, { context, properties: '?provider=node' });
    if (key.provider.name !== 'node') return true;
    const params = { 'signature-format': 'ieee-p1363' };
    expect([group, key.verify(MESSAGE, key.sign(MESSAGE, params, demanded), params, demanded)]).toEqual([group, true]);
    expect([group, key.getBnParam('order')]).toEqual([group, EcGroup.fromName(group).order]);
    return false;
  });
  expect(declined.sort()).toEqual(['Oakley-EC2N-3', 'Oakley-EC2N-4', 'SM2']);
});

test('cofactor ECDH is declined where it would change the secret', () => {
  const [key, peer] = [1, 2].map(() => PKey.generate('EC', { group: 'K-163' }, demanded));
  const plain = key.derive(peer, {}, demanded);
  expect(plain).toEqual(key.derive(peer, {}, portable));
  expectError(() => key.derive(peer, { 'ecdh-cofactor-mode': 1 }, demanded), UNSUPPORTED, /cofactor/);
  key.setParams({ 'use-cofactor-flag': 1 });
  expectError(() => key.derive(peer, {}, demanded), UNSUPPORTED, /cofactor/);
  expect(key.derive(peer, { 'ecdh-cofactor-mode': 0 }, demanded)).toEqual(plain);
  expect(key.derive(peer)).not.toEqual(plain);
});

// RFC 8017, 9.1.1, step 3: 128 bytes hold a SHA-1 digest, two fixed bytes and 106 of salt.
test.each([{ saltlen: 107 }, { saltlen: -1 }, { bits: 512, digest: 'SHA512' }])(
  'no RSA-PSS key is made that could never sign: %j',
  (params) => {
    for (const options of [portable, demanded])
      expectError(() => PKey.generate('RSA-PSS', { bits: 1024, ...params }, options), 'ERR_INVALID_PARAM');
  },
);

test('an RSA-PSS key may demand the longest salt that fits', () => {
  const key = PKey.generate('RSA-PSS', { bits: 1024, saltlen: 106 }, demanded);
  expect(key.getIntParam('saltlen')).toBe(106);
  expect(key.verify(MESSAGE, key.sign(MESSAGE), {}, portable)).toBe(true);
});

test('an RSA-PSS key keeps to its restrictions', () => {
  const key = PKey.generate('RSA-PSS', { bits: 1024, digest: 'SHA256', saltlen: 24 }, demanded);
  const details = { hashAlgorithm: 'sha256', mgf1HashAlgorithm: 'sha1', saltLength: 24 };
  expect(toKeyObject(key).asymmetricKeyDetails).toMatchObject(details);
  expect(key.verify(MESSAGE, key.sign(MESSAGE, {}, demanded), {}, portable)).toBe(true);
  expect(key.verify(MESSAGE, key.sign(MESSAGE, {}, portable), {}, demanded)).toBe(true);
  expectError(() => key.sign(MESSAGE, { digest: 'SHA384' }, demanded), 'ERR_INVALID_PARAM');
  expectError(() => key.sign(MESSAGE, { saltlen: '20' }, demanded), 'ERR_INVALID_PARAM', /24/);
});

test('DSA agrees with the default provider', () => {
  const key = PKey.generate('DSA', { pbits: 1024, qbits: 160 }, demanded);
  for (const params of [{}, { 'signature-format': 'ieee-p1363' }]) {
    expect(key.verify(MESSAGE, key.sign(MESSAGE, params, demanded), params, portable)).toBe(true);
    expect(key.verify(MESSAGE, key.sign(MESSAGE, params, portable), params, demanded)).toBe(true);
  }
  expectError(() => PKey.generate('DSA', {}, { ...demanded, template: key }), UNSUPPORTED, /template/);
  expectError(() => PKey.generateParameters('DSA', {}, demanded), UNSUPPORTED, /domain parameters/);
});

test('DH pads only when asked to, and checks the peer', () => {
  const template = PKey.generateParameters('DH', { group: 'ffdhe2048' }, demanded);
  const [key, peer] = [PKey.generate('DH', {}, { template }), PKey.generate('DH', {}, demanded)];
  expect(key.provider.name).toBe('node');
  expect(key.derive(peer, {}, demanded)).toEqual(peer.derive(key, {}, portable));

  // 4 to the power of 4 is 256.
  const small = (values) => PKey.fromData('DH', { group: 'ffdhe2048', ...values }, demanded);
  const derive = (pub, params) => small({ priv: 4n }).derive(small({ pub }), params, demanded);
  expect(derive(4n, {})).toEqual(Uint8Array.of(1, 0));
  expect(derive(4n, { pad: 1 })).toEqual(new Uint8Array(256).with(254, 1));
  expectError(() => derive(key.getBnParam('p') - 4n, {}), 'ERR_INVALID_KEY');
  expectError(() => PKey.generate('DH', { group: 'ffdhe2048', priv_len: 300 }, demanded), UNSUPPORTED, /priv_len/);
});

test('ML-KEM is there if Node has it', () => {
  const generate = () => PKey.generate('ML-KEM-768', {}, demanded);
  if (!('encapsulate' in crypto)) return void expectError(generate, UNSUPPORTED, /node: .*offer/);
  const key = generate();
  for (const [sender, receiver] of [
    [demanded, portable],
    [portable, demanded],
  ]) {
    const { ciphertext, secret } = key.encapsulate({}, sender);
    expect(key.decapsulate(ciphertext, {}, receiver)).toEqual(secret);
  }
  expectError(() => key.encapsulate({ ikme: new Uint8Array(32) }, demanded), UNSUPPORTED, /ikme/);
  expectError(() => PKey.generate('ML-KEM-768', { seed: new Uint8Array(64) }, demanded), UNSUPPORTED, /seed/);
});

test.each([
  ['ec', { namedCurve: 'secp256k1' }],
  ['rsa', { modulusLength: 1024 }],
  ['rsa-pss', { modulusLength: 1024, hashAlgorithm: 'sha256' }],
  ['dsa', { modulusLength: 1024 }],
  ['dh', { group: 'modp14' }],
  ['ed448', {}],
  ['x25519', {}],
])('a KeyObject of type %s converts both ways', (type, options) => {
  for (const object of Object.values(generateKeyPairSync(type, options))) {
    const encoding = { format: 'pem', type: object.type === 'private' ? 'pkcs8' : 'spki' };
    const key = fromKeyObject(object);
    expect([key.type, key.provider.name]).toEqual([type.toUpperCase(), 'default']);
    expect(toKeyObject(key).export(encoding)).toBe(object.export(encoding));
    expect(fromKeyObject(object, demanded).provider.name).toBe('node');
    expect(PKey.fromReference(type, object, { context }).toReference()).toBe(object);
  }
});

test('conversions refuse what is no asymmetric key, or the wrong one', () => {
  expectError(() => fromKeyObject(crypto.createSecretKey(MESSAGE)), 'ERR_PARAM_TYPE');
  expectError(() => fromKeyObject('text'), 'ERR_PARAM_TYPE');
  expectError(() => toKeyObject({}), 'ERR_PARAM_TYPE');
  expectError(() => toKeyObject(PKey.generateParameters('EC', { group: 'P-256' })), 'ERR_INVALID_KEY');
  expectError(() => PKey.fromReference('EC', generateKeyPairSync('ed25519').publicKey, demanded), 'ERR_INVALID_KEY');
});

describeWith([OPENSSL], 'tls', () => {
  const path = scratch();

  test('serves on loopback with a key of ours', async () => {
    const key = PKey.generate('EC', { group: 'P-256', 'point-format': 'compressed', encoding: 'explicit' });
    const pem = toKeyObject(key).export({ type: 'pkcs8', format: 'pem' });
    writeFileSync(path('key.pem'), pem);
    const cert = openssl(['req', '-x509', '-key', path('key.pem'), '-subj', '/CN=localhost']);
    const server = tls.createServer({ key: pem, cert }, (socket) => socket.end('hello'));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    try {
      const socket = tls.connect({ host: '127.0.0.1', port: server.address().port, servername: 'localhost', ca: cert });
      await once(socket, 'secureConnect');
      const seen = fromKeyObject(socket.getPeerX509Certificate().publicKey);
      expect([seen.equals(key), seen.has(Selection.keypair), await text(socket)]).toEqual([true, false, 'hello']);
    } finally {
      server.close();
    }
  });
});
