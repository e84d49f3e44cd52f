import { constants, publicEncrypt, verify } from 'node:crypto';
import { inspect } from 'node:util';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { checkProvider } from 'evpkit/provider/testing';
import vaultTransit from 'evpkit/providers/vault-transit';
import { Refusal } from './stand-ins/loopback.js';
import { startVault, TOKEN } from './stand-ins/vault.js';
import { cloudOf, contextWith, describeFailures, expectDecryption, expectSignature, MESSAGE } from './support.js';

const cloud = cloudOf(vaultTransit, startVault);
const add = (...args) => cloud.service.add(...args);
const withSettings = (more) => ({ context: contextWith(vaultTransit, { ...cloud.service.config, ...more }) });
const failureOf = (promise) =>
  promise.then(
    () => ({ code: 'no error' }),
    (error) => error,
  );
const SIGNERS = [
  ['ecdsa-p256', 'sha256', 'EC'],
  ['ecdsa-p384', 'sha256', 'EC'],
  ['ecdsa-p521', 'sha256', 'EC'],
  ['ed25519', null, 'ED25519'],
  ['rsa-2048', 'sha256', 'RSA'],
];

// The variables of whoever runs the tests must reach no request.
const outer = process.env;
beforeEach(() => {
  process.env = {};
  cloud.service.keys.clear();
  Object.assign(cloud.service, { token: TOKEN, mount: 'transit' });
});
afterEach(() => void (process.env = outer));

test.each(SIGNERS)('%s signs', async (type, digest) => {
  const held = add('signer', type);
  await expectSignature(await cloud.open(held.uri), held, digest);
  await expectSignature(await cloud.open('openbao://signer/1'), held, digest);
});

test.each(['sha1', 'sha224', 'sha256', 'sha384', 'sha512', 'sha3-224', 'sha3-256', 'sha3-384', 'sha3-512'])(
  'EC, and RSA in both paddings, sign with %s',
  async (digest) => {
    const [ec, rsa] = [add('ec', 'ecdsa-p384'), add('rsa', 'rsa-2048')];
    await expectSignature(await cloud.open(ec.uri), ec, digest, { params: { digest } });
    const key = await cloud.open(rsa.uri);
    await expectSignature(key, rsa, digest, { params: { digest } });
    await expectSignature(key, rsa, digest, { params: { digest, 'pad-mode': 'pss' }, isPss: true });
  },
);

test('a PSS salt has the length that was asked for, and cannot be empty', async () => {
  const { uri, publicKey } = add('rsa', 'rsa-2048');
  const key = await cloud.open(uri);
  for (const [saltlen, saltLength] of [
    [1, 1],
    ['max', 222],
  ]) {
    const signature = await key.signAsync(MESSAGE, { 'pad-mode': 'pss', saltlen });
    expect(
      verify('sha256', MESSAGE, { key: publicKey, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength }, signature),
    ).toBe(true);
  }
  await cloud.expectDeclined(() => key.signAsync(MESSAGE, { 'pad-mode': 'pss', saltlen: 0 }));
});

test('RSA decrypts with SHA-256 alone, and encrypts with nothing else', async () => {
  const held = add('rsa', 'rsa-2048');
  const key = await cloud.open(held.uri);
  await expectDecryption(key, held, 'sha256');
  expect(held.oaep('sha256', key.encrypt(MESSAGE))).toEqual(Buffer.from(MESSAGE));
  await cloud.expectDeclined(() => key.encryptAsync(MESSAGE, { digest: 'SHA1' }));
});

describe('versions', () => {
  test('a key stays at the version that was opened', async () => {
    const first = { ...add('rotated', 'ecdsa-p256') };
    const key = await cloud.open(first.uri);
    const second = add('rotated', 'ecdsa-p256');
    await expectSignature(key, first, 'sha256');
    await expectSignature(await cloud.open(first.uri), second, 'sha256');
    await expectSignature(await cloud.open(`${first.uri}/1`), first, 'sha256');
    expect(await failureOf(cloud.open(`${first.uri}/3`))).toMatchObject({ code: 'ERR_NOT_FOUND' });
  });

  test('a retired version decrypts after it has stopped signing, until that is stopped too', async () => {
    const key = await cloud.open(add('retired', 'rsa-2048').uri);
    const held = Object.assign(add('retired', 'rsa-2048'), { minEncryption: 2 });
    const ciphertext = publicEncrypt({ key: held.publicKey, oaepHash: 'sha256' }, MESSAGE);
    expect(await failureOf(key.signAsync(MESSAGE))).toMatchObject({ code: 'ERR_KEY_DISABLED' });
    expect(await key.decryptAsync(ciphertext)).toEqual(MESSAGE);
    held.minDecryption = 2;
    expect(await failureOf(key.decryptAsync(ciphertext))).toMatchObject({ code: 'ERR_KEY_DISABLED' });
    expect(await failureOf(cloud.open(`${held.uri}/1`))).toMatchObject({ code: 'ERR_KEY_DISABLED' });
    cloud.service.keys.clear();
    expect(await failureOf(key.decryptAsync(ciphertext))).toMatchObject({ code: 'ERR_NOT_FOUND' });
    expect(await failureOf(key.signAsync(MESSAGE))).toMatchObject({ code: 'ERR_NOT_FOUND' });
  });
});

describe('lists', () => {
  test('give the keys that open, or the versions of one', async () => {
    expect(await cloud.list('hashivault://')).toEqual([]);
    for (const [type] of SIGNERS) add(type, type);
    add('ed25519', 'ed25519');
    add('symmetric', 'aes256-gcm96');
    add('derived', 'ed25519').derived = true;
    add('off', 'ed25519').enabled = false;
    add('private', 'ed25519').isForbidden = true;
    const entries = SIGNERS.map(([name, , type]) => ({
      uri: `openbao://${name}/${name === 'ed25519' ? 2 : 1}`,
      name,
      type,
    }));
    expect(await cloud.list('openbao:')).toEqual(entries);
    expect((await cloud.list('hashivault://ed25519')).map(({ uri }) => uri)).toEqual([
      'hashivault://ed25519/1',
      'hashivault://ed25519/2',
    ]);
    expect(await cloud.list(entries[3].uri)).toEqual([entries[3]]);
    for (const name of ['symmetric', 'derived']) {
      expect(await failureOf(cloud.open(`openbao://${name}`))).toMatchObject({ code: 'ERR_UNSUPPORTED_ALGORITHM' });
    }
  });

  test('fail if the token expires midway, though the next one is good', async () => {
    for (const name of 'abc') add(name, 'ed25519');
    const options = withSettings({ token: () => cloud.service.token });
    cloud.service.before = (_operation, path) => path.endsWith('/b') && (cloud.service.token = 'next');
    expect(await failureOf(PKey.list('openbao://', options))).toMatchObject({ code: 'ERR_ACCESS_DENIED' });
    expect(await PKey.list('openbao://', options)).toHaveLength(3);
  });

  test('of a mount that is not there fail', async () => {
    expect(await failureOf(PKey.list('openbao://', withSettings({ mount: 'other' })))).toMatchObject({
      code: 'ERR_NOT_FOUND',
    });
  });
});

describe('settings', () => {
  test('a function gives the token of each request', async () => {
    const held = add('key', 'ed25519');
    const key = await cloud.open(held.uri, withSettings({ token: async () => `${cloud.service.token}\n` }));
    cloud.service.token = 'renewed';
    await expectSignature(key, held, null);
    const failing = withSettings({ token: () => Promise.reject(new Error('no login')) });
    expect(await failureOf(cloud.open(held.uri, failing))).toMatchObject({ code: 'ERR_ACCESS_DENIED' });
  });

  test.each(['VAULT', 'BAO'])('come from %s_ADDR and its kin, for either scheme', async (prefix) => {
    add('key', 'ed25519');
    const options = { context: contextWith(vaultTransit, {}) };
    expect(await failureOf(cloud.open('openbao://key', options))).toMatchObject({ code: 'ERR_INVALID_CONFIG' });
    cloud.service.mount = 'team/keys';
    process.env = {
      [`${prefix}_ADDR`]: `${cloud.service.config.address}/`,
      [`${prefix}_TOKEN`]: TOKEN,
      [`${prefix}_NAMESPACE`]: 'admin/ci',
      TRANSIT_SECRET_ENGINE_PATH: '/team/keys/',
    };
    for (const scheme of ['hashivault', 'openbao']) await cloud.open(`${scheme}://key`, options);
    expect(cloud.service.headers['x-vault-namespace']).toBe('admin/ci');
    await cloud.open('openbao://key', withSettings({ namespace: 'own' }));
    expect(cloud.service.headers['x-vault-namespace']).toBe('own');
  });

  test("one server does not get the other's token", async () => {
    const { address } = cloud.service.config;
    process.env = { VAULT_ADDR: address, BAO_ADDR: `${address}/other`, BAO_TOKEN: TOKEN };
    await failureOf(cloud.open('openbao://key', { context: contextWith(vaultTransit, {}) }));
    expect(cloud.service.headers).toHaveProperty('x-vault-request');
    expect(cloud.service.headers).not.toHaveProperty('x-vault-token');
  });

  test("a server that the settings name gets its own token, and not another's", async () => {
    add('key', 'ed25519');
    const { address } = cloud.service.config;
    const options = { context: contextWith(vaultTransit, { address }) };
    process.env = { VAULT_ADDR: `${address}/other`, VAULT_TOKEN: 'of-the-other' };
    await failureOf(cloud.open('openbao://key', options));
    expect(cloud.service.headers).toHaveProperty('x-vault-request');
    expect(cloud.service.headers).not.toHaveProperty('x-vault-token');
    process.env = { ...process.env, BAO_ADDR: `${address}/`, BAO_TOKEN: TOKEN };
    await cloud.open('openbao://key', options);
    expect(cloud.service.headers['x-vault-token']).toBe(TOKEN);
  });

  test.each([
    ['address', (address) => address.replace('//', '//user:SECRET@')],
    ['address', (address) => `${address}?token=SECRET`],
    ['address', () => 'SECRET'],
    ['token', () => 'SECRET\nSECRET'],
    ['token', () => () => 'SECRET\nSECRET'],
    ['token', () => () => ({ token: 'SECRET' })],
    ['mount', () => '../SECRET'],
    ['namespace', () => 'SECRET\0'],
  ])('a bad %s is named, and not shown', async (name, valueOf) => {
    const error = await cloud.declined(async () =>
      cloud.open('openbao://key', withSettings({ [name]: valueOf(cloud.service.config.address) })),
    );
    expect(error).toMatchObject({ code: 'ERR_INVALID_CONFIG', message: expect.stringContaining(`"${name}"`) });
    expect(inspect(error, { depth: null })).not.toContain('SECRET');
  });
});

describe('the token', () => {
  const redirect = (location) => Promise.reject(Object.assign(new Refusal(307, 'standby'), { location }));

  test('follows a redirect within the origin alone', async () => {
    const [{ uri }, other] = [add('key', 'ed25519'), await startVault()];
    cloud.service.before = (_operation, path) => path.startsWith('/moved') || redirect(`/moved${path}`);
    expect((await cloud.open(uri)).type).toBe('ED25519');
    cloud.service.before = (_operation, path) => redirect(path);
    expect(await failureOf(cloud.open(uri))).toMatchObject({ code: 'ERR_PROVIDER_FAILED' });
    cloud.service.before = (_operation, path) => redirect(other.config.address + path);
    const error = await failureOf(cloud.open(uri)).finally(other.stop);
    expect([error.code, other.requests]).toEqual(['ERR_PROVIDER_FAILED', []]);
  });

  test('is not shown if a server echoes it', async () => {
    cloud.service.before = () => Promise.reject(new Refusal(400, 'proxy', `${TOKEN} is malformed`));
    const error = await failureOf(cloud.open('openbao://key'));
    expect(error.message).toContain('is malformed');
    expect(inspect(error, { depth: null })).not.toContain(TOKEN);
  });
});

test('a server that has stopped is out of reach', async () => {
  const other = await startVault();
  const key = await cloud.open(other.add('key', 'ed25519').uri, withSettings(other.config));
  other.stop();
  expect(await failureOf(key.signAsync(MESSAGE))).toMatchObject({ code: 'ERR_IO' });
});

test('passes checkProvider', async () => {
  const keys = SIGNERS.map(([type]) => add(type, type).uri);
  cloud.service.requests.length = 0;
  await checkProvider(vaultTransit, { config: cloud.service.config, keys });
  expect(new Set(cloud.service.requests)).toEqual(new Set(['keys', 'sign', 'decrypt']));
});

describeFailures(cloud, {
  add: (name) => add(name, 'ecdsa-p256'),
  missing: 'hashivault://missing',
  refusals: [
    [403, 'denied', 'ERR_ACCESS_DENIED'],
    [429, 'quota', 'ERR_THROTTLED'],
    [503, 'sealed', 'ERR_IO'],
    [500, 'internal', 'ERR_PROVIDER_FAILED'],
  ],
  malformed: [
    ['data.latest_version', (data) => (data.latest_version &&= '1')],
    ['data.keys.1.public_key', (data) => delete data.keys?.[1].public_key],
    ['data.signature', (data) => (data.signature &&= 'vault:v1:?')],
  ],
  badUris: [
    'hashivault://',
    'hashivault://key/0',
    'hashivault://key/latest',
    'hashivault://host.invalid:8200/key',
    'hashivault://token@key',
    'hashivault://key?address=host.invalid',
    'hashivault://../sys',
    'openbao://key/1/rotate',
    `openbao://hvs.${'A'.repeat(24)}`,
  ],
});
