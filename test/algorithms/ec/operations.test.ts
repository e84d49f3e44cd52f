import * as node from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { p256 } from '@noble/curves/nist.js';
import { PKey } from 'evpkit';
import { EcGroup, EcPoint } from 'evpkit/ec';
import { bigIntToBytes } from '../../../src/common/bytes.js';
import * as der from '../../../src/encoding/der-writer.js';
import { pairFromDer, pairToDer } from '../../../src/encoding/dss-signature.js';
import { modInverse } from '../../../src/math/integers.js';
import { expectError, hex, unhex, utf8 } from '../../support/values.js';

const MESSAGE = utf8('a message');
const nodePublic = (key) => node.createPublicKey(key.encode({ format: 'pem', structure: 'spki' }));
const nodePrivate = (key) => node.createPrivateKey(key.encode({ format: 'pem' }));

describe.each(EcGroup.names())('on %s', (group) => {
  test('ECDH secrets agree with node:crypto', () => {
    const [ours, theirs] = [PKey.generate('EC', { group }), node.createECDH(group)];
    theirs.generateKeys();
    const peer = PKey.fromData('EC', { group, pub: theirs.getPublicKey(null, 'compressed') });
    expect(ours.derive(peer)).toEqual(theirs.computeSecret(ours.encodedPublicKey()));
  });

  if (group.startsWith('Oakley')) {
    test('ECDSA is refused, as the order is even', () => {
      expectError(() => PKey.generate('EC', { group }).sign(MESSAGE), 'ERR_INVALID_KEY', /prime order/);
    });
  } else if (group !== 'SM2') {
    // libcrypto takes a key on the SM2 curve for one of the SM2 signature scheme.
    test('signatures travel both ways', () => {
      const key = PKey.generate('EC', { group });
      const params = { digest: 'SHA512', 'signature-format': 'ieee-p1363' };
      expect(key.verify(MESSAGE, node.sign('SHA256', MESSAGE, nodePrivate(key)))).toBe(true);
      expect(
        node.verify('SHA512', MESSAGE, { key: nodePublic(key), dsaEncoding: 'ieee-p1363' }, key.sign(MESSAGE, params)),
      ).toBe(true);
    });
  }
});

describe('ECDSA', () => {
  const key = PKey.fromData('EC', { group: 'P-256', priv: 12345n });
  const n = key.getBnParam('order');

  test.each(['SHA1', 'SHA224', 'SHA384', 'SHA512-256', 'SHA3-224', 'SHA3-512'])(
    'takes a message, a stream or a digest of %s',
    (digest) => {
      const params = { digest, 'nonce-type': 1 };
      const hash = node.createHash(digest).update(MESSAGE).digest();
      const signature = key.sign(MESSAGE, params);
      expect(node.verify(digest, MESSAGE, nodePublic(key), signature)).toBe(true);
      expect(key.signDigest(hash, params)).toEqual(signature);
      expect(key.createSigner(params).update(MESSAGE.subarray(0, 3)).update(MESSAGE.subarray(3)).sign()).toEqual(
        signature,
      );
      expect([
        key.verifyDigest(hash, signature),
        key.createVerifier({ digest }).update(MESSAGE).verify(signature),
      ]).toEqual([true, true]);
    },
  );

  test('takes a fresh nonce by default', () => {
    expect(key.sign(MESSAGE)).not.toEqual(key.sign(MESSAGE));
  });

  test('with low-s signs as noble does, and only then refuses a high s', () => {
    for (let i = 0; i < 8; i++) {
      const message = Uint8Array.of(i);
      const low = key.sign(message, { 'nonce-type': 1, 'low-s': 1 });
      expect(low).toEqual(p256.sign(message, bigIntToBytes(12345n, 32), { format: 'der' }));
      const { r, s } = pairFromDer(low);
      const high = pairToDer({ r, s: n - s });
      expect([
        key.verify(message, high),
        key.verify(message, high, { 'low-s': 1 }),
        key.verify(message, low, { 'low-s': 1 }),
      ]).toEqual([true, false, true]);
    }
  });

  test('refuses bad arguments', () => {
    expectError(() => key.sign('text'), 'ERR_PARAM_TYPE');
    expectError(() => key.sign(MESSAGE, { digest: 'SHA-257' }), 'ERR_UNSUPPORTED_ALGORITHM');
    expectError(() => key.sign(MESSAGE, { digest: 'MD5' }), 'ERR_INVALID_PARAM');
    expectError(() => key.signDigest(new Uint8Array(31), { digest: 'SHA256' }), 'ERR_INVALID_PARAM');
    expectError(
      () => PKey.fromData('EC', { group: 'P-256', pub: key.encodedPublicKey() }).sign(MESSAGE),
      'ERR_INVALID_KEY',
    );
  });
});

describe.each(['P-256', 'secp256k1', 'K-233'])('edge cases on %s get the verdict of node:crypto', (name) => {
  const group = EcGroup.fromName(name);
  const { order: n, generator: G } = group;
  const e = BigInt(`0x${node.createHash('SHA224').update(MESSAGE).digest('hex')}`);
  const over = (a, b) => (((a * modInverse(b, n)) % n) + n) % n;
  const keyAt = (point) => PKey.fromData('EC', { group: name, pub: point.toBytes() });
  /** The public key for which (r, s) leads the verifier to the point R. */
  const keyFor = (R, r, s) => keyAt(R.multiply(over(s, r)).add(G.multiply(over(-e, r))));

  function expectVerdict(key, signature, verdict) {
    const verdicts = [
      key.verify(MESSAGE, signature, { digest: 'SHA224' }),
      node.verify('SHA224', MESSAGE, nodePublic(key), signature),
    ];
    expect([hex(signature), ...verdicts]).toEqual([hex(signature), verdict, verdict]);
  }

  const R = G.multiply(77n);
  const r = R.toAffine().x % n;

  test('r or s at 0, n and beyond', () => {
    for (const s of [1n, n - 1n]) {
      const key = keyFor(R, r, s);
      expectVerdict(key, pairToDer({ r, s }), true);
      for (const pair of [
        [0n, 0n],
        [0n, s],
        [r, 0n],
        [n, s],
        [r, n],
        [r + n, s],
        [r, s + n],
        [r, s + 2n ** 256n],
      ]) {
        expectVerdict(key, pairToDer({ r: pair[0], s: pair[1] }), false);
      }
    }
  });

  test('DER that is not minimal', () => {
    const key = keyFor(R, r, 128n);
    const body = hex(der.integer(r));
    const wrap = (digits) => hex(der.sequence(unhex(digits)));
    const good = wrap(`${body}02020080`);
    expectVerdict(key, unhex(good), true);
    const bad = ['', '3000', `${good}00`, `3081${good.slice(2)}`, `3080${good.slice(4)}0000`, good.slice(0, -2)];
    for (const digits of [
      ...bad,
      ...['020180', '0203000080', '0281020080', '020200800500', ''].map((s) => wrap(body + s)),
    ]) {
      expectVerdict(key, unhex(digits), false);
    }
  });

  test('an x above n', () => {
    let point;
    for (let x = n + 1n; !point?.isInSubgroup; x++) {
      if (EcGroup.curveOf(group).equation.decompress(x, 0) !== undefined) point = EcPoint.fromCompressed(group, x, 0);
    }
    const { x } = point.toAffine();
    expectVerdict(keyFor(point, x - n, 5n), pairToDer({ r: x - n, s: 5n }), true);
    expectVerdict(keyFor(point, x - n, 5n), pairToDer({ r: x, s: 5n }), false);
  });

  test('a sum of equal points, and one that is infinite', () => {
    const signature = pairToDer({ r, s: over(2n * e, 77n) });
    expectVerdict(keyAt(G.multiply(over(e, r))), signature, true);
    expectVerdict(keyAt(G.multiply(over(-e, r))), signature, false);
  });
});

describe('ECDH', () => {
  const group = 'sect233k1';
  const [key, peer] = [3n, 5n].map((priv) => PKey.fromData('EC', { group, priv }));
  const secretOf = (multiple) => {
    const ecdh = node.createECDH(group);
    ecdh.setPrivateKey(bigIntToBytes(multiple));
    return ecdh.getPublicKey().subarray(1, 31);
  };

  test('multiplies by the cofactor as the key or the call says', () => {
    const flagged = key.dup();
    flagged.setParams({ 'use-cofactor-flag': 1 });
    const secrets = [key, flagged].flatMap((own) =>
      [-1, 0, 1].map((mode) => own.derive(peer, { 'ecdh-cofactor-mode': mode })),
    );
    expect(secrets).toEqual([15n, 15n, 60n, 60n, 15n, 60n].map(secretOf));
  });

  test('puts the secret through X9.63 when asked, and never skips a KDF that was described', () => {
    const params = { 'kdf-digest': 'SHA256', 'kdf-outlen': 32, 'kdf-ukm': MESSAGE };
    const expected = node.createHash('SHA256').update(secretOf(15n)).update(unhex('00000001')).update(MESSAGE).digest();
    expect(key.derive(peer, { 'kdf-type': 'X963KDF', ...params })).toEqual(expected);
    expectError(() => key.derive(peer, params), 'ERR_MISSING_PARAM', /kdf-type/);
  });

  test('refuses, as node:crypto does, a peer of small order, outside the subgroup or on another curve', () => {
    const curve = EcGroup.fromName(group);
    const [orderTwo, orderFour] = [
      [0n, 1n],
      [1n, 0n],
    ].map(([x, y]) => EcPoint.fromAffine(curve, x, y));
    const peers = [orderTwo, orderFour, orderTwo.add(curve.generator)].map((point) =>
      PKey.fromData('EC', { group, pub: point.toBytes() }),
    );
    for (const bad of [...peers, PKey.generate('EC', { group: 'B-233' })]) {
      for (const mode of [0, 1])
        expectError(
          () => key.derive(bad, { 'ecdh-cofactor-mode': mode }),
          'ERR_INVALID_KEY',
          /wrong order|different curve/,
        );
      expect(() => node.diffieHellman({ privateKey: nodePrivate(key), publicKey: nodePublic(bad) })).toThrow();
    }
  });

  test('refuses a peer that is no public key', () => {
    expectError(() => key.derive(PKey.fromData('EC', { group })), 'ERR_INVALID_KEY');
    expectError(() => key.derive(peer.encodedPublicKey()), 'ERR_PARAM_TYPE');
  });
});
