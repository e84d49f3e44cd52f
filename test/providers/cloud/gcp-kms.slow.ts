import { describe, expect, test } from '@jest/globals';
import { checkProvider } from 'evpkit/provider/testing';
import gcpKms from 'evpkit/providers/gcp-kms';
import { crc32c } from '../../../src/providers/cloud/crc32c.js';
import { expectRejection } from '../../support/values.js';
import { RING, startGcp } from './stand-ins/gcp.js';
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

const cloud = cloudOf(gcpKms, startGcp);
const add = (...args) => cloud.service.add(...args);
const SIGNERS = [
  ['EC_SIGN_P256_SHA256', 'sha256'],
  ['EC_SIGN_P384_SHA384', 'sha384'],
  ['EC_SIGN_SECP256K1_SHA256', 'sha256'],
  ['EC_SIGN_ED25519', null],
  ['RSA_SIGN_PKCS1_2048_SHA256', 'sha256'],
  ['RSA_SIGN_PSS_4096_SHA512', 'sha512'],
  ['RSA_SIGN_RAW_PKCS1_2048', 'sha256'],
];
const DECRYPTERS = [
  ['RSA_DECRYPT_OAEP_2048_SHA1', 'sha1'],
  ['RSA_DECRYPT_OAEP_2048_SHA256', 'sha256'],
  ['RSA_DECRYPT_OAEP_4096_SHA512', 'sha512'],
];

test('CRC32C has the values of RFC 3720, B.4', () => {
  const inputs = [new Uint8Array(32), new Uint8Array(32).fill(0xff), Uint8Array.from({ length: 32 }, (_, at) => at)];
  expect(inputs.map(crc32c)).toEqual([0x8a9136aa, 0x62a8ab43, 0x46dd794e]);
});

test('lists the enabled versions of a ring or a key, over several pages', async () => {
  const held = SIGNERS.map(([algorithm]) => add(algorithm, algorithm));
  add(held[0].algorithm, held[0].algorithm).enabled = false;
  add('quantum', 'PQ_SIGN_ML_DSA_65');
  const entries = await cloud.list(`gcpkms://${RING}`);
  expect(entries.map(({ uri }) => uri)).toEqual(held.map(({ name }) => `gcpkms://${name}`));
  for (const { uri, type } of entries) expect((await cloud.open(uri)).type).toBe(type);
  expect(await cloud.list(`gcpkms://${held[0].parent}`)).toEqual([entries[0]]);
});

test('a list passes over a purpose or an algorithm that is newer than the SDK', async () => {
  const [all, odd] = [await cloud.list(`gcpkms://${RING}`), 999];
  cloud.service.alterAnswer = ({ cryptoKeys = [], cryptoKeyVersions = [] }) => {
    for (const key of cryptoKeys) if (key.name.endsWith('ED25519')) key.purpose = odd;
    for (const version of cryptoKeyVersions) if (version.algorithm.startsWith('RSA')) version.algorithm = odd;
  };
  expect(await cloud.list(`gcpkms://${RING}`)).toEqual(all.filter(({ type }) => type === 'EC'));
});

test("a key's name does not choose the error", async () => {
  const held = add('purpose-checksum-disabled-state', 'RSA_DECRYPT_OAEP_2048_SHA256');
  const key = await cloud.open(held.uri);
  for (const [status, words, code] of [
    [3, 'did not decrypt', 'ERR_DECRYPT_FAILED'],
    [9, 'is not enabled, current state is: DISABLED.', 'ERR_KEY_DISABLED'],
    [9, 'is in a project whose billing is disabled', 'ERR_PROVIDER_FAILED'],
  ]) {
    cloud.service.before = () => Promise.reject(new Refusal(status, '', `${held.name} ${words}`));
    await expect(key.decryptAsync(key.encrypt(MESSAGE))).rejects.toMatchObject({ code });
  }
});

test('encrypts only what it can decrypt', () =>
  expectNoLostData(
    cloud,
    add('signer', 'RSA_SIGN_PSS_2048_SHA256'),
    add('decrypter', 'RSA_DECRYPT_OAEP_4096_SHA512'),
    'SHA-512',
  ));

test.each(SIGNERS)('%s signs with its own digest and padding', async (algorithm, digest) => {
  const held = add('signer', algorithm);
  await expectSignature(await cloud.open(held.uri), held, digest, { isPss: algorithm.includes('PSS') });
});

test.each(['sha1', 'sha224', 'sha384', 'sha512'])('a raw RSA key signs with %s', async (digest) => {
  const held = add('raw', 'RSA_SIGN_RAW_PKCS1_2048');
  await expectSignature(await cloud.open(held.uri), held, digest, { params: { digest } });
});

test.each(DECRYPTERS)('%s decrypts with its own digest', async (algorithm, digest) => {
  const held = add('decrypter', algorithm);
  await expectDecryption(await cloud.open(held.uri), held, digest);
});

test("what a version's algorithm leaves out costs no request", async () => {
  const key = await cloud.open(add('pss', 'RSA_SIGN_PSS_2048_SHA256').uri);
  for (const params of [{ 'pad-mode': 'pkcs1' }, { digest: 'SHA512' }, { saltlen: 'max' }]) {
    await cloud.expectDeclined(() => key.signAsync(MESSAGE, params));
  }
});

describe('what is damaged in transit is tried again, three times in all', () => {
  const flip = (bytes) => void (bytes[0] ^= 1);
  const [ec, ed, rsa] = ['EC_SIGN_P256_SHA256', 'EC_SIGN_ED25519', 'RSA_DECRYPT_OAEP_2048_SHA256'];
  const sign = async (key) => expect(key.verify(MESSAGE, await key.signAsync(MESSAGE))).toBe(true);
  const decrypt = async (key) => expect(await key.decryptAsync(key.encrypt(MESSAGE))).toEqual(MESSAGE);
  const reopen = async (key, uri) => expect(key.equals(await cloud.open(uri))).toBe(true);

  test.each([
    ['a digest', ec, sign, 'alterRequest', ({ digest }) => flip(digest.sha256)],
    ["a digest's checksum", ec, sign, 'alterRequest', (request) => delete request.digestCrc32c],
    ['a message', ed, sign, 'alterRequest', ({ data }) => flip(data)],
    ["a message's checksum", ed, sign, 'alterRequest', (request) => delete request.dataCrc32c],
    ['a signature', ec, sign, 'alterAnswer', ({ signature }) => flip(signature)],
    ["a signer's name", ec, sign, 'alterAnswer', (answer) => (answer.name += '0')],
    ['a ciphertext', rsa, decrypt, 'alterRequest', ({ ciphertext }) => flip(ciphertext)],
    ["a ciphertext's checksum", rsa, decrypt, 'alterRequest', (request) => delete request.ciphertextCrc32c],
    ['a plaintext', rsa, decrypt, 'alterAnswer', ({ plaintext }) => flip(plaintext)],
    ["a plaintext's checksum", rsa, decrypt, 'alterAnswer', (answer) => delete answer.plaintextCrc32c],
    ['a public key', ec, reopen, 'alterAnswer', (answer) => (answer.pem += '\n')],
    ["a public key's name", ec, reopen, 'alterAnswer', (answer) => (answer.name += '0')],
  ])('%s', async (_title, algorithm, use, hook, damage) => {
    const { uri } = add('damaged', algorithm);
    const key = await cloud.open(uri);
    let left = 2;
    cloud.service[hook] = (message) => left-- > 0 && damage(message);
    await use(key, uri);
    expect(left).toBe(-1);
    left = 3;
    await expect(use(key, uri)).rejects.toMatchObject({
      code: 'ERR_PROVIDER_FAILED',
      message: expect.stringContaining('CRC32C'),
    });
  });
});

test('aborted calls give up their places, though the SDK goes on waiting', async () => {
  const held = add('crowded', 'EC_SIGN_P256_SHA256');
  const [key, controller, answers] = [await cloud.open(held.uri), new AbortController(), []];
  cloud.service.before = () => new Promise((resolve) => answers.push(resolve) === 64 && controller.abort());
  await Promise.allSettled(Array.from({ length: 64 }, () => key.signAsync(MESSAGE, {}, { signal: controller.signal })));
  cloud.service.before = undefined;
  await expectSignature(key, held, 'sha256');
  answers.forEach((answer) => answer());
});

test('a client that cannot start gives an error, and no unhandled rejection', async () => {
  const context = contextWith(gcpKms, {
    client: cloud.service.connect({ identity: { universeDomain: 'other.invalid' } }),
  });
  const { uri } = add('unreached', 'EC_SIGN_P256_SHA256');
  await expectRejection(cloud.open(uri, { context }), 'ERR_PROVIDER_FAILED', /a client.*universe domain/);
});

test('works with a client that speaks REST', async () => {
  const context = contextWith(gcpKms, { client: cloud.service.restClient() });
  const [ec, rsa] = ['EC_SIGN_P256_SHA256', 'RSA_DECRYPT_OAEP_2048_SHA256'].map((algorithm) => add('rest', algorithm));
  await expectSignature(await cloud.open(ec.uri, { context }), ec, 'sha256');
  await expectDecryption(await cloud.open(rsa.uri, { context }), rsa, 'sha256');
  await expect(cloud.open(`${ec.uri}0`, { context })).rejects.toMatchObject({ code: 'ERR_NOT_FOUND' });
  ec.enabled = false;
  await expect(cloud.open(ec.uri, { context })).rejects.toMatchObject({ code: 'ERR_KEY_DISABLED' });
});

test('passes checkProvider', async () => {
  const keys = [...SIGNERS, ...DECRYPTERS].map(([algorithm]) => add('checked', algorithm).uri);
  cloud.service.requests.length = 0;
  await checkProvider(gcpKms, { config: { client: cloud.service.client }, keys });
  expect(new Set(cloud.service.requests)).toEqual(new Set(['getPublicKey', 'asymmetricSign', 'asymmetricDecrypt']));
});

describeFailures(cloud, {
  add: (name) => add(name, 'EC_SIGN_P256_SHA256'),
  missing: `gcpkms://${RING}/cryptoKeys/missing/versions/1`,
  refusals: [
    [7, 'PERMISSION_DENIED', 'ERR_ACCESS_DENIED'],
    [16, 'UNAUTHENTICATED', 'ERR_ACCESS_DENIED'],
    [8, 'RESOURCE_EXHAUSTED', 'ERR_THROTTLED'],
    [13, 'INTERNAL', 'ERR_PROVIDER_FAILED'],
  ],
  badUris: [
    `gcpkms://${RING}/cryptoKeys/a`,
    `gcpkms://host.invalid/${RING}/cryptoKeys/a/versions/1`,
    `gcpkms://${RING}/cryptoKeys/a/versions/1:destroy`,
    'gcpkms://projects/../locations/l/keyRings/r/cryptoKeys/a/versions/1',
  ],
});
