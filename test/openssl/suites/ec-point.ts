import { createECDH } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { expectError, hex, unhex } from '../../support/values.js';
import { c } from '../recorded.js';

describe.each([
  ['prime256v1', '_GFp'],
  ['sect233r1', '_GF2m'],
])('EC_POINT on %s', (name, suffix) => {
  const newGroup = () => c.EC_GROUP_new_by_curve_name(c.OBJ_sn2nid(name));
  /** k times the generator, by node:crypto. */
  const multiple = (k, format = 'uncompressed') => {
    const ecdh = createECDH(name);
    ecdh.setPrivateKey(Uint8Array.of(k));
    return ecdh.getPublicKey('hex', format);
  };
  const shown = (group, point) => hex(c.EC_POINT_point2oct(group, point, c.POINT_CONVERSION_UNCOMPRESSED));

  test.each(['compressed', 'uncompressed', 'hybrid'])('octets, hex and integers in the %s form', (format) => {
    const [group, expected] = [newGroup(), multiple(7, format)];
    const form = c[`POINT_CONVERSION_${format.toUpperCase()}`];
    const point = c.EC_POINT_new(group);
    expect(c.EC_POINT_oct2point(group, point, unhex(expected))).toBe(1);
    expect(hex(c.EC_POINT_point2buf(group, point, form))).toBe(expected);
    expect(c.EC_POINT_point2hex(group, point, form)).toBe(expected.toUpperCase());
    expect(c.EC_POINT_point2bn(group, point, form)).toBe(BigInt(`0x${expected}`));
    const target = c.EC_POINT_new(group);
    expect(c.EC_POINT_hex2point(group, expected, target)).toBe(target);
    const read = [
      target,
      c.EC_POINT_bn2point(group, BigInt(`0x${expected}`), null),
      c.EC_POINT_oct2point(group, unhex(expected)),
    ];
    expect(read.map((each) => shown(group, each))).toEqual(Array(3).fill(multiple(7)));
  });

  test.each(['', suffix])('affine and compressed coordinates, by the names ending in "%s"', (ending) => {
    const [group, expected] = [newGroup(), multiple(9)];
    const half = (expected.length - 2) / 2;
    const [x, y] = [expected.slice(2, 2 + half), expected.slice(2 + half)].map((digits) => BigInt(`0x${digits}`));
    const point = c.EC_POINT_new(group);
    c[`EC_POINT_set_affine_coordinates${ending}`](group, point, x, y);
    expect(shown(group, point)).toBe(expected);
    c.EC_POINT_set_to_infinity(group, point);
    c[`EC_POINT_set_compressed_coordinates${ending}`](group, point, x, unhex(multiple(9, 'compressed'))[0] & 1);
    expect(c[`EC_POINT_get_affine_coordinates${ending}`](group, point)).toEqual({ x, y });
    expectError(() => c[`EC_POINT_set_affine_coordinates${ending}`](group, point, x, y ^ 1n), 'ERR_INVALID_KEY');
    expect([shown(group, point), c.EC_POINT_is_on_curve(group, point)]).toEqual([expected, true]);
  });

  test('arithmetic fills r, which may be an operand, or returns a new point', () => {
    const group = newGroup();
    const [g, r] = [c.EC_GROUP_get0_generator(group), c.EC_POINT_new(group)];
    const steps = [
      [() => c.EC_POINT_mul(group, r, 5n, null, null), 5],
      [() => c.EC_POINT_add(group, r, r, g), 6],
      [() => c.EC_POINT_dbl(group, r, r), 12],
      [() => c.EC_POINT_mul(group, r, null, r, 2n), 24],
      [() => c.EC_POINT_mul(group, r, 4n, r, 3n), 76],
      [() => c.EC_POINT_make_affine(group, r), 76],
      [() => c.EC_POINTs_make_affine(group, [r, g]), 76],
    ];
    for (const [step, k] of steps) expect([step(), shown(group, r)]).toEqual([1, multiple(k)]);
    const made = [c.EC_POINT_add(group, r, g), c.EC_POINT_dbl(group, r), c.EC_POINT_mul(group, 2n, r, 1n)];
    expect(made.map((point) => shown(group, point))).toEqual([77, 152, 78].map((k) => multiple(k)));

    const opposite = c.EC_POINT_dup(r, group);
    c.EC_POINT_invert(group, opposite);
    expect([c.EC_POINT_cmp(group, r, opposite), c.EC_POINT_is_at_infinity(group, r)]).toEqual([1, false]);
    expect(c.EC_POINT_is_at_infinity(group, c.EC_POINT_add(group, r, opposite))).toBe(true);
    c.EC_POINT_copy(opposite, r);
    expect(c.EC_POINT_cmp(group, r, opposite)).toBe(0);
    expect(c.EC_POINT_method_of(r)).toBe(c.EC_GROUP_method_of(group));
  });

  test('infinity is one zero byte, and has no coordinates', () => {
    const group = newGroup();
    for (const point of [
      c.EC_POINT_new(group),
      c.EC_POINT_mul(group, null, null, null),
      c.EC_POINT_hex2point(group, '00', null),
    ]) {
      expect([shown(group, point), c.EC_POINT_point2bn(group, point, c.POINT_CONVERSION_COMPRESSED)]).toEqual([
        '00',
        0n,
      ]);
      expectError(() => c.EC_POINT_get_affine_coordinates(group, point), 'ERR_INVALID_KEY');
    }
  });

  test('points of another group, const and freed points, and bad forms are refused', () => {
    const [group, other] = [newGroup(), c.EC_GROUP_new_by_curve_name(c.NID_secp256k1)];
    const [g, stranger, r] = [c.EC_GROUP_get0_generator(group), c.EC_POINT_new(other), c.EC_POINT_new(group)];
    for (const call of [
      () => c.EC_POINT_add(group, r, g, stranger),
      () => c.EC_POINT_add(group, stranger, g, g),
      () => c.EC_POINT_copy(stranger, g),
      () => c.EC_POINT_cmp(group, g, stranger),
      () => c.EC_POINT_is_on_curve(other, g),
      () => c.EC_POINTs_make_affine(group, [g, stranger]),
    ])
      expectError(call, 'ERR_INVALID_KEY', /different/);
    expectError(() => c.EC_POINT_invert(group, g), 'ERR_INVALID_STATE', /const/);
    expectError(() => c.EC_POINT_invert(group, g.value), 'ERR_PARAM_TYPE');
    expectError(() => c.EC_POINT_mul(group, r, 1n, g, null), 'ERR_INVALID_ARGUMENT');
    expectError(() => c.EC_POINT_point2oct(group, g, 3), 'ERR_INVALID_ARGUMENT');
    expectError(() => c.EC_POINT_oct2point(group, r, unhex('0401')), 'ERR_INVALID_KEY');
    c.EC_POINT_free(r);
    c.EC_POINT_clear_free(stranger);
    for (const point of [r, stranger]) expectError(() => c.EC_POINT_method_of(point), 'ERR_INVALID_STATE');
  });
});

test('Jacobian coordinates are (x z^2, y z^3, z), on prime curves alone', () => {
  const group = c.EC_GROUP_new_by_curve_name(c.NID_secp384r1);
  const { x, y } = c.EC_POINT_get_affine_coordinates(group, c.EC_GROUP_get0_generator(group));
  const point = c.EC_POINT_new(group);
  c.EC_POINT_set_Jprojective_coordinates_GFp(group, point, x * 25n, y * 125n, 5n);
  expect(c.EC_POINT_get_Jprojective_coordinates_GFp(group, point)).toEqual({ x, y, z: 1n });
  const binary = c.EC_GROUP_new_by_curve_name(c.NID_sect163k1);
  expectError(() => c.EC_POINT_get_Jprojective_coordinates_GFp(binary, c.EC_POINT_new(binary)), 'ERR_INVALID_ARGUMENT');
});
