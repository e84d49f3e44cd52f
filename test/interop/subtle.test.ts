// The platform's own WebCrypto is the judge.
import { runInNewContext } from 'node:vm';
import { afterEach, describe, expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { crypto, toCryptoKeyPair } from 'evpkit/subtle';
import { asRemote } from '../support/remote.js';
import { expectRejection } from '../support/values.js';

const platform = globalThis.crypto.subtle;
const bytes = async (promise) => new Uint8Array(await promise);

describe('a peer that is not extractable', () => {
  test.each([
    [{ name: 'ECDH', namedCurve: 'P-256' }, 'EC', { group: 'P-256' }],
    [{ name: 'ECDH', namedCurve: 'P-521' }, 'EC', { group: 'P-521' }],
    [{ name: 'X25519' }, 'X25519', {}],
    [{ name: 'X448' }, 'X448', {}],
  ])('shares the secret of %j with a file key and a remote one', async (algorithm, type, params) => {
    const { name } = algorithm;
    const held = PKey.generate(type, params);
    for (const key of [held, await asRemote(held)]) {
      const ours = await toCryptoKeyPair(key, algorithm);
      const theirs = await platform.generateKey(algorithm, false, ['deriveBits']);
      const peer = await platform.importKey(
        'raw',
        await platform.exportKey('raw', theirs.publicKey),
        algorithm,
        false,
        [],
      );
      expect(await bytes(crypto.subtle.deriveBits({ name, public: peer }, ours.privateKey, 256))).toEqual(
        await bytes(platform.deriveBits({ name, public: ours.publicKey }, theirs.privateKey, 256)),
      );
    }
  });

  test('gives the secret that it would if it were, or is refused for lying on the twist', async () => {
    const { privateKey } = await toCryptoKeyPair(PKey.generate('X25519'));
    const derive = async (u, isExtractable) => {
      const peer = await platform.importKey('raw', new Uint8Array(32).with(0, u), 'X25519', isExtractable, []);
      return bytes(crypto.subtle.deriveBits({ name: 'X25519', public: peer }, privateKey, 256));
    };
    for (const u of [4, 6, 7, 8, 9]) expect(await derive(u, false)).toEqual(await derive(u, true));
    for (const u of [2, 3, 5]) await expectRejection(derive(u, false), 'ERR_INVALID_KEY');
  });
});

test('takes an ArrayBuffer of another realm, as jsdom makes them', async () => {
  const foreign = (data) => {
    const buffer = runInNewContext(`new ArrayBuffer(${data.byteLength})`);
    new Uint8Array(buffer).set(new Uint8Array(data));
    return buffer;
  };
  const [data, { subtle }] = [new Uint8Array(16).fill(1), crypto];
  const { privateKey, publicKey } = await toCryptoKeyPair(PKey.generate('ED25519'));
  const signature = await subtle.sign('Ed25519', privateKey, foreign(data));
  expect(await subtle.verify('Ed25519', publicKey, foreign(signature), foreign(data))).toBe(true);
  const key = await subtle.importKey('raw', foreign(data), 'AES-GCM', false, ['encrypt']);
  expect(await bytes(subtle.encrypt({ name: 'AES-GCM', iv: foreign(data) }, key, foreign(data)))).toEqual(
    await bytes(platform.encrypt({ name: 'AES-GCM', iv: data }, key, data)),
  );
});

describe('what else the platform has', () => {
  afterEach(() => {
    delete platform.newer;
    delete platform.getPublicKey;
    delete globalThis.crypto.Stream;
  });

  test('is there exactly when the platform has it', () => {
    expect(['newer' in crypto.subtle, crypto.subtle.newer]).toEqual([false, undefined]);
    platform.newer = function (value) {
      return this === platform && value;
    };
    globalThis.crypto.Stream = Map;
    const { newer } = crypto.subtle;
    expect(['newer' in crypto.subtle, newer(7)]).toEqual([true, 7]);
    expect(new crypto.Stream([[1, 2]]).get(1)).toBe(2);
  });

  test("includes getPublicKey, which gives a pair's own", async () => {
    platform.getPublicKey = async () => "the platform's";
    const { privateKey, publicKey } = await toCryptoKeyPair(PKey.generate('ED25519'));
    expect(await crypto.subtle.getPublicKey(privateKey, ['verify'])).toBe(publicKey);
    expect(await crypto.subtle.getPublicKey({}, [])).toBe("the platform's");
    await expectRejection(crypto.subtle.getPublicKey(privateKey, ['sign']), 'ERR_INVALID_ARGUMENT');
  });
});
