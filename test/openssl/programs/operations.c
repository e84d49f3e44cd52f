/* Controls, KDF contexts, and an EVP_MD_CTX that is used again. The port writes sealed.bin. */
#include "show.h"

static const unsigned char DIGEST[32] = {1};

static EVP_PKEY_CTX *ready(int (*init)(EVP_PKEY_CTX *), EVP_PKEY *key) {
  EVP_PKEY_CTX *ctx = EVP_PKEY_CTX_new(key, NULL);
  init(ctx);
  return ctx;
}

static EVP_PKEY_CTX *named(int (*init)(EVP_PKEY_CTX *), const char *type) {
  EVP_PKEY_CTX *ctx = EVP_PKEY_CTX_new_from_name(NULL, type, NULL);
  init(ctx);
  return ctx;
}

static EVP_PKEY *generated(EVP_PKEY_CTX *ctx) {
  EVP_PKEY *key = NULL;
  EVP_PKEY_generate(ctx, &key);
  return key;
}

static long number(EVP_PKEY *key, const char *name, int in_bits) {
  BIGNUM *value = NULL;
  EVP_PKEY_get_bn_param(key, name, &value);
  return in_bits ? BN_num_bits(value) : (long)BN_get_word(value);
}

static void signatures(EVP_PKEY *rsa) {
  EVP_PKEY_CTX *ctx = ready(EVP_PKEY_sign_init, rsa);
  say("an OAEP digest for a signature", EVP_PKEY_CTX_set_rsa_oaep_md(ctx, EVP_sha1()) > 0);
  EVP_PKEY_CTX_set_signature_md(ctx, EVP_sha256());
  SHOW("PKCS#1", EVP_PKEY_sign(ctx, out, &outlen, DIGEST, 32));
  unsigned char sig[128];
  memcpy(sig, out, 128);
  EVP_PKEY_CTX_set_rsa_padding(ctx, RSA_PKCS1_PSS_PADDING);
  EVP_PKEY_CTX_set_rsa_pss_saltlen(ctx, 0);
  EVP_PKEY_CTX_set_rsa_mgf1_md(ctx, EVP_sha1());
  SHOW("PSS", EVP_PKEY_sign(ctx, out, &outlen, DIGEST, 32));
  EVP_PKEY_CTX_set_rsa_mgf1_md_name(ctx, "SHA384", NULL);
  SHOW("PSS", EVP_PKEY_sign(ctx, out, &outlen, DIGEST, 32));
  EVP_PKEY_CTX_ctrl_str(ctx, "rsa_mgf1_md", "sha512");
  SHOW("PSS", EVP_PKEY_sign(ctx, out, &outlen, DIGEST, 32));
  say("no such control", EVP_PKEY_CTX_ctrl_str(ctx, "nonesuch", "1") > 0);
  say("its key", EVP_PKEY_CTX_get0_pkey(ctx) == rsa);

  unsigned char pss[128];
  size_t length = 128;
  EVP_PKEY_CTX_set_rsa_pss_saltlen(ctx, RSA_PSS_SALTLEN_DIGEST);
  EVP_PKEY_CTX_set_rsa_mgf1_md(ctx, EVP_sha256());
  EVP_PKEY_sign(ctx, pss, &length, DIGEST, 32);
  const int lengths[] = {32, 20, RSA_PSS_SALTLEN_AUTO, RSA_PSS_SALTLEN_DIGEST};
  EACH(i, lengths) {
    ctx = ready(EVP_PKEY_verify_init, rsa);
    EVP_PKEY_CTX_set_rsa_padding(ctx, RSA_PKCS1_PSS_PADDING);
    EVP_PKEY_CTX_set_signature_md(ctx, EVP_sha256());
    EVP_PKEY_CTX_set_rsa_pss_saltlen(ctx, lengths[i]);
    say("salt", EVP_PKEY_verify(ctx, pss, 128, DIGEST, 32) > 0);
  }

  ctx = ready(EVP_PKEY_verify_recover_init, rsa);
  SHOW("DigestInfo", EVP_PKEY_verify_recover(ctx, out, &outlen, sig, 128));
  EVP_PKEY_verify_recover_init_ex(ctx, (OSSL_PARAM[]){OSSL_PARAM_utf8_string("digest", "SHA256", 6), OSSL_PARAM_END});
  SHOW("digest", EVP_PKEY_verify_recover(ctx, out, &outlen, sig, 128));
  SHOW("no signature", EVP_PKEY_verify_recover(ctx, out, &outlen, pss, 128));
}

static void oaep(EVP_PKEY *rsa) {
  unsigned char sealed[128];
  size_t length = fread(sealed, 1, 128, fopen("sealed.bin", "rb"));
  OSSL_PARAM mode[] = {OSSL_PARAM_utf8_string(OSSL_ASYM_CIPHER_PARAM_PAD_MODE, OSSL_PKEY_RSA_PAD_MODE_OAEP, 4), OSSL_PARAM_END};
  EVP_PKEY_CTX *ctx = EVP_PKEY_CTX_new(rsa, NULL);
  say("ready", EVP_PKEY_encrypt_init_ex(ctx, mode));
  EVP_PKEY_decrypt_init_ex(ctx, mode);
  EVP_PKEY_CTX_set_rsa_oaep_md(ctx, EVP_sha256());
  EVP_PKEY_CTX_set_rsa_mgf1_md(ctx, EVP_sha1());
  SHOW("no label", EVP_PKEY_decrypt(ctx, out, &outlen, sealed, length));
  EVP_PKEY_CTX_set0_rsa_oaep_label(ctx, OPENSSL_strdup("label"), 5);
  SHOW("opened", EVP_PKEY_decrypt(ctx, out, &outlen, sealed, length));
  EVP_PKEY_CTX_set_rsa_oaep_md_name(ctx, "SHA224", NULL);
  SHOW("another digest", EVP_PKEY_decrypt(ctx, out, &outlen, sealed, length));
}

static void generation(void) {
  BIGNUM *e = BN_new();
  BN_set_word(e, 17);
  EVP_PKEY_CTX *ctx = named(EVP_PKEY_keygen_init, "RSA-PSS");
  EVP_PKEY_CTX_ctrl_str(ctx, "rsa_keygen_bits", "1024");
  EVP_PKEY_CTX_set_rsa_keygen_primes(ctx, 3);
  EVP_PKEY_CTX_set1_rsa_keygen_pubexp(ctx, e);
  EVP_PKEY_CTX_set_rsa_pss_keygen_md(ctx, EVP_sha384());
  EVP_PKEY_CTX_set_rsa_pss_keygen_mgf1_md(ctx, EVP_sha224());
  EVP_PKEY_CTX_set_rsa_pss_keygen_saltlen(ctx, 9);
  EVP_PKEY *key = generated(ctx);
  unsigned char *der = NULL;
  i2d_PUBKEY(key, &der);
  show("restrictions", 1, der, 70);
  say("e", number(key, "e", 0));
  say("third prime", number(key, OSSL_PKEY_PARAM_RSA_FACTOR3, 1) > 300);
  BN_set_word(e, 3);
  EVP_PKEY_CTX_set_rsa_keygen_pubexp(ctx, e);
  say("e", number(generated(ctx), "e", 0));
  key = EVP_RSA_gen(512);
  printf("%d %d %d %d\n", EVP_PKEY_size(key), EVP_PKEY_security_bits(key), EVP_PKEY_id(key), EVP_PKEY_base_id(key));

  /* The seed fixes the parameters, and with it they can be checked in full. */
  unsigned char seed[20];
  OPENSSL_hexstr2buf_ex(seed, 20, NULL, "68aef7277ce3a8c7626f51611dc35600f21e2553", '\0');
  OSSL_PARAM origin[] = {OSSL_PARAM_utf8_string("type", "fips186_4", 9), OSSL_PARAM_octet_string("seed", seed, 20),
                         OSSL_PARAM_int("gindex", &(int){1}), OSSL_PARAM_END};
  ctx = named(EVP_PKEY_paramgen_init, "DSA");
  EVP_PKEY_CTX_set_dsa_paramgen_bits(ctx, 1024);
  EVP_PKEY_CTX_set_dsa_paramgen_q_bits(ctx, 160);
  EVP_PKEY_CTX_set_dsa_paramgen_md(ctx, EVP_sha1());
  EVP_PKEY_CTX_set_params(ctx, origin);
  key = generated(ctx);
  OSSL_PARAM *params;
  EVP_PKEY_todata(key, EVP_PKEY_KEY_PARAMETERS, &params);
  const char *digests[] = {"SHA1", "SHA256"};
  EACH(i, digests) {
    OSSL_PARAM digest[] = {OSSL_PARAM_construct_utf8_string("digest", (char *)digests[i], 0), OSSL_PARAM_END};
    EVP_PKEY *merged = NULL;
    EVP_PKEY_fromdata(named(EVP_PKEY_fromdata_init, "DSA"), &merged, EVP_PKEY_KEY_PARAMETERS,
                      OSSL_PARAM_merge(OSSL_PARAM_merge(params, origin), digest));
    say(digests[i], EVP_PKEY_param_check(EVP_PKEY_CTX_new(merged, NULL)) > 0);
  }
  show_params((OSSL_PARAM[]){*OSSL_PARAM_locate(params, "g"), OSSL_PARAM_END});

  ctx = named(EVP_PKEY_paramgen_init, "DH");
  EVP_PKEY_CTX_set_dh_paramgen_prime_len(ctx, 512);
  EVP_PKEY_CTX_set_dh_paramgen_generator(ctx, 5);
  key = generated(ctx);
  printf("%ld %ld\n", number(key, "p", 1), number(key, "g", 0));
}

static void derivations(void) {
  EVP_PKEY *dh = load("dh.pem");
  EVP_PKEY_CTX *ctx = ready(EVP_PKEY_derive_init, dh);
  say("no peer", EVP_PKEY_CTX_get0_peerkey(ctx) == NULL);
  EVP_PKEY_derive_set_peer(ctx, dh);
  say("its peer", EVP_PKEY_CTX_get0_peerkey(ctx) == dh);
  EVP_PKEY_CTX_set_dh_pad(ctx, 1);
  SHOW("DH", EVP_PKEY_derive(ctx, out, &outlen));

  ctx = named(EVP_PKEY_derive_init, "HKDF");
  EVP_PKEY_CTX_set_hkdf_md(ctx, EVP_sha256());
  SHOW("no key", (outlen = 40, EVP_PKEY_derive(ctx, out, &outlen)));
  EVP_PKEY_CTX_set1_hkdf_key(ctx, BYTES("keying material"));
  EVP_PKEY_CTX_set1_hkdf_salt(ctx, BYTES("salt"));
  EVP_PKEY_CTX_add1_hkdf_info(ctx, BYTES("first"));
  EVP_PKEY_CTX_add1_hkdf_info(ctx, BYTES("second"));
  SHOW("HKDF", (outlen = 40, EVP_PKEY_derive(ctx, out, &outlen)));
  EVP_PKEY_CTX_ctrl_str(ctx, "hexinfo", "0a0b");
  EVP_PKEY_CTX_ctrl_str(ctx, "md", "sha1");
  SHOW("HKDF", (outlen = 40, EVP_PKEY_derive(ctx, out, &outlen)));
  OSSL_PARAM info = OSSL_PARAM_octet_string(OSSL_KDF_PARAM_INFO, "twice", 5);
  EVP_PKEY_CTX_set_params(ctx, (OSSL_PARAM[]){info, info, OSSL_PARAM_END});
  SHOW("HKDF", (outlen = 40, EVP_PKEY_derive(ctx, out, &outlen)));
  EVP_PKEY_CTX_hkdf_mode(ctx, EVP_PKEY_HKDEF_MODE_EXPAND_ONLY);
  SHOW("expand", (outlen = 40, EVP_PKEY_derive(ctx, out, &outlen)));
  EVP_PKEY_CTX_set_hkdf_mode(ctx, EVP_KDF_HKDF_MODE_EXTRACT_ONLY);
  SHOW("extract", (outlen = 40, EVP_PKEY_derive(ctx, out, &outlen)));

  ctx = EVP_PKEY_CTX_new_id(EVP_PKEY_SCRYPT, NULL);
  EVP_PKEY_derive_init(ctx);
  EVP_PKEY_CTX_set1_pbe_pass(ctx, "password", 8);
  EVP_PKEY_CTX_set1_scrypt_salt(ctx, BYTES("salt"));
  EVP_PKEY_CTX_set_scrypt_N(ctx, 16);
  EVP_PKEY_CTX_set_scrypt_r(ctx, 2);
  EVP_PKEY_CTX_set_scrypt_p(ctx, 3);
  SHOW("scrypt", (outlen = 24, EVP_PKEY_derive(ctx, out, &outlen)));
  EVP_PKEY_CTX_set_scrypt_maxmem_bytes(ctx, 1000);
  SHOW("too little memory", (outlen = 24, EVP_PKEY_derive(ctx, out, &outlen)));
}

static void again(EVP_PKEY *rsa) {
  unsigned length;
  EVP_MD_CTX *ctx = EVP_MD_CTX_create();
  say("nothing to repeat", EVP_DigestInit_ex(ctx, NULL, NULL));
  EVP_DigestInit(ctx, EVP_get_digestbyname("RSA-SHA384"));
  EVP_DigestUpdate(ctx, "forgotten", 9);
  EVP_DigestInit_ex(ctx, NULL, NULL);
  EVP_DigestUpdate(ctx, "kept", 4);
  SHOW("digest", (EVP_DigestFinal(ctx, out, &length), outlen = length));
  EVP_MD_CTX_init(ctx);

  EVP_PKEY_CTX *pctx;
  EVP_DigestSignInit(ctx, &pctx, EVP_sha384(), NULL, rsa);
  EVP_PKEY_CTX_set_rsa_padding(pctx, RSA_PKCS1_PSS_PADDING);
  EVP_PKEY_CTX_set_rsa_pss_saltlen(pctx, 0);
  SHOW("first", EVP_DigestSign(ctx, out, &outlen, BYTES("one")));
  EVP_DigestSignInit_ex(ctx, NULL, NULL, NULL, NULL, NULL, NULL);
  say("same pctx", EVP_MD_CTX_get_pkey_ctx(ctx) == pctx && EVP_MD_CTX_pkey_ctx(ctx) == pctx);
  SHOW("same key", EVP_DigestSign(ctx, out, &outlen, BYTES("two")));
  EVP_DigestInit_ex(ctx, NULL, NULL);
  SHOW("by EVP_DigestInit_ex", EVP_DigestSign(ctx, out, &outlen, BYTES("three")));
  EVP_DigestVerifyInit(ctx, NULL, EVP_sha384(), NULL, NULL);
  say("verified", EVP_DigestVerify(ctx, out, outlen, BYTES("three")));
  EVP_MD_CTX_destroy(ctx);
  say("EdDSA with a digest", EVP_DigestSignInit(EVP_MD_CTX_new(), NULL, EVP_sha256(), NULL, load("ed.pem")) > 0);

  EVP_PKEY *macs[] = {EVP_PKEY_new_CMAC_key(NULL, DIGEST, 16, EVP_get_cipherbyname("aes-128-cbc")),
                      EVP_PKEY_new_mac_key(EVP_PKEY_HMAC, NULL, DIGEST, 32),
                      EVP_PKEY_new_raw_private_key(EVP_PKEY_SIPHASH, NULL, DIGEST, 16),
                      EVP_PKEY_new_raw_private_key(EVP_PKEY_POLY1305, NULL, DIGEST, 32)};
  EACH(i, macs) {
    ctx = EVP_MD_CTX_new();
    EVP_DigestSignInit(ctx, NULL, EVP_sha384(), NULL, macs[i]);
    SHOW("MAC", EVP_DigestSign(ctx, out, &outlen, BYTES("one")));
    EVP_DigestSignInit(ctx, NULL, NULL, NULL, NULL);
    SHOW("MAC again", EVP_DigestSign(ctx, out, &outlen, BYTES("two")));
  }
}

int main(void) {
  EVP_PKEY *rsa = load("rsa.pem");
  signatures(rsa);
  oaep(rsa);
  generation();
  derivations();
  again(rsa);
}
