import { describe, expect, test } from '@jest/globals';
import { Digest, LibContext, PKey } from 'evpkit';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import { explicitValues, unnamedCurve } from '../../support/curves.js';
import { expectError, utf8 } from '../../support/values.js';

const MESSAGE = utf8('a message');
const context = new LibContext({ providers: [fips, base], properties: 'fips=yes' });
const generate = (params) => PKey.generate('EC', params, { context });

describe('the EC policy', () => {
  test('takes NIST curves alone, by name or by value', () => {
    const key = generate(explicitValues('P-384'));
    expect([key.provider.name, key.getIntParam('fips-indicator'), key.getUtf8StringParam('group-check')]).toEqual([
      'fips',
      1,
      'named-nist',
    ]);
    for (const params of [{ group: 'secp256k1' }, unnamedCurve('P-256')]) {
      expectError(() => generate({ ...params, 'key-check': 0 }), 'ERR_NOT_APPROVED');
      expectError(() => PKey.fromData('EC', params, { context }), 'ERR_NOT_APPROVED');
    }
  });

  test.each(['P-192', 'K-163', 'B-163'])('lets %s only verify, unless key-check is 0', (group) => {
    const key = PKey.generate('EC', { group, 'use-cofactor-flag': 1 });
    expect(key.verify(MESSAGE, key.sign(MESSAGE), undefined, { context })).toBe(true);
    expectError(() => generate({ group }), 'ERR_NOT_APPROVED');
    expectError(() => key.sign(MESSAGE, undefined, { context }), 'ERR_NOT_APPROVED');
    expectError(() => key.derive(key, undefined, { context }), 'ERR_NOT_APPROVED');
    expect(generate({ group, 'key-check': 0 }).getIntParam('fips-indicator')).toBe(0);
    expect(key.verify(MESSAGE, key.sign(MESSAGE, { 'key-check': 0 }, { context }))).toBe(true);
  });

  test('lets SHA-1 only verify', () => {
    const key = generate({ group: 'P-256' });
    const signature = PKey.fromData('EC', key.toData()).sign(MESSAGE, { digest: 'SHA1' });
    expect(key.verify(MESSAGE, signature, { digest: 'SHA1' })).toBe(true);
    expectError(() => key.sign(MESSAGE, { digest: 'SHA1' }), 'ERR_NOT_APPROVED');
    expectError(() => key.signDigest(new Uint8Array(20)), 'ERR_NOT_APPROVED');
  });

  test('demands cofactor ECDH where the cofactor is not 1', () => {
    const [prime, binary] = ['P-256', 'K-283'].map((group) => generate({ group }));
    expect(prime.derive(prime)).toHaveLength(32);
    expectError(() => binary.derive(binary), 'ERR_NOT_APPROVED');
    expect(binary.derive(binary, { 'ecdh-cofactor-mode': 1 })).toHaveLength(36);
  });

  test('is never escaped by a fallback under fips=yes, or for a key of its own', () => {
    const mixed = new LibContext({ providers: [defaultProvider, fips] });
    const generateUnder = (group, properties) => PKey.generate('EC', { group }, { context: mixed, properties });
    expectError(() => generateUnder('secp256k1', 'fips=yes'), 'ERR_NOT_APPROVED');
    expect(generateUnder('secp256k1', '?fips=yes').provider.name).toBe('default');
    const key = generateUnder('P-256', '?fips=yes');
    expectError(() => key.sign(MESSAGE, { digest: 'SHA1' }), 'ERR_NOT_APPROVED');
    expectError(() => key.sign(MESSAGE, { digest: 'RIPEMD160' }), 'ERR_NOT_APPROVED');
  });
});

describe('self-tests', () => {
  /** A context in which the tests that `state.corrupts` picks get a wrong result. */
  function sabotaged() {
    const state = { corrupts: () => false, seen: [] };
    const onSelfTest = (event) => {
      state.seen.push(event.name);
      if (state.corrupts(event)) event.result[event.result.length - 1] ^= 1;
    };
    return { state, context: new LibContext({ onSelfTest }) };
  }

  test('a corrupted known answer, whichever it is, stops the provider from loading', () => {
    const { state, context } = sabotaged();
    context.load(fips);
    context.unload('fips');
    expect(state.seen).toEqual(
      expect.arrayContaining(['SHA2-256', 'HMAC', 'ECDSA P-256', 'ECDSA K-233', 'ECDH P-256']),
    );
    for (const name of [...state.seen]) {
      state.corrupts = (event) => event.name === name;
      expect(expectError(() => context.load(fips), 'ERR_SELF_TEST_FAILED').message).toContain(name);
      expect(context.providers).toEqual([]);
    }
  });

  test.each([
    ['known-answer', (_context, handle) => handle.selfTest()],
    ['pairwise', (context) => PKey.generate('EC', { group: 'P-256' }, { context })],
  ])('after a failed %s test it refuses everything, in that context alone', (kind, trigger) => {
    const { state, context } = sabotaged();
    const handle = context.load(fips);
    context.load(defaultProvider);
    const key = PKey.generate('EC', { group: 'P-256' }, { context });
    const digest = Digest.fetch('SHA256', { context });
    state.corrupts = (event) => event.kind === kind;
    expectError(() => trigger(context, handle), 'ERR_SELF_TEST_FAILED');
    state.corrupts = () => false;

    const uses = [
      () => key.sign(MESSAGE),
      () => key.toData(),
      () => digest.digest(MESSAGE),
      () => trigger(context, handle),
      () => PKey.fromData('EC', { group: 'P-256' }, { context }),
    ];
    for (const use of uses) expectError(use, 'ERR_SELF_TEST_FAILED');
    expect(handle.getParams().status).toBe(0);
    key.free();
    expect(generate({ group: 'P-256' }).bits).toBe(256);
  });
});
