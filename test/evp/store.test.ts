import { expect, test } from '@jest/globals';
import { EvpError, LibContext, PKey } from 'evpkit';
import { defineProvider } from 'evpkit/provider';
import { toyProvider } from '../support/toy.js';
import { expectRejection, utf8 } from '../support/values.js';

/** A store of toy keys under `vault:NAME`. */
function vault(name, changes = {}) {
  const entries = ['a', 'b'].map((label) => ({ uri: `vault:${label}`, name: label, type: 'TOY', owner: name }));
  const find = (uri) => {
    const index = entries.findIndex((entry) => entry.uri === uri);
    if (index < 0) throw new EvpError('ERR_NOT_FOUND', 'No such key');
    return index;
  };
  const dispatch = {
    open: (uri) => ({ type: 'TOY', params: [{ key: 'colour', type: 'utf8-string', value: entries[find(uri)].name }] }),
    list: () => entries,
    deleteAsync: async (uri) => void entries.splice(find(uri), 1),
    ...changes,
  };
  return defineProvider({ name, algorithms: { store: [{ names: 'vault', dispatch }] } });
}

const within = (...providers) => ({
  context: new LibContext({ providers: [...providers, toyProvider('toy').provider] }),
});

test('each listed key opens, until it is deleted', async () => {
  const options = within(vault('one'));
  const entries = await PKey.list('vault:', options);
  expect(entries).toEqual(['a', 'b'].map((name) => ({ uri: `vault:${name}`, name, type: 'TOY', owner: 'one' })));
  for (const { uri, name } of entries) expect((await PKey.open(uri, options)).getUtf8StringParam('colour')).toBe(name);

  entries[1].uri = 'changed by the caller';
  await PKey.delete('vault:a', options);
  expect(await PKey.list('VAULT:', options)).toMatchObject([{ uri: 'vault:b' }]);
  await expectRejection(PKey.delete('vault:a', options), 'ERR_NOT_FOUND');
});

test('the query picks the store, and one that lacks the function is passed over', async () => {
  const options = within(vault('bare', { list: undefined }), vault('one'), vault('two'));
  const owner = async (properties) => (await PKey.list('vault:', { ...options, properties }))[0].owner;
  expect([await owner(''), await owner('provider=two')]).toEqual(['one', 'two']);
  await expectRejection(owner('provider=bare'), 'ERR_UNSUPPORTED_ALGORITHM', /"bare".*list.*vault/);
});

test('a key that is not found is not deleted from the next store', async () => {
  const options = within(vault('one'), vault('two'));
  await PKey.delete('vault:a', options);
  await expectRejection(PKey.delete('vault:a', options), 'ERR_NOT_FOUND');
  expect(await PKey.list('vault:', { ...options, properties: 'provider=two' })).toHaveLength(2);
});

test('the store gets the passphrase, and is not called after an abort', async () => {
  const seen = [];
  const options = within(
    vault('one', { deleteAsync: async (_, request) => void seen.push(request.hasPassphrase, request.passphrase()) }),
  );
  await PKey.delete('vault:a', { ...options, passphrase: '1234' });
  await expectRejection(PKey.delete('vault:a', options), 'ERR_PASSPHRASE_REQUIRED');
  await expectRejection(
    PKey.delete('vault:a', { ...options, passphrase: 'x', signal: AbortSignal.abort() }),
    'ERR_ABORTED',
  );
  expect(seen).toEqual([true, utf8('1234')]);
});

test.each([
  ['list', { list: () => ['vault:a'] }],
  ['list', { list: () => [{ uri: 'vault:a', name: 1 }] }],
  ['delete', { deleteAsync: async () => false }],
])('a wrong result of %s is the fault of the provider', (call, changes) =>
  expectRejection(PKey[call]('vault:a', within(vault('one', changes))), 'ERR_PROVIDER_FAILED', /"one".*store/),
);

test.each(['list', 'delete'])('%s names what it cannot do', async (call) => {
  await expectRejection(PKey[call]('key.pem'), 'ERR_UNSUPPORTED_ALGORITHM', `no ${call} .*file`);
  await expectRejection(PKey[call]('vault:a'), 'ERR_UNSUPPORTED_ALGORITHM', /store "vault"/);
  await expectRejection(PKey[call](), 'ERR_PARAM_TYPE');
});
