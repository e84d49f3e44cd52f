import { createHash, generateKeyPairSync, privateEncrypt, sign } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { Digest, PKey } from 'evpkit';
import { expectError, utf8 } from '../../support/values.js';

const MESSAGE = utf8('a message');
const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 1024 });
const key = PKey.decode(privateKey.export({ format: 'pem', type: 'pkcs8' }));

test.each(['SHA256', 'MD5-SHA1'])(
  "the %s digest comes back from node:crypto's signature, and from no other",
  (digest) => {
    const [signature, expected] = [sign(digest, MESSAGE, privateKey), createHash(digest).update(MESSAGE).digest()];
    expect([key.verifyRecover(signature, { digest }), Digest.fetch(digest).digest(MESSAGE)]).toEqual([
      expected,
      expected,
    ]);
    expect(key.verifyRecover(signature, { digest: 'SHA1' })).toBeUndefined();
    expect(key.verifyRecover(signature.subarray(1), { digest })).toBeUndefined();
    signature[5] ^= 1;
    expect([key.verifyRecover(signature, { digest }), key.verifyRecover(signature)]).toEqual([undefined, undefined]);
  },
);

test('without a digest, whatever was signed comes back', () => {
  expect(key.verifyRecover(privateEncrypt(privateKey, MESSAGE))).toEqual(MESSAGE);
});

test('X9.31 gives its digest back whichever sign the signature took', () => {
  const params = { 'pad-mode': 'x931', digest: 'SHA256' };
  for (let i = 0; i < 16; i++) {
    const digest = new Uint8Array(32).fill(i);
    expect(key.verifyRecover(key.signDigest(digest, params), params)).toEqual(digest);
  }
});

test('PSS and ECDSA have nothing to recover', () => {
  expectError(() => key.verifyRecover(MESSAGE, { 'pad-mode': 'pss' }), 'ERR_INVALID_PARAM');
  expectError(() => PKey.generate('EC', { group: 'P-256' }).verifyRecover(MESSAGE), 'ERR_UNSUPPORTED_ALGORITHM');
});
