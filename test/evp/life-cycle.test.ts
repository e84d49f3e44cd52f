import { execFileSync } from 'node:child_process';
import { getEventListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { EvpError, Kdf, LibContext, PKey } from 'evpkit';
import { defineProvider } from 'evpkit/provider';
import { ROOT } from '../support/outside.js';
import { toyProvider } from '../support/toy.js';
import { expectError, expectRejection, neverQueue, utf8 } from '../support/values.js';

neverQueue();

const MESSAGE = utf8('message');
const REMOTE = { properties: 'provider=remote' };
const fail = () => {
  throw new Error('broken');
};

/** A function whose calls wait until the test settles them. */
function gate() {
  const waiting = [];
  const wait = (...args) => new Promise((resolve, reject) => waiting.push({ resolve, reject, args }));
  return { waiting, wait };
}

describe('a provider that is unloaded under an async call', () => {
  const TOY_KEY = { type: 'TOY', reference: {} };

  test.each([
    ['load', (options) => PKey.fromReferenceAsync('TOY', {}, options), [{}]],
    ['open and then load', (options) => PKey.open('slow:key', options), [TOY_KEY, {}]],
    ['a KDF', (options) => Kdf.fetch('SLOW', options).deriveAsync(1), [new Uint8Array(1)]],
  ])('is torn down after %s', async (_, start, answers) => {
    const { waiting, wait } = gate();
    let teardowns = 0;
    const slow = defineProvider({
      name: 'slow',
      teardown: () => void teardowns++,
      algorithms: {
        keymgmt: [{ names: 'TOY', dispatch: { free() {}, has: () => true, loadAsync: wait } }],
        store: [{ names: 'slow', dispatch: { openAsync: wait } }],
        kdf: [{ names: 'SLOW', dispatch: { deriveAsync: wait } }],
      },
    });
    const context = new LibContext({ providers: [slow] });
    const call = start({ context });
    context.unload('slow');
    for (const answer of answers) {
      await sleep(0);
      expect(teardowns).toBe(0);
      waiting.shift().resolve(answer);
    }
    (await call).free?.();
    expect(teardowns).toBe(1);
  });

  test('outlasts a call that fetched from it, aborted or not, and no other', async () => {
    const { waiting, wait } = gate();
    const down = [];
    const helper = (name) =>
      defineProvider({
        name,
        teardown: () => void down.push(name),
        algorithms: { rand: [{ names: name, dispatch: { generate: (length) => new Uint8Array(length) } }] },
      });
    const loadAsync = (_, core) => wait(core.fetch('rand', 'used'));
    const { provider } = toyProvider('toy', { keymgmt: { loadAsync } });
    const context = new LibContext({ providers: [provider, helper('used'), helper('idle')] });
    const controller = new AbortController();
    const call = PKey.fromReferenceAsync('TOY', {}, { context, signal: controller.signal });
    context.unload('used');
    context.unload('idle');
    controller.abort();
    await expectRejection(call, 'ERR_ABORTED');
    expect(down).toEqual(['idle']);
    waiting[0].resolve({});
    await sleep(0);
    expect(down).toEqual(['idle', 'used']);
  });

  test('is passed over if its turn had not come', async () => {
    const { waiting, wait } = gate();
    const providers = [
      toyProvider('first', { keymgmt: { loadAsync: wait } }),
      toyProvider('second', { teardown() {} }),
      toyProvider('third'),
    ].map(({ provider }) => provider);
    const context = new LibContext({ providers });
    const call = PKey.fromReferenceAsync('TOY', {}, { context });
    context.unload('second');
    waiting[0].reject(new EvpError('ERR_UNSUPPORTED_ALGORITHM', 'not mine'));
    expect((await call).provider.name).toBe('third');
  });
});

describe('many first uses of one key', () => {
  function setUp() {
    const { waiting, wait } = gate();
    const importAsync = async (key, _selection, params, { signal }) => {
      await wait(signal);
      for (const { key: name, value } of params) key[name] = value;
    };
    const [home, remote] = [toyProvider('home'), toyProvider('remote', { keymgmt: { importAsync } })];
    const context = new LibContext({ providers: [home.provider, remote.provider] });
    const key = PKey.generate('TOY', {}, { context });
    const sign = (signal?) => key.signAsync(MESSAGE, undefined, { ...REMOTE, signal });
    return { waiting, home, remote, key, sign };
  }

  test('import it once, and finish though it is freed', async () => {
    const { waiting, home, remote, key, sign } = setUp();
    const calls = Array.from({ length: 50 }, () => sign());
    key.free();
    waiting[0].resolve();
    expect(await Promise.all(calls)).toEqual(Array(50).fill(utf8('remote')));
    expect(remote.calls.filter((call) => /^(importAsync|free)$/.test(call))).toEqual(['importAsync', 'free']);
    expect(remote.calls.at(-1)).toBe('free');
    expect(home.calls.at(-1)).toBe('free');
  });

  test('go on when the first is aborted', async () => {
    const { waiting, remote, key, sign } = setUp();
    const controller = new AbortController();
    const [first, second] = [sign(controller.signal), sign()];
    controller.abort();
    await expectRejection(first, 'ERR_ABORTED');
    expect(waiting[0].args[0].aborted).toBe(false);
    waiting[0].resolve();
    expect([await second, await sign()]).toEqual([utf8('remote'), utf8('remote')]);
    key.free();
    expect([remote.count('importAsync'), remote.count('free')]).toEqual([1, 1]);
  });

  test('abort the import once all are aborted, and leave no later call waiting for it', async () => {
    const { waiting, sign } = setUp();
    const controllers = [new AbortController(), new AbortController()];
    const calls = controllers.map(({ signal }) => expectRejection(sign(signal), 'ERR_ABORTED'));
    for (const controller of controllers) controller.abort('late');
    await Promise.all(calls);
    expect(waiting[0].args[0].reason).toBe('late');
    const next = sign();
    waiting[1].resolve();
    expect(await next).toEqual(utf8('remote'));
  });

  test('share a failure, which is not remembered', async () => {
    const { waiting, sign } = setUp();
    const calls = [sign(), sign()].map((call) => expectRejection(call, 'ERR_PROVIDER_FAILED', /offline/));
    waiting[0].reject(new Error('offline'));
    await Promise.all(calls);
    const next = sign();
    waiting[1].resolve();
    expect(await next).toEqual(utf8('remote'));
  });

  test('that need the public half do not fail with a move of the private one', async () => {
    const { waiting, key, sign } = setUp();
    const [signing, verifying] = [sign(), key.verifyAsync(MESSAGE, MESSAGE, undefined, REMOTE)];
    waiting[0].reject(new EvpError('ERR_NOT_APPROVED', 'no private keys'));
    await expectRejection(signing, 'ERR_NOT_APPROVED');
    await sleep(0);
    waiting[1].resolve();
    expect(await verifying).toBe(true);
  });

  test('do not get the copy of a key that has changed since', async () => {
    const { waiting, key, sign } = setUp();
    const [before, stream] = [sign(), key.createSignerAsync(undefined, REMOTE)];
    key.setParams({ colour: 'red' });
    const after = sign();
    expect(waiting).toHaveLength(2);
    for (const { resolve } of waiting) resolve();
    await Promise.all([before, after]);
    const signer = await stream;
    expectError(() => signer.update(MESSAGE), 'ERR_INVALID_STATE', /changed/);
  });
});

test('one signal on many calls has few listeners, and reaches every provider', async () => {
  const reasons = [];
  const digestSignAsync = (_key, _message, _params, { signal }) =>
    new Promise((_, reject) => signal.addEventListener('abort', () => reject(reasons.push(signal.reason))));
  const context = new LibContext({ providers: [toyProvider('toy', { signature: { digestSignAsync } }).provider] });
  const key = PKey.generate('TOY', {}, { context });
  const controller = new AbortController();
  const { signal } = controller;

  await Promise.all(Array.from({ length: 200 }, () => key.verifyAsync(MESSAGE, MESSAGE, undefined, { signal })));
  await sleep(0);
  expect(getEventListeners(signal, 'abort')).toHaveLength(0);

  const calls = Array.from({ length: 200 }, () => key.signAsync(MESSAGE, undefined, { signal }));
  expect(getEventListeners(signal, 'abort').length).toBeLessThan(5);
  controller.abort('stop');
  await Promise.all(calls.map((call) => expectRejection(call, 'ERR_ABORTED')));
  expect(reasons).toEqual(Array(200).fill('stop'));
});

describe('clean-up that throws', () => {
  test.each([
    ['free', { keymgmt: { free: fail } }],
    ['teardown', { teardown: fail }],
  ])('in %s loses no signature', async (_, faults) => {
    const signature = { digestSignAsync: async () => utf8('done') };
    const context = new LibContext({ providers: [toyProvider('toy', { ...faults, signature }).provider] });
    const key = PKey.generate('TOY', {}, { context });
    const calls = [key.signAsync(MESSAGE), key.createSigner().signAsync()];
    context.unload('toy');
    key.free();
    expect(await Promise.all(calls)).toEqual([utf8('done'), utf8('done')]);
  });

  test('in genCleanup loses no key', () => {
    const context = new LibContext({ providers: [toyProvider('toy', { keymgmt: { genCleanup: fail } }).provider] });
    expect(PKey.generate('TOY', {}, { context }).sign(MESSAGE)).toEqual(utf8('toy'));
  });

  test('for one copy fails no change, and is reported by free once the rest is freed', () => {
    const toys = [toyProvider('home'), toyProvider('bad', { keymgmt: { free: fail } }), toyProvider('good')];
    const context = new LibContext({ providers: toys.map(({ provider }) => provider) });
    const key = PKey.generate('TOY', {}, { context });
    const copy = () => ['bad', 'good'].map((name) => key.sign(MESSAGE, undefined, { properties: `provider=${name}` }));
    copy();
    key.setParams({ colour: 'red' });
    copy();
    expectError(() => key.free(), 'ERR_PROVIDER_FAILED', /"bad".*keymgmt free/);
    expect(toys.map(({ count }) => count('free'))).toEqual([1, 2, 2]);
  });
});

test('a key from a second copy of evpkit is named as such wherever a key is taken', () => {
  const program = `
    import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
    import { tmpdir } from 'node:os';
    import { resolve } from 'node:path';
    import { pathToFileURL } from 'node:url';
    import { PKey } from 'evpkit';
    import { EcKey } from 'evpkit/ec';
    import * as C from 'evpkit/openssl';
    import { toKeyObject } from 'evpkit/providers/node';
    import { toCryptoKey } from 'evpkit/providers/webcrypto';
    const folder = mkdtempSync(resolve(tmpdir(), 'evpkit-copy-'));
    for (const name of ['dist', 'package.json']) cpSync(name, resolve(folder, name), { recursive: true });
    symlinkSync(resolve('node_modules'), resolve(folder, 'node_modules'), 'junction');
    const second = await import(pathToFileURL(resolve(folder, 'dist/index.js'))).finally(() => rmSync(folder, { recursive: true }));
    const [own, foreign] = [PKey, second.PKey].map((each) => each.generate('EC', { group: 'P-256' }));
    for (const use of [
      () => own.derive(foreign),
      () => own.equals(foreign),
      () => own.encapsulate({}, { sender: foreign }),
      () => PKey.generate('EC', {}, { template: foreign }),
      () => EcKey.fromPKey(foreign),
      () => toKeyObject(foreign),
      () => toCryptoKey(foreign),
      () => C.EVP_PKEY_CTX_new(foreign),
      () => C.EVP_PKEY_free(foreign),
      () => own.derive(new Proxy(own, {})),
    ]) await Promise.resolve().then(use).catch((error) => console.log(error.code, /another copy of evpkit/.test(error.message)));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect(output).toBe(`${'ERR_PARAM_TYPE true\n'.repeat(9)}ERR_PARAM_TYPE false\n`);
});
