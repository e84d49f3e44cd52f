import { createHash, createHmac, randomBytes, verify } from 'node:crypto';
import { describe, expect, jest, test } from '@jest/globals';
import { p256 } from '@noble/curves/nist.js';
import { LibContext, PKey, Selection } from 'evpkit';
import { EcKey } from 'evpkit/ec';
import { defineProvider } from 'evpkit/provider';
import defaultProvider from 'evpkit/providers/default';
import { expectError, utf8 } from '../support/values.js';

const MESSAGE = utf8('sample');
const DIGEST = createHash('sha256').update(MESSAGE).digest();
const hmac = (key, ...parts) => createHmac('sha256', key).update(Buffer.concat(parts)).digest();
const stuck = (length) => new Uint8Array(length).fill(7);
const verifies = (signature, publicKey) =>
  p256.verify(signature.toDer(), DIGEST, publicKey, { prehash: false, lowS: false, format: 'der' });

test('setups differ under a stuck generator, even with a stopped clock', () => {
  const key = EcKey.generate('P-256');
  const spies = [jest.spyOn(Date, 'now').mockReturnValue(0), jest.spyOn(Math, 'random').mockReturnValue(0)];
  const setups = Array.from({ length: 20 }, () => key.dup().signSetup(stuck));
  for (const spy of spies) spy.mockRestore();
  expect(new Set(setups.map(({ r }) => r)).size).toBe(20);
  expect(verifies(key.sign(DIGEST, { setup: setups[0] }), key.publicKeyBytes())).toBe(true);
});

test.each([new Uint8Array(0), stuck(31), new Uint16Array(32), [...stuck(32)], Promise.resolve(stuck(32)), undefined])(
  'no nonce is made of bad random bytes, case %#',
  (answer) => {
    const [key, random] = [EcKey.generate('P-256'), () => answer];
    expectError(() => key.sign(DIGEST, { random }), 'ERR_PROVIDER_FAILED', '32');
    expectError(() => key.signSetup(random), 'ERR_PROVIDER_FAILED', '32');
  },
);

describe("a caller's HMAC", () => {
  const key = EcKey.generate('P-256');

  test.each([() => 0, () => 15, (call) => (call < 4 ? 32 : 0)])('must give one fit length, case %#', (lengthOf) => {
    let call = 0;
    const deterministic = (...args) => hmac(...args).subarray(0, lengthOf(call++));
    expectError(() => key.sign(DIGEST, { deterministic }), 'ERR_PROVIDER_FAILED', 'HMAC');
  });

  test('may wipe its arguments and reuse its result', () => {
    const result = new Uint8Array(32);
    const deterministic = (...args) => (result.set(hmac(...args)), args.forEach((each) => each.fill(0)), result);
    expect(key.sign(DIGEST, { deterministic }).toDer()).toEqual(
      p256.sign(DIGEST, key.privateKeyBytes(), { prehash: false, lowS: false, format: 'der' }),
    );
  });

  test('is left with nothing of the state', () => {
    const seen = [];
    key.sign(DIGEST, { deterministic: (...args) => (seen.push(...args, hmac(...args)), seen.at(-1)) });
    // The first call only measures the HMAC, under a fixed key.
    expect(seen.slice(2).filter((bytes) => bytes.some(Boolean))).toEqual([]);
  });
});

describe.each([
  ['frees the key', (key) => key.free()],
  ['replaces the key', (key) => key.generate()],
  ['changes the group', (key) => key.setGroup('P-384')],
])('a callback that %s', (_name, meddle) => {
  test.each([
    ['random', randomBytes],
    ['deterministic', hmac],
  ])('leaves the signature right, as %s', (option, source) => {
    const key = EcKey.generate('P-256');
    const publicKey = key.publicKeyBytes();
    expect(verifies(key.sign(DIGEST, { [option]: (...args) => (meddle(key), source(...args)) }), publicKey)).toBe(true);
  });

  test('leaves the setup right', () => {
    const key = EcKey.generate('P-256');
    const copy = key.dup();
    const setup = key.signSetup((length) => (meddle(key), randomBytes(length)));
    expect(verifies(copy.sign(DIGEST, { setup }), copy.publicKeyBytes())).toBe(true);
  });
});

test('no key is generated into one that its source of random bytes freed or moved', () => {
  const [freed, moved] = [new EcKey('P-256'), new EcKey('P-256')];
  expectError(() => freed.generate((length) => (freed.free(), stuck(length))), 'ERR_KEY_FREED');
  expectError(() => moved.generate((length) => (moved.setGroup('P-384'), stuck(length))), 'ERR_INVALID_STATE');
  expect([freed.hasPrivateKey, moved.hasPrivateKey]).toEqual([false, false]);
});

describe.each([
  ['EC', { group: 'P-256' }],
  ['RSA', { bits: 1024 }],
  ['DSA', { pbits: 1024, qbits: 160 }],
])('a PKey of type %s', (type, params) => {
  const original = PKey.generate(type, params);
  const pem = original.encode({ format: 'pem' });

  function signWith(generate) {
    const rand = [{ names: 'SEED-SRC', dispatch: { generate: (length) => generate(length, key) } }];
    const providers = [defaultProvider, defineProvider({ name: 'source', algorithms: { rand } })];
    const key = PKey.decode(pem, { context: new LibContext({ providers, properties: '?provider=source' }) });
    return key.sign(MESSAGE);
  }

  test("refuses a short answer from a provider's generator", () => {
    expectError(() => signWith((length) => randomBytes(length - 1)), 'ERR_PROVIDER_FAILED', 'source');
  });

  test('signs rightly though that generator frees it', () => {
    const signature = signWith((length, key) => (key.free(), randomBytes(length)));
    const publicPem = original.encode({ format: 'pem', selection: Selection.publicKey });
    expect(verify('sha256', MESSAGE, publicPem, signature)).toBe(true);
  });

  test('is written whole though the passphrase callback frees it', () => {
    const key = original.dup();
    const file = key.encode({ format: 'pem', passphrase: () => (key.free(), 'x'), params: { 'kdf-iter': 1 } });
    expect(PKey.decode(file, { passphrase: 'x' }).encode({ format: 'pem' })).toBe(pem);
  });
});
