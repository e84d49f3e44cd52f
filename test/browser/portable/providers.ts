import * as node from 'node:crypto';
import { expect, test } from '@jest/globals';
import { hex, message, nodeKeys, P256, pem, RSA } from '../support.js';

/** The providers besides the default one, and the kit for writing more. */
export function providerTests(inPage) {
  test('fips passes its self-tests, signs with a key that base reads, and refuses secp256k1', async () => {
    const { privateKey, publicKey } = nodeKeys('ec', P256);
    const { signature, ...facts } = await inPage(
      async ({ LibContext, PKey, fipsProvider, baseProvider, codeOf }, { file, message }) => {
        const context = new LibContext({ providers: [fipsProvider, baseProvider], properties: 'fips=yes' });
        const key = PKey.decode(file, { context });
        const refusal = await codeOf(() => PKey.generate('EC', { group: 'secp256k1' }, { context }));
        return { signature: key.sign(message), provider: key.provider.name, refusal };
      },
      { file: pem(privateKey), message },
    );
    expect(facts).toEqual({ provider: 'fips', refusal: 'ERR_NOT_APPROVED' });
    expect(node.verify('sha256', message, publicKey, signature)).toBe(true);
  });

  test('legacy has the DES of FIPS 81, table C1', async () => {
    const [key, iv] = ['0123456789abcdef', '1234567890abcdef'].map((text) => Buffer.from(text, 'hex'));
    const ciphertext = await inPage(
      ({ LibContext, Cipher, legacyProvider }, args) =>
        Cipher.fetch('DES-CBC', { context: new LibContext({ providers: [legacyProvider] }) }).encrypt(...args),
      [key, iv, Buffer.from('Now is the time for all '), { padding: 0 }],
    );
    expect(hex(ciphertext)).toBe('e5c7cdde872bf27c43e934008c389c0f683788499a7c05f6');
  });

  test.each([
    ['EC', { group: 'P-384' }, 'sha256'],
    ['ED25519', {}, null],
    ['RSA', { bits: 1024 }, 'sha256'],
  ])('webcrypto signs with an %s key that it never gives up', async (type, params, digest) => {
    const { signature, spki, codes } = await inPage(
      async ({ LibContext, PKey, webcryptoProvider, baseProvider, codeOf }, { type, params, message }) => {
        const context = new LibContext({ providers: [webcryptoProvider, baseProvider] });
        const key = await PKey.generateAsync(type, { ...params, 'webcrypto.extractable': 0 }, { context });
        return {
          signature: await key.signAsync(message),
          spki: await key.encodeAsync({ format: 'pem', structure: 'spki' }),
          codes: [await codeOf(() => key.toDataAsync()), await codeOf(() => key.sign(message))],
        };
      },
      { type, params, message },
    );
    expect(codes).toEqual(['ERR_NOT_EXPORTABLE', 'ERR_ASYNC_ONLY']);
    expect(node.verify(digest, message, spki, signature)).toBe(true);
  });

  test.each([
    ['ec', { namedCurve: 'P-521' }],
    ['x25519', {}],
  ])('webcrypto derives the %s %j secret that node:crypto does', async (type, options) => {
    const [{ privateKey }, { publicKey }] = [nodeKeys(type, options), nodeKeys(type, options, 'peer')];
    const secret = await inPage(
      ({ LibContext, PKey, webcryptoProvider }, files) => {
        const [key, peer] = files.map((file) => PKey.decode(file));
        return key.deriveAsync(peer, {}, { context: new LibContext({ providers: [webcryptoProvider] }) });
      },
      [pem(privateKey), pem(publicKey)],
    );
    expect(hex(secret)).toBe(hex(node.diffieHellman({ privateKey, publicKey })));
  });

  test.each([
    ['ec', { namedCurve: 'secp256k1' }, 'sha256'],
    ['ed448', {}, null],
    ['rsa', RSA, 'sha3-256'],
  ])('a query that prefers webcrypto still signs with %s %j and %s', async (type, options, digest) => {
    const { privateKey, publicKey } = nodeKeys(type, options);
    const signature = await inPage(
      async ({ LibContext, PKey, webcryptoProvider, defaultProvider }, { file, message, params }) => {
        const context = new LibContext({
          providers: [defaultProvider, webcryptoProvider],
          properties: '?provider=webcrypto',
        });
        return (await PKey.decodeAsync(file, { context })).signAsync(message, params);
      },
      { file: pem(privateKey), message, params: digest ? { digest } : {} },
    );
    expect(node.verify(digest, message, publicKey, signature)).toBe(true);
  });

  test('a CryptoKey that is not extractable comes back from IndexedDB and signs', async () => {
    const isValid = await inPage(async ({ LibContext, PKey, Selection, webcrypto }, message) => {
      const context = new LibContext({ providers: [webcrypto.default] });
      const key = await PKey.generateAsync('EC', { group: 'P-256', 'webcrypto.extractable': 0 }, { context });
      const privateKey = await webcrypto.toCryptoKey(key);
      const publicKey = await webcrypto.toCryptoKey(key.dup(Selection.publicKey));

      const opening = indexedDB.open('keys');
      opening.onupgradeneeded = () => opening.result.createObjectStore('keys').put(privateKey, 'mine');
      await new Promise((resolve) => (opening.onsuccess = resolve));
      const reading = opening.result.transaction('keys').objectStore('keys').get('mine');
      await new Promise((resolve) => (reading.onsuccess = resolve));

      const again = await webcrypto.fromCryptoKey(reading.result, { context });
      const signature = await again.signAsync(message, { 'signature-format': 'ieee-p1363' });
      return crypto.subtle.verify({ name: 'ECDSA', hash: 'SHA-256' }, publicKey, signature, message);
    }, message);
    expect(isValid).toBe(true);
  });

  test("a provider of the page's own signs, and passes the conformance kit", async () => {
    const { signature, spki, report } = await inPage(
      async ({ LibContext, PKey, provider, testing, defaultProvider }, message) => {
        const pair = (await crypto.subtle.generateKey('Ed25519', false, ['sign'])) as CryptoKeyPair;
        const spki = new Uint8Array(await crypto.subtle.exportKey('spki', pair.publicKey));
        const signMessage = async (data) => new Uint8Array(await crypto.subtle.sign('Ed25519', pair.privateKey, data));
        const vault = provider.signerProvider({
          name: 'vault',
          scheme: 'vault',
          open: () => ({ publicKey: spki, signMessage }),
        });
        const key = await PKey.open('vault:1', { context: new LibContext({ providers: [defaultProvider, vault] }) });
        return {
          spki,
          signature: await key.signAsync(message),
          report: await testing.checkProvider(vault, { keys: ['vault:1'] }),
        };
      },
      message,
    );
    expect(node.verify(null, message, { key: Buffer.from(spki), format: 'der', type: 'spki' }, signature)).toBe(true);
    expect(report.passed).toContainEqual(expect.stringContaining('signature'));
  });

  test('a malformed provider and a wrong digest are both caught', async () => {
    const { code, breaches } = await inPage(async ({ Param, provider, testing, codeOf }) => {
      const dispatch = {
        getParams: () => [Param.integer('size', 32), Param.integer('blocksize', 64)],
        newctx: () => ({}),
        update() {},
        final: () => new Uint8Array(32),
      };
      const wrong = provider.defineProvider({ name: 'zeros', algorithms: { digest: [{ names: 'SHA256', dispatch }] } });
      return {
        code: await codeOf(() => provider.defineProvider({ name: 7 })),
        breaches: await testing.checkProvider(wrong).catch(({ report }) => report.breaches),
      };
    });
    expect(code).toBe('ERR_INVALID_PROVIDER');
    expect(breaches).toContainEqual(expect.stringContaining('SHA256'));
  });
}
