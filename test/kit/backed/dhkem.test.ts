// The shared DHKEM, which RFC 9180's vectors check, is the other party.
import { describe, expect, test } from '@jest/globals';
import { LibContext, PKey, Selection } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import webcrypto, { fromCryptoKey } from 'evpkit/providers/webcrypto';
import { asRemote } from '../../support/remote.js';
import { expectError, expectRejection } from '../../support/values.js';

async function unextractable(algorithm) {
  const pair = await crypto.subtle.generateKey(algorithm, false, ['deriveBits']);
  return fromCryptoKey(pair, { context: new LibContext({ providers: [defaultProvider, webcrypto] }) });
}

describe.each([
  ['a remote P-256 key', () => asRemote(PKey.generate('EC', { group: 'P-256' }))],
  ['a remote P-521 key', () => asRemote(PKey.generate('EC', { group: 'P-521' }))],
  ['a remote X25519 key', () => asRemote(PKey.generate('X25519'))],
  ['a remote X448 key', () => asRemote(PKey.generate('X448'))],
  ['an ECDH CryptoKey', () => unextractable({ name: 'ECDH', namedCurve: 'P-384' })],
  ['an X25519 CryptoKey', () => unextractable({ name: 'X25519' })],
])('DHKEM with %s', (_, open) => {
  const parties = async () => {
    const key = await open();
    const half = PKey.fromData(key.type, key.toData(Selection.publicKey));
    return { key, half, other: PKey.generate(key.type, {}, { template: half }) };
  };

  test('decapsulates', async () => {
    const { key, half } = await parties();
    for (const { ciphertext, secret } of [half.encapsulate(), key.encapsulate()]) {
      expect(await key.decapsulateAsync(ciphertext)).toEqual(secret);
      expectError(() => key.decapsulate(ciphertext), 'ERR_ASYNC_ONLY');
    }
  });

  test('authenticates, as recipient and as sender', async () => {
    const { key, half, other } = await parties();
    const received = half.encapsulate({}, { sender: other });
    expect(await key.decapsulateAsync(received.ciphertext, {}, { sender: other })).toEqual(received.secret);
    const sent = await other.encapsulateAsync({}, { sender: key, context: key.context });
    expect(other.decapsulate(sent.ciphertext, {}, { sender: half })).toEqual(sent.secret);
  });

  test('refuses a bad ciphertext', async () => {
    const { key, half } = await parties();
    const { ciphertext } = half.encapsulate();
    await expectRejection(key.decapsulateAsync(ciphertext.subarray(1)), 'ERR_INVALID_ARGUMENT');
    await expectRejection(key.decapsulateAsync(ciphertext.fill(0, key.isA('EC') ? 1 : 0)), 'ERR_INVALID_KEY');
  });
});

describe('DHKEM is refused by', () => {
  const held = PKey.generate('EC', { group: 'P-256' });
  const { ciphertext } = held.encapsulate();

  test('a remote key that only signs', async () => {
    const key = await asRemote(held, { signDigest: (digest) => held.signDigestAsync(digest) });
    await expectRejection(key.decapsulateAsync(ciphertext), 'ERR_NOT_EXPORTABLE', /derive/);
  });

  test('a signer under the FIPS policy', async () => {
    const key = await asRemote(held, undefined, { properties: 'fips=yes' });
    await expectRejection(key.decapsulateAsync(ciphertext), 'ERR_NOT_EXPORTABLE');
  });
});
