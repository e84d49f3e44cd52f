import { describe, expect, test } from '@jest/globals';
import { PKey, Selection } from 'evpkit';
import { expectError, hex } from '../support/values.js';

describe.each([
  { type: 'EC', group: 'P-256', privateLength: 32 },
  { type: 'EC', group: 'P-384', privateLength: 48 },
  { type: 'EC', group: 'P-521', privateLength: 66 },
  { type: 'X25519', group: 'x25519', privateLength: 32 },
  { type: 'X448', group: 'x448', privateLength: 56 },
])('DHKEM on $group', ({ type, group, privateLength }) => {
  const [recipient, sender, stranger] = [1, 2, 3].map(() => PKey.generate(type, { group }));

  test('gives a fresh secret each time', () => {
    const { ciphertext, secret } = recipient.dup(Selection.publicKey).encapsulate();
    expect(recipient.decapsulate(ciphertext)).toEqual(secret);
    expect(recipient.encapsulate().secret).not.toEqual(secret);
  });

  test('binds the secret to the sender, and leaves both keys intact', () => {
    const { ciphertext, secret } = recipient.encapsulate({}, { sender });
    const from = (key) => hex(recipient.decapsulate(ciphertext, {}, { sender: key })) === hex(secret);
    expect([sender, stranger, undefined].map(from)).toEqual([true, false, false]);
    for (const key of [sender, recipient]) PKey.fromData(type, key.toData()).check();
  });

  test('refuses bad input', () => {
    const { ciphertext } = recipient.encapsulate();
    const short = new Uint8Array(privateLength - 1);
    expectError(() => PKey.generate(type, { group, 'dhkem-ikm': short }), 'ERR_INVALID_PARAM');
    expectError(() => recipient.encapsulate({ ikme: short }), 'ERR_INVALID_PARAM');
    expectError(() => recipient.encapsulate({ operation: 'RSASVE' }), 'ERR_INVALID_PARAM');
    expectError(() => recipient.encapsulate({}, { sender: sender.dup(Selection.publicKey) }), 'ERR_INVALID_KEY');
    expectError(() => recipient.dup(Selection.publicKey).decapsulate(ciphertext), 'ERR_INVALID_KEY');
    expectError(() => recipient.decapsulate(ciphertext.subarray(1)), 'ERR_INVALID_ARGUMENT');
    expectError(() => recipient.decapsulate(ciphertext.fill(0, type === 'EC' ? 1 : 0)), 'ERR_INVALID_KEY');
  });
});

describe('DHKEM on EC keys', () => {
  const key = PKey.generate('EC', { group: 'P-256' });

  test("uses uncompressed points alone, whatever the key's format", () => {
    const compressed = key.dup();
    compressed.setParams({ 'point-format': 'compressed' });
    const { ciphertext, secret } = compressed.encapsulate();
    expect(key.decapsulate(ciphertext)).toEqual(secret);
    expectError(() => key.decapsulate(ciphertext.with(0, 6 | (ciphertext.at(-1) & 1))), 'ERR_INVALID_KEY');
  });

  test('refuses other curves', () => {
    expectError(() => key.encapsulate({}, { sender: PKey.generate('EC', { group: 'P-384' }) }), 'ERR_INVALID_KEY');
    const group = 'secp256k1';
    expectError(() => PKey.generate('EC', { group }).encapsulate(), 'ERR_UNSUPPORTED_ALGORITHM');
    expectError(() => PKey.generate('EC', { group, 'dhkem-ikm': new Uint8Array(32) }), 'ERR_UNSUPPORTED_ALGORITHM');
  });
});

test('a derived X25519 key is clamped, as OpenSSL 3.5 has it', () => {
  const key = PKey.generate('X25519', { 'dhkem-ikm': Uint8Array.from({ length: 64 }, (_, index) => index) });
  expect(hex(key.rawPrivateKey())).toBe('e8d0c12c6a221b2a39708d2d62129c70f5ab4f52e1f4c45fff0351394d2a2873');
});
