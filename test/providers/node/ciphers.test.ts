import { createCipheriv, createPrivateKey } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { Cipher, LibContext, PKey } from 'evpkit';
import node from 'evpkit/providers/node';
import { PKCS8 } from '../../formats/support.js';
import { expectError, hex } from '../../support/values.js';

const context = new LibContext({ providers: [node] });
const passphrase = 'open sesame';
const [key, nodeKey] = [PKey.decode(PKCS8), createPrivateKey(PKCS8)];
const ciphers = Cipher.list({ context }).filter(({ name }) => /^(CAMELLIA|ARIA|SM4)/.test(name));
const bytes = (length) => Uint8Array.from({ length }, (_, i) => 255 - 3 * i);

test("each mode gives what Node's own does", () => {
  expect(ciphers).toHaveLength(47);
  for (const cipher of ciphers) {
    const [secret, iv, data] = [cipher.keyLength, cipher.ivLength, 37].map(bytes);
    const ours = cipher.encrypt(secret, iv, data);
    const theirs = createCipheriv(cipher.name, secret, iv);
    expect([cipher.name, hex(ours)]).toEqual([cipher.name, hex(Buffer.concat([theirs.update(data), theirs.final()]))]);
    expect(hex(cipher.decrypt(secret, iv, ours))).toBe(hex(data));
  }
});

test.each(ciphers.map(({ name }) => name).filter((name) => !/ECB|CFB[18]/.test(name)))(
  'key files under %s go both ways',
  (cipher) => {
    for (const [type, params] of [['pkcs8', { 'kdf-iter': 1 }], ['sec1']]) {
      const theirs = nodeKey.export({ format: 'pem', type, cipher, passphrase });
      expect(PKey.decode(theirs, { context, passphrase }).equals(key)).toBe(true);
      const ours = key.encode({ context, format: 'pem', structure: type, cipher, passphrase, params });
      expect(createPrivateKey({ key: ours, passphrase }).equals(nodeKey)).toBe(true);
    }
  },
);

test.each(['camellia-256-cbc', 'aria-128-cfb', 'sm4-cbc'])('without the provider, %s is named', (cipher) => {
  for (const type of ['pkcs8', 'sec1']) {
    const file = nodeKey.export({ format: 'pem', type, cipher, passphrase });
    const message = new RegExp(`cipher "?${cipher.split('-')[0]}.*evpkit/providers/node`, 'i');
    expectError(() => PKey.decode(file, { passphrase }), 'ERR_UNSUPPORTED_ALGORITHM', message);
  }
});
