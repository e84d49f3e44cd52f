import { expect, test } from '@jest/globals';
import { checkProvider } from 'evpkit/provider/testing';
import azureKv from 'evpkit/providers/azure-kv';
import { startAzure, VAULT } from './stand-ins/azure.js';
import {
  cloudOf,
  contextWith,
  describeFailures,
  expectDecryption,
  expectNoLostData,
  expectSignature,
  MESSAGE,
} from './support.js';

const cloud = cloudOf(azureKv, startAzure);
const add = (...args) => cloud.service.add(...args);
const SIGNERS = [
  ['EC', 'P-256', 'sha256'],
  ['EC-HSM', 'P-256K', 'sha256'],
  ['EC-HSM', 'P-384', 'sha384'],
  ['EC', 'P-521', 'sha512'],
  ['RSA-HSM', undefined, 'sha256'],
];

test("lists the keys that open, or one key's versions, over several pages", async () => {
  const held = SIGNERS.map(([kty, crv], at) => add(`key-${at}`, kty, crv));
  add('symmetric', 'oct-HSM');
  add('off', 'EC', 'P-256').enabled = false;
  const entryOf = ({ uri, name, version, crv }) => ({ uri: `${uri}/${version}`, name, type: crv ? 'EC' : 'RSA' });
  expect(await cloud.list(`azurekms://${VAULT}`)).toEqual(held.map(entryOf));
  const newer = add('key-0', 'RSA');
  expect(await cloud.list(newer.uri)).toEqual([held[0], newer].map(entryOf));
});

test.each(SIGNERS)('%s %s signs with its own digest', async (kty, crv, digest) => {
  const held = add('signer', kty, crv);
  await expectSignature(await cloud.open(held.uri), held, digest);
});

test.each(['sha256', 'sha384', 'sha512'])('RSA signs with %s in both paddings', async (digest) => {
  const held = add('rsa', 'RSA');
  const key = await cloud.open(held.uri);
  await expectSignature(key, held, digest, { params: { digest } });
  await expectSignature(key, held, digest, { params: { digest, 'pad-mode': 'pss' }, isPss: true });
});

test.each(['decrypt', 'unwrapKey'])('a key that may only %s decrypts, and does not sign', async (operation) => {
  const held = add('decrypter', 'RSA', undefined, [operation]);
  const key = await cloud.open(held.uri);
  await expectDecryption(key, held, 'sha1');
  await expectDecryption(key, held, 'sha256', { digest: 'SHA256' });
  await cloud.expectDeclined(() => key.signAsync(MESSAGE));
});

test('numbers may have a zero in front', async () => {
  for (const [held, member] of [
    [add('wide-n', 'RSA'), 'n'],
    [add('wide-x', 'EC', 'P-256'), 'x'],
  ]) {
    held.jwk[member] = Buffer.concat([Buffer.of(0), Buffer.from(held.jwk[member], 'base64url')]).toString('base64url');
    await expectSignature(await cloud.open(held.uri), held, 'sha256');
  }
});

test('a key stays at the version that was opened', async () => {
  const first = add('rotated', 'EC', 'P-256');
  const key = await cloud.open(first.uri);
  const second = add('rotated', 'EC', 'P-256');
  await expectSignature(key, first, 'sha256');
  await expectSignature(await cloud.open(first.uri), second, 'sha256');
  await expectSignature(await cloud.open(`${first.uri}/${first.version}`), first, 'sha256');
});

test('an expired key decrypts, and signs again once the service allows it', async () => {
  const held = Object.assign(add('expired', 'RSA'), { exp: 1000 });
  const key = await cloud.open(held.uri);
  await expectDecryption(key, held, 'sha1');
  await expect(key.signAsync(MESSAGE)).rejects.toMatchObject({ code: 'ERR_KEY_DISABLED' });
  held.exp = undefined;
  await expectSignature(key, held, 'sha256');
});

test('an open key is not fetched again', async () => {
  const key = await cloud.open(add('burst', 'EC', 'P-256').uri);
  cloud.service.requests.length = 0;
  await Promise.all([key.signAsync(MESSAGE), key.signAsync(MESSAGE)]);
  expect(cloud.service.requests).toEqual(['sign', 'sign']);
});

test('encrypts only what it can decrypt', () =>
  expectNoLostData(cloud, add('signer', 'RSA', undefined, ['sign', 'verify']), add('decrypter', 'RSA'), 'SHA-256'));

test("a URI of another vault does not open this one's key", async () => {
  const { uri } = add('elsewhere', 'EC', 'P-256');
  await expect(cloud.open(uri.replace('ci.', 'other.'))).rejects.toMatchObject({ code: 'ERR_INVALID_URI' });
  const client = Object.create(cloud.service.client, { vaultUrl: { value: 'https://other.vault.azure.net' } });
  const context = contextWith(azureKv, { client });
  expect(await cloud.declined(() => cloud.open(uri, { context }))).toHaveProperty('code', 'ERR_INVALID_URI');
});

test('passes checkProvider', async () => {
  const keys = SIGNERS.map(([kty, crv], at) => add(`checked-${at}`, kty, crv).uri);
  cloud.service.requests.length = 0;
  await checkProvider(azureKv, { config: { client: cloud.service.client }, keys });
  expect(new Set(cloud.service.requests)).toEqual(new Set(['get', 'sign', 'decrypt']));
});

describeFailures(cloud, {
  add: (name) => add(name, 'EC', 'P-256'),
  missing: `azurekms://${VAULT}/missing`,
  refusals: [
    [403, 'Forbidden', 'ERR_ACCESS_DENIED'],
    [429, 'Throttled', 'ERR_THROTTLED'],
    [500, 'InternalServerError', 'ERR_PROVIDER_FAILED'],
    [502, 'BadGateway', 'ERR_IO'],
  ],
  malformed: [
    ['key.kty', (answer) => delete answer.key?.kty],
    ['y', (answer) => delete answer.key?.y],
    ['result', (answer) => delete answer.value],
  ],
  badUris: [
    `azurekms://${VAULT}`,
    'azurekms://host.invalid/a',
    `azurekms://${VAULT}.invalid/a`,
    `azurekms://${VAULT}@host.invalid/a`,
    `azurekms://host.invalid#.${VAULT}/a`,
    `azurekms://host.invalid\\${VAULT}/a`,
    `azurekms://${VAULT}:8443/a`,
    `azurekms://${VAULT}/../secrets`,
  ],
});
