import { describe, expect, test } from '@jest/globals';
import { defaultContext, KeyMgmt, LibContext, PKey } from 'evpkit';
import { defineProvider } from 'evpkit/provider';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import { bareProvider, toyProvider } from '../support/toy.js';
import { expectError, utf8 } from '../support/values.js';

const winner = (context, name = 'TOY') => KeyMgmt.fetch(name, { context }).provider.name;

describe('a context', () => {
  test('holds exactly the providers listed, apart from every other', () => {
    const context = new LibContext({ providers: [bareProvider('toy')] });
    expectError(() => winner(context, 'EC'), 'ERR_UNSUPPORTED_ALGORITHM');
    expectError(() => winner(defaultContext), 'ERR_UNSUPPORTED_ALGORITHM');
    expect(defaultContext.providers.map(({ name }) => name)).toEqual(['default']);
  });

  test('forgets cached answers on loading, unloading and new defaults', () => {
    const context = new LibContext({ providers: [bareProvider('one')], properties: '?provider=two' });
    expect(winner(context)).toBe('one');
    context.load(bareProvider('two'));
    expect(winner(context)).toBe('two');
    context.setDefaultProperties('');
    expect(winner(context)).toBe('one');
    context.unload('ONE');
    expect(winner(context)).toBe('two');
  });

  test("finds an algorithm by any provider's alias, in any letter case", () => {
    const context = new LibContext({
      providers: [bareProvider('one'), bareProvider('two', '', 'TOY:Plaything:1.2.3')],
    });
    expect(['toy', 'PLAYTHING', '1.2.3'].map((name) => winner(context, name))).toEqual(['one', 'one', 'one']);
  });

  test('refuses a second provider of one name, and an unknown one to unload', () => {
    const context = new LibContext({ providers: [bareProvider('toy')] });
    expectError(() => context.load(bareProvider('TOY')), 'ERR_INVALID_PROVIDER');
    expectError(() => context.unload('other'), 'ERR_NOT_FOUND');
  });

  test('refuses at once to demand fips=yes of providers that lack it', () => {
    const context = new LibContext({ providers: [defaultProvider, base], properties: '?fips=yes' });
    for (const query of ['fips=yes', 'fips', 'fips!=no']) {
      expectError(() => context.setDefaultProperties(query), 'ERR_UNSUPPORTED_ALGORITHM', /providers\/fips/);
    }
    expect(context.defaultProperties).toBe('?fips=yes');
  });

  test('tears down what it loaded when it cannot be made', () => {
    const events = [];
    const { provider } = toyProvider('toy', { teardown: () => void events.push('teardown') });
    expectError(() => new LibContext({ providers: [provider], properties: ',' }), 'ERR_INVALID_QUERY');
    expect(events).toEqual(['teardown']);
  });

  test('keeps an unloaded provider alive until its last key is freed', () => {
    const events = [];
    const { provider } = toyProvider('toy', {
      init: (_core, config) => config.label,
      teardown: (state) => void events.push(state),
    });
    const context = new LibContext();
    const handle = context.load(provider, { label: 'mine' });
    const key = PKey.generate('TOY', {}, { context });
    const copy = key.dup();
    context.unload('toy');
    expectError(() => PKey.generate('TOY', {}, { context }), 'ERR_UNSUPPORTED_ALGORITHM');
    key.free();
    key.free();
    expect(copy.sign(utf8('message'))).toEqual(utf8('toy'));
    expect([events, handle.running]).toEqual([[], true]);
    copy.free();
    expect([events, handle.running]).toEqual([['mine'], false]);
  });

  test('lets an EC key sign after the default provider is unloaded', () => {
    const context = new LibContext({ providers: [defaultProvider] });
    const key = PKey.generate('EC', { group: 'P-256' }, { context });
    context.unload('default');
    expect(key.verify(utf8('message'), key.sign(utf8('message')))).toBe(true);
  });
});

describe('defineProvider', () => {
  const f = () => undefined;
  const define = (dispatch, operation = 'keymgmt') =>
    defineProvider({ name: 'bad', algorithms: { [operation]: [{ names: 'X', dispatch }] } });

  test('names every fault at once', () => {
    const { message } = expectError(
      () => define({ gen: f, getParams: f, settableParams: f, improt: f, dup: 3 }),
      'ERR_INVALID_PROVIDER',
    );
    for (const fault of [
      'lacks free',
      'lacks has',
      'lacks genInit and genCleanup',
      'lacks gettableParams',
      'lacks setParams',
      'did you mean import',
      'a number for the function dup',
    ]) {
      expect(message).toContain(fault);
    }
  });

  test('demands a constructor, and whole groups of stream functions', () => {
    expectError(() => define({ free: f, has: f }), 'ERR_INVALID_PROVIDER', /gen, load/);
    expectError(
      () => define({ digestSignInit: f }, 'signature'),
      'ERR_INVALID_PROVIDER',
      /digestSignUpdate.*digestSignFinal/,
    );
  });

  test('takes an async twin in place of its function', () => {
    expect(define({ loadAsync: f, free: f, has: f }).name).toBe('bad');
  });

  test.each([
    [undefined, /an object/],
    [{ name: 'a b', algorithms: {} }, /name must/],
    [{ name: 'a', algorithms: { keymgnt: [] } }, /mean keymgmt/],
    [
      { name: 'a', algorithms: { rand: [{ names: 'A::B', properties: 'a!=b', dispatch: { generate: f } }] } },
      /names.*properties/,
    ],
  ])('refuses the definition %j', (definition, reason) => {
    expectError(() => defineProvider(definition), 'ERR_INVALID_PROVIDER', reason);
  });
});
