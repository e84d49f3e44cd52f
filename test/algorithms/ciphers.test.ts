import { createCipheriv } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { Cipher, LibContext } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import legacy from 'evpkit/providers/legacy';
import fc from 'fast-check';
import { describeWith, OPENSSL, openssl } from '../support/outside.js';
import { expectError, hex, unhex } from '../support/values.js';

const context = new LibContext({ providers: [defaultProvider, legacy] });
const fetch = (name) => Cipher.fetch(name, { context });
const namesIn = (provider) => provider.algorithms.cipher.map(({ names }) => names.split(':')[0]);
const bytes = (length) => fc.uint8Array({ minLength: length, maxLength: length });
const counting = (length, step = 1) => Uint8Array.from({ length }, (_, index) => index * step + 1);

describe('ciphers', () => {
  // OpenSSH's own ciphers are not in node:crypto. The tests of its key files hold them to ssh-keygen.
  test.each(namesIn(defaultProvider).filter((name) => !name.endsWith('@openssh.com')))(
    '%s agrees with node:crypto',
    (name: string) => {
      const cipher = fetch(name);
      const inputs = [
        bytes(cipher.keyLength),
        bytes(cipher.ivLength),
        fc.uint8Array({ maxLength: 50, size: 'max' }),
      ] as const;
      const property = fc.property(...inputs, (key, iv, data) => {
        const theirs = createCipheriv(name, key, iv);
        const expected = Buffer.concat([theirs.update(data), theirs.final()]);
        expect(cipher.encrypt(key, iv, data)).toEqual(expected);
        expect(cipher.decrypt(key, iv, expected)).toEqual(data);
      });
      fc.assert(property, { numRuns: 5 });
    },
  );

  test.each(['AES-128-CBC', 'AES-128-CFB', 'DES-EDE3-CBC'])('%s takes its input in any pieces', (name) => {
    const { dispatch } = defaultProvider.algorithms.cipher.find(({ names }) => names.startsWith(`${name}:`));
    const cipher = fetch(name);
    const [key, iv, data] = [counting(cipher.keyLength), counting(cipher.ivLength), counting(70)];
    const run = (state, input, cut) =>
      Buffer.concat([
        dispatch.update(state, input.subarray(0, cut)),
        dispatch.update(state, input.subarray(cut)),
        dispatch.final(state),
      ]);
    const whole = cipher.encrypt(key, iv, data);
    for (let cut = 0; cut <= 70; cut++) {
      expect(run(dispatch.encryptInit(key, iv, []), data, cut)).toEqual(whole);
      expect(run(dispatch.decryptInit(key, iv, []), whole, cut)).toEqual(data);
    }
  });

  test('the CTR counter carries through the whole block', () => {
    const [key, iv, data] = [counting(16), new Uint8Array(16).fill(0xff), counting(40)];
    expect(fetch('AES-128-CTR').encrypt(key, iv, data)).toEqual(createCipheriv('aes-128-ctr', key, iv).update(data));
  });

  test.each(['0102030405060700', '0909090909090909', '0102030405020303', '0708080808080808'])(
    'the padding of %s is refused',
    (block) => {
      const [cipher, key, iv] = [fetch('DES3'), counting(24, 2), counting(8)];
      const ciphertext = cipher.encrypt(key, iv, unhex(block), { padding: 0 });
      expectError(() => cipher.decrypt(key, iv, ciphertext), 'ERR_DECRYPT_FAILED');
      expect(hex(cipher.decrypt(key, iv, ciphertext, { padding: false }))).toBe(block);
    },
  );

  test('wrong lengths are refused', () => {
    const [cipher, block] = [fetch('AES-128-CBC'), counting(16)];
    expectError(() => cipher.encrypt(counting(32), block, block), 'ERR_INVALID_ARGUMENT');
    expectError(() => cipher.encrypt(block, counting(8), block), 'ERR_INVALID_ARGUMENT');
    expectError(() => cipher.encrypt(block, block, counting(5), { padding: 0 }), 'ERR_INVALID_ARGUMENT');
    for (const length of [0, 17])
      expectError(() => cipher.decrypt(block, block, counting(length)), 'ERR_DECRYPT_FAILED');
  });

  test.each([
    // RFC 2268, section 5, and the example in Lai's thesis.
    ['RC2-CBC', '0000000000000000', { keybits: 63 }, '0000000000000000', 'ebb773f993278eff'],
    ['RC2-CBC', '88', { keybits: 64 }, '0000000000000000', '61a8a244adacccf0'],
    ['IDEA-CBC', '00010002000300040005000600070008', {}, '0000000100020003', '11fbed2b01986de5'],
  ])('%s gives the published answer for the key %s', (name, key, params, plaintext, ciphertext) => {
    const run = (way, input) =>
      hex(fetch(name)[way](unhex(key), new Uint8Array(8), unhex(input), { ...params, padding: 0 }));
    expect([run('encrypt', plaintext), run('decrypt', ciphertext)]).toEqual([ciphertext, plaintext]);
  });

  test('default and fips keep the weak ciphers out', () => {
    for (const name of namesIn(legacy)) expectError(() => Cipher.fetch(name), 'ERR_UNSUPPORTED_ALGORITHM');
    const approved = { context: new LibContext({ providers: [fips] }) };
    expect(Cipher.fetch('AES256', approved).provider.name).toBe('fips');
    expectError(() => Cipher.fetch('DES3', approved), 'ERR_UNSUPPORTED_ALGORITHM');
  });
});

describeWith([OPENSSL], 'legacy ciphers', () => {
  // Most builds of OpenSSL leave IDEA out.
  test.each(namesIn(legacy).filter((name) => !name.startsWith('IDEA')))(
    '%s agrees with openssl enc',
    (name: string) => {
      const cipher = fetch(name);
      const [key, iv, data] = [counting(cipher.keyLength, 37), counting(cipher.ivLength), counting(45)];
      const flags = [`-${name}`, '-provider', 'legacy', '-K', hex(key), ...(iv.length ? ['-iv', hex(iv)] : [])];
      const expected = openssl(['enc', ...flags], data);
      expect(cipher.encrypt(key, iv, data)).toEqual(expected);
      expect(cipher.decrypt(key, iv, expected)).toEqual(data);
    },
  );
});
