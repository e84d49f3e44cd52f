import { createPrivateKey, pbkdf2Sync, randomBytes } from 'node:crypto';
import { describe, expect, jest, test } from '@jest/globals';
import { LibContext, PKey } from 'evpkit';
import { decodingWithAsyncKdfs, defineProvider, encodingWithAsyncKdfs } from 'evpkit/provider';
import defaultProvider from 'evpkit/providers/default';
import { PKCS8 } from './support.js';

const passphrase = 'open sesame';
const nodeKey = createPrivateKey(PKCS8);
const FILE = nodeKey.export({ type: 'pkcs8', format: 'der', cipher: 'aes-256-cbc', passphrase });
const key = PKey.decode(PKCS8);
const shared = (operation, name) => defaultProvider.algorithms[operation].find(({ names }) => names.startsWith(name));

function contextWith(algorithms) {
  const context = new LibContext({ properties: '?provider=mine' });
  context.load(defaultProvider);
  context.load(defineProvider({ name: 'mine', algorithms }));
  return context;
}

/** A PBKDF2 with no synchronous form. */
function asyncOnly() {
  const deriveAsync = jest.fn(async (length, params) => {
    const { pass, salt, iter } = Object.fromEntries(params.map(({ key, value }) => [key, value]));
    return new Uint8Array(pbkdf2Sync(pass, salt, Number(iter), length, 'sha256'));
  });
  const { settableCtxParams } = shared('kdf', 'PBKDF2').dispatch;
  return {
    deriveAsync,
    context: contextWith({ kdf: [{ names: 'PBKDF2', dispatch: { settableCtxParams, deriveAsync } }] }),
  };
}

describe('the built-in containers, in an async call', () => {
  test('read by deriveAsync, and ask, spend and report once', async () => {
    const { context, deriveAsync } = asyncOnly();
    const [ask, onRepair] = [jest.fn(() => passphrase), jest.fn()];
    const options = { context, passphrase: ask, onRepair, maxKdfIterations: 2048 };
    expect((await PKey.decodeAsync(FILE.toString('base64'), options)).equals(key)).toBe(true);
    expect([deriveAsync, ask, onRepair].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
    await expect(PKey.decodeAsync(FILE, { ...options, maxKdfIterations: 2047 })).rejects.toMatchObject({
      code: 'ERR_LIMIT_EXCEEDED',
    });
    expect(deriveAsync).toHaveBeenCalledTimes(1);
    await expect(PKey.decodeAsync(FILE, { context, passphrase: 'wrong' })).rejects.toMatchObject({
      code: 'ERR_BAD_PASSPHRASE',
    });
  });

  test('write by deriveAsync a file that Node opens', async () => {
    const { context, deriveAsync } = asyncOnly();
    const ask = jest.fn(() => passphrase);
    const written = await key.encodeAsync({
      context,
      format: 'pem',
      passphrase: ask,
      params: { 'kdf-iter': 10 },
      maxKdfIterations: 10,
    });
    expect(createPrivateKey({ key: written, passphrase }).equals(nodeKey)).toBe(true);
    expect([deriveAsync, ask].map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
  });

  test('let the caller wipe its bytes once it has the promise', async () => {
    const [file, first, second] = [Buffer.from(FILE), Buffer.from(passphrase), Buffer.from(passphrase)];
    const jwk = nodeKey.export({ format: 'jwk' });
    const reading = [PKey.decodeAsync(file, { passphrase: first }), PKey.decodeAsync(jwk)];
    const writing = key.encodeAsync({ format: 'pem', passphrase: second, params: { 'kdf-iter': 10 } });
    for (const bytes of [file, first, second]) bytes.fill(0);
    jwk.d = jwk.x = '';
    for (const read of await Promise.all(reading)) expect(read.equals(key)).toBe(true);
    expect(createPrivateKey({ key: await writing, passphrase }).equals(nodeKey)).toBe(true);
  });
});

describe("a third party's container", () => {
  const SETTINGS = { salt: new Uint8Array(8), iter: 3, digest: 'SHA256' };
  const expected = pbkdf2Sync(passphrase, SETTINGS.salt, 3, 16, 'sha256');
  const decoding = (dispatch) => ({
    context: contextWith({ decoder: [{ names: 'Mine', properties: 'input=mine', dispatch }] }),
    format: 'mine',
    passphrase,
  });

  function decode(_source, request, core) {
    const pass = request.passphrase();
    try {
      const secret = core.fetch('kdf', 'PBKDF2').derive(16, { ...SETTINGS, pass });
      return expected.equals(secret) ? { data: Buffer.from(PKCS8), input: 'pem' } : undefined;
    } catch {
      return undefined;
    } finally {
      pass.fill(0);
    }
  }

  test('runs once if it has no twin, or replaces the function that the twin was made for', async () => {
    for (const others of [{}, shared('decoder', 'PKCS12').dispatch]) {
      const spy = jest.fn(decode);
      expect((await PKey.decodeAsync('x', decoding({ ...others, decode: spy }))).equals(key)).toBe(true);
      expect(spy).toHaveBeenCalledTimes(1);
    }
  });

  test('may catch every error and wipe its passphrase, and still be started again', async () => {
    expect((await PKey.decodeAsync('x', decoding(decodingWithAsyncKdfs({ decode })))).equals(key)).toBe(true);
  });

  test('fails, and writes nothing, if its salt changes when it starts again', async () => {
    const dispatch = encodingWithAsyncKdfs({
      doesSelection: () => true,
      encode: (_params, request, core) =>
        core.fetch('kdf', 'PBKDF2').derive(16, { pass: request.passphrase(), salt: randomBytes(16) }),
    });
    const context = contextWith({ encoder: [{ names: 'EC', properties: 'output=mine', dispatch }] });
    await expect(key.encodeAsync({ context, format: 'mine', passphrase })).rejects.toMatchObject({
      code: 'ERR_PROVIDER_FAILED',
    });
  });
});
