import { createHmac } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { Mac, PKey, Selection } from 'evpkit';
import fc from 'fast-check';
import { withLegacy } from '../formats/support.js';
import { describeWith, OPENSSL, openssl } from '../support/outside.js';
import { expectError, hex, record, utf8 } from '../support/values.js';

const counting = (length) => Uint8Array.from({ length }, (_, index) => 7 * index + 1);
const MESSAGE = utf8('sample');

const MACS = [
  { name: 'CMAC', length: 24, params: { cipher: 'AES-192-CBC' } },
  { name: 'CMAC', length: 16, params: { cipher: 'DES-EDE-CBC' } },
  { name: 'CMAC', length: 16, params: { cipher: 'RC2-CBC' } },
  { name: 'POLY1305', length: 32, params: {} },
  { name: 'SIPHASH', length: 16, params: {} },
  { name: 'SIPHASH', length: 16, params: { size: 8, 'c-rounds': 1, 'd-rounds': 3 } },
];

describeWith([OPENSSL], 'MAC methods beside openssl', () => {
  test.each(MACS)('$name $params', ({ name, length, params }) => {
    const key = counting(length);
    const options = Object.entries({ hexkey: hex(key), ...params }).flatMap((pair) => ['-macopt', pair.join(':')]);
    for (const data of [0, 16, 257, 65_536 + 17].map(counting)) {
      const expected = openssl(
        ['mac', '-provider', 'default', '-provider', 'legacy', ...options, '-binary', name],
        data,
      );
      expect(Mac.fetch(name, withLegacy).compute(key, data, params)).toEqual(expected);
    }
  });
});

describe('MAC methods', () => {
  test.each(MACS)(
    '$name $params takes a message in any pieces, and a key of one length',
    ({ name, length, params }) => {
      const mac = Mac.fetch(name, withLegacy);
      const property = fc.property(fc.array(fc.uint8Array({ maxLength: 40, size: 'max' })), (pieces) => {
        const key = counting(length);
        const stream = mac.create(key, params);
        const whole = mac.compute(key, Buffer.concat(pieces), params);
        key.fill(0);
        for (const piece of pieces) {
          const reused = Buffer.from(piece);
          stream.update(reused);
          reused.fill(0);
        }
        expect(stream.final()).toEqual(whole);
      });
      fc.assert(property, { numRuns: 20 });
      expectError(() => mac.compute(counting(length + 1), MESSAGE, params), 'ERR_INVALID_KEY');
    },
  );

  test('refuse bad parameters', () => {
    const compute = (name, params) => () => Mac.fetch(name).compute(counting(16), MESSAGE, params);
    for (const mode of ['ECB', 'CTR', 'CFB'])
      expectError(compute('CMAC', { cipher: `AES-128-${mode}` }), 'ERR_INVALID_PARAM');
    expectError(compute('CMAC'), 'ERR_MISSING_PARAM');
    expectError(compute('SIPHASH', { size: 12 }), 'ERR_INVALID_PARAM');
    expectError(compute('SIPHASH', { 'c-rounds': 2 ** 30 }), 'ERR_INVALID_PARAM');
  });
});

describe.each([
  { type: 'HMAC', length: 20, settings: {}, params: { digest: 'SHA384' } },
  { type: 'CMAC', length: 16, settings: { cipher: 'AES-128-CBC' }, params: {} },
  { type: 'POLY1305', length: 32, settings: {}, params: {} },
  { type: 'SIPHASH', length: 16, settings: {}, params: { size: 8 } },
])('$type keys', ({ type, length, settings, params }) => {
  const priv = counting(length);
  const key = PKey.fromData(type, { priv, ...settings });
  const tag = Mac.fetch(type).compute(priv, MESSAGE, { ...settings, ...params });

  test('sign with the MAC, however they were made', () => {
    for (const one of [key, key.dup(), PKey.generate(type, { priv, ...settings }), PKey.fromData(type, key.toData())]) {
      expect([one.sign(MESSAGE, params), one.equals(key)]).toEqual([tag, true]);
      one.check();
    }
    expect(PKey.fromRawPrivateKey(type, priv).sign(MESSAGE, { ...settings, ...params })).toEqual(tag);
  });

  test('verify the whole tag alone', () => {
    const claims = [tag, tag.with(-1, tag.at(-1) ^ 1), tag.subarray(0, -1), new Uint8Array()];
    expect(claims.map((claim) => key.verify(MESSAGE, claim, params))).toEqual([true, false, false, false]);
  });

  test('have no public half', () => {
    expect([key.has(Selection.privateKey), key.has(Selection.publicKey), key.rawPrivateKey()]).toEqual([
      true,
      false,
      priv,
    ]);
    expect(record(key.toData(Selection.publicKey))).toEqual(settings);
    expectError(() => key.rawPublicKey(), 'ERR_INVALID_KEY');
    expectError(() => key.dup(Selection.publicKey).sign(MESSAGE), 'ERR_INVALID_KEY');
    expectError(() => PKey.fromRawPublicKey(type, priv), 'ERR_UNKNOWN_PARAM');
    expectError(() => PKey.generate(type, settings), 'ERR_MISSING_PARAM');
  });

  test('take a new secret', () => {
    const other = PKey.fromData(type, { priv: new Uint8Array(length), ...settings });
    expect(other.equals(key)).toBe(false);
    other.setParams({ priv });
    if (type !== 'HMAC') {
      expectError(() => other.setParams({ priv: counting(5) }), 'ERR_INVALID_KEY');
      expectError(() => PKey.fromData(type, { priv: counting(5), ...settings }), 'ERR_INVALID_KEY');
    }
    expect(other.sign(MESSAGE, params)).toEqual(tag);
  });
});

test("HMAC keys of any length give node:crypto's tags, with SHA-256 by default", () => {
  const property = fc.property(fc.uint8Array({ maxLength: 200, size: 'max' }), fc.uint8Array(), (priv, message) => {
    expect(PKey.fromRawPrivateKey('HMAC', priv).sign(message)).toEqual(
      createHmac('sha256', priv).update(message).digest(),
    );
  });
  fc.assert(property, { examples: [[new Uint8Array(), MESSAGE]] });
});

test("a key's cipher counts in comparisons, and its properties in fetches", () => {
  const priv = counting(16);
  const [aes, alias, des] = ['AES-128-CBC', 'aes128', 'DES-EDE-CBC'].map((cipher) =>
    PKey.fromData('CMAC', { priv, cipher }),
  );
  expect([aes.equals(alias), aes.equals(des)]).toEqual([true, false]);
  const picky = PKey.fromData('HMAC', { priv, properties: 'provider=elsewhere' });
  expectError(() => picky.sign(MESSAGE), 'ERR_UNSUPPORTED_ALGORITHM');
});
