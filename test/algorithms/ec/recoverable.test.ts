// noble's recovery is the judge.
import { createHash, createPublicKey } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { p256, p384, p521 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { LibContext, PKey } from 'evpkit';
import { signJwt } from 'evpkit/jws';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import node from 'evpkit/providers/node';
import webcrypto from 'evpkit/providers/webcrypto';
import { jwtVerify } from 'jose';
import { asRemote } from '../../support/remote.js';
import { expectError, expectRejection, hex, utf8 } from '../../support/values.js';

const RECOVERABLE = { 'signature-format': 'recoverable', digest: 'SHA256' };
const CURVES = { secp256k1, 'P-256': p256, 'P-384': p384, 'P-521': p521 };
const sha256 = (message) => new Uint8Array(createHash('sha256').update(message).digest());

/** noble puts the id first. */
const forNoble = (curve, signature) =>
  curve.Signature.fromBytes(Uint8Array.of(signature.at(-1), ...signature.subarray(0, -1)), 'recovered');

function expectRecovers(group, key, digest, signature) {
  const parsed = forNoble(CURVES[group], signature);
  expect(parsed.hasHighS()).toBe(false);
  expect(parsed.recoverPublicKey(digest).toHex(false)).toBe(hex(key.encodedPublicKey()));
}

const on = (provider) => (key) =>
  PKey.fromData('EC', key.toData(), { context: new LibContext({ providers: [provider] }) });
const HOLDERS = {
  default: on(defaultProvider),
  fips: on(fips),
  node: on(node),
  webcrypto: on(webcrypto),
  'a signer of digests': (key) => asRemote(key),
  'a signer of messages': (key) => asRemote(key, { signMessage: (message) => key.signAsync(message) }),
};

describe.each([
  ...Object.keys(HOLDERS).map((holder) => [holder, 'P-256']),
  ...['default', 'node', 'a signer of digests'].map((holder) => [holder, 'secp256k1']),
  ['default', 'P-521'],
  ['webcrypto', 'P-384'],
])('recoverable ECDSA with %s on %s', (holder, group) => {
  const held = PKey.generate('EC', { group });

  test('gives the id that recovers the key, and verifies no other', async () => {
    const key = await HOLDERS[holder](held);
    for (let count = 0; count < 6; count++) {
      const message = utf8('m'.repeat(count));
      const signature = await key.signAsync(message, RECOVERABLE);
      expectRecovers(group, held, sha256(message), signature);
      const ids = [0, 1, 2, 3, 27 + signature.at(-1)];
      const verdicts = ids.map((id) => key.verifyAsync(message, signature.with(-1, id), RECOVERABLE));
      expect(await Promise.all(verdicts)).toEqual(ids.map((id) => id === signature.at(-1)));
    }
  });

  test('refuses the high s, another message and another length', async () => {
    const [key, message] = [await HOLDERS[holder](held), utf8('message')];
    const signature = held.sign(message, RECOVERABLE);
    const { Signature, Point } = CURVES[group];
    const { r, s, recovery } = forNoble(CURVES[group], signature);
    const high = new Signature(r, Point.Fn.ORDER - s).toBytes('compact');
    const wrong = [
      Uint8Array.of(...high, recovery ^ 1),
      Uint8Array.of(...high, recovery),
      signature.subarray(0, -1),
      signature.map(() => 0xff),
      signature.map(() => 0),
      new Uint8Array(),
    ];
    for (const each of wrong) expect(await key.verifyAsync(message, each, RECOVERABLE)).toBe(false);
    expect(await key.verifyAsync(utf8('other'), signature, RECOVERABLE)).toBe(false);
  });
});

describe('recoverable ECDSA', () => {
  const [key, message] = [PKey.generate('EC', { group: 'secp256k1' }), utf8('message')];

  test("with RFC 6979 is noble's signature", () => {
    const priv = key.getBnParam('priv').toString(16).padStart(64, '0');
    const [id, ...pair] = secp256k1.sign(message, Buffer.from(priv, 'hex'), { format: 'recovered' });
    expect(key.sign(message, { ...RECOVERABLE, 'nonce-type': 1 })).toEqual(Uint8Array.of(...pair, id));
  });

  test('signs a ready digest and a stream', async () => {
    for (const each of [key, await asRemote(key)]) {
      const signature = await each.signDigestAsync(sha256(message), { 'signature-format': 'recoverable' });
      expectRecovers('secp256k1', key, sha256(message), signature);
    }
    for (const each of [key, HOLDERS.node(key)]) {
      const signature = each.createSigner(RECOVERABLE).update(message).sign();
      expectRecovers('secp256k1', key, sha256(message), signature);
      expect(each.createVerifier(RECOVERABLE).update(message).verify(signature)).toBe(true);
    }
  });

  test("may be a remote key's default, which a JWT does not take", async () => {
    const held = PKey.generate('EC', { group: 'P-256' });
    const remote = await asRemote(held, {
      signDigest: (digest) => held.signDigestAsync(digest),
      defaults: RECOVERABLE,
    });
    expectRecovers('P-256', held, sha256(message), await remote.signAsync(message));
    const publicKey = createPublicKey(held.encode({ format: 'pem' }));
    expect((await jwtVerify(await signJwt(remote, { sub: 'me' }), publicKey)).payload.sub).toBe('me');
  });

  test.each([2, 3])('verifies the id %d, of a point whose x is above the order', (id) => {
    // n + 2 is the x of a point.
    const made = new secp256k1.Signature(2n, 5n, id);
    const pub = made.recoverPublicKey(sha256(message)).toBytes();
    const verifier = PKey.fromData('EC', { group: 'secp256k1', pub });
    const verifies = (last) => verifier.verify(message, Uint8Array.of(...made.toBytes('compact'), last), RECOVERABLE);
    expect([0, 1, 2, 3].filter(verifies)).toEqual([id]);
  });

  test('is refused on a curve with a cofactor, before a signer is asked', async () => {
    const binary = PKey.generate('EC', { group: 'K-233' });
    expectError(() => binary.sign(message, RECOVERABLE), 'ERR_INVALID_PARAM', /cofactor/);
    const remote = await asRemote(binary, { signDigest: () => Promise.reject(new Error('asked')) });
    await expectRejection(remote.signAsync(message, RECOVERABLE), 'ERR_INVALID_PARAM');
  });

  test("gives no id to another key's signature", async () => {
    const other = PKey.generate('EC', { group: 'secp256k1' });
    const remote = await asRemote(key, { signDigest: (digest) => other.signDigestAsync(digest) });
    await expectRejection(remote.signAsync(message, RECOVERABLE), 'ERR_PROVIDER_FAILED');
  });
});
