import { constants, publicEncrypt, verify } from 'node:crypto';
import { inspect } from 'node:util';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { LibContext, PKey } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import { crypto, toCryptoKeyPair } from 'evpkit/subtle';
import { keepToStandIns, Refusal } from './stand-ins/loopback.js';

export const MESSAGE = Uint8Array.of(1, 2, 3);

export function contextWith(provider, config) {
  const context = new LibContext({ providers: [defaultProvider] });
  context.load(provider, config);
  return context;
}

/** A stand-in for one file of tests, with a context whose provider talks to it. */
export function cloudOf(provider, start) {
  const cloud = {
    provider,
    open: (uri, options?) => PKey.open(uri, { context: cloud.context, ...options }),
    list: (uri) => PKey.list(uri, { context: cloud.context }),
    /** The error that `call` gives, which must cost no request. */
    async declined(call) {
      const before = cloud.service.requests.length;
      const error = await call().catch((thrown) => thrown);
      expect(cloud.service.requests.slice(before)).toEqual([]);
      return error;
    },
    /** The provider declines `call`, and the key cannot move to another. The provider's reason comes first. */
    async expectDeclined(call) {
      const { code, message } = await cloud.declined(call);
      expect(code).toMatch(/^ERR_(UNSUPPORTED_ALGORITHM|NOT_EXPORTABLE)$/);
      expect(message).toMatch(new RegExp(`^The provider "${provider.name}" cannot`));
    },
  };
  keepToStandIns();
  beforeAll(async () => {
    cloud.service = await start();
    cloud.context = contextWith(provider, cloud.service.config ?? { client: cloud.service.client });
  });
  afterEach(() => {
    Object.assign(cloud.service, { before: undefined, alterRequest: undefined, alterAnswer: undefined });
  });
  afterAll(() => cloud.service.stop());
  return cloud;
}

/** Signs with `params`, and has node:crypto verify with `digest`. */
export async function expectSignature(key, { publicKey }, digest, { params = {}, isPss = false } = {}) {
  const pss = isPss && { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: constants.RSA_PSS_SALTLEN_DIGEST };
  expect(verify(digest, MESSAGE, { key: publicKey, ...pss }, await key.signAsync(MESSAGE, params))).toBe(true);
}

export async function expectDecryption(key, { publicKey }, oaepHash, params?) {
  for (const plaintext of [MESSAGE, new Uint8Array()]) {
    expect(await key.decryptAsync(publicEncrypt({ key: publicKey, oaepHash }, plaintext), params)).toEqual(plaintext);
  }
  const error = await key.decryptAsync(new Uint8Array(256).fill(1), params).catch((thrown) => thrown);
  expect([error.code, error.cause]).toEqual(['ERR_DECRYPT_FAILED', undefined]);
}

/** `signer` only signs, and `decrypter` takes `hash` and not SHA-384. Neither may make what it could not recover. */
export async function expectNoLostData(cloud, signer, decrypter, hash) {
  const [signing, key] = [await cloud.open(signer.uri), await cloud.open(decrypter.uri)];
  const pair = await toCryptoKeyPair(key, 'RSA-OAEP');
  const [oaep, labelled] = [{ name: 'RSA-OAEP' }, { name: 'RSA-OAEP', label: MESSAGE }];
  const secret = await crypto.subtle.generateKey({ name: 'AES-GCM', length: 128 }, true, ['encrypt']);
  for (const call of [
    () => signing.encryptAsync(MESSAGE),
    () => signing.encryptAsync(MESSAGE, {}, { properties: 'provider=default' }),
    () => key.encryptAsync(MESSAGE, { digest: 'SHA384' }),
    () => key.encryptAsync(MESSAGE, { 'pad-mode': 'pkcs1' }),
    () => key.encapsulateAsync({ operation: 'RSASVE' }),
    () => toCryptoKeyPair(signing, 'RSA-OAEP'),
    () => toCryptoKeyPair(key, { name: 'RSA-OAEP', hash: 'SHA-384' }),
    () => crypto.subtle.encrypt(labelled, pair.publicKey, MESSAGE),
    () => crypto.subtle.wrapKey('raw', secret, pair.publicKey, labelled),
  ]) {
    await cloud.expectDeclined(call);
  }
  expect(pair.publicKey.algorithm.hash.name).toBe(hash);
  const ciphertext = await crypto.subtle.encrypt(oaep, pair.publicKey, MESSAGE);
  expect(new Uint8Array(await crypto.subtle.decrypt(oaep, pair.privateKey, ciphertext))).toEqual(MESSAGE);
}

/**
 * What holds for every service. `add` makes a P-256 key, `refusals` are the service's with the codes they get, and
 * `malformed` are fields of its replies with what spoils each.
 */
export function describeFailures(cloud, { add, missing, refusals, malformed = [], badUris }) {
  describe('failures', () => {
    test('a key that is not there', () => expect(cloud.open(missing)).rejects.toMatchObject({ code: 'ERR_NOT_FOUND' }));

    test('a secret in the place of a name is not shown, though the service repeats it', async () => {
      const secret = 'q7Zx2KfP9vLm4TbW8cRy1HsD6gNj3UaE';
      const error = await cloud.open(missing.replace('missing', secret)).catch((thrown) => thrown);
      expect(error.code).toBe('ERR_NOT_FOUND');
      expect(inspect(error, { depth: null, showHidden: true })).not.toContain(secret.slice(8));
    });

    test('a disabled key, until it is enabled again', async () => {
      const held = add('disabled');
      const key = await cloud.open(held.uri);
      held.enabled = false;
      await expect(key.signAsync(MESSAGE)).rejects.toMatchObject({ code: 'ERR_KEY_DISABLED' });
      await expect(cloud.open(held.uri)).rejects.toMatchObject({ code: 'ERR_KEY_DISABLED' });
      held.enabled = true;
      await expectSignature(key, held, 'sha256');
    });

    test.each(refusals)('%s %s is %s', async (status, name, code) => {
      const key = await cloud.open(add('refused').uri);
      cloud.service.before = () => Promise.reject(new Refusal(status, name, 'The reason.\ndummy-token'));
      const error = await key.signAsync(MESSAGE).catch((thrown) => thrown);
      expect(error).toMatchObject({ code, message: expect.stringContaining('The reason.') });
      expect(inspect(error, { depth: null, showHidden: true, customInspect: false })).not.toContain('dummy-token');
    });

    for (const [field, spoil] of malformed) {
      test(`a malformed ${field} is named`, async () => {
        const { uri } = add('malformed');
        cloud.service.alterAnswer = spoil;
        await expect(cloud.open(uri).then((key) => key.signAsync(MESSAGE))).rejects.toMatchObject({
          code: 'ERR_PROVIDER_FAILED',
          message: expect.stringContaining(`"${field}"`),
        });
      });
    }

    test('an abort ends a request that gets no answer', async () => {
      const { uri } = add('stalled');
      const key = await cloud.open(uri);
      for (const call of [
        (signal) => key.signAsync(MESSAGE, {}, { signal }),
        (signal) => cloud.open(uri, { signal }),
      ]) {
        const controller = new AbortController();
        let answer;
        cloud.service.before = () => {
          controller.abort();
          return new Promise((resolve) => (answer = resolve));
        };
        await expect(call(controller.signal)).rejects.toMatchObject({ code: 'ERR_ABORTED' });
        answer();
      }
    });

    test("another key's signature is caught", async () => {
      const held = add('swapped');
      const key = await cloud.open(held.uri);
      held.ecdsa = add('other').ecdsa;
      await expect(key.signAsync(MESSAGE)).rejects.toMatchObject({ code: 'ERR_PROVIDER_FAILED' });
    });

    test('a key that only signs encapsulates nothing', async () => {
      const key = await cloud.open(add('sealing').uri);
      await cloud.expectDeclined(() => key.encapsulateAsync({ operation: 'DHKEM' }));
    });

    test('no key is deleted', async () => {
      const { uri } = add('kept');
      expect(await cloud.declined(() => PKey.delete(uri, { context: cloud.context }))).toHaveProperty(
        'code',
        'ERR_UNSUPPORTED_ALGORITHM',
      );
    });

    test.each(badUris)('%s is refused with no request', async (uri) => {
      expect(await cloud.declined(() => cloud.open(uri))).toHaveProperty('code', 'ERR_INVALID_URI');
    });

    test.each([{ clint: {} }, { client: 'text' }, { client: {} }])('the settings %j', (config) => {
      expect(() => contextWith(cloud.provider, config)).toThrow(
        expect.objectContaining({ code: 'ERR_INVALID_CONFIG' }),
      );
    });
  });
}
