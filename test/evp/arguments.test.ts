import { inspect } from 'node:util';
import { expect, jest, test } from '@jest/globals';
import { Digest, EvpError, Kdf, KeyMgmt, LibContext, Param, PKey } from 'evpkit';
import { EcGroup, EcKey, EcPoint } from 'evpkit/ec';
import { defineProvider } from 'evpkit/provider';
import defaultProvider from 'evpkit/providers/default';
import { expectError, expectRejection, utf8 } from '../support/values.js';

const JUNK = [undefined, null, -1, 1n, 'EC', Symbol('junk'), {}, [1], new Uint8Array(20), { signal: 1, properties: 5 }];
const INTERNAL = [
  'constructor',
  'adopt',
  'addDomain',
  'providerFor',
  'remember',
  'registryOf',
  'wrap',
  'affineOf',
  'curveOf',
  'usualSeedOf',
  'core',
  'convert',
  'sizeIn',
];

// Junk draws warnings, which options.test.ts looks at.
jest.spyOn(process, 'emitWarning').mockImplementation(() => {});

function methodsOf(object) {
  if (object === Object.prototype || object === Function.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(object)).filter(
    ([name, { value }]) => typeof value === 'function' && !INTERNAL.includes(name),
  );
  return [...own.map(([name]) => name), ...methodsOf(Object.getPrototypeOf(object))];
}

const key = PKey.generate('EC', { group: 'secp112r1' });
const ecKey = EcKey.generate('secp112r1');

test.each(
  Object.entries({
    PKey: () => PKey,
    Param: () => Param,
    Digest: () => Digest,
    EcGroup: () => EcGroup,
    EcPoint: () => EcPoint,
    'a key': () => key.dup(),
    'a context': () => new LibContext(),
    'a key manager': () => KeyMgmt.fetch('EC'),
    'a KDF': () => Kdf.fetch('HKDF'),
    'an EcKey': () => ecKey.dup(),
    'a point': () => ecKey.publicKey,
  }),
)('whatever is passed to %s, only an EvpError comes out, and no provider is blamed', async (_name, make) => {
  const escapes = [];
  for (const method of methodsOf(make())) {
    for (const args of JUNK.flatMap((first) => JUNK.map((second) => [first, second, second]))) {
      try {
        await make()[method](...args);
      } catch (error) {
        if (!(error instanceof EvpError) || error.code === 'ERR_PROVIDER_FAILED')
          escapes.push(`${method}${inspect(args)}: ${error}`);
      }
    }
  }
  expect(escapes).toEqual([]);
});

test('options in the place of parameters are pointed out', () => {
  expectError(() => PKey.generate('EC', { group: 'P-256', properties: 'fips=yes' }), 'ERR_UNKNOWN_PARAM', /an option/);
});

test('decode says what to do with an object that holds a key and is none', () => {
  expectError(() => PKey.decode(Promise.resolve('')), 'ERR_PARAM_TYPE', /await/);
  expectError(() => PKey.decode(new Blob([])), 'ERR_PARAM_TYPE', /arrayBuffer/);
});

test.each([
  ['properties', () => PKey.generate('EC', { group: 'P-256' }, { propertes: 'fips=yes' })],
  ['properties', () => key.sign(new Uint8Array(1), {}, { provider: 'fips' })],
  ['properties', () => Digest.fetch('SHA256', { query: 'fips=yes' })],
  ['properties', () => new LibContext({ property: 'fips=yes' })],
  ['providers', () => new LibContext({ provider: [] })],
  ['passphrase', () => key.encode({ format: 'pem', password: 'secret' })],
  ['structure', () => key.encode({ format: 'pem', type: 'spki' })],
])('an unknown option is refused, naming %s', (meant, call) => {
  expectError(call, 'ERR_INVALID_ARGUMENT', `is "${meant}"`);
});

test('one object of options serves several calls', async () => {
  const options = { properties: 'provider=default', format: 'pem', signal: new AbortController().signal };
  const again = await PKey.decodeAsync(key.encode(options), options);
  expect(key.verify(new Uint8Array(1), again.sign(new Uint8Array(1), {}, options))).toBe(true);
});

test('near misses are told the way out', async () => {
  const context = new LibContext();
  const module = await import('evpkit/providers/base');
  expectError(() => PKey.generate('EC', { group: 'P-256' }, context), 'ERR_PARAM_TYPE', /\{ context \}/);
  expectError(() => PKey.generate('X25519').encapsulate({}, key), 'ERR_PARAM_TYPE', /\{ sender \}/);
  await expectRejection(key.signAsync(utf8('x'), {}, AbortSignal.abort()), 'ERR_PARAM_TYPE', /\{ signal \}/);
  expectError(
    () => key.encode({ format: 'jwk', structure: 'spki' }),
    'ERR_UNSUPPORTED_ALGORITHM',
    /Selection.publicKey/,
  );
  expectError(() => new LibContext([module.default]), 'ERR_PARAM_TYPE', /an array/);
  expectError(() => context.load('base'), 'ERR_INVALID_PROVIDER', /default export/);
  expectError(() => context.load(module), 'ERR_INVALID_PROVIDER', /default export/);
  expectError(() => PKey.decode('./keys/server.pem'), 'ERR_DECODE_FAILED', /PKey.open/);
});

test('a fetched method shows what it is', () => {
  expect(inspect(KeyMgmt.fetch('EC'))).toBe("Method { operation: 'keymgmt', name: 'EC', provider: 'default' }");
});

test('a store is not blamed for a cipher that its file needs', async () => {
  const file = key.encode({ format: 'pem', structure: 'sec1', cipher: 'DES-EDE3-CBC', passphrase: 'pass' });
  const dispatch = { open: () => ({ data: utf8(file.replace('DES-EDE3-CBC', 'DES-CBC')) }) };
  const store = defineProvider({ name: 'memory', algorithms: { store: [{ names: 'memory', dispatch }] } });
  const options = { context: new LibContext({ providers: [defaultProvider, store] }), passphrase: 'pass' };
  await expectRejection(PKey.open('memory:key', options), 'ERR_UNSUPPORTED_ALGORITHM', /^The key's encryption/);
});
