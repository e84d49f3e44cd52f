import { expect, test } from '@jest/globals';
import { LibContext, PKey } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import { expectError, expectRejection, utf8 } from '../support/values.js';
import { derivedProvider } from './support.js';

const MESSAGE = utf8('message');
const fault = new Error('device on fire');
const fail = () => {
  throw fault;
};

test.each([
  ['throws', { digestSign: fail }, fault],
  ['rejects', { digestSignAsync: () => Promise.reject(fault) }, fault],
  ['rejects with no error', { digestSignAsync: () => Promise.reject('text') }, 'text'],
  ['returns the wrong type', { digestSign: () => 'text' }, expect.any(TypeError)],
  ['resolves to the wrong type', { digestSignAsync: async () => [1] }, expect.any(TypeError)],
  ['returns a promise from a sync function', { digestSign: () => Promise.reject(fault) }, expect.any(TypeError)],
])('a provider that %s is named, and the context goes on', async (_title, functions, cause) => {
  const suspect = derivedProvider({ keymgmt: 'EC', signature: 'ECDSA' }, { signature: () => functions });
  const context = new LibContext({ providers: [suspect, defaultProvider] });
  const key = PKey.generate('EC', { group: 'P-256' }, { context });
  const error = await expectRejection(key.signAsync(MESSAGE), 'ERR_PROVIDER_FAILED', /"suspect".*digestSign/);
  expect(error.cause).toEqual(cause);
  expect(key.verify(MESSAGE, key.sign(MESSAGE, {}, { properties: 'provider=default' }))).toBe(true);
});

test('a verdict that is merely truthy is no verdict', () => {
  const suspect = derivedProvider(
    { keymgmt: 'EC', signature: 'ECDSA' },
    { signature: () => ({ digestVerify: () => -1 }) },
  );
  const context = new LibContext({ providers: [suspect, defaultProvider] });
  const key = PKey.generate('EC', { group: 'P-256' }, { context });
  expectError(() => key.verify(MESSAGE, MESSAGE), 'ERR_PROVIDER_FAILED');
});

test.each([
  ['init throws', { init: fail }, 'ERR_PROVIDER_FAILED', 0],
  ['init is async', { init: () => Promise.reject(fault) }, 'ERR_PROVIDER_FAILED', 0],
  ['table cannot be built', { algorithms: fail }, 'ERR_PROVIDER_FAILED', 1],
  ['table is malformed', { algorithms: () => ({ digest: [{}] }) }, 'ERR_INVALID_PROVIDER', 1],
  ['self-test fails', { selfTest: fail }, 'ERR_SELF_TEST_FAILED', 1],
])('a provider whose %s leaves nothing loaded', (_title, change, code, expectedTeardowns) => {
  let teardowns = 0;
  const sound = { ...derivedProvider({ digest: 'SHA256' }), teardown: () => void teardowns++ };
  const context = new LibContext({ providers: [defaultProvider] });
  expectError(() => context.load({ ...sound, ...change }), code, /"suspect"/);
  expect(teardowns).toBe(expectedTeardowns);
  expect(context.explain('digest', 'SHA256').candidates.map(({ provider }) => provider)).toEqual(['default']);

  context.load(sound);
  expect(context.explain('digest', 'SHA256', 'provider=suspect').chosen).toBe('suspect');
});
