import { createECDH, ECDH, getCurves } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { EcGroup, EcPoint } from 'evpkit/ec';
import { expectError, hex, unhex } from '../../support/values.js';

const FORMATS = ['uncompressed', 'compressed', 'hybrid'];

test('the curves are those of node:crypto', () => {
  expect(EcGroup.names().sort()).toEqual(getCurves().sort());
});

test.each(EcGroup.names())('encodings on %s agree with ECDH.convertKey', (name) => {
  const group = EcGroup.fromName(name);
  const theirs = createECDH(name);
  theirs.setPrivateKey(unhex('0123456789abcdef01234567'));
  const point = group.generator.multiply(0x0123456789abcdef01234567n);
  expect(hex(point.toBytes())).toBe(theirs.getPublicKey('hex'));
  // A point and its opposite have different bits of y.
  for (const each of [point, point.negate()]) {
    for (const format of FORMATS) {
      const expected = ECDH.convertKey(each.toBytes(), name, undefined, 'hex', format);
      const integer = BigInt(`0x${expected}`);
      expect([hex(each.toBytes(format)), each.toHex(format), each.toBigInt(format)]).toEqual([
        expected,
        expected.toUpperCase(),
        integer,
      ]);
      const read = [
        EcPoint.fromBytes(group, unhex(expected)),
        EcPoint.fromHex(group, expected),
        EcPoint.fromBigInt(group, integer),
      ];
      expect(read.map((other) => other.equals(each))).toEqual([true, true, true]);
    }
  }
});

// Cofactors 1, 4, 2 and 65,390, with a = -3, a = 0 and other a.
describe.each(['prime256v1', 'secp256k1', 'secp112r2', 'sect163k1', 'c2pnb176v1'])('the group laws on %s', (name) => {
  const group = EcGroup.fromName(name);
  const { generator, order, cofactor } = group;
  const infinity = EcPoint.infinity(group);
  const scalar = fc.oneof(
    fc.bigInt(-2n * order, 2n * order),
    fc.constantFrom(0n, 1n, -1n, 2n, order - 1n, order, order + 1n),
  );
  /** The first point from x on, in whatever subgroup. */
  const pointFrom = (x) => {
    try {
      return EcPoint.fromCompressed(group, x, 0);
    } catch (error) {
      if (error.code !== 'ERR_INVALID_KEY') throw error;
      return pointFrom(x + 1n);
    }
  };
  const anywhere = fc.bigInt(0n, 2n ** 100n).map(pointFrom);
  const point = fc.oneof(
    scalar.map((k) => generator.multiply(k)),
    anywhere,
    anywhere.map((each) => each.multiply(order)),
  );
  const same = (left, right) => expect(left.toHex()).toBe(right.toHex());
  const holds = (...args) => fc.assert(fc.property(...args), { numRuns: 25 });

  test('addition is associative and commutative, with an identity and opposites', () => {
    holds(point, point, point, (p, q, r) => {
      same(p.add(q).add(r), p.add(q.add(r)));
      same(p.add(q), q.add(p));
      same(p.add(infinity), p);
      same(p.add(p.negate()), infinity);
      same(p.add(q).subtract(q), p);
      same(p.double(), p.multiply(2n));
    });
  });

  test('multiplication distributes and composes', () => {
    holds(fc.oneof(point, fc.constant(generator)), point, scalar, scalar, (p, q, j, k) => {
      same(p.multiply(j + k), p.multiply(j).add(p.multiply(k)));
      same(p.add(q).multiply(k), p.multiply(k).add(q.multiply(k)));
      same(p.multiply(j).multiply(k), p.multiply(j * k));
    });
  });

  test('the number of points kills every point, and the order those of the subgroup', () => {
    holds(point, (p) => {
      same(p.multiply(order * cofactor), infinity);
      expect(p.isInSubgroup).toBe(p.multiply(order).isInfinity);
    });
  });

  test('a scalar means the same as bytes of any length', () => {
    holds(fc.uint8Array({ maxLength: 40 }), (bytes) => {
      same(generator.multiply(bytes), generator.multiply(BigInt(`0x0${hex(bytes)}`)));
    });
  });
});

describe('bad input', () => {
  const group = EcGroup.fromName('P-256');
  const { generator } = group;
  const { x, y } = generator.toAffine();
  const digits = generator.toHex();

  test.each([
    ['nothing', ''],
    ['an unknown marker', `05${digits.slice(2)}`],
    ['a byte too few', digits.slice(0, -2)],
    ['a byte too many', `${digits}00`],
    ['padded infinity', '0000'],
    ['a wrong y', `${digits.slice(0, -2)}00`],
    ['a hybrid marker against y', `06${digits.slice(2)}`],
    ['an x with no point', `02${'1'.padStart(64, '0')}`],
    ['an x of p', `02${group.p.toString(16)}`],
  ])('%s is no encoding', (_what, text) => {
    expectError(() => EcPoint.fromBytes(group, unhex(text)), 'ERR_INVALID_KEY');
  });

  test('coordinates must be on the curve and in the field', () => {
    expectError(() => EcPoint.fromAffine(group, x, y + 1n), 'ERR_INVALID_KEY');
    expectError(() => EcPoint.fromAffine(group, x + group.p, y), 'ERR_INVALID_KEY');
    expectError(() => EcPoint.fromJacobian(group, x, y, 2n), 'ERR_INVALID_KEY');
    expectError(() => EcPoint.fromCompressed(group, x, 2), 'ERR_INVALID_ARGUMENT');
    expectError(() => EcPoint.fromHex(group, '0x04'), 'ERR_INVALID_KEY');
    expectError(() => EcPoint.infinity(group).toAffine(), 'ERR_INVALID_KEY');
    expect(EcPoint.fromJacobian(group, x, y, 0n).isInfinity).toBe(true);
    expectError(() => EcPoint.fromJacobian(EcGroup.fromName('K-163'), 1n, 1n, 1n), 'ERR_INVALID_ARGUMENT');
  });

  test('groups do not mix, and types are checked', () => {
    const stranger = EcGroup.fromName('secp256k1').generator;
    for (const method of ['add', 'subtract', 'equals']) {
      expectError(() => generator[method](stranger), 'ERR_INVALID_KEY');
      expectError(() => generator[method](digits), 'ERR_PARAM_TYPE');
    }
    expectError(() => generator.multiply(2), 'ERR_PARAM_TYPE');
    expectError(() => generator.toBytes('short'), 'ERR_INVALID_ARGUMENT');
    expectError(() => EcPoint.infinity('P-256'), 'ERR_PARAM_TYPE');
    expectError(() => EcGroup.fromName('P-257'), 'ERR_INVALID_PARAM', /P-256/);
  });
});
