// What the shared code builds on a token's bare ECDSA and ECDH.
import { createHash, generateKeyPairSync } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { p256 } from '@noble/curves/nist.js';
import { PKey, Selection } from 'evpkit';
import { describeWith } from '../../support/outside.js';
import { hex, utf8 } from '../../support/values.js';
import { MODULE, PIN, SOFTHSM, softHsm } from './soft-hsm.js';

describeWith(SOFTHSM, 'a key on SoftHSM', () => {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const hsm = softHsm(['main'], ({ store }) => store(privateKey, 'main', 'key', '01'));
  const inFile = PKey.decode(privateKey.export({ type: 'pkcs8', format: 'pem' }));

  test('gives signatures from which noble recovers it', async () => {
    const key = await PKey.open(hsm.uri('token=main;object=key'), hsm.options());
    const [message, params] = [utf8('message'), { 'signature-format': 'recoverable' }];
    const digest = createHash('sha256').update(message).digest();
    for (let round = 0; round < 4; round++) {
      for (const made of [key.sign(message, params), await key.signDigestAsync(digest, params)]) {
        const signature = p256.Signature.fromBytes(Uint8Array.of(made[64], ...made.subarray(0, 64)), 'recovered');
        expect(signature.recoverPublicKey(digest).toHex(false)).toBe(hex(inFile.encodedPublicKey()));
        expect([signature.hasHighS(), key.verify(message, made, params)]).toEqual([false, true]);
      }
    }
    key.free();
  });

  test('decapsulates', async () => {
    const key = await PKey.generateAsync(
      'EC',
      { group: 'P-256' },
      hsm.options({ module: MODULE, token: 'main', pin: PIN }, 'provider=pkcs11'),
    );
    const { ciphertext, secret } = PKey.fromData('EC', key.toData(Selection.publicKey)).encapsulate();
    expect([key.decapsulate(ciphertext), await key.decapsulateAsync(ciphertext)]).toEqual([secret, secret]);
    key.free();
  });
});
