import { inspect } from 'node:util';
import { expect, test } from '@jest/globals';
import { Digest, EvpError, Kdf, KeyMgmt, LibContext, Param, PKey } from 'evpkit';
import { EcGroup, EcKey, EcPoint } from 'evpkit/ec';
import { expectError } from '../support/values.js';

const JUNK = [undefined, null, -1, 1n, 'EC', Symbol('junk'), {}, [1], new Uint8Array(20), { signal: 1, properties: 5 }];
const INTERNAL = ['constructor', 'adopt', 'registryOf', 'wrap', 'affineOf', 'curveOf', 'core', 'convert', 'sizeIn'];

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
  expectError(
    () => PKey.generate('EC', { group: 'P-256', properties: 'fips=yes' }),
    'ERR_UNKNOWN_PARAM',
    /is an option/,
  );
});

test('decode says what to do with an object that holds a key and is none', () => {
  expectError(() => PKey.decode(Promise.resolve('')), 'ERR_PARAM_TYPE', /await/);
  expectError(() => PKey.decode(new Blob([])), 'ERR_PARAM_TYPE', /arrayBuffer/);
});
