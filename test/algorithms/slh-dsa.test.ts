// test/runtimes/pq-signatures.js checks all 12 sets against OpenSSL 3.5. This has the cheapest, against noble.
import { describe, expect, test } from '@jest/globals';
import { slh_dsa_sha2_128f as noble } from '@noble/post-quantum/slh-dsa.js';
import { LibContext, PKey, Selection } from 'evpkit';
import { slhDsa } from 'evpkit/algorithms';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import { expectError, hex, utf8 } from '../support/values.js';

const TYPE = 'SLH-DSA-SHA2-128f';
const seed = Uint8Array.from({ length: 48 }, (_, index) => 3 * index);
const { secretKey, publicKey } = noble.keygen(seed);
const [message, context] = [utf8('message'), utf8('context')];
const key = PKey.generate(TYPE, { seed });

describe('SLH-DSA keys', () => {
  test('follow from the seed, and import in both forms', () => {
    expect(key.getOctetStringParam('priv')).toEqual(secretKey);
    const halves = PKey.fromData('2.16.840.1.101.3.4.3.21', { priv: secretKey.subarray(0, 32), pub: publicKey });
    expect(halves.getOctetStringParam('priv')).toEqual(secretKey);
    expect(PKey.fromData(TYPE, { priv: secretKey }).getOctetStringParam('pub')).toEqual(publicKey);
    expect([key.bits, key.securityBits, key.getIntParam('max-size')]).toEqual([256, 128, 17088]);
  });

  test('refuse parts that do not fit', () => {
    const wrong = [
      { priv: secretKey.subarray(0, 32) },
      { priv: seed },
      { pub: seed },
      { priv: secretKey, pub: publicKey.toReversed() },
    ];
    for (const data of wrong) expectError(() => PKey.fromData(TYPE, data), 'ERR_INVALID_KEY');
    expectError(() => PKey.generate(TYPE, { seed: seed.subarray(1) }), 'ERR_INVALID_PARAM');
  });

  test('that are damaged fail their check, and give no signature', () => {
    const damaged = PKey.fromData(TYPE, { priv: secretKey.with(0, 1) });
    expectError(() => damaged.check(), 'ERR_INVALID_KEY');
    expectError(() => damaged.sign(message), 'ERR_INVALID_KEY');
  });

  test('lie bare in PKCS#8, and print as in OpenSSL', () => {
    const der = key.encode({ format: 'der' });
    expect(hex(der)).toBe(`3052020100300b06096086480165030403150440${hex(secretKey)}`);
    expect(PKey.decode(der).getOctetStringParam('priv')).toEqual(secretKey);
    expect(key.encode({ format: 'text' }).match(/^\S.*/gm)).toEqual([`${TYPE} Private-Key:`, 'priv:', 'pub:']);
    expect(hex(key.encode({ format: 'der', structure: 'spki' }))).toBe(
      `3030300b0609608648016503040315032100${hex(publicKey)}`,
    );
  });

  test('are made under provider=NAME by a provider that has no random source', () => {
    const options = {
      context: new LibContext({ providers: [defaultProvider, { name: 'mine', algorithms: slhDsa }] }),
      properties: 'provider=mine',
    };
    expect(PKey.generate(TYPE, {}, options).provider.name).toBe('mine');
  });
});

describe('SLH-DSA signatures', () => {
  const signature = noble.sign(message, secretKey, { context, extraEntropy: false });

  test("are noble's, and hold for their context alone", () => {
    const params = { 'context-string': context };
    expect(key.sign(message, { ...params, deterministic: 1 })).toEqual(signature);
    const half = key.dup(Selection.publicKey);
    expect(half.verify(message, signature, params)).toBe(true);
    expect(half.verify(message, signature)).toBe(false);
    expect(half.verify(message, signature.subarray(1), params)).toBe(false);
    expect(half.verify(Uint8Array.of(0, 7, ...context, ...message), signature, { 'message-encoding': 0 })).toBe(true);
  });

  test('take fresh randomness, or that of a test', () => {
    const entropy = seed.subarray(0, 16);
    expect(key.sign(message, { 'test-entropy': entropy })).toEqual(
      noble.sign(message, secretKey, { extraEntropy: entropy }),
    );
    expect(key.sign(message, { 'context-string': context })).not.toEqual(signature);
  });

  test.each([
    { digest: 'SHA256' },
    { 'context-string': new Uint8Array(256) },
    { 'context-string': context, 'message-encoding': 0 },
    { 'test-entropy': seed },
  ])('refuse bad parameters: %#', (params) => {
    expectError(() => key.sign(message, params), 'ERR_INVALID_PARAM');
  });
});

describe('SLH-DSA in the FIPS provider', () => {
  const load = (watch) => ({
    context: new LibContext({ providers: [fips], onSelfTest: (event) => event.name.startsWith('SLH') && watch(event) }),
  });

  test('runs a known answer before the first key of each hash, and tests each new key', () => {
    const events = [];
    const options = load(({ kind, name }) => events.push(`${kind} ${name}`));
    expect(events).toEqual([]);
    expect(PKey.generate(TYPE, {}, options).getIntParam('fips-indicator')).toBe(1);
    for (const type of ['SLH-DSA-SHA2-128s', 'SLH-DSA-SHAKE-128s']) PKey.fromData(type, { pub: publicKey }, options);
    expect(events).toEqual([`known-answer ${TYPE}`, `pairwise ${TYPE}`, 'known-answer SLH-DSA-SHAKE-128f']);
  });

  test.each(['known-answer', 'pairwise'])('stops when its %s test fails', (failing) => {
    const options = load(({ kind, result }) => kind === failing && (result[0] ^= 1));
    expectError(() => PKey.generate(TYPE, {}, options), 'ERR_SELF_TEST_FAILED');
    expectError(() => PKey.generate('ED25519', {}, options), 'ERR_SELF_TEST_FAILED');
  });
});
