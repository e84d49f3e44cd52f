// Once the caller has the promise, it may wipe its bytes, reuse its options and free its keys.
import { createPrivateKey, diffieHellman, generateKeyPairSync, createPublicKey } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { EvpError, LibContext, PKey } from 'evpkit';
import { defineProvider } from 'evpkit/provider';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import node from 'evpkit/providers/node';
import { expectError, expectRejection, hex, utf8 } from '../support/values.js';

const PKCS8 = { format: 'pem', type: 'pkcs8' };
const fileOf = (type, options?) => generateKeyPairSync(type, options).privateKey.export(PKCS8);
const FILES = {
  RSA: fileOf('rsa', { modulusLength: 2048 }),
  DH: fileOf('dh', { group: 'modp14' }),
  EC: fileOf('ec', { namedCurve: 'P-256' }),
};
const context = new LibContext({ providers: [defaultProvider, node, fips, base] });
const keyIn = (provider, file) => {
  const key = PKey.decode(file);
  return PKey.fromData(key.type, key.toData(), { context, properties: `provider=${provider}` });
};

describe.each(Object.entries(FILES))('%s', (_, file) => {
  test('a key is written under the passphrase and parameters of the moment of the call', async () => {
    const [passphrase, params] = [utf8('secret'), { 'kdf-iter': 1000 }];
    const options = { format: 'pem', passphrase, params };
    const promise = PKey.decode(file).encodeAsync(options);
    passphrase.fill(0);
    Object.assign(params, { 'kdf-iter': 2000 });
    Object.assign(options, { format: 'der', passphrase: undefined, params: undefined });
    const key = await promise;
    expect(key).toContain('BEGIN ENCRYPTED');
    expect(createPrivateKey({ key, passphrase: 'secret' }).export(PKCS8)).toBe(file);
    expect(PKey.decode(key, { passphrase: 'secret', maxKdfIterations: 1000 }).encode({ format: 'pem' })).toBe(file);
  });

  test.each(['fips', 'node'])('keys that are freed are still compared, one of them in %s', async (provider) => {
    const keys = [keyIn('default', file), keyIn(provider, file)];
    const promise = keys[0].equalsAsync(keys[1]);
    for (const key of keys) key.free();
    expectError(() => keys[0].toData(), 'ERR_KEY_FREED');
    await expectRejection(keys[0].toDataAsync(), 'ERR_KEY_FREED');
    expect(await promise).toBe(true);
  });
});

test.each(['fips', 'node'])('keys that are freed still move to %s, and derive', async (provider) => {
  const peerFile = fileOf('dh', { group: 'modp14' });
  const keys = [FILES.DH, peerFile].map((file) => keyIn('default', file));
  const promise = keys[0].deriveAsync(keys[1], { pad: 1 }, { properties: `provider=${provider}` });
  for (const key of keys) key.free();
  const expected = diffieHellman({ privateKey: createPrivateKey(FILES.DH), publicKey: createPublicKey(peerFile) });
  expect(hex(await promise)).toBe(hex(expected));
});

test('a file is read under the options of the moment of the call', async () => {
  const file = createPrivateKey(FILES.EC).export({ ...PKCS8, cipher: 'aes-128-cbc', passphrase: 'secret' });
  const options = { passphrase: 'secret', strict: true };
  const promises = [file, `a note\n${file}`].map((text) => PKey.decodeAsync(text, options));
  Object.assign(options, { passphrase: 'other', strict: false });
  await expectRejection(promises[1], 'ERR_DECODE_FAILED');
  expect((await promises[0]).encode({ format: 'pem' })).toBe(FILES.EC);
});

test('a store gets the PIN of the moment of the call, since a wrong one may lock a token', async () => {
  const listAsync = async (uri, request) => (await Promise.resolve(), [{ uri, name: hex(request.passphrase()) }]);
  const store = [{ names: 'toy', dispatch: { open: () => ({ data: utf8('') }), listAsync } }];
  const context = new LibContext({ providers: [defineProvider({ name: 'toy', algorithms: { store } })] });
  const passphrase = Uint8Array.of(1, 2);
  const promise = PKey.list('toy:', { context, passphrase });
  passphrase.fill(0);
  expect(await promise).toMatchObject([{ name: '0102' }]);
});

describe('after a provider has declined late', () => {
  const decline = () => Promise.reject(new EvpError('ERR_UNSUPPORTED_ALGORITHM', 'Not today'));
  const { keymgmt, signature } = defaultProvider.algorithms;
  const changed = (list, functions) => list.map((each) => ({ ...each, dispatch: { ...each.dispatch, ...functions } }));
  const before = (algorithms) => ({
    context: new LibContext({ providers: [defineProvider({ name: 'late', algorithms }), defaultProvider] }),
    properties: '?provider=late',
  });
  const seed = () => new Uint8Array(32).fill(7);
  const key = PKey.fromRawPrivateKey('ED25519', seed());

  test('the next imports the bytes that were given', async () => {
    const priv = seed();
    const promise = PKey.fromDataAsync(
      'ED25519',
      { priv },
      before({ keymgmt: changed(keymgmt, { importAsync: decline }) }),
    );
    priv.fill(0);
    expect(hex((await promise).rawPrivateKey())).toBe(hex(seed()));
  });

  test('the next signs with the key and the parameters that were given', async () => {
    const params = () => ({ instance: 'Ed25519ctx', 'context-string': utf8('a') });
    const [given, copy] = [params(), key.dup()];
    const options = before({ keymgmt, signature: changed(signature, { digestSignAsync: decline }) });
    const promise = copy.signAsync(utf8('m'), given, options);
    given['context-string'].fill(0);
    copy.free();
    expect(hex(await promise)).toBe(hex(key.sign(utf8('m'), params())));
  });
});
