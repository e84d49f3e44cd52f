import { constants, createPublicKey, generateKeyPairSync, sign, verify } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { LibContext, PKey, Selection } from 'evpkit';
import { signerProvider } from 'evpkit/provider';
import { checkProvider } from 'evpkit/provider/testing';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import { referenceKey } from '../../src/kit/conformance/recipes.js';
import { expectError, expectRejection, utf8 } from '../support/values.js';

const MESSAGE = utf8('message');
const secret = PKey.generate('EC', { group: 'P-256' });
const spki = (key) => key.encode({ format: 'pem', structure: 'spki' });

/** A signer that does as it is asked with `key`. */
const serving = (key) => ({
  publicKey: spki(key),
  ...(key.type.startsWith('ED')
    ? { signMessage: (message, { params }) => key.signAsync(message, params) }
    : { signDigest: (data, { digest, params }) => key.signDigestAsync(data, { ...params, digest }) }),
});
const kms = (remote, more = {}) => signerProvider({ name: 'kms', scheme: 'kms', open: async () => remote, ...more });
const open = (remote, options = {}) =>
  PKey.open('kms:key', { context: new LibContext({ providers: [defaultProvider, kms(remote)] }), ...options });

test.each(['EC', 'RSA', 'RSA-PSS', 'DSA', 'ED25519', 'ED448'])('a signer of %s keys passes the kit', async (type) => {
  const report = await checkProvider(kms(serving(referenceKey(type, {}))), { keys: ['kms:key'] });
  expect(report.passed).toContainEqual(expect.stringMatching(/must make a signature that verifies/));
});

test.each([
  ['DER', secret.encode({ format: 'der', structure: 'spki' })],
  ['PEM', spki(secret)],
  ['a JWK', createPublicKey(spki(secret)).export({ format: 'jwk' })],
  ['a PKey', secret],
])('takes the public key as %s, and signs under provider=kms', async (_form, publicKey) => {
  const options = { properties: 'provider=kms' };
  const key = await open({ ...serving(secret), publicKey }, options);
  const signature = await key.signAsync(MESSAGE, {}, options);
  expect(verify('sha256', MESSAGE, spki(key), signature)).toBe(true);
  expect([key.provider.name, key.verify(MESSAGE, signature, {}, options), key.equals(secret)]).toEqual([
    'kms',
    true,
    true,
  ]);
  expectError(() => key.toData(), 'ERR_NOT_EXPORTABLE');
  expectError(() => key.sign(MESSAGE), 'ERR_ASYNC_ONLY');
});

test('is a whole provider: it hashes in a context that has no other', async () => {
  const key = await open(undefined, { context: new LibContext({ providers: [kms(serving(secret))] }) });
  const signature = await key.signAsync(MESSAGE, { digest: 'SHA384' });
  expect(verify('sha384', MESSAGE, spki(secret), signature)).toBe(true);
  expect(key.verify(MESSAGE, signature, { digest: 'SHA384' })).toBe(true);
  await expectRejection(key.signAsync(MESSAGE, { properties: 'fips=yes' }), 'ERR_UNSUPPORTED_ALGORITHM');
  await expectRejection(key.signAsync(MESSAGE, { digest: 'SHA257' }), 'ERR_UNSUPPORTED_ALGORITHM');
});

test.each(['der', 'ieee-p1363'])('converts from a signer that writes %s', async (signatureFormat) => {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-521' });
  const key = await open({
    publicKey: publicKey.export({ format: 'pem', type: 'spki' }),
    signatureFormat,
    defaults: { digest: 'SHA512' },
    signMessage: (message, { digest }) => sign(digest, message, { key: privateKey, dsaEncoding: signatureFormat }),
  });
  for (const dsaEncoding of ['der', 'ieee-p1363', 'der', 'ieee-p1363']) {
    const signature = await key.signAsync(MESSAGE, { 'signature-format': dsaEncoding, 'low-s': 1 });
    expect(verify('sha512', MESSAGE, { key: publicKey, dsaEncoding }, signature)).toBe(true);
  }
});

test('tells an RSA signer the padding, and catches one that does not use it', async () => {
  const rsa = referenceKey('RSA', {});
  const signature = await (await open(serving(rsa))).signAsync(MESSAGE, { 'pad-mode': 'pss' });
  expect(verify('sha256', MESSAGE, { key: spki(rsa), padding: constants.RSA_PKCS1_PSS_PADDING }, signature)).toBe(true);
  const deaf = await open({ publicKey: rsa, signDigest: (digest) => rsa.signDigest(digest, { digest: 'SHA256' }) });
  await expectRejection(deaf.signAsync(MESSAGE, { 'pad-mode': 'pss' }), 'ERR_PROVIDER_FAILED', /padding/);
});

test.each([
  ['uses another key', serving(PKey.generate('EC', { group: 'P-256' })).signDigest, /another key/],
  ['hashes again', (digest) => secret.sign(digest), /not verify/],
  ['signs a digest that it changed', (digest) => secret.signDigest(digest.fill(1)), /not verify/],
  [
    'writes another format',
    (digest) => secret.signDigest(digest, { 'signature-format': 'ieee-p1363' }),
    /signatureFormat/,
  ],
  ['returns text', () => 'MEUCIQ', /a string/],
  ['rejects', () => Promise.reject(new Error('quota')), /quota/],
])('catches a signer that %s', async (_title, signDigest, message) => {
  const key = await open({ publicKey: secret, signDigest });
  expect((await expectRejection(key.signAsync(MESSAGE), 'ERR_PROVIDER_FAILED', message)).message).toContain('"kms"');
});

test('checkAsync finds a signer with the wrong key', async () => {
  const key = await open({ ...serving(secret), publicKey: PKey.generate('EC', { group: 'P-256' }) });
  key.check('public');
  await expectRejection(key.checkAsync(), 'ERR_INVALID_KEY');
});

test.each([
  ['nothing', undefined],
  ['no key', { ...serving(secret), publicKey: 'text' }],
  ['no callback', { publicKey: secret }],
  ['a key that cannot sign', { ...serving(secret), publicKey: PKey.generate('X25519') }],
  ['signDigest for EdDSA', { ...serving(secret), publicKey: PKey.generate('ED25519') }],
])('refuses an open that returns %s', (_title, remote) =>
  expectRejection(open(remote), 'ERR_PROVIDER_FAILED', /"kms"/),
);

test('refuses a malformed definition', () => {
  for (const change of [{ scheme: 'kms:' }, { open: undefined }, { name: undefined }, { properties: '=' }]) {
    expectError(() => kms({}, change), 'ERR_INVALID_PROVIDER');
  }
});

test('troubles the signer with nothing that must fail', async () => {
  const key = await open({ publicKey: secret, signDigest: () => Promise.reject(new Error('called')) });
  await expectRejection(key.signDigestAsync(new Uint8Array(5), { digest: 'SHA256' }), 'ERR_INVALID_PARAM');
  const options = { properties: 'provider=kms' };
  await expectRejection(key.signAsync(MESSAGE, { 'nonce-type': 1 }, options), 'ERR_UNSUPPORTED_ALGORITHM', /nonce/);
  await expectRejection(key.dup(Selection.publicKey).signAsync(MESSAGE), 'ERR_INVALID_KEY');
});

test('passes the signal on, and does not wait for a signer that ignores it', async () => {
  const controller = new AbortController();
  let seen;
  const signDigest = (_digest, { signal }) => {
    seen = signal;
    controller.abort();
    return new Promise(() => undefined);
  };
  const key = await open({ publicKey: secret, signDigest });
  await expectRejection(key.signAsync(MESSAGE, {}, { signal: controller.signal }), 'ERR_ABORTED');
  expect(seen).toBe(controller.signal);
});

describe('in a FIPS context', () => {
  const inFips = (provider, properties = 'fips=yes') => ({
    context: new LibContext({ providers: [fips, base, provider], properties }),
  });
  const approved = (key) => kms(serving(key), { properties: 'fips=yes,hsm=yes' });

  test('an approved signer works under the policy', async () => {
    const key = await PKey.open('kms:key', inFips(approved(secret)));
    const signature = await key.signAsync(MESSAGE, {}, { properties: 'provider=kms,hsm=yes' });
    expect(verify('sha256', MESSAGE, spki(key), signature)).toBe(true);
    await expectRejection(key.signAsync(MESSAGE, { digest: 'SHA1' }), 'ERR_NOT_APPROVED');
    const koblitz = approved(PKey.generate('EC', { group: 'secp256k1' }));
    await expectRejection(PKey.open('kms:key', inFips(koblitz)), 'ERR_NOT_APPROVED');
  });

  test('any other works only where the query lets it', async () => {
    const strict = inFips(kms(serving(secret)));
    await expectRejection(PKey.open('kms:key', strict), 'ERR_UNSUPPORTED_ALGORITHM', /fips=yes/);
    for (const options of [{ ...strict, properties: '-fips' }, inFips(kms(serving(secret)), '')]) {
      const key = await PKey.open('kms:key', options);
      expect(secret.verify(MESSAGE, await key.signAsync(MESSAGE, {}, options))).toBe(true);
    }
  });
});
