import * as node from 'node:crypto';
import { expect, test } from '@jest/globals';
import { ml_kem768 } from '@noble/post-quantum/ml-kem.js';
import { hex, message, nodeKeys, P256, pem, RSA } from '../support.js';

const CURVES = ['P-256', 'P-384', 'P-521', 'secp256k1', 'brainpoolP256r1', 'sect283k1'].map((namedCurve) => ({
  namedCurve,
}));

/** The `evpkit` entry point with the default provider. */
export function keyTests(inPage) {
  test.each([
    ...CURVES.map((curve) => ['ec', curve, 'sha256']),
    ['ed25519', {}, null],
    ['ed448', {}, null],
    ['rsa', RSA, 'sha256'],
    ['dsa', { modulusLength: 1024 }, 'sha256'],
  ])('signatures with %s %j pass to and from node:crypto', async (type, options, digest) => {
    const { privateKey, publicKey } = nodeKeys(type, options);
    const { signature, verdicts } = await inPage(
      ({ PKey }, { file, message, theirs }) => {
        const key = PKey.decode(file);
        key.check();
        return {
          signature: key.sign(message),
          verdicts: [key.verify(message, theirs), key.verify(message.slice(1), theirs)],
        };
      },
      { file: pem(privateKey), message, theirs: node.sign(digest, message, privateKey) },
    );
    expect(verdicts).toEqual([true, false]);
    expect(node.verify(digest, message, publicKey, signature)).toBe(true);
  });

  test.each([...CURVES.map((curve) => ['ec', curve]), ['x25519', {}], ['x448', {}], ['dh', { group: 'modp14' }]])(
    'a new %s %j key shares a secret with node:crypto',
    async (type, options) => {
      const { privateKey, publicKey } = nodeKeys(type, options);
      const { secret, spki } = await inPage(({ PKey }, file) => {
        const peer = PKey.decode(file);
        const key = PKey.generate(peer.type, {}, { template: peer });
        return {
          secret: key.derive(peer, peer.type === 'DH' ? { pad: 1 } : {}),
          spki: key.encode({ format: 'pem', structure: 'spki' }),
        };
      }, pem(publicKey));
      expect(hex(secret)).toBe(hex(node.diffieHellman({ privateKey, publicKey: node.createPublicKey(spki) })));
    },
  );

  test('a new RSA key decrypts what WebCrypto encrypts', async () => {
    const plaintext = await inPage(async ({ PKey }, message) => {
      const key = await PKey.generateAsync('RSA', { bits: 1024 });
      const spki = key.encode({ format: 'der', structure: 'spki' });
      const theirs = await crypto.subtle.importKey('spki', spki, { name: 'RSA-OAEP', hash: 'SHA-256' }, false, [
        'encrypt',
      ]);
      const ciphertext = new Uint8Array(await crypto.subtle.encrypt('RSA-OAEP', theirs, message));
      return key.decrypt(ciphertext, { 'pad-mode': 'oaep', digest: 'SHA256' });
    }, message);
    expect(hex(plaintext)).toBe(hex(message));
  });

  test('a timer can abort a long generation', async () => {
    const code = await inPage(({ PKey, codeOf }) =>
      codeOf(() => PKey.generateAsync('RSA', { bits: 8192 }, { signal: AbortSignal.timeout(20) })),
    );
    expect(code).toBe('ERR_ABORTED');
  });

  test('ML-KEM agrees with noble', async () => {
    const seed = new Uint8Array(64).map((_, index) => index);
    const { publicKey, secretKey } = ml_kem768.keygen(seed);
    const theirs = ml_kem768.encapsulate(publicKey);
    const { received, sent } = await inPage(
      ({ PKey }, { seed, ciphertext }) => {
        const key = PKey.fromData('ML-KEM-768', { seed });
        return { received: key.decapsulate(ciphertext), sent: key.encapsulate() };
      },
      { seed, ciphertext: theirs.cipherText },
    );
    expect(hex(received)).toBe(hex(theirs.sharedSecret));
    expect(hex(sent.secret)).toBe(hex(ml_kem768.decapsulate(Uint8Array.from(sent.ciphertext), secretKey)));
  });

  test('key files pass to and from node:crypto', async () => {
    const { privateKey } = nodeKeys('ec', P256);
    const passphrase = 'pässword';
    const { jwk, sec1, encrypted } = await inPage(
      async ({ PKey }, { der, passphrase }) => {
        const key = PKey.decode(await new Blob([der]).arrayBuffer(), { passphrase });
        return {
          jwk: key.encode({ format: 'jwk' }),
          sec1: key.encode({ format: 'pem', structure: 'sec1' }),
          encrypted: key.encode({ format: 'pem', passphrase, params: { kdf: 'SCRYPT', 'scrypt-n': 1024 } }),
        };
      },
      { der: privateKey.export({ format: 'der', type: 'pkcs8', cipher: 'des-ede3-cbc', passphrase }), passphrase },
    );
    expect(jwk).toEqual(privateKey.export({ format: 'jwk' }));
    expect(sec1).toBe(privateKey.export({ format: 'pem', type: 'sec1' }));
    expect(pem(node.createPrivateKey({ key: encrypted, passphrase }))).toBe(pem(privateKey));
  });

  test('bytes from another frame are bytes', async () => {
    const { privateKey, publicKey } = nodeKeys('ed25519');
    const signature = await inPage(
      ({ PKey }, { file, message }) => {
        const { contentWindow } = document.documentElement.appendChild(document.createElement('iframe'));
        return PKey.decode(file).sign((contentWindow as typeof window).Uint8Array.from(message));
      },
      { file: pem(privateKey), message },
    );
    expect(node.verify(null, message, publicKey, signature)).toBe(true);
  });

  test('failures are EvpErrors, and a path is refused for want of files', async () => {
    const outcomes = await inPage(({ PKey, EvpError }) =>
      Promise.all(
        [PKey.open('key.pem'), PKey.decodeAsync('no key')].map((call) =>
          call.catch((error) => error instanceof EvpError && error.code),
        ),
      ),
    );
    expect(outcomes).toEqual(['ERR_UNSUPPORTED_ALGORITHM', 'ERR_DECODE_FAILED']);
  });
}
