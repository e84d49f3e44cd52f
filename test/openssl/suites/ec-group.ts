import { describe, expect, test } from '@jest/globals';
import { p256 } from '@noble/curves/nist.js';
import { EcGroup } from 'evpkit/ec';
import { describeWith, openssl, OPENSSL } from '../../support/outside.js';
import { expectError, hex, unhex } from '../../support/values.js';
import { c, DIGEST } from '../recorded.js';

const { p, a, b, n, Gx, Gy } = p256.Point.CURVE();

describe('EC_GROUP', () => {
  test('a named group has the published values', () => {
    const group = c.EC_GROUP_new_by_curve_name(c.NID_X9_62_prime256v1);
    expect(c.EC_GROUP_get_curve(group)).toEqual({ p, a, b });
    expect(c.EC_POINT_get_affine_coordinates(group, c.EC_GROUP_get0_generator(group))).toEqual({ x: Gx, y: Gy });
    expect([c.EC_GROUP_get0_order(group), c.EC_GROUP_get_order(group)]).toEqual([n, n]);
    expect([c.EC_GROUP_get0_cofactor(group), c.EC_GROUP_get_cofactor(group)]).toEqual([1n, 1n]);
    expect([c.EC_GROUP_order_bits(group), c.EC_GROUP_get_degree(group), c.EC_GROUP_get_curve_name(group)]).toEqual([
      256, 256, 415,
    ]);
    expect(hex(c.EC_GROUP_get0_seed(group))).toBe('c49d360886e704936a6678e1139d26b7819f7e90');
    expect([c.EC_GROUP_check(group), c.EC_GROUP_precompute_mult(group)]).toEqual([true, 1]);
    expect(c.EC_GROUP_get_field_type(group)).toBe(c.NID_X9_62_prime_field);
  });

  test('EC_GROUP_check_named_curve can demand a NIST curve', () => {
    const [k1, b163] = [c.NID_secp256k1, c.NID_sect163r2].map((nid) => c.EC_GROUP_new_by_curve_name(nid));
    expect([c.EC_GROUP_check_named_curve(k1, 0), c.EC_GROUP_check_named_curve(k1, 1)]).toEqual([c.NID_secp256k1, 0]);
    expect(c.EC_GROUP_check_named_curve(b163, 1)).toBe(c.NID_sect163r2);
    expect(c.EC_GROUP_method_of(b163).field_type).toBe(c.NID_X9_62_characteristic_two_field);
  });

  test('a curve is built in two steps, and its points outlive the second', () => {
    const group = c.EC_GROUP_new_curve_GFp(p, -3n, b);
    expect(c.EC_GROUP_get0_generator(group)).toBeNull();
    expectError(() => c.EC_GROUP_get0_order(group), 'ERR_INVALID_STATE', /EC_GROUP_set_generator/);
    const generator = c.EC_POINT_new(group);
    c.EC_POINT_set_affine_coordinates(group, generator, Gx, Gy);
    c.EC_POINT_dbl(group, generator, generator);
    c.EC_GROUP_set_generator(group, generator, n, null);

    expect(c.EC_POINT_cmp(group, generator, c.EC_GROUP_get0_generator(group))).toBe(0);
    expect(c.EC_POINT_mul(group, 3n, null, null).value.toHex()).toBe(
      p256.Point.BASE.multiply(6n).toHex(false).toUpperCase(),
    );
    expect([c.EC_GROUP_check(group), c.EC_GROUP_check_named_curve(group, 0), c.EC_GROUP_get0_cofactor(group)]).toEqual([
      true,
      0,
      1n,
    ]);
    const key = c.EC_KEY_new();
    c.EC_KEY_set_group(key, c.d2i_ECPKParameters(c.i2d_ECPKParameters(group)));
    c.EC_KEY_generate_key(key);
    expect(c.ECDSA_do_verify(DIGEST, c.ECDSA_do_sign(DIGEST, key), key)).toBe(true);
  });

  test('a binary curve that is spelt out is recognised', () => {
    const named = EcGroup.fromName('K-163');
    const group = c.EC_GROUP_new_curve_GF2m(named.p, named.a, named.b);
    c.EC_GROUP_set_generator(group, named.generator, named.order, 2n);
    expect([c.EC_GROUP_check_named_curve(group, 1), c.EC_GROUP_cmp(group, named)]).toEqual([c.NID_sect163k1, 0]);
  });

  test('a wrong order fails the check, with the reason queued', () => {
    const group = c.EC_GROUP_new_by_curve_name(c.NID_X9_62_prime256v1);
    c.EC_GROUP_set_generator(group, c.EC_GROUP_get0_generator(group), n - 2n, 1n);
    c.ERR_clear_error();
    expect(c.EC_GROUP_check(group)).toBe(false);
    expect(c.ERR_print_errors()).toMatch(/ERR_INVALID_KEY.*order/);
  });

  test('a curve with no OID is spelt out', () => {
    const groups = [
      c.EC_GROUP_new_by_curve_name(c.NID_ipsec3),
      c.EC_KEY_get0_group(c.EC_KEY_new_by_curve_name(c.NID_ipsec3)),
    ];
    for (const group of groups)
      expect(c.EC_GROUP_get_curve_name(c.d2i_ECPKParameters(c.i2d_ECPKParameters(group)))).toBe(c.NID_ipsec3);
  });

  test('bad curves are refused', () => {
    expectError(() => c.EC_GROUP_new_curve_GFp(p, 0n, 0n), 'ERR_INVALID_PARAM', /singular/);
    for (const modulus of [0n, -7n, 4n])
      expectError(() => c.EC_GROUP_new_curve_GFp(modulus, 1n, 1n), 'ERR_INVALID_PARAM');
    expectError(() => c.EC_GROUP_new_curve_GFp(2n ** 5000n + 1n, 1n, 1n), 'ERR_LIMIT_EXCEEDED');
    expectError(() => c.d2i_ECPKParameters(unhex('0500')), 'ERR_DECODE_FAILED');
  });

  test('copies are independent, and a freed group is refused', () => {
    const group = c.EC_GROUP_new_by_curve_name(c.NID_secp384r1);
    const [twin, other] = [c.EC_GROUP_dup(group), c.EC_GROUP_new_by_curve_name(c.NID_secp256k1)];
    c.EC_GROUP_set_seed(group, null);
    expect([c.EC_GROUP_get0_seed(group), c.EC_GROUP_get0_seed(twin).length, c.EC_GROUP_cmp(twin, other)]).toEqual([
      null,
      20,
      1,
    ]);
    c.EC_GROUP_copy(other, twin);
    c.EC_GROUP_free(twin);
    c.EC_GROUP_free(null);
    expect(c.EC_GROUP_cmp(group, other)).toBe(0);
    expectError(() => c.EC_GROUP_get_degree(twin), 'ERR_INVALID_STATE', /freed/);
  });
});

describeWith([OPENSSL], 'ECPKParameters', () => {
  test.each([
    ['prime256v1', 'named_curve', 'uncompressed'],
    ['secp521r1', 'explicit', 'compressed'],
    ['sect233k1', 'explicit', 'hybrid'],
    ['c2pnb163v1', 'explicit', 'uncompressed'],
  ])('%s, %s, %s are written and read as openssl does', (name, encoding, format) => {
    const der = openssl(['ecparam', '-name', name, '-param_enc', encoding, '-conv_form', format, '-outform', 'DER']);
    const flag = encoding === 'explicit' ? c.OPENSSL_EC_EXPLICIT_CURVE : c.OPENSSL_EC_NAMED_CURVE;
    const form = c[`POINT_CONVERSION_${format.toUpperCase()}`];
    const group = c.EC_GROUP_new_by_curve_name(c.OBJ_sn2nid(name));
    c.EC_GROUP_set_asn1_flag(group, flag);
    c.EC_GROUP_set_point_conversion_form(group, form);
    expect(c.i2d_ECPKParameters(group)).toEqual(der);
    const read = c.d2i_ECPKParameters(der);
    expect([c.EC_GROUP_get_asn1_flag(read), c.EC_GROUP_get_point_conversion_form(read)]).toEqual([flag, form]);
    expect(c.i2d_ECPKParameters(read)).toEqual(der);
  });
});
