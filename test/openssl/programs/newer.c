/* What needs OpenSSL 3.5. newer.txt is what this prints with 3.5.10. */
#include "show.h"

static void show_hash(const char *label, int ok) {
  unsigned char hash[32];
  EVP_Digest(out, outlen, hash, NULL, EVP_sha256(), NULL);
  show(label, ok, hash, 32);
}

int main(void) {
  unsigned char seed[32] = {7};
  EVP_PKEY *key = NULL;
  say("by its id", EVP_PKEY_CTX_new_id(EVP_PKEY_ML_DSA_44, NULL) != NULL);
  EVP_PKEY_CTX *ctx = EVP_PKEY_CTX_new_from_name(NULL, "ML-DSA-44", NULL);
  EVP_PKEY_keygen_init(ctx);
  EVP_PKEY_CTX_set_params(ctx, (OSSL_PARAM[]){OSSL_PARAM_octet_string(OSSL_PKEY_PARAM_ML_DSA_SEED, seed, 32), OSSL_PARAM_END});
  EVP_PKEY_generate(ctx, &key);
  printf("%d %d %d\n", EVP_PKEY_get_id(key), EVP_PKEY_get_size(key), EVP_PKEY_get_security_bits(key));

  OSSL_PARAM params[] = {OSSL_PARAM_octet_string(OSSL_SIGNATURE_PARAM_CONTEXT_STRING, "context", 7),
                         OSSL_PARAM_int(OSSL_SIGNATURE_PARAM_DETERMINISTIC, &(int){1}), OSSL_PARAM_END};
  EVP_MD_CTX *mctx = EVP_MD_CTX_new();
  EVP_DigestSignInit_ex(mctx, NULL, NULL, NULL, NULL, key, params);
  outlen = sizeof(out), show_hash("EVP_DigestSign", EVP_DigestSign(mctx, out, &outlen, BYTES("message")));
  say("with a digest", EVP_DigestSignInit(EVP_MD_CTX_new(), NULL, EVP_sha256(), NULL, key) > 0);

  EVP_SIGNATURE *algo = EVP_SIGNATURE_fetch(NULL, "ML-DSA-44", NULL);
  ctx = EVP_PKEY_CTX_new(key, NULL);
  say("another algorithm", EVP_PKEY_sign_message_init(ctx, EVP_SIGNATURE_fetch(NULL, "ML-DSA-65", NULL), NULL) > 0);
  EVP_PKEY_sign_message_init(ctx, algo, params);
  outlen = sizeof(out), show_hash("at once", EVP_PKEY_sign(ctx, out, &outlen, BYTES("message")));
  EVP_PKEY_verify_message_init(ctx, algo, params);
  say("verified", EVP_PKEY_verify(ctx, out, outlen, BYTES("message")) > 0);
  EVP_PKEY_verify_message_init(ctx, algo, NULL);
  say("without the context", EVP_PKEY_verify(ctx, out, outlen, BYTES("message")) > 0);

  /* 3.5 takes a message in pieces for RSA, and not for ML-DSA. */
  const char *pieces[] = {"mess", "age"};
  key = load("newer.pem");
  algo = EVP_SIGNATURE_fetch(NULL, "RSA-SHA256", NULL);
  ctx = EVP_PKEY_CTX_new(key, NULL);
  EVP_PKEY_sign_message_init(ctx, algo, NULL);
  EACH(i, pieces) EVP_PKEY_sign_message_update(ctx, BYTES(pieces[i]));
  outlen = sizeof(out), show_hash("in pieces", EVP_PKEY_sign_message_final(ctx, out, &outlen));
  for (size_t count = 2; count > 0; count--) {
    EVP_PKEY_verify_message_init(ctx, algo, NULL);
    EVP_PKEY_CTX_set_signature(ctx, out, outlen);
    for (size_t i = 0; i < count; i++) EVP_PKEY_verify_message_update(ctx, BYTES(pieces[i]));
    say("verified", EVP_PKEY_verify_message_final(ctx) > 0);
  }
  algo = EVP_SIGNATURE_fetch(NULL, "RSA", NULL);
  OSSL_PARAM digest[] = {OSSL_PARAM_utf8_string("digest", "SHA256", 6), OSSL_PARAM_END};
  EVP_PKEY_sign_init_ex2(ctx, algo, digest);
  outlen = sizeof(out), show_hash("a digest", EVP_PKEY_sign(ctx, out, &outlen, seed, 32));
  EVP_PKEY_verify_init_ex2(ctx, algo, digest);
  say("verified", EVP_PKEY_verify(ctx, out, outlen, seed, 32) > 0);

  EC_GROUP *group = EC_GROUP_new_by_curve_name(NID_secp384r1);
  EC_GROUP_set_point_conversion_form(group, POINT_CONVERSION_COMPRESSED);
  show_params(OSSL_PARAM_merge(EC_GROUP_to_params(group, NULL, NULL, NULL), NULL));
  EC_POINT *twice = EC_POINT_new(group);
  EC_POINT_dbl(group, twice, EC_GROUP_get0_generator(group), NULL);
  BIGNUM *p = BN_new(), *a = BN_new(), *b = BN_new();
  EC_GROUP_get_curve(group, p, a, b, NULL);
  EC_GROUP *other = EC_GROUP_new_curve_GFp(p, a, b, NULL);
  EC_POINT *generator = EC_POINT_hex2point(other, EC_POINT_point2hex(group, twice, 4, NULL), NULL, NULL);
  EC_GROUP_set_generator(other, generator, EC_GROUP_get0_order(group), BN_value_one());
  EC_GROUP_set_asn1_flag(other, OPENSSL_EC_EXPLICIT_CURVE);
  show_params(OSSL_PARAM_merge(EC_GROUP_to_params(other, NULL, NULL, NULL), NULL));
  return 0;
}
