/* Fetched methods, default properties, groups, and helpers for memory. */
#include "show.h"
#include <openssl/core_dispatch.h>

static int found;
static void find_name(const char *name, void *wanted) { found |= !strcmp(name, wanted); }

#define FAMILY(TYPE, name, param)                                                                         \
  static void find_##TYPE(TYPE *method, void *wanted) { found |= TYPE##_is_a(method, wanted); }           \
  static void show_##TYPE(void) {                                                                         \
    TYPE *method = TYPE##_fetch(NULL, name, NULL);                                                        \
    printf("%s %s %d %d %d\n", TYPE##_get0_name(method), OSSL_PROVIDER_get0_name(TYPE##_get0_provider(method)), \
           TYPE##_is_a(method, "DH"), TYPE##_up_ref(method), TYPE##_get0_description(method) == NULL);    \
    say(param, OSSL_PARAM_locate_const(TYPE##_settable_ctx_params(method), param) != NULL);               \
    found = 0, TYPE##_names_do_all(method, find_name, name), say("named", found);                         \
    found = 0, TYPE##_do_all_provided(NULL, find_##TYPE, name), say("listed", found);                     \
    say("unknown", TYPE##_fetch(NULL, "nonesuch", NULL) != NULL);                                         \
    TYPE##_free(method);                                                                                  \
  }

FAMILY(EVP_SIGNATURE, "ECDSA", "digest")
FAMILY(EVP_KEYEXCH, "ECDH", "kdf-type")
FAMILY(EVP_KEM, "RSA", "operation")
FAMILY(EVP_ASYM_CIPHER, "RSA", "oaep-label")

static void show_group(EC_GROUP *group) {
  unsigned char *der = NULL;
  int length = group ? i2d_ECPKParameters(group, &der) : 0;
  show("group", length, der, length);
}

static void groups(void) {
  OSSL_PARAM params[] = {OSSL_PARAM_utf8_string("group", "P-256", 5), OSSL_PARAM_utf8_string("encoding", "explicit", 8),
                         OSSL_PARAM_utf8_string("point-format", "compressed", 10), OSSL_PARAM_END};
  for (int count = 3; count >= 0; count--) {
    params[count] = OSSL_PARAM_construct_end();
    show_group(EC_GROUP_new_from_params(params, NULL, NULL));
  }
  /* y^2 = x^3 + 2x + 2 over GF(17). */
  OSSL_PARAM toy[] = {OSSL_PARAM_utf8_string("field-type", "prime-field", 11), OSSL_PARAM_uint("p", &(unsigned){17}),
                      OSSL_PARAM_uint("a", &(unsigned){2}), OSSL_PARAM_uint("b", &(unsigned){2}),
                      OSSL_PARAM_octet_string("generator", "\4\5\1", 3), OSSL_PARAM_uint("order", &(unsigned){19}),
                      OSSL_PARAM_uint("cofactor", &(unsigned){1}), OSSL_PARAM_END};
  show_group(EC_GROUP_new_from_params(toy, NULL, NULL));
}

static void *gen_init(void *provctx, int selection, const OSSL_PARAM *params) { return say("selection", selection), NULL; }
static void *nothing(void) { return NULL; }

static const OSSL_DISPATCH KEYMGMT[] = {{OSSL_FUNC_KEYMGMT_GEN_INIT, (void (*)(void))gen_init},
                                        {OSSL_FUNC_KEYMGMT_GEN, (void (*)(void))nothing},
                                        {OSSL_FUNC_KEYMGMT_GEN_CLEANUP, (void (*)(void))nothing},
                                        {OSSL_FUNC_KEYMGMT_FREE, (void (*)(void))nothing},
                                        {OSSL_FUNC_KEYMGMT_HAS, (void (*)(void))nothing},
                                        {0, NULL}};

static const OSSL_ALGORITHM *query(void *provctx, int operation, int *no_cache) {
  static const OSSL_ALGORITHM table[] = {{"TOY", "provider=toy", KEYMGMT}, {NULL}};
  return *no_cache = 0, operation == OSSL_OP_KEYMGMT ? table : NULL;
}

static int toy(const OSSL_CORE_HANDLE *handle, const OSSL_DISPATCH *in, const OSSL_DISPATCH **table, void **provctx) {
  static const OSSL_DISPATCH functions[] = {{OSSL_FUNC_PROVIDER_QUERY_OPERATION, (void (*)(void))query}, {0, NULL}};
  return *table = functions, 1;
}

int main(void) {
  show_EVP_SIGNATURE();
  show_EVP_KEYEXCH();
  show_EVP_KEM();
  show_EVP_ASYM_CIPHER();
  groups();

  const char *names[] = {"sha256", "SHA2-512/224", "sha1WithRSAEncryption", "nonesuch"};
  EACH(i, names) say(names[i], EVP_get_digestbyname(names[i]) ? EVP_MD_size(EVP_get_digestbyname(names[i])) : 0);
  puts(EVP_MD_name(EVP_MD_fetch(NULL, "sha256", NULL)));

  OSSL_LIB_CTX *libctx = OSSL_LIB_CTX_new();
  OSSL_PROVIDER_add_builtin(libctx, "toy", toy);
  OSSL_PROVIDER_load(libctx, "toy");
  OSSL_PROVIDER_load(libctx, "default");
  EVP_PKEY_CTX *ctx = EVP_PKEY_CTX_new_from_name(libctx, "TOY", NULL);
  EVP_PKEY_keygen_init(ctx);
  EVP_PKEY_paramgen_init(ctx);

  EVP_set_default_properties(libctx, "provider!=toy");
  for (int enable = 1; enable >= 0; enable--) {
    EVP_default_properties_enable_fips(libctx, enable);
    printf("%d %d %d\n", EVP_default_properties_is_fips_enabled(libctx), !!EVP_MD_fetch(libctx, "MD5", NULL),
           !!EVP_KEYMGMT_fetch(libctx, "TOY", NULL));
  }

  OSSL_PARAM first[] = {OSSL_PARAM_uint("c", &(unsigned){1}), OSSL_PARAM_uint("a", &(unsigned){2}), OSSL_PARAM_END};
  OSSL_PARAM second[] = {OSSL_PARAM_uint("b", &(unsigned){3}), OSSL_PARAM_uint("A", &(unsigned){4}), OSSL_PARAM_END};
  show_params(OSSL_PARAM_merge(first, second));
  show_params(OSSL_PARAM_merge(NULL, second));
  const char *texts[] = {"0a:Ff", "0aff", "0a:f", "xy"};
  EACH(i, texts) {
    long length = 0;
    unsigned char *bytes = OPENSSL_hexstr2buf(texts[i], &length);
    show(texts[i], bytes != NULL, bytes, length);
  }
  unsigned char *zeros = OPENSSL_zalloc(4), *other = memset(OPENSSL_malloc(4), 1, 4);
  printf("%d %d\n", CRYPTO_memcmp(zeros, "\0\0\0\0", 4) != 0, CRYPTO_memcmp(zeros, other, 4) != 0);
  ERR_print_errors_fp(tmpfile());
  say("errors left", ERR_peek_error());
}
