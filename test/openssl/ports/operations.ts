// programs/operations.c, call for call.
import { readFileSync, writeFileSync } from 'node:fs';
import { utf8 } from '../../support/values.js';
import { attempt } from '../libcrypto.js';
import { c, fromData, ready } from '../recorded.js';

const DIGEST = Uint8Array.of(1, ...new Uint8Array(31));

function named(init, type) {
  const ctx = c.EVP_PKEY_CTX_new_from_name(null, type, null);
  init(ctx);
  return ctx;
}

export default function operations({ show, say, row, showParams }, path) {
  const load = (name) => c.PEM_read_PrivateKey(readFileSync(path(name)));
  const works = (call) => attempt(call) !== null;
  const number = c.EVP_PKEY_get_bn_param;
  const rsa = load('rsa.pem');

  function signatures() {
    let ctx = ready(c.EVP_PKEY_sign_init, rsa);
    const sign = () => c.EVP_PKEY_sign(ctx, DIGEST);
    say(
      'an OAEP digest for a signature',
      works(() => c.EVP_PKEY_CTX_set_rsa_oaep_md(ctx, c.EVP_sha1())),
    );
    c.EVP_PKEY_CTX_set_signature_md(ctx, c.EVP_sha256());
    const sig = show('PKCS#1', sign);
    c.EVP_PKEY_CTX_set_rsa_padding(ctx, c.RSA_PKCS1_PSS_PADDING);
    c.EVP_PKEY_CTX_set_rsa_pss_saltlen(ctx, 0);
    c.EVP_PKEY_CTX_set_rsa_mgf1_md(ctx, c.EVP_sha1());
    show('PSS', sign);
    c.EVP_PKEY_CTX_set_rsa_mgf1_md_name(ctx, 'SHA384', null);
    show('PSS', sign);
    c.EVP_PKEY_CTX_ctrl_str(ctx, 'rsa_mgf1_md', 'sha512');
    show('PSS', sign);
    say(
      'no such control',
      works(() => c.EVP_PKEY_CTX_ctrl_str(ctx, 'nonesuch', '1')),
    );
    say('its key', c.EVP_PKEY_CTX_get0_pkey(ctx) === rsa);

    c.EVP_PKEY_CTX_set_rsa_pss_saltlen(ctx, c.RSA_PSS_SALTLEN_DIGEST);
    c.EVP_PKEY_CTX_set_rsa_mgf1_md(ctx, c.EVP_sha256());
    const pss = sign();
    for (const length of [32, 20, c.RSA_PSS_SALTLEN_AUTO, c.RSA_PSS_SALTLEN_DIGEST]) {
      ctx = ready(c.EVP_PKEY_verify_init, rsa);
      c.EVP_PKEY_CTX_set_rsa_padding(ctx, c.RSA_PKCS1_PSS_PADDING);
      c.EVP_PKEY_CTX_set_signature_md(ctx, c.EVP_sha256());
      c.EVP_PKEY_CTX_set_rsa_pss_saltlen(ctx, length);
      say('salt', c.EVP_PKEY_verify(ctx, pss, DIGEST));
    }

    ctx = ready(c.EVP_PKEY_verify_recover_init, rsa);
    show('DigestInfo', () => c.EVP_PKEY_verify_recover(ctx, sig));
    c.EVP_PKEY_verify_recover_init_ex(ctx, [c.OSSL_PARAM_utf8_string('digest', 'SHA256')]);
    show('digest', () => c.EVP_PKEY_verify_recover(ctx, sig));
    show('no signature', () => c.EVP_PKEY_verify_recover(ctx, pss));
  }

  function oaep() {
    const mode = [c.OSSL_PARAM_utf8_string(c.OSSL_ASYM_CIPHER_PARAM_PAD_MODE, c.OSSL_PKEY_RSA_PAD_MODE_OAEP)];
    const ctx = c.EVP_PKEY_CTX_new(rsa);
    say('ready', c.EVP_PKEY_encrypt_init_ex(ctx, mode));
    c.EVP_PKEY_CTX_set_rsa_oaep_md_name(ctx, 'SHA256', 'provider=default');
    c.EVP_PKEY_CTX_set_rsa_mgf1_md_name(ctx, 'SHA1', null);
    c.EVP_PKEY_CTX_ctrl_str(ctx, 'rsa_oaep_label', '6c6162656c');
    const sealed = c.EVP_PKEY_encrypt(ctx, utf8('plaintext'));
    writeFileSync(path('sealed.bin'), sealed);

    const open = () => c.EVP_PKEY_decrypt(ctx, sealed);
    c.EVP_PKEY_decrypt_init_ex(ctx, mode);
    c.EVP_PKEY_CTX_set_rsa_oaep_md(ctx, c.EVP_sha256());
    c.EVP_PKEY_CTX_set_rsa_mgf1_md(ctx, c.EVP_sha1());
    show('no label', open);
    c.EVP_PKEY_CTX_set0_rsa_oaep_label(ctx, utf8('label'));
    show('opened', open);
    c.EVP_PKEY_CTX_set_rsa_oaep_md_name(ctx, 'SHA224', null);
    show('another digest', open);
  }

  function generation() {
    let ctx = named(c.EVP_PKEY_keygen_init, 'RSA-PSS');
    c.EVP_PKEY_CTX_ctrl_str(ctx, 'rsa_keygen_bits', '1024');
    c.EVP_PKEY_CTX_set_rsa_keygen_primes(ctx, 3);
    c.EVP_PKEY_CTX_set1_rsa_keygen_pubexp(ctx, 17n);
    c.EVP_PKEY_CTX_set_rsa_pss_keygen_md(ctx, c.EVP_sha384());
    c.EVP_PKEY_CTX_set_rsa_pss_keygen_mgf1_md(ctx, c.EVP_sha224());
    c.EVP_PKEY_CTX_set_rsa_pss_keygen_saltlen(ctx, 9);
    let key = c.EVP_PKEY_generate(ctx);
    show('restrictions', () => c.i2d_PUBKEY(key).subarray(0, 70));
    say('e', number(key, 'e'));
    say('third prime', c.BN_num_bits(number(key, c.OSSL_PKEY_PARAM_RSA_FACTOR3)) > 300);
    c.EVP_PKEY_CTX_set_rsa_keygen_pubexp(ctx, 3n);
    say('e', number(c.EVP_PKEY_generate(ctx), 'e'));
    key = c.EVP_RSA_gen(512);
    row(c.EVP_PKEY_size(key), c.EVP_PKEY_security_bits(key), c.EVP_PKEY_id(key), c.EVP_PKEY_base_id(key));

    const origin = [
      c.OSSL_PARAM_utf8_string('type', 'fips186_4'),
      c.OSSL_PARAM_octet_string('seed', c.OPENSSL_hexstr2buf_ex('68aef7277ce3a8c7626f51611dc35600f21e2553', '\0')),
      c.OSSL_PARAM_int('gindex', 1),
    ];
    ctx = named(c.EVP_PKEY_paramgen_init, 'DSA');
    c.EVP_PKEY_CTX_set_dsa_paramgen_bits(ctx, 1024);
    c.EVP_PKEY_CTX_set_dsa_paramgen_q_bits(ctx, 160);
    c.EVP_PKEY_CTX_set_dsa_paramgen_md(ctx, c.EVP_sha1());
    c.EVP_PKEY_CTX_set_params(ctx, origin);
    const params = c.EVP_PKEY_todata(c.EVP_PKEY_generate(ctx), c.EVP_PKEY_KEY_PARAMETERS);
    for (const digest of ['SHA1', 'SHA256']) {
      const all = c.OSSL_PARAM_merge(c.OSSL_PARAM_merge(params, origin), [
        c.OSSL_PARAM_construct_utf8_string('digest', digest),
      ]);
      say(digest, c.EVP_PKEY_param_check(c.EVP_PKEY_CTX_new(fromData('DSA', c.EVP_PKEY_KEY_PARAMETERS, all))));
    }
    showParams([c.OSSL_PARAM_locate(params, 'g')]);

    ctx = named(c.EVP_PKEY_paramgen_init, 'DH');
    c.EVP_PKEY_CTX_set_dh_paramgen_prime_len(ctx, 512);
    c.EVP_PKEY_CTX_set_dh_paramgen_generator(ctx, 5);
    key = c.EVP_PKEY_generate(ctx);
    row(c.BN_num_bits(number(key, 'p')), number(key, 'g'));
  }

  function derivations() {
    const dh = load('dh.pem');
    let ctx = ready(c.EVP_PKEY_derive_init, dh);
    const derive = (keylen?) => () => c.EVP_PKEY_derive(ctx, keylen);
    say('no peer', c.EVP_PKEY_CTX_get0_peerkey(ctx) === null);
    c.EVP_PKEY_derive_set_peer(ctx, dh);
    say('its peer', c.EVP_PKEY_CTX_get0_peerkey(ctx) === dh);
    c.EVP_PKEY_CTX_set_dh_pad(ctx, 1);
    show('DH', derive());

    ctx = named(c.EVP_PKEY_derive_init, 'HKDF');
    c.EVP_PKEY_CTX_set_hkdf_md(ctx, c.EVP_sha256());
    show('no key', derive(40));
    c.EVP_PKEY_CTX_set1_hkdf_key(ctx, utf8('keying material'));
    c.EVP_PKEY_CTX_set1_hkdf_salt(ctx, utf8('salt'));
    c.EVP_PKEY_CTX_add1_hkdf_info(ctx, utf8('first'));
    c.EVP_PKEY_CTX_add1_hkdf_info(ctx, utf8('second'));
    show('HKDF', derive(40));
    c.EVP_PKEY_CTX_ctrl_str(ctx, 'hexinfo', '0a0b');
    c.EVP_PKEY_CTX_ctrl_str(ctx, 'md', 'sha1');
    show('HKDF', derive(40));
    const info = c.OSSL_PARAM_octet_string(c.OSSL_KDF_PARAM_INFO, utf8('twice'));
    c.EVP_PKEY_CTX_set_params(ctx, [info, info]);
    show('HKDF', derive(40));
    c.EVP_PKEY_CTX_hkdf_mode(ctx, c.EVP_PKEY_HKDEF_MODE_EXPAND_ONLY);
    show('expand', derive(40));
    c.EVP_PKEY_CTX_set_hkdf_mode(ctx, c.EVP_KDF_HKDF_MODE_EXTRACT_ONLY);
    show('extract', derive(40));

    ctx = c.EVP_PKEY_CTX_new_id(c.EVP_PKEY_SCRYPT);
    c.EVP_PKEY_derive_init(ctx);
    c.EVP_PKEY_CTX_set1_pbe_pass(ctx, 'password');
    c.EVP_PKEY_CTX_set1_scrypt_salt(ctx, utf8('salt'));
    c.EVP_PKEY_CTX_set_scrypt_N(ctx, 16);
    c.EVP_PKEY_CTX_set_scrypt_r(ctx, 2);
    c.EVP_PKEY_CTX_set_scrypt_p(ctx, 3);
    show('scrypt', derive(24));
    c.EVP_PKEY_CTX_set_scrypt_maxmem_bytes(ctx, 1000);
    show('too little memory', derive(24));
  }

  function again() {
    let ctx = c.EVP_MD_CTX_create();
    const sign = (text) => () => c.EVP_DigestSign(ctx, utf8(text));
    say(
      'nothing to repeat',
      works(() => c.EVP_DigestInit_ex(ctx, null)),
    );
    c.EVP_DigestInit(ctx, c.EVP_get_digestbyname('RSA-SHA384'));
    c.EVP_DigestUpdate(ctx, utf8('forgotten'));
    c.EVP_DigestInit_ex(ctx, null);
    c.EVP_DigestUpdate(ctx, utf8('kept'));
    show('digest', () => c.EVP_DigestFinal(ctx));
    c.EVP_MD_CTX_init(ctx);

    const pctx = c.EVP_DigestSignInit(ctx, c.EVP_sha384(), rsa);
    c.EVP_PKEY_CTX_set_rsa_padding(pctx, c.RSA_PKCS1_PSS_PADDING);
    c.EVP_PKEY_CTX_set_rsa_pss_saltlen(pctx, 0);
    show('first', sign('one'));
    c.EVP_DigestSignInit_ex(ctx, null, null, null, null, null);
    say('same pctx', c.EVP_MD_CTX_get_pkey_ctx(ctx) === pctx && c.EVP_MD_CTX_pkey_ctx(ctx) === pctx);
    show('same key', sign('two'));
    c.EVP_DigestInit_ex(ctx, null);
    const sig = show('by EVP_DigestInit_ex', sign('three'));
    c.EVP_DigestVerifyInit(ctx, c.EVP_sha384(), null);
    say('verified', c.EVP_DigestVerify(ctx, sig, utf8('three')));
    c.EVP_MD_CTX_destroy(ctx);
    say(
      'EdDSA with a digest',
      works(() => c.EVP_DigestSignInit(c.EVP_MD_CTX_new(), c.EVP_sha256(), load('ed.pem'))),
    );

    for (const key of [
      c.EVP_PKEY_new_CMAC_key(DIGEST.subarray(0, 16), c.EVP_get_cipherbyname('aes-128-cbc')),
      c.EVP_PKEY_new_mac_key(c.EVP_PKEY_HMAC, DIGEST),
      c.EVP_PKEY_new_raw_private_key(c.EVP_PKEY_SIPHASH, DIGEST.subarray(0, 16)),
      c.EVP_PKEY_new_raw_private_key(c.EVP_PKEY_POLY1305, DIGEST),
    ]) {
      ctx = c.EVP_MD_CTX_new();
      c.EVP_DigestSignInit(ctx, c.EVP_sha384(), key);
      show('MAC', sign('one'));
      c.EVP_DigestSignInit(ctx, null, null);
      show('MAC again', sign('two'));
    }
  }

  for (const section of [signatures, oaep, generation, derivations, again]) section();
}
