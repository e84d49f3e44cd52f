import * as node from 'node:crypto';
import { expect, test } from '@jest/globals';
import { hex, message } from '../support.js';

const bytes = (text: string) => Buffer.from(text, 'hex');
const counting = (length: number) => new Uint8Array(length).map((_, index) => index);

/** Digests, MACs, ciphers, KDFs and randomness. */
export function primitiveTests(inPage) {
  test.each(['SHA1', 'SHA256', 'SHA512', 'SHA3-256', 'MD5'])('%s and its HMAC agree with node:crypto', async (name) => {
    const outputs = await inPage(
      ({ Digest, Mac }, { name, key, message }) => [
        Digest.fetch(name).digest(message),
        Mac.fetch('HMAC').compute(key, message, { digest: name }),
      ],
      { name, key: counting(32), message },
    );
    const expected = [node.createHash(name), node.createHmac(name, counting(32))];
    expect(outputs.map(hex)).toEqual(expected.map((hash) => hash.update(message).digest('hex')));
  });

  test.each([
    [
      'CMAC',
      'RFC 4493, example 1',
      bytes('2b7e151628aed2a6abf7158809cf4f3c'),
      bytes(''),
      { cipher: 'AES-128-CBC' },
      'bb1d6929e95937287fa37d129b756746',
    ],
    [
      'POLY1305',
      'RFC 8439, 2.5.2',
      bytes('85d6be7857556d337f4452fe42d506a80103808afb0db2fd4abff6af4149f51b'),
      Buffer.from('Cryptographic Forum Research Group'),
      {},
      'a8061dc1305136c6c22b8baf0c0127a9',
    ],
    ['SIPHASH', 'its paper, appendix A', counting(16), counting(15), { size: 8 }, 'e545be4961ca29a1'],
  ])('%s gives the tag of %s', async (name, _source, key, data, params, tag) => {
    const compute = ({ Mac }, [name, ...args]) => Mac.fetch(name).compute(...args);
    expect(hex(await inPage(compute, [name, key, data, params]))).toBe(tag);
  });

  test.each(['AES-256-CBC', 'AES-128-CTR', 'DES-EDE3-CBC'])('%s agrees with node:crypto', async (name) => {
    const { keyLength, ivLength = 0 } = node.getCipherInfo(name)!;
    const [key, iv] = [counting(keyLength), counting(ivLength)];
    const cipher = node.createCipheriv(name, key, iv);
    const encrypt = ({ Cipher }, [name, ...args]) => Cipher.fetch(name).encrypt(...args);
    expect(hex(await inPage(encrypt, [name, key, iv, message]))).toBe(
      hex(cipher.update(message)) + hex(cipher.final()),
    );
  });

  test('the KDFs agree with node:crypto', async () => {
    const salt = counting(16);
    const outputs = await inPage(
      ({ Kdf }, { pass, salt }) =>
        Promise.all([
          Kdf.fetch('HKDF').derive(32, { digest: 'SHA256', key: pass, salt }),
          Kdf.fetch('PBKDF2').deriveAsync(32, { digest: 'SHA256', pass, salt, iter: 1000 }),
          Kdf.fetch('SCRYPT').deriveAsync(32, { pass, salt, n: 256 }),
        ]),
      { pass: message, salt },
    );
    const expected = [
      new Uint8Array(node.hkdfSync('sha256', message, salt, '', 32)),
      node.pbkdf2Sync(message, salt, 1000, 32, 'sha256'),
      node.scryptSync(message, salt, 32, { N: 256 }),
    ];
    expect(outputs.map(hex)).toEqual(expected.map(hex));
  });

  test('random bytes go on past the 65,536 that a browser gives at once', async () => {
    const valuesInTail = await inPage(
      ({ Rand }) => new Set(Rand.fetch('SEED-SRC').generate(100_000).slice(-30_000)).size,
    );
    expect(valuesInTail).toBe(256);
  });
}
