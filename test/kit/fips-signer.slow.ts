// An approved signer must get the answer that the fips provider gives for the same key.
import { generateKeyPairSync } from 'node:crypto';
import { describe, expect, jest, test } from '@jest/globals';
import { LibContext, PKey, Selection } from 'evpkit';
import { signerProvider } from 'evpkit/provider';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import { referenceKey } from '../../src/kit/conformance/recipes.js';
import { expectRejection, utf8 } from '../support/values.js';

const MESSAGE = utf8('message');
const rsaWith = (options) => PKey.decode(generateKeyPairSync('rsa', options).privateKey.export({ format: 'jwk' }));
const KEYS = {
  rsa: referenceKey('RSA', {}),
  'rsa-1024': rsaWith({ modulusLength: 1024 }),
  'rsa-e3': rsaWith({ modulusLength: 2048, publicExponent: 3 }),
  dsa: referenceKey('DSA', {}),
  'P-192': PKey.generate('EC', { group: 'P-192' }),
  'P-256': PKey.generate('EC', { group: 'P-256' }),
  ed25519: PKey.generate('ED25519'),
};

function signerOf(key) {
  const asked = jest.fn();
  const serve =
    (work) =>
    (data, { digest, padding, params }) => {
      asked();
      return work(data, { digest, 'pad-mode': padding, ...params });
    };
  const publicKey = key.dup(Selection.publicKey);
  const remote = {
    publicKey,
    [key.isA('ED25519') ? 'signMessage' : 'signDigest']: serve((data, params) =>
      key[key.isA('ED25519') ? 'sign' : 'signDigest'](data, params),
    ),
    decrypt: serve((data, params) => key.decrypt(data, params)),
    derive: serve(({ spki }) => key.derive(PKey.decode(spki))),
  };
  return {
    asked,
    provider: signerProvider({ name: 'kms', scheme: 'kms', properties: 'fips=yes', open: () => remote }),
  };
}

const sign = (params) => (key) => key.signAsync(MESSAGE, params);
const signReady = (length) => (key) => key.signDigestAsync(new Uint8Array(length));
const decrypt = (key, original) => key.decryptAsync(original.encrypt(MESSAGE));
const derive = (params) => (key, original) => key.deriveAsync(original.dup(Selection.publicKey), params);
const longSalt = { 'pad-mode': 'pss', saltlen: 'max' };
const [ALLOWED, UNLESS_PEDANTIC, REFUSED] = [
  [true, true],
  [true, false],
  [false, false],
];

describe.each([0, 1])('with pedantic %i', (pedantic) => {
  test.each([
    ['rsa', 'PKCS#1', sign({}), ALLOWED],
    ['rsa', 'PSS', sign({ 'pad-mode': 'pss' }), ALLOWED],
    ['rsa', 'SHA-1', sign({ digest: 'SHA1' }), REFUSED],
    ['rsa', 'a ready digest of 20 bytes', signReady(20), REFUSED],
    ['rsa', 'X9.31', sign({ 'pad-mode': 'x931' }), REFUSED],
    ['rsa', 'a long salt', sign(longSalt), REFUSED],
    [
      'rsa',
      'verifying a long salt',
      (key, original) => key.verifyAsync(MESSAGE, original.sign(MESSAGE, longSalt), longSalt),
      UNLESS_PEDANTIC,
    ],
    ['rsa-1024', 'signing', sign({}), REFUSED],
    ['rsa-1024', 'signing with no key check', sign({ 'key-check': 0 }), ALLOWED],
    ['rsa-1024', 'encrypting', (key) => key.encryptAsync(MESSAGE), REFUSED],
    ['rsa-1024', 'decrypting', decrypt, ALLOWED],
    ['rsa-e3', 'signing', sign({}), UNLESS_PEDANTIC],
    ['rsa-e3', 'encrypting', (key) => key.encryptAsync(MESSAGE), UNLESS_PEDANTIC],
    ['rsa-e3', 'decrypting', decrypt, ALLOWED],
    ['dsa', 'signing', sign({}), UNLESS_PEDANTIC],
    ['P-192', 'signing', sign({}), REFUSED],
    ['P-192', 'deriving', derive({}), REFUSED],
    ['P-192', 'deriving with no key check', derive({ 'key-check': 0 }), ALLOWED],
    ['P-256', 'a ready digest', signReady(32), ALLOWED],
    ['P-256', 'a ready digest of 20 bytes', signReady(20), REFUSED],
    [
      'P-256',
      'a KDF over SHA-1',
      derive({ 'kdf-type': 'X963KDF', 'kdf-digest': 'SHA1', 'kdf-outlen': 16 }),
      UNLESS_PEDANTIC,
    ],
    ['ed25519', 'Ed25519ctx', sign({ instance: 'Ed25519ctx', 'context-string': MESSAGE }), REFUSED],
  ])('%s: %s', async (name, _title, work, verdicts) => {
    const [original, { asked, provider }] = [KEYS[name], signerOf(KEYS[name])];
    const context = new LibContext({ providers: [base, provider], properties: 'fips=yes' });
    const remote = await PKey.open('kms:key', { context });
    // It counts though it comes after the key was opened.
    context.load(fips, { pedantic });
    const local = PKey.fromData(original.type, original.toData(Selection.keypair), { context });
    const outcomes = [];
    for (const key of [local, remote])
      outcomes.push(
        await work(key, original).then(
          () => 'done',
          ({ code }) => code,
        ),
      );
    expect(outcomes).toEqual(Array(2).fill(verdicts[pedantic] ? 'done' : 'ERR_NOT_APPROVED'));
    if (!verdicts[pedantic]) expect(asked).not.toHaveBeenCalled();
  });
});

test('the rules hold beside the default provider, and under a wrapper of fips', async () => {
  const open = (key) => {
    const context = new LibContext({ providers: [defaultProvider, signerOf(key).provider] });
    context.load({ ...fips, name: 'wrapped', getParams: undefined }, { pedantic: 1 });
    return PKey.open('kms:key', { context });
  };
  await expectRejection((await open(KEYS.dsa)).signAsync(MESSAGE), 'ERR_NOT_APPROVED');
  const md5 = { digest: 'MD5' };
  const rsa = await open(KEYS.rsa);
  await expectRejection(rsa.decryptAsync(KEYS.rsa.encrypt(MESSAGE, md5), md5), 'ERR_NOT_EXPORTABLE', /MD5/);
});
