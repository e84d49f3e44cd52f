import { createECDH, createHash } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { EcKey } from 'evpkit/ec';
import { expectError, hex } from '../../support/values.js';
import { c, newEcKey } from '../recorded.js';

describe('EC_KEY', () => {
  test('an empty key is filled step by step', () => {
    const key = c.EC_KEY_new();
    expect(key).toBeInstanceOf(EcKey);
    expect([c.EC_KEY_get0_group(key), c.EC_KEY_get0_private_key(key), c.EC_KEY_get0_public_key(key)]).toEqual([
      null,
      null,
      null,
    ]);
    expectError(() => c.EC_KEY_generate_key(key), 'ERR_INVALID_STATE', /no group/);
    expect(c.EC_KEY_check_key(key)).toBe(false);

    const group = c.EC_GROUP_new_by_curve_name(c.NID_secp521r1);
    c.EC_KEY_set_group(key, group);
    c.EC_KEY_precompute_mult(key);
    c.EC_KEY_set_private_key(key, 258n);
    c.EC_KEY_set_public_key(key, c.EC_POINT_mul(group, 258n, null, null));
    const theirs = createECDH('secp521r1');
    theirs.setPrivateKey(Uint8Array.of(1, 2));
    expect(c.EC_KEY_key2buf(key, c.POINT_CONVERSION_HYBRID)).toEqual(theirs.getPublicKey(null, 'hybrid'));
    expect([c.EC_KEY_priv2oct(key), c.EC_KEY_priv2buf(key)].map(hex)).toEqual(Array(2).fill('0102'.padStart(132, '0')));
    expect([c.EC_KEY_check_key(key), c.EC_GROUP_cmp(c.EC_KEY_get0_group(key), group)]).toEqual([true, 0]);
    expectError(() => c.EC_GROUP_set_asn1_flag(c.EC_KEY_get0_group(key), 0), 'ERR_INVALID_STATE', /const/);
  });

  test('a public key stays when the private one changes, so the check finds the mismatch', () => {
    const key = newEcKey();
    const before = c.i2o_ECPublicKey(key);
    c.EC_KEY_oct2priv(key, Uint8Array.of(7));
    c.ERR_clear_error();
    expect([c.i2o_ECPublicKey(key), c.EC_KEY_get0_private_key(key), c.EC_KEY_check_key(key)]).toEqual([
      before,
      7n,
      false,
    ]);
    expect(c.ERR_print_errors()).toMatch(/does not match/);
  });

  test('affine coordinates are checked against the private key', () => {
    const [key, other] = [newEcKey(), newEcKey()];
    const { x, y } = c.EC_POINT_get_affine_coordinates(c.EC_KEY_get0_group(other), c.EC_KEY_get0_public_key(other));
    expectError(() => c.EC_KEY_set_public_key_affine_coordinates(key, x, y), 'ERR_INVALID_KEY', /match/);
    expect(c.EC_KEY_check_key(key)).toBe(true);
    const pub = c.EC_KEY_new_by_curve_name(c.NID_X9_62_prime256v1);
    c.EC_KEY_set_public_key_affine_coordinates(pub, x, y);
    expect(c.i2o_ECPublicKey(pub)).toEqual(c.i2o_ECPublicKey(other));
  });

  test('octets set the conversion form', () => {
    const [key, copy] = [newEcKey(), c.EC_KEY_new_by_curve_name(c.NID_X9_62_prime256v1)];
    c.EC_KEY_set_conv_form(key, c.POINT_CONVERSION_COMPRESSED);
    expect(c.o2i_ECPublicKey(copy, c.i2o_ECPublicKey(key))).toBe(copy);
    expect(c.EC_KEY_get_conv_form(copy)).toBe(c.POINT_CONVERSION_COMPRESSED);
    c.EC_KEY_oct2key(copy, c.EC_KEY_key2buf(key, c.POINT_CONVERSION_UNCOMPRESSED));
    expect(c.EC_KEY_get_conv_form(copy)).toBe(c.POINT_CONVERSION_UNCOMPRESSED);
  });

  test('flags add up, and travel with copies and into an EVP_PKEY', () => {
    const key = newEcKey(c.NID_sect163k1);
    c.EC_KEY_set_flags(key, c.EC_FLAG_COFACTOR_ECDH | 0x10);
    c.EC_KEY_set_flags(key, c.EC_FLAG_CHECK_NAMED_GROUP | c.EC_FLAG_NON_FIPS_ALLOW);
    c.EC_KEY_set_enc_flags(key, c.EC_PKEY_NO_PUBKEY);
    c.EC_KEY_set_asn1_flag(key, c.OPENSSL_EC_EXPLICIT_CURVE);
    const target = newEcKey();
    expect(c.EC_KEY_copy(target, key)).toBe(target);
    for (const copy of [target, c.EC_KEY_dup(key)]) {
      expect([c.EC_KEY_get_flags(copy), c.EC_KEY_get_enc_flags(copy)]).toEqual([0x3010, c.EC_PKEY_NO_PUBKEY]);
      expect(c.EC_KEY_get0_private_key(copy)).toBe(c.EC_KEY_get0_private_key(key));
    }
    const pkey = c.EVP_PKEY_new();
    c.EVP_PKEY_set1_EC_KEY(pkey, key);
    const settings = pkey.getParams(['use-cofactor-flag', 'group-check', 'include-public', 'encoding']);
    expect(settings.map(({ value }) => value)).toEqual([1, 'named', 0, 'explicit']);
    expect(c.EC_KEY_get_flags(c.EVP_PKEY_get1_EC_KEY(pkey))).toBe(0x3000);
    c.EC_KEY_clear_flags(key, c.EC_FLAG_COFACTOR_ECDH);
    expect([c.EC_KEY_get_flags(key), c.EC_KEY_get_flags(target)]).toEqual([0x2010, 0x3010]);
  });

  test('the last free wipes the key', () => {
    const key = newEcKey();
    c.EC_KEY_up_ref(key);
    c.EC_KEY_free(key);
    expect(c.EC_KEY_check_key(key)).toBe(true);
    c.EC_KEY_free(key);
    c.EC_KEY_free(null);
    for (const use of [c.EC_KEY_get0_private_key, c.EC_KEY_up_ref, c.EC_KEY_dup])
      expectError(() => use(key), 'ERR_KEY_FREED');
  });

  test('EVP_PKEY_assign_EC_KEY takes the reference over', () => {
    const [pkey, key] = [c.EVP_EC_gen('P-384'), newEcKey()];
    const expected = c.i2o_ECPublicKey(key);
    c.EVP_PKEY_assign_EC_KEY(pkey, key);
    expect(pkey.encodedPublicKey()).toEqual(expected);
    expectError(() => c.EC_KEY_dup(key), 'ERR_KEY_FREED');
  });

  test('ECDH_compute_key agrees with node:crypto', () => {
    const [key, theirs] = [newEcKey(), createECDH('prime256v1')];
    const peer = c.EC_POINT_oct2point(c.EC_KEY_get0_group(key), theirs.generateKeys());
    const secret = theirs.computeSecret(c.i2o_ECPublicKey(key));
    const kdf = (bytes) => createHash('sha1').update(bytes).digest();
    expect([c.ECDH_compute_key(peer, key, null), c.ECDH_compute_key(peer, key, kdf)]).toEqual([secret, kdf(secret)]);
  });
});
