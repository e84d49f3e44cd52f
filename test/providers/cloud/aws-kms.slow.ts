import { diffieHellman, generateKeyPairSync } from 'node:crypto';
import { KMS, NotFoundException } from '@aws-sdk/client-kms';
import { expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { checkProvider } from 'evpkit/provider/testing';
import awsKms from 'evpkit/providers/aws-kms';
import { expectError, expectRejection } from '../../support/values.js';
import { startAws } from './stand-ins/aws.js';
import { Refusal } from './stand-ins/loopback.js';
import {
  cloudOf,
  contextWith,
  describeFailures,
  expectDecryption,
  expectNoLostData,
  expectSignature,
  MESSAGE,
} from './support.js';

const cloud = cloudOf(awsKms, startAws);
const add = (...args) => cloud.service.add(...args);
const SIGNERS = [
  ['ECC_NIST_P256', 'sha256'],
  ['ECC_NIST_P384', 'sha384'],
  ['ECC_NIST_P521', 'sha512'],
  ['ECC_SECG_P256K1', 'sha256'],
  ['ECC_NIST_EDWARDS25519', null],
  ['RSA_2048', 'sha256'],
];

test('lists the keys that open, over several pages', async () => {
  const held = SIGNERS.map(([spec]) => add(spec, spec));
  add('symmetric', 'SYMMETRIC_DEFAULT', 'ENCRYPT_DECRYPT');
  add('off', 'ECC_NIST_P256').enabled = false;
  const types = ['EC', 'EC', 'EC', 'EC', 'ED25519', 'RSA'];
  const entries = held.map(({ arn, spec }, at) => ({
    uri: `awskms:///${arn}`,
    name: `alias/${spec}`,
    type: types[at],
  }));
  expect(await cloud.list('awskms:///')).toEqual(entries);
  expect(await cloud.list(held[0].uri)).toEqual([entries[0]]);
  await expect(cloud.open('awskms:///alias/symmetric')).rejects.toMatchObject({ code: 'ERR_UNSUPPORTED_ALGORITHM' });
});

test.each([
  [400, 'ExpiredTokenException', 'ERR_ACCESS_DENIED'],
  [403, 'Proxy', 'ERR_ACCESS_DENIED'],
  [400, 'AccessDeniedException', undefined],
])('%s %s for each key of a list gives %s', async (status, name, code) => {
  add('listed', 'ECC_NIST_P256');
  cloud.service.before = (action) => action === 'GetPublicKey' && Promise.reject(new Refusal(status, name));
  expect(await cloud.list('awskms:///').catch((error) => error.code)).toEqual(code ?? []);
});

test('a list fails if a page is cut short with no marker', async () => {
  cloud.service.alterAnswer = (answer) => Object.assign(answer, { Truncated: true, NextMarker: undefined });
  await expectRejection(cloud.list('awskms:///'), 'ERR_PROVIDER_FAILED', /"NextMarker"/);
});

test.each(SIGNERS)('%s opens from a reply with no KeySpec', async (spec, digest) => {
  const held = add('unspecified', spec);
  cloud.service.alterAnswer = (answer) => delete answer.KeySpec;
  await expectSignature(await cloud.open(held.uri), held, digest);
});

test('an error names a key by its id', async () => {
  const held = Object.assign(add('named', 'ECC_NIST_P256'), { enabled: false });
  await expect(cloud.open(`awskms:///${held.arn}`)).rejects.toThrow(`could not open ${held.arn}:`);
});

test('encrypts only what it can decrypt', () =>
  expectNoLostData(cloud, add('signer', 'RSA_2048'), add('decrypter', 'RSA_2048', 'ENCRYPT_DECRYPT'), 'SHA-256'));

test.each(SIGNERS)('%s signs with its own digest', async (spec, digest) => {
  const held = add('signer', spec);
  await expectSignature(await cloud.open(held.uri), held, digest);
});

test.each(['sha256', 'sha384', 'sha512'])('RSA signs with %s in both paddings', async (digest) => {
  const held = add('rsa', 'RSA_2048');
  const key = await cloud.open(held.uri);
  await expectSignature(key, held, digest, { params: { digest } });
  await expectSignature(key, held, digest, { params: { digest, 'pad-mode': 'pss' }, isPss: true });
});

test('decrypts and derives', async () => {
  const rsa = add('decrypter', 'RSA_2048', 'ENCRYPT_DECRYPT');
  await expectDecryption(await cloud.open(rsa.uri), rsa, 'sha1');
  await expectDecryption(await cloud.open(rsa.uri), rsa, 'sha256', { digest: 'SHA256' });

  const { uri, publicKey } = add('agreer', 'ECC_NIST_P384', 'KEY_AGREEMENT');
  const peer = generateKeyPairSync('ec', { namedCurve: 'P-384' });
  const secret = await (await cloud.open(uri)).deriveAsync(PKey.decode(peer.publicKey.export({ format: 'jwk' })));
  expect(secret).toEqual(diffieHellman({ privateKey: peer.privateKey, publicKey }));
});

test('what the service cannot do costs no request', async () => {
  const specs = ['ECC_NIST_P384', 'RSA_2048', 'ECC_NIST_EDWARDS25519'];
  const [ec, rsa, ed] = await Promise.all(specs.map((spec) => cloud.open(add(spec, spec).uri)));
  for (const call of [
    () => ec.signAsync(MESSAGE, { digest: 'SHA256' }),
    () => ec.deriveAsync(PKey.generate('EC', { group: 'P-384' })),
    () => rsa.signAsync(MESSAGE, { 'pad-mode': 'pss', saltlen: 20 }),
    () => rsa.decryptAsync(new Uint8Array(256)),
    () => ed.signAsync(MESSAGE, { instance: 'Ed25519ph' }),
  ]) {
    await cloud.expectDeclined(call);
  }
  expect(await ed.signAsync(new Uint8Array(4096))).toHaveLength(64);
  expect(await cloud.declined(() => ed.signAsync(new Uint8Array(4097)))).toHaveProperty('code', 'ERR_LIMIT_EXCEEDED');
});

test('a key opens by id or ARN, and stays the same when its alias moves', async () => {
  const first = add('moving', 'ECC_NIST_P256');
  const key = await cloud.open(first.uri);
  const second = add('moving', 'ECC_NIST_P256');
  await expectSignature(key, first, 'sha256');
  for (const id of [second.id, second.arn, second.arn.replace(/key\/.*/, 'alias/moving')]) {
    await expectSignature(await cloud.open(`awskms:///${id}`), second, 'sha256');
  }
});

test("takes the class KMS too, and leaves a caller's client open", async () => {
  const client = new KMS(cloud.service.settings);
  client.destroy = () => void (client.wasDestroyed = true);
  const [held, context] = [add('whole', 'ECC_NIST_P256'), contextWith(awsKms, { client })];
  const key = await cloud.open(held.uri, { context });
  await expectSignature(key, held, 'sha256');
  key.free();
  context.unload('aws-kms');
  await new Promise(setImmediate);
  expect(client.wasDestroyed).toBeUndefined();
  expectError(() => contextWith(awsKms, { client, region: 'eu-west-1' }), 'ERR_INVALID_CONFIG', /"client".*"region"/);
});

test('passes checkProvider', async () => {
  const held = [
    ...SIGNERS.map(([spec]) => add(spec, spec)),
    add('decrypter', 'RSA_2048', 'ENCRYPT_DECRYPT'),
    add('agreer', 'ECC_NIST_P256', 'KEY_AGREEMENT'),
  ];
  cloud.service.requests.length = 0;
  await checkProvider(awsKms, { config: { client: cloud.service.client }, keys: held.map(({ uri }) => uri) });
  expect(new Set(cloud.service.requests)).toEqual(new Set(['GetPublicKey', 'Sign', 'Decrypt', 'DeriveSharedSecret']));
});

describeFailures(cloud, {
  add: (name) => add(name, 'ECC_NIST_P256'),
  missing: 'awskms:///alias/missing',
  refusals: [
    [400, 'AccessDeniedException', 'ERR_ACCESS_DENIED'],
    [400, 'InvalidSignatureException', 'ERR_ACCESS_DENIED'],
    [400, 'KMSInvalidStateException', 'ERR_KEY_DISABLED'],
    [400, 'ThrottlingException', 'ERR_THROTTLED'],
    [500, 'KMSInternalException', 'ERR_PROVIDER_FAILED'],
    [502, 'BadGateway', 'ERR_IO'],
  ],
  malformed: [
    ['KeyId', (answer) => delete answer.KeyId],
    ['PublicKey', (answer) => (answer.PublicKey &&= 'AAAA')],
    ['Signature', (answer) => delete answer.Signature],
  ],
  badUris: [
    'awskms:///',
    'awskms://host.invalid/alias/a',
    'awskms:///alias/a?endpoint=host.invalid',
    'awskms:///arn:aws:kms:host.invalid/:111122223333:key/a',
    'awskms:///arn:aws:kms:s3-us-west-2:111122223333:key/a',
  ],
});

test("an error's cause has the class of the SDK's error, and none of its request", async () => {
  const { cause } = await expectRejection(cloud.open('awskms:///alias/absent'), 'ERR_NOT_FOUND');
  expect(Object.getPrototypeOf(cause)).toBe(NotFoundException.prototype);
  expect(Object.keys(cause).sort()).toEqual(['$fault', '$metadata', 'name']);
});
