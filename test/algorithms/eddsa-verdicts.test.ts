// RFC 8032 lets verifiers disagree on points outside the main subgroup and on odd encodings. Ours must side with OpenSSL.
import { createHash, createPublicKey, verify } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { ed25519 } from '@noble/curves/ed25519.js';
import { ed448 } from '@noble/curves/ed448.js';
import { bytesToNumberLE, numberToBytesLE } from '@noble/curves/utils.js';
import { PKey } from 'evpkit';
import { hex, unhex } from '../support/values.js';

// Node 24 refuses points of small order before it asks OpenSSL, so there it cannot tell what OpenSSL says of them.
const IDENTITY = Buffer.from(ed25519.Point.ZERO.toBytes());
const nodeKey = (crv, bytes) =>
  createPublicKey({ key: { kty: 'OKP', crv, x: Buffer.from(bytes).toString('base64url') }, format: 'jwk' });
const asksOpenssl = verify(null, IDENTITY, nodeKey('Ed25519', IDENTITY), Buffer.concat([IDENTITY], 64));

describe.each([
  {
    crv: 'Ed25519',
    Point: ed25519.Point,
    // A point of order 8.
    torsion: 'c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac037a',
    hash: () => createHash('sha512'),
  },
  {
    crv: 'Ed448',
    Point: ed448.Point,
    // A point of order 4.
    torsion: '00'.repeat(57),
    hash: () => createHash('shake256', { outputLength: 114 }).update('SigEd448\0\0'),
  },
])('$crv', ({ crv, Point, torsion, hash }) => {
  const { p, n, h } = Point.CURVE();
  const length = Point.Fp.BYTES;
  const signBit = 1n << BigInt(8 * length - 1);
  const small = Array.from({ length: Number(h) }, (_, i) => Point.fromBytes(unhex(torsion)).multiplyUnsafe(BigInt(i)));

  /** Each way to write [scalar]B + T, for each T of small order: with the other sign, y + p, or a spare bit set. */
  const encodings = (scalar) =>
    small.flatMap((T) => {
      const value = bytesToNumberLE(Point.BASE.multiplyUnsafe(scalar).add(T).toBytes());
      const unreduced = (value % signBit) + p < signBit ? [value + p] : [];
      const odd = [...unreduced, ...(crv === 'Ed448' ? [value | (1n << 448n)] : [])];
      const values = scalar === 0n ? [value, ...odd].flatMap((one) => [one, one ^ signBit]) : [value];
      return values.map((one) => hex(numberToBytesLE(one, length)));
    });

  function verdicts(a, r, excess = 0n) {
    const seen = new Set();
    for (const A of new Set(encodings(a))) {
      const ours = PKey.fromRawPublicKey(crv, unhex(A));
      const theirs = nodeKey(crv, unhex(A));
      for (const R of new Set(encodings(r))) {
        const message = unhex(R);
        const k = bytesToNumberLE(
          hash()
            .update(unhex(R + A))
            .update(message)
            .digest(),
        );
        const signature = Uint8Array.of(...unhex(R), ...numberToBytesLE(((r + k * a) % n) + excess, length));
        const expected = verify(null, message, theirs, signature);
        expect({ A, R, isValid: ours.verify(message, signature) }).toEqual({ A, R, isValid: expected });
        seen.add(expected);
      }
    }
    return [...seen].sort();
  }

  test('with A and R of mixed order', () => {
    expect(verdicts(5n, 7n)).toEqual(crv === 'Ed448' ? [true] : [false, true]);
  });

  (asksOpenssl ? test : test.skip).each([
    ['A', 0n, 7n],
    ['R', 5n, 0n],
    ['A and R', 0n, 0n],
  ])('with %s of small order, in every encoding', (_, a, r) => {
    expect(verdicts(a, r)).toEqual([false, true]);
  });

  test('with S not reduced', () => {
    expect(verdicts(5n, 7n, n)).toEqual([false]);
  });
});
