// A turn of the event loop is counted, never timed. The clock is made to run fast, so that every pause is taken.
import * as node from 'node:crypto';
import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { LibContext, PKey } from 'evpkit';
import { defineProvider } from 'evpkit/provider';
import defaultProvider from 'evpkit/providers/default';
import nodeProvider from 'evpkit/providers/node';
import fc from 'fast-check';
import { bigIntToBytes, bytesToBigInt } from '../../src/common/bytes.js';
import { modInverse, modPow } from '../../src/math/integers.js';
import { BigIntModulus, oddModulus } from '../../src/math/mod-exp.js';
import { expectError, hex } from '../support/values.js';

beforeEach(() => {
  let now = 0;
  jest.spyOn(performance, 'now').mockImplementation(() => (now += 20));
});
afterEach(() => void jest.restoreAllMocks());

/** The result of `work`, which must let the loop turn `least` times, and stop if a signal fires at the first turn. */
async function pausing(least, work) {
  const controller = new AbortController();
  setImmediate(() => controller.abort());
  await expect(work({ signal: controller.signal })).rejects.toMatchObject({ code: 'ERR_ABORTED' });
  let turns = 0;
  let counter = setImmediate(function count() {
    turns++;
    counter = setImmediate(count);
  });
  const result = await work({}).finally(() => clearImmediate(counter));
  expect(turns).toBeGreaterThanOrEqual(least);
  return result;
}

const primeOf = (group) => PKey.generateParameters('DH', { group }).getBnParam('p');
const toNode = (key) => node.createPrivateKey(key.encode({ format: 'pem' }));
const message = new Uint8Array(2 ** 20 + 1).map((_, i) => i >> 9);

/** Of 6144 bits, from two published primes. */
function largeRsa() {
  const [p, q, e] = [primeOf('modp_3072'), primeOf('ffdhe3072'), 65_537n];
  return PKey.fromData('RSA', { n: p * q, e, d: modInverse(e, (p - 1n) * (q - 1n)) });
}

test('a power goes on from that of the first bytes of its exponent', () => {
  const n = 2n ** 521n - 1n;
  const bytes = fc.uint8Array({ maxLength: 70, size: 'max' });
  for (const modulus of [oddModulus(n), new BigIntModulus(n)]) {
    const agrees = (base, first, rest) =>
      expect(modulus.pow(base, rest, modulus.pow(base, first))).toEqual(
        bigIntToBytes(modPow(bytesToBigInt(base), bytesToBigInt(Uint8Array.of(...first, ...rest)), n), 66),
      );
    fc.assert(fc.property(bytes, bytes, bytes, agrees));
  }
});

test('RSA pauses in its private operations, and calls that overlap keep their blinding apart', async () => {
  const key = largeRsa();
  const [theirs, data] = [toNode(key), message.subarray(0, 5)];
  const signatures = await pausing(4, (options) => Promise.all([0, 1].map(() => key.signAsync(data, {}, options))));
  expect(signatures.map(hex)).toEqual([0, 1].map(() => hex(node.sign('sha256', data, theirs))));
  expect(hex(await pausing(4, (options) => key.decryptAsync(node.publicEncrypt(theirs, data), {}, options)))).toBe(
    hex(data),
  );
  await pausing(4, (options) => key.checkAsync('public', options));
});

test('DH pauses over a long exponent', async () => {
  const template = PKey.fromData('DH', { p: primeOf('modp_3072'), g: 5n });
  const key = await pausing(2, (options) => PKey.generateAsync('DH', {}, { ...options, template }));
  const [p, x] = ['p', 'priv'].map((name) => key.getBnParam(name));
  const secret = await pausing(2, (options) => key.deriveAsync(key, {}, options));
  expect(bytesToBigInt(secret)).toBe(modPow(modPow(5n, x, p), x, p));
});

test.each([defaultProvider, nodeProvider])('$name pauses as it hashes a long message', async (provider) => {
  const key = PKey.generate('EC', { group: 'P-256' }, { context: new LibContext({ providers: [provider] }) });
  const signature = await pausing(provider === nodeProvider ? 0 : 8, (options) => key.signAsync(message, {}, options));
  expect(node.verify('sha256', message, toNode(key), signature)).toBe(true);
  expect(await key.verifyAsync(message, signature)).toBe(true);
  expect(await pausing(8, (options) => key.verifyAsync(message.subarray(1), signature, {}, options))).toBe(false);
});

test('a wrapper that replaces a plain function alone is not bypassed by its twin', async () => {
  const { asymCipher, ...others } = defaultProvider.algorithms;
  const decrypt = jest.fn(() => Uint8Array.of(7));
  const wrapped = asymCipher.map((each) => ({ ...each, dispatch: { ...each.dispatch, decrypt } }));
  const provider = defineProvider({ name: 'wrapper', algorithms: { ...others, asymCipher: wrapped } });
  const key = PKey.generate('RSA', { bits: 512 }, { context: new LibContext({ providers: [provider] }) });
  expect(hex(await key.decryptAsync(new Uint8Array(64)))).toBe('07');
});

test('decoding pauses between layers, and their sizes together are bounded', async () => {
  const key = PKey.generate('ED25519');
  const wrap = (text, layers) => (layers === 0 ? text : wrap(btoa(text), layers - 1));
  const pem = key.encode({ format: 'pem' });
  expect((await pausing(3, (options) => PKey.decodeAsync(wrap(pem, 3), options))).equals(key)).toBe(true);
  expectError(() => PKey.decode(wrap(pem + ' '.repeat(1_200_000), 4)), 'ERR_LIMIT_EXCEEDED');
});
