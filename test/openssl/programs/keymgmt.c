/* Runs the steps of ../differential/steps.ts, one on each line of the input, and prints a line for each. */
#include "show.h"
#include <openssl/param_build.h>
#include <sys/wait.h>
#include <unistd.h>

static EVP_PKEY *keys[3];

static const char *word(void) { return strtok(NULL, " \n"); }
static int number(void) { return atoi(word()); }
static EVP_PKEY **slot(void) { return &keys[number()]; }

/* A key of no type crashes some functions. They count as failing. */
static int is_blank(EVP_PKEY *key) { return EVP_PKEY_get0_provider(key) == NULL; }

/* The rest of the line: a name, the letter of a type and a value for each parameter. */
static OSSL_PARAM *read_params(void) {
  OSSL_PARAM_BLD *builder = OSSL_PARAM_BLD_new();
  for (const char *name; (name = word());) {
    char type = *word();
    const char *text = word();
    BIGNUM *big = NULL;
    long length = 0;
    unsigned char *bytes = type == 'o' ? OPENSSL_hexstr2buf(text, &length) : NULL;
    if (type == 'i') OSSL_PARAM_BLD_push_int(builder, name, atoi(text));
    if (type == 'u' && BN_dec2bn(&big, text)) OSSL_PARAM_BLD_push_BN(builder, name, big);
    if (type == 's') OSSL_PARAM_BLD_push_utf8_string(builder, name, text, 0);
    if (type == 'o') OSSL_PARAM_BLD_push_octet_string(builder, name, bytes, length);
  }
  return OSSL_PARAM_BLD_to_param(builder);
}

static void print_value(const OSSL_PARAM *p, size_t length) {
  BIGNUM *big = NULL;
  int small;
  printf(" %s=", p->key);
  if (p->data_type == OSSL_PARAM_INTEGER && OSSL_PARAM_get_int(p, &small)) printf("%d", small);
  else if (OSSL_PARAM_get_BN(p, &big)) printf("%s", BN_bn2dec(big));
  else if (p->data_type == OSSL_PARAM_UTF8_STRING) printf("%.*s", (int)length, (char *)p->data);
  else for (size_t i = 0; i < length; i++) printf("%02x", ((unsigned char *)p->data)[i]);
}

static int print_data(EVP_PKEY *key, int selection) {
  OSSL_PARAM *params = NULL;
  if (is_blank(key) || EVP_PKEY_todata(key, selection, &params) <= 0) return 0;
  for (OSSL_PARAM *p = params; p->key; p++) print_value(p, p->data_size);
  return 1;
}

/* Asks for each name and type on the rest of the line by itself, so that one failure hides no other value. */
static int print_gettable(EVP_PKEY *key) {
  for (const char *name; (name = word());) {
    char type = *word();
    int small = 0;
    memset(out, 0, sizeof(out));
    OSSL_PARAM request[] = {type == 'i'   ? OSSL_PARAM_construct_int(name, &small)
                            : type == 'u' ? OSSL_PARAM_construct_BN(name, out, 1024)
                            : type == 's' ? OSSL_PARAM_construct_utf8_string(name, (char *)out, sizeof(out))
                                          : OSSL_PARAM_construct_octet_string(name, out, sizeof(out)),
                            OSSL_PARAM_END};
    if (EVP_PKEY_get_params(key, request) > 0 && OSSL_PARAM_modified(request)) print_value(request, request->return_size);
  }
  return 1;
}

static int check(EVP_PKEY *key, const char *name) {
  EVP_PKEY_CTX *ctx = EVP_PKEY_CTX_new_from_pkey(NULL, key, NULL);
#define TRY(kind) if (ctx && !strcmp(name, #kind)) return EVP_PKEY_##kind(ctx)
  TRY(check);
  TRY(pairwise_check);
  TRY(private_check);
  TRY(public_check);
  TRY(public_check_quick);
  TRY(param_check);
  TRY(param_check_quick);
  return 0;
}

/* A key that cannot be made leaves an empty one in its slot. */
static int store(EVP_PKEY **to, EVP_PKEY *key) {
  *to = key ? key : EVP_PKEY_new();
  return key != NULL;
}

static int step(const char *name) {
  EVP_PKEY **key = slot(), *made = NULL;
  if (!strcmp(name, "new")) return store(key, EVP_PKEY_new());
  if (!strcmp(name, "dup")) return store(key, EVP_PKEY_dup(*slot()));
  if (!strcmp(name, "eq")) return EVP_PKEY_eq(*key, *slot());
  if (!strcmp(name, "parameters_eq")) return EVP_PKEY_parameters_eq(*key, *slot());
  if (!strcmp(name, "copy_parameters")) return !is_blank(made = *slot()) && EVP_PKEY_copy_parameters(*key, made);
  if (!strcmp(name, "missing_parameters")) return EVP_PKEY_missing_parameters(*key);
  if (!strcmp(name, "set")) return EVP_PKEY_set_params(*key, read_params());
  if (!strcmp(name, "get")) return print_gettable(*key);
  if (!strcmp(name, "todata")) return print_data(*key, number());
  if (!strcmp(name, "fromdata")) {
    EVP_PKEY_CTX *ctx = EVP_PKEY_CTX_new_from_name(NULL, word(), NULL);
    int selection = number();
    EVP_PKEY_fromdata_init(ctx);
    return store(key, EVP_PKEY_fromdata(ctx, &made, selection, read_params()) > 0 ? made : NULL);
  }
  if (!strcmp(name, "keygen")) {
    EVP_PKEY_CTX *ctx = EVP_PKEY_CTX_new_from_pkey(NULL, *key, NULL);
    return ctx && EVP_PKEY_keygen_init(ctx) > 0 && EVP_PKEY_keygen(ctx, &made) > 0 && print_gettable(made);
  }
  return check(*key, name);
}

/* An empty line ends a sequence. Each runs in a process of its own, because some partial keys crash libcrypto. */
int main(void) {
  static char lines[64][16384];
  size_t count = 0;
  EVP_KEYMGMT_fetch(NULL, "RSA", NULL);
  while (fgets(lines[count], sizeof(*lines), stdin)) {
    if (*lines[count++] != '\n') continue;
    if (fork() == 0) {
      EACH(i, keys) keys[i] = EVP_PKEY_new();
      for (size_t i = 0; i + 1 < count; i++) {
        printf(" ok=%d\n", step(strtok(lines[i], " ")) > 0);
        fflush(stdout);
      }
      _exit(0);
    }
    wait(NULL);
    puts("end");
    fflush(stdout);
    count = 0;
  }
}
