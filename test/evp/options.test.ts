// What a caller says takes effect, is refused, or draws a warning.
import { describe, expect, jest, test } from '@jest/globals';
import { Digest, Kdf, LibContext, Param, PKey, Selection } from 'evpkit';
import { defineProvider } from 'evpkit/provider';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import legacy from 'evpkit/providers/legacy';
import node from 'evpkit/providers/node';
import webcrypto from 'evpkit/providers/webcrypto';
import { warn } from '../../src/common/warnings.js';
import { expectError, expectRejection } from '../support/values.js';

const warnings: { code: string; message: string }[] = [];
const onWarning = (warning) => void warnings.push(warning);
const heard = () => warnings.splice(0).map(({ code }) => code);
const context = new LibContext({ providers: [defaultProvider], onWarning });

const message = new Uint8Array(32);
const ec = PKey.generate('EC', { group: 'P-256' }, { context });
const rsa = PKey.generate('RSA', { bits: 1024 }, { context });
const pem = ec.encode({ format: 'pem' });
const [signature, sealed, ciphertext] = [ec.sign(message), ec.encapsulate().ciphertext, rsa.encrypt(message)];

/** A harmless value for each option that the manual names. */
const OPTIONS = {
  template: ec,
  onProgress() {},
  selection: Selection.keypair,
  quick: true,
  sender: ec,
  format: 'pem',
  structure: 'pkcs8',
  cipher: 'AES-256-CBC',
  params: {},
  passphrase: 'secret',
  maxKdfIterations: 1e7,
  maxScryptBytes: 1e7,
  name: 'first',
  use: 'sig',
  certificates: [],
  strict: true,
  onRepair() {},
};
const PROTECTION = 'passphrase maxKdfIterations maxScryptBytes';

/** Each call, the options that it takes, and those that it refuses. */
const CALLS = [
  ['generate', PKey, ['EC', { group: 'P-256' }], 'template onProgress', 'params'],
  ['generateParameters', PKey, ['EC', { group: 'P-256' }], 'template onProgress', 'params'],
  ['fromData', PKey, ['EC', ec.toData()], 'selection', 'params'],
  ['decode', PKey, [pem], `${PROTECTION} format selection name use strict onRepair`, ''],
  ['decodeAll', PKey, [pem], `${PROTECTION} format selection name use strict onRepair`, ''],
  ['check', ec, ['public'], 'quick', ''],
  ['sign', ec, [message, {}], '', 'params'],
  ['signDigest', ec, [message, {}], '', 'params'],
  ['verify', ec, [message, signature, {}], '', 'params'],
  ['verifyDigest', ec, [message, signature, {}], '', 'params'],
  ['createSigner', ec, [{}], '', 'params'],
  ['createVerifier', ec, [{}], '', 'params'],
  ['derive', ec, [ec, {}], '', 'params sender'],
  ['encapsulate', ec, [{}], 'sender', 'params'],
  ['decapsulate', ec, [sealed, {}], 'sender', 'params'],
  ['encrypt', rsa, [message, {}], '', 'params sender'],
  ['decrypt', rsa, [ciphertext, {}], '', 'params sender'],
] as const;

describe.each(CALLS)('%s', (name, owner, args, taken, refused) => {
  test.each(['', 'Async'])("%s warns of another call's option, or refuses it", async (twin) => {
    for (const [option, value] of Object.entries({ ...OPTIONS, signal: new AbortController().signal })) {
      if (taken.split(' ').includes(option) || (option === 'signal' && twin)) continue;
      const call = (async () => owner[name + twin](...args, { context, [option]: value }))();
      const isRefused = refused.split(' ').includes(option);
      await (isRefused ? expectRejection(call, 'ERR_INVALID_ARGUMENT') : call);
      expect([option, ...heard()]).toEqual(isRefused ? [option] : [option, 'WARN_UNUSED_OPTION']);
    }
  });

  test('says nothing of an option that is undefined', () => {
    owner[name](...args, { ...Object.fromEntries(Object.keys(OPTIONS).map((option) => [option, undefined])), context });
    expect(heard()).toEqual([]);
  });
});

test('a selection or a name that would be passed over is refused where that does harm', async () => {
  await expectRejection(ec.toDataAsync(undefined, { selection: Selection.publicKey }), 'ERR_INVALID_ARGUMENT');
  await expectRejection(PKey.delete('file:key.pem', { context, name: 'other' }), 'ERR_INVALID_ARGUMENT');
});

test("a file's options still serve the call that makes its key", () => {
  const options = { context, format: 'pem', passphrase: 'secret', params: { 'kdf-iter': 2 } };
  expect(PKey.generate('ED25519', {}, options).encode(options)).toContain('ENCRYPTED');
  expect(heard()).toEqual(Array(3).fill('WARN_UNUSED_OPTION'));
});

test('the calls beside PKey check their options', async () => {
  await ec.createSigner().signAsync({ properties: 'fips=yes' });
  await Kdf.fetch('HKDF', { context }).deriveAsync(8, { digest: 'SHA256', key: message }, { singal: 1 });
  Digest.fetch('SHA256', { context, quick: true });
  ec.createVerifier().verify(signature, { 'low-s': 1 });
  expect(heard()).toEqual(Array(4).fill('WARN_UNUSED_OPTION'));
});

test('HKDF warns of an input that its mode has no use for', () => {
  for (const mode of ['EXTRACT_ONLY', 'EXPAND_ONLY', 'EXTRACT_AND_EXPAND'])
    Kdf.fetch('HKDF', { context }).derive(32, { digest: 'SHA256', key: message, salt: message, info: message, mode });
  expect(heard()).toEqual(Array(2).fill('WARN_UNUSED_PARAM'));
});

describe('an object in the place of the parameters', () => {
  test.each([ec, context, Digest.fetch('SHA512'), new Map()])('is refused if it is no record: %#', async (value) => {
    expectError(() => ec.decapsulate(sealed, value), 'ERR_PARAM_TYPE');
    await expectRejection(ec.signAsync(message, value), 'ERR_PARAM_TYPE');
  });

  test('counts with its fields, inherited ones too', async () => {
    class Settings {
      'signature-format' = 'ieee-p1363';
      method() {}
    }
    for (const params of [new Settings(), Object.create({ 'signature-format': 'ieee-p1363' })]) {
      expect([ec.sign(message, params).length, (await ec.signAsync(message, params)).length]).toEqual([64, 64]);
    }
  });
});

describe('settings', () => {
  const load = (provider, settings) => new LibContext({ onWarning }).load(provider, settings);

  test.each([defaultProvider, base, fips, legacy, node, webcrypto])(
    '$name warns of one that it never reads',
    (each) => {
      load(each, { extractable: 0 });
      expect(heard()).toEqual(['WARN_UNUSED_SETTING']);
    },
  );

  test.each([
    [{ pedantc: 1 }],
    [{ Pedantic: 1 }],
    [new Map([['pedantic', 1]])],
    ['pedantic=1'],
    [[Param.integer('pedantic', 1)]],
  ])(
    'that would leave fips tolerant are refused: %j',
    (settings) => void expectError(() => load(fips, settings), 'ERR_INVALID_CONFIG'),
  );

  test("are a provider's own affair if it has an init and no list", () => {
    const init = jest.fn();
    load(defineProvider({ name: 'own', algorithms: {}, init }), new Map());
    expect([init.mock.calls.length, heard()]).toEqual([1, []]);
  });

  test("of a copy's own init draw no warning, though it has kept the list of the original", () => {
    const copy = defineProvider({ ...fips, name: 'copy', init: (core, config) => fips.init(core, config) });
    expect(load(copy, { label: 'a', pedantic: 1 }).getParams().pedantic).toBe(1);
    expect(heard()).toEqual([]);
    expectError(() => load(copy, { pedantc: 1 }), 'ERR_INVALID_CONFIG');
    for (const listed of [
      { ...fips, name: 'copy' },
      { ...copy, settings: [...fips.settings] },
    ]) {
      load(listed, { label: 'a' });
      expect(heard()).toEqual(['WARN_UNUSED_SETTING']);
    }
  });

  test('decide whether loading again is harmless', () => {
    const init = jest.fn();
    const provider = { name: 'own', algorithms: {}, init };
    const own = new LibContext();
    const settings = { list: ['a'], pin: Uint8Array.of(1), hook: onWarning };
    const handle = own.load(provider, settings);
    expect(own.load(provider, { list: ['a'], pin: Uint8Array.of(1), hook: onWarning })).toBe(handle);
    for (const other of [{ list: ['b'] }, { list: ['a', 'b'] }, { pin: Uint8Array.of(2) }, { hook() {} }, { more: 1 }])
      expectError(() => own.load(provider, { ...settings, ...other }), 'ERR_INVALID_PROVIDER');
    expectError(() => own.load({ ...provider }, settings), 'ERR_INVALID_PROVIDER');
    expect([init.mock.calls.length, own.providers.length]).toEqual([1, 1]);
  });
});

describe('a warning', () => {
  test('becomes an error if the hook throws, before any work', () => {
    const strict = new LibContext({
      providers: [base],
      onWarning: ({ code }) => {
        throw new RangeError(code);
      },
    });
    expect(() => strict.load(legacy, { stray: 1 })).toThrow(RangeError);
    expect(strict.providers).toHaveLength(1);
  });

  test('is printed once where there is no hook', () => {
    const emit = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
    for (const text of ['first', 'second', 'first']) warn(undefined, 'WARN_CONFIG', text);
    const printed = emit.mock.calls.map(([text]) => text);
    emit.mockRestore();
    expect(printed).toEqual(['first', 'second']);
  });
});

test.each([
  [() => PKey.generate('P-256'), 'ERR_UNSUPPORTED_ALGORITHM', '"group"'],
  [() => PKey.generate('ED2519'), 'ERR_UNSUPPORTED_ALGORITHM', '"ED25519"'],
  [() => PKey.generate('EC', { namedCurve: 'P-256' }), 'ERR_UNKNOWN_PARAM', '"group"'],
  [() => PKey.generate('RSA', { modulusLength: 2048 }), 'ERR_UNKNOWN_PARAM', 'is "bits"'],
  [() => PKey.open('gcpkms://projects/p'), 'ERR_UNSUPPORTED_ALGORITHM', 'evpkit/providers/gcp-kms'],
  [() => PKey.fromRawPrivateKey('EC', message), 'ERR_PARAM_TYPE', 'fromData'],
])('a first mistake points at the fix: %s', (call, code, word) => expectRejection((async () => call())(), code, word));
