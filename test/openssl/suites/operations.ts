import { constants, createHash, diffieHellman, generateKeyPairSync, publicEncrypt, sign, verify } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { describeWith, readData, TEST_DATA } from '../../support/outside.js';
import { expectError, hex, record, unhex } from '../../support/values.js';
import { c, DIGEST, MESSAGE, nodePrivate, nodePublic, ready } from '../recorded.js';

let rsa;
const rsaKey = () =>
  (rsa ??= PKey.decode(
    generateKeyPairSync('rsa', { modulusLength: 1024 }).privateKey.export({ format: 'pem', type: 'pkcs8' }),
  ));

describe('EVP_PKEY_CTX', () => {
  test('a call in the wrong state says which init it needs', () => {
    const key = c.EVP_EC_gen('P-256');
    const [named, keyed] = [c.EVP_PKEY_CTX_new_id(c.EVP_PKEY_EC), c.EVP_PKEY_CTX_new(key)];
    expectError(
      () => c.EVP_PKEY_fromdata(named, c.EVP_PKEY_KEYPAIR, []),
      'ERR_INVALID_STATE',
      /EVP_PKEY_fromdata_init/,
    );
    expectError(() => c.EVP_PKEY_generate(named), 'ERR_INVALID_STATE', /EVP_PKEY_keygen_init.*EVP_PKEY_paramgen_init/);
    expectError(() => c.EVP_PKEY_CTX_set_params(named, []), 'ERR_INVALID_STATE');
    expectError(() => c.EVP_PKEY_sign_init(named), 'ERR_INVALID_STATE', /no key/);
    c.EVP_PKEY_verify_init(keyed);
    expectError(() => c.EVP_PKEY_sign(keyed, DIGEST), 'ERR_INVALID_STATE', /verify_init.*sign_init/);
    expectError(() => c.EVP_PKEY_derive_set_peer(keyed, key), 'ERR_INVALID_STATE');
    c.EVP_PKEY_derive_init(keyed);
    expectError(() => c.EVP_PKEY_derive(keyed), 'ERR_INVALID_STATE', /no peer/);
    expectError(() => c.EVP_PKEY_derive_set_peer(keyed, c.EVP_EC_gen('P-384')), 'ERR_INVALID_KEY');
    expectError(() => c.EVP_PKEY_CTX_set_signature_md(keyed, c.EVP_sha256()), 'ERR_UNKNOWN_PARAM');
    expectError(() => c.EVP_PKEY_encrypt_init(keyed), 'ERR_UNSUPPORTED_ALGORITHM');
    expectError(() => c.EVP_PKEY_sign(keyed, DIGEST), 'ERR_INVALID_STATE');
    expectError(() => c.EVP_PKEY_CTX_new_from_name(null, 'NO-TYPE', null), 'ERR_UNSUPPORTED_ALGORITHM');
    c.EVP_PKEY_CTX_free(keyed);
    expectError(() => c.EVP_PKEY_sign_init(keyed), 'ERR_INVALID_STATE', /freed/);
  });

  test('an init that fails leaves the context ready for nothing', () => {
    const ctx = ready(c.EVP_PKEY_sign_init, c.EVP_EC_gen('P-256'));
    expectError(() => c.EVP_PKEY_sign_init_ex(ctx, [c.OSSL_PARAM_int('digest', 1)]), 'ERR_PARAM_TYPE');
    expectError(() => c.EVP_PKEY_sign(ctx, DIGEST), 'ERR_INVALID_STATE');
  });

  test('parameters are generated, and then keys from them', () => {
    const pctx = c.EVP_PKEY_CTX_new_id(c.EVP_PKEY_EC);
    c.EVP_PKEY_paramgen_init(pctx);
    c.EVP_PKEY_CTX_set_group_name(pctx, 'P-256');
    c.EVP_PKEY_CTX_set_ec_paramgen_curve_nid(pctx, c.NID_secp384r1);
    c.EVP_PKEY_CTX_set_ec_param_enc(pctx, c.OPENSSL_EC_EXPLICIT_CURVE);
    expectError(() => c.EVP_PKEY_keygen(pctx), 'ERR_INVALID_STATE');
    const parameters = c.EVP_PKEY_paramgen(pctx);
    expect(parameters.has(c.OSSL_KEYMGMT_SELECT_PUBLIC_KEY)).toBe(false);
    const kctx = ready(c.EVP_PKEY_keygen_init, parameters);
    const [first, second] = [c.EVP_PKEY_keygen(kctx), c.EVP_PKEY_keygen(kctx)];
    expect([first.bits, first.getUtf8StringParam('encoding'), first.equals(second)]).toEqual([384, 'explicit', false]);
    c.EVP_PKEY_keygen_init(pctx);
    expectError(() => c.EVP_PKEY_generate(pctx), 'ERR_MISSING_PARAM');
  });

  test('RSA keys are generated at a size, also from the context of a key', () => {
    const ctx = ready(c.EVP_PKEY_keygen_init, rsaKey());
    c.EVP_PKEY_CTX_set_rsa_keygen_bits(ctx, 512);
    expect([c.EVP_PKEY_keygen(ctx).bits, c.EVP_PKEY_Q_keygen(null, null, 'RSA', 512).bits]).toEqual([512, 512]);
  });

  test('digests are signed and verified', () => {
    const key = c.EVP_EC_gen('P-256');
    const signing = ready(c.EVP_PKEY_sign_init, key);
    c.EVP_PKEY_CTX_set_signature_md(signing, c.EVP_sha256());
    expect(verify('sha256', MESSAGE, nodePublic(key), c.EVP_PKEY_sign(signing, DIGEST))).toBe(true);
    expectError(() => c.EVP_PKEY_sign(signing, DIGEST.subarray(1)), 'ERR_INVALID_PARAM');
    const verifying = ready(c.EVP_PKEY_verify_init_ex, key, [
      c.OSSL_PARAM_utf8_string('signature-format', 'ieee-p1363'),
    ]);
    const theirs = ['ieee-p1363', 'der'].map((dsaEncoding) =>
      sign('sha256', MESSAGE, { key: nodePrivate(key), dsaEncoding }),
    );
    expect(theirs.map((sig) => c.EVP_PKEY_verify(verifying, sig, DIGEST))).toEqual([true, false]);
    expect(c.EVP_PKEY_CTX_settable_params(verifying).map(({ key: name }) => name)).toContain('digest');
  });

  test("the cofactor mode is the key's flag until it is set", () => {
    const [key, peer] = [c.EVP_EC_gen('K-163'), c.EVP_EC_gen('K-163')];
    const plain = diffieHellman({ privateKey: nodePrivate(key), publicKey: nodePublic(peer) });
    key.setParams({ 'use-cofactor-flag': 1 });
    const ctx = ready(c.EVP_PKEY_derive_init_ex, key, null);
    c.EVP_PKEY_derive_set_peer(ctx, peer);
    const outcome = (mode) => {
      c.EVP_PKEY_CTX_set_ecdh_cofactor_mode(ctx, mode);
      const [param] = c.EVP_PKEY_CTX_get_params(ctx, [
        c.OSSL_PARAM_int(c.OSSL_EXCHANGE_PARAM_EC_ECDH_COFACTOR_MODE, null),
      ]);
      return [param.value, plain.equals(c.EVP_PKEY_derive(ctx))];
    };
    expect([0, 1, -1].map(outcome)).toEqual([
      [0, true],
      [1, false],
      [1, false],
    ]);
    expectError(() => c.EVP_PKEY_CTX_set_ecdh_cofactor_mode(ctx, 2), 'ERR_INVALID_PARAM');
    expectError(() => c.EVP_PKEY_CTX_set_ecdh_cofactor_mode(ctx), 'ERR_PARAM_TYPE');
  });

  test('RSA encrypts and decrypts', () => {
    const [sealing, opening] = [ready(c.EVP_PKEY_encrypt_init, rsaKey()), ready(c.EVP_PKEY_decrypt_init, rsaKey())];
    for (const ctx of [sealing, opening]) c.EVP_PKEY_CTX_set_rsa_padding(ctx, c.RSA_PKCS1_OAEP_PADDING);
    for (const ciphertext of [c.EVP_PKEY_encrypt(sealing, MESSAGE), publicEncrypt(nodePublic(rsaKey()), MESSAGE)])
      expect(c.EVP_PKEY_decrypt(opening, ciphertext)).toEqual(MESSAGE);
  });

  test.each([
    ['ML-KEM-768', undefined, undefined],
    ['EC', 'P-256', 'DHKEM'],
  ])('%s encapsulates, plainly and with a sender where it can', (type, group, operation) => {
    const [key, sender] = [0, 1].map(() => c.EVP_PKEY_Q_keygen(null, null, type, group));
    const sealing = ready(c.EVP_PKEY_encapsulate_init, key, null);
    if (operation) c.EVP_PKEY_CTX_set_kem_op(sealing, operation);
    const { wrappedkey, genkey } = c.EVP_PKEY_encapsulate(sealing);
    const opening = ready(c.EVP_PKEY_decapsulate_init, key, null);
    expect(c.EVP_PKEY_decapsulate(opening, wrappedkey)).toEqual(genkey);
    if (!operation) return;
    c.EVP_PKEY_auth_encapsulate_init(sealing, sender, null);
    const { ciphertext, secret } = c.EVP_PKEY_encapsulate(sealing);
    expect(c.EVP_PKEY_decapsulate(opening, ciphertext)).not.toEqual(secret);
    c.EVP_PKEY_auth_decapsulate_init(opening, sender, null);
    expect(c.EVP_PKEY_decapsulate(opening, ciphertext)).toEqual(secret);
  });
});

describeWith([TEST_DATA], 'DHKEM by the C names', () => {
  test('gives the authenticated secret of RFC 9180', () => {
    const vector = JSON.parse(readData('vectors/rfc9180/dhkem.json')).find(
      ({ mode, kem_id }) => mode === 2 && kem_id === 16,
    );
    const [recipient, sender] = [vector.ikmR, vector.ikmS].map((ikm) => {
      const ctx = c.EVP_PKEY_CTX_new_from_name(null, 'EC', null);
      c.EVP_PKEY_keygen_init(ctx);
      c.EVP_PKEY_CTX_set_group_name(ctx, 'P-256');
      c.EVP_PKEY_CTX_set_params(ctx, [c.OSSL_PARAM_octet_string(c.OSSL_PKEY_PARAM_DHKEM_IKM, unhex(ikm))]);
      return c.EVP_PKEY_generate(ctx);
    });
    const ikme = [c.OSSL_PARAM_octet_string(c.OSSL_KEM_PARAM_IKME, unhex(vector.ikmE))];
    const { wrappedkey, genkey } = c.EVP_PKEY_encapsulate(
      ready(c.EVP_PKEY_auth_encapsulate_init, recipient, sender, ikme),
    );
    expect([hex(wrappedkey), hex(genkey)]).toEqual([vector.enc, vector.shared_secret]);
  });
});

describe('EVP_MD_CTX', () => {
  const pieces = [MESSAGE.subarray(0, 5), MESSAGE.subarray(5)];

  test.each(['sha1', 'sha224', 'sha256', 'sha384', 'sha512'])('EVP_%s hashes whole and in pieces', (name) => {
    const [md, ctx, expected] = [c[`EVP_${name}`](), c.EVP_MD_CTX_new(), createHash(name).update(MESSAGE).digest()];
    c.EVP_DigestInit_ex(ctx, md);
    for (const piece of pieces) c.EVP_DigestUpdate(ctx, piece);
    expect([c.EVP_DigestFinal_ex(ctx), c.EVP_Digest(MESSAGE, md), c.EVP_MD_get_size(md)]).toEqual([
      expected,
      expected,
      expected.length,
    ]);
    expectError(() => c.EVP_DigestFinal_ex(ctx), 'ERR_INVALID_STATE');
  });

  test('a stream is signed and verified, with one context for both', () => {
    const [key, ctx] = [c.EVP_EC_gen('P-384'), c.EVP_MD_CTX_new()];
    expectError(() => c.EVP_DigestSignUpdate(ctx, MESSAGE), 'ERR_INVALID_STATE', /EVP_DigestSignInit_ex/);
    c.EVP_DigestSignInit_ex(ctx, 'SHA384', null, null, key, null);
    c.EVP_DigestSignUpdate(ctx, pieces[0]);
    c.EVP_DigestUpdate(ctx, pieces[1]);
    expectError(() => c.EVP_DigestVerifyFinal(ctx, MESSAGE), 'ERR_INVALID_STATE');
    expect(verify('sha384', MESSAGE, nodePublic(key), c.EVP_DigestSignFinal(ctx))).toBe(true);
    for (const digest of ['sha512', 'sha256']) {
      c.EVP_DigestVerifyInit(ctx, c.EVP_sha512(), key);
      for (const piece of pieces) c.EVP_DigestVerifyUpdate(ctx, piece);
      expect(c.EVP_DigestVerifyFinal(ctx, sign(digest, MESSAGE, nodePrivate(key)))).toBe(digest === 'sha512');
    }
    c.EVP_MD_CTX_reset(ctx);
    expectError(() => c.EVP_DigestUpdate(ctx, MESSAGE), 'ERR_INVALID_STATE');
  });

  test('Ed25519 signs in one call, and refuses a digest', () => {
    const [key, ctx] = [c.EVP_PKEY_Q_keygen(null, null, 'ED25519'), c.EVP_MD_CTX_new()];
    const expected = sign(null, MESSAGE, nodePrivate(key));
    c.EVP_DigestSignInit_ex(ctx, null, null, null, key, null);
    expect(c.EVP_DigestSign(ctx, MESSAGE)).toEqual(expected);
    c.EVP_DigestVerifyInit_ex(ctx, null, null, null, key, null);
    expect(c.EVP_DigestVerify(ctx, expected, MESSAGE)).toBe(true);
    expectError(() => c.EVP_DigestSignInit_ex(ctx, 'SHA256', null, null, key, null), 'ERR_INVALID_PARAM');
  });

  test('parameters set on pctx apply, but only before the first update', () => {
    const ctx = c.EVP_MD_CTX_new();
    const pctx = c.EVP_DigestSignInit(ctx, c.EVP_sha256(), rsaKey());
    c.EVP_PKEY_CTX_set_rsa_padding(pctx, c.RSA_PKCS1_PSS_PADDING);
    expect(record(c.EVP_PKEY_CTX_get_params(pctx, c.EVP_PKEY_CTX_settable_params(pctx)))).toEqual({
      digest: 'SHA2-256',
      'pad-mode': 'pss',
    });
    const key = { key: nodePublic(rsaKey()), padding: constants.RSA_PKCS1_PSS_PADDING };
    expect(verify('sha256', MESSAGE, key, c.EVP_DigestSign(ctx, MESSAGE))).toBe(true);

    const late = c.EVP_DigestSignInit(ctx, c.EVP_sha256(), rsaKey());
    c.EVP_DigestSignUpdate(ctx, MESSAGE);
    c.EVP_PKEY_CTX_set_rsa_padding(late, c.RSA_PKCS1_PSS_PADDING);
    expectError(() => c.EVP_DigestSignFinal(ctx), 'ERR_INVALID_STATE', /first update/);
  });
});
