// The examples of the manual pages, call for call.
import { createECDH, verify } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { expectError, hex, unhex } from '../../support/values.js';
import { c, DIGEST, MESSAGE, nodePublic, ready } from '../recorded.js';

describe('the examples of the manual', () => {
  test('ECDSA_SIG_new: signing and verifying in both forms', () => {
    const eckey = c.EC_KEY_new_by_curve_name(c.NID_X9_62_prime256v1);
    expect(c.EC_KEY_generate_key(eckey)).toBe(1);
    const sig = c.ECDSA_do_sign(DIGEST, eckey);
    const buffer = c.ECDSA_sign(0, DIGEST, eckey);
    expect(c.ECDSA_size(eckey)).toBe(72);
    expect([c.ECDSA_do_verify(DIGEST, sig, eckey), c.ECDSA_verify(0, DIGEST, buffer, eckey)]).toEqual([true, true]);
    for (const der of [buffer, c.i2d_ECDSA_SIG(sig)])
      expect(verify('sha256', MESSAGE, nodePublic(eckey.toPKey()), der)).toBe(true);
  });

  test('EVP_PKEY-EC: a context, and EVP_EC_gen', () => {
    const pctx = c.EVP_PKEY_CTX_new_from_name(null, 'EC', null);
    expect(c.EVP_PKEY_keygen_init(pctx)).toBe(1);
    const pkey = c.EVP_EC_gen('P-256');
    expect(pkey).toBeInstanceOf(PKey);
    expect(nodePublic(pkey).asymmetricKeyDetails.namedCurve).toBe('prime256v1');
  });

  test.each([
    ['P-256', 0, /^Private-Key: \(256 bit\)\npriv:[^]*ASN1 OID: prime256v1\nNIST CURVE: P-256\n$/],
    ['K-571', 1, /^Private-Key: \(570 bit\)\npriv:[^]*ASN1 OID: sect571k1\nNIST CURVE: K-571\n$/],
  ])('EVP_PKEY-EC: generating on %s with use_cdh %i', (curve, use_cdh, text) => {
    const gctx = c.EVP_PKEY_CTX_new_from_name(null, 'EC', null);
    c.EVP_PKEY_keygen_init(gctx);
    const params = [c.OSSL_PARAM_construct_utf8_string(c.OSSL_PKEY_PARAM_GROUP_NAME, curve)];
    if (use_cdh) params.push(c.OSSL_PARAM_construct_int(c.OSSL_PKEY_PARAM_USE_COFACTOR_ECDH, use_cdh));
    params.push(c.OSSL_PARAM_construct_end());
    c.EVP_PKEY_CTX_set_params(gctx, params);
    const key = c.EVP_PKEY_generate(gctx);
    expect(c.EVP_PKEY_print_private(key, 0, null)).toMatch(text);
    expect(c.EVP_PKEY_get_int_param(key, c.OSSL_PKEY_PARAM_USE_COFACTOR_ECDH)).toBe(use_cdh);
    c.EVP_PKEY_free(key);
    c.EVP_PKEY_CTX_free(gctx);
    expectError(() => key.bits, 'ERR_KEY_FREED');
  });

  test('EVP_PKEY_fromdata: an RSA key pair', () => {
    const params = [
      c.OSSL_PARAM_ulong('n', 0xbc747fc5),
      c.OSSL_PARAM_ulong('e', 0x10001),
      c.OSSL_PARAM_ulong('d', 0x7b133399),
      c.OSSL_PARAM_END,
    ];
    const ctx = c.EVP_PKEY_CTX_new_from_name(null, 'RSA', null);
    expect(c.EVP_PKEY_fromdata_init(ctx)).toBe(1);
    const pkey = c.EVP_PKEY_fromdata(ctx, c.EVP_PKEY_KEYPAIR, params);
    expect([c.EVP_PKEY_get_bits(pkey), c.EVP_PKEY_get_bn_param(pkey, 'd')]).toEqual([32, 0x7b133399n]);
  });

  test('EVP_PKEY_fromdata: an EC key pair', () => {
    const priv_data = unhex('b92f3ce62ffb45683996f02aaf6cdaf2898a27bf399b7e5421c2a1e53612485d');
    const pub_data = Uint8Array.of(
      c.POINT_CONVERSION_UNCOMPRESSED,
      ...unhex('cf20fb9a1d116c5e9fec38876c1d2f5847aba39b7923e6eb946f97dba37dbde5'),
      ...unhex('26ca07178d2675ffcb8eb684d02402258fb9336ecf12162f5ccd8671a8bf1a47'),
    );
    const priv = c.BN_bin2bn(priv_data);
    const param_bld = c.OSSL_PARAM_BLD_new();
    expect(
      c.OSSL_PARAM_BLD_push_utf8_string(param_bld, 'group', 'prime256v1') &&
        c.OSSL_PARAM_BLD_push_BN(param_bld, 'priv', priv) &&
        c.OSSL_PARAM_BLD_push_octet_string(param_bld, 'pub', pub_data),
    ).toBe(1);
    const params = c.OSSL_PARAM_BLD_to_param(param_bld);
    const ctx = c.EVP_PKEY_CTX_new_from_name(null, 'EC', null);
    c.EVP_PKEY_fromdata_init(ctx);
    const pkey = c.EVP_PKEY_fromdata(ctx, c.EVP_PKEY_KEYPAIR, params);
    expect(verify('sha256', MESSAGE, nodePublic(pkey), pkey.sign(MESSAGE))).toBe(true);
    expect(c.EVP_PKEY_get1_encoded_public_key(pkey)).toEqual(pub_data);
    c.EVP_PKEY_free(pkey);
    c.EVP_PKEY_CTX_free(ctx);
    c.OSSL_PARAM_free(params);
    c.OSSL_PARAM_BLD_free(param_bld);
    c.BN_free(priv);
    expectError(() => c.OSSL_PARAM_BLD_to_param(param_bld), 'ERR_INVALID_STATE');
  });

  test.each([
    [
      'EC',
      ['group : string (0)', 'priv : unsigned integer (0)', 'pub : octet string (0)', 'include-public : integer (0)'],
    ],
    ['X25519', ['priv : octet string (0)']],
  ])('EVP_PKEY_fromdata: the parameters of the type %s', (type, expected) => {
    const datatypes = {
      [c.OSSL_PARAM_INTEGER]: 'integer',
      [c.OSSL_PARAM_UNSIGNED_INTEGER]: 'unsigned integer',
      [c.OSSL_PARAM_UTF8_STRING]: 'string',
      [c.OSSL_PARAM_UTF8_PTR]: 'string pointer',
      [c.OSSL_PARAM_OCTET_STRING]: 'octet string',
      [c.OSSL_PARAM_OCTET_PTR]: 'octet string pointer',
    };
    const settable = c.EVP_PKEY_fromdata_settable(c.EVP_PKEY_CTX_new_from_name(null, type, null), c.EVP_PKEY_KEYPAIR);
    const lines = settable.map(({ key, data_type, data_size }) => `${key} : ${datatypes[data_type]} (${data_size})`);
    expect(lines).toEqual(expect.arrayContaining(expected));
  });

  test('EVP_PKEY_gettable_params: reading a key', () => {
    const key = c.EVP_EC_gen('P-384');
    const curve_name = c.EVP_PKEY_get_utf8_string_param(key, c.OSSL_PKEY_PARAM_GROUP_NAME);
    const pub = c.EVP_PKEY_get_octet_string_param(key, c.OSSL_PKEY_PARAM_PUB_KEY);
    const bn_priv = c.EVP_PKEY_get_bn_param(key, c.OSSL_PKEY_PARAM_PRIV_KEY);
    const theirs = createECDH(curve_name);
    theirs.setPrivateKey(c.BN_bn2bin(bn_priv));
    expect(hex(pub)).toBe(theirs.getPublicKey('hex'));
    c.BN_clear_free(bn_priv);
  });

  test('EVP_PKEY_set1_encoded_public_key: both sides of an exchange', () => {
    const ourkey = c.EVP_EC_gen('secp256k1');
    const theirs = createECDH('secp256k1');
    const peer_pub = theirs.generateKeys();

    const peerkey = c.EVP_PKEY_new();
    expect(c.EVP_PKEY_copy_parameters(peerkey, ourkey)).toBe(1);
    expect(c.EVP_PKEY_set1_encoded_public_key(peerkey, peer_pub)).toBe(1);
    const ctx = ready(c.EVP_PKEY_derive_init, ourkey);
    c.EVP_PKEY_derive_set_peer(ctx, peerkey);
    c.EVP_PKEY_free(peerkey);

    const pubkey = c.EVP_PKEY_get1_encoded_public_key(ourkey);
    expect(c.EVP_PKEY_derive(ctx)).toEqual(theirs.computeSecret(pubkey));
    c.OPENSSL_free(pubkey);
  });
});
