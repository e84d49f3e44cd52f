/* Each program prints lines that its port in ../ports must print too. */
#define OPENSSL_SUPPRESS_DEPRECATED
#include <openssl/core_names.h>
#include <openssl/decoder.h>
#include <openssl/ec.h>
#include <openssl/encoder.h>
#include <openssl/err.h>
#include <openssl/kdf.h>
#include <openssl/pem.h>
#include <openssl/provider.h>
#include <openssl/store.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof(*(array)))
#define EACH(i, array) for (size_t i = 0; i < COUNT(array); i++)
#define BYTES(text) (const unsigned char *)(text), strlen(text)

static unsigned char out[8192];
static size_t outlen;

static void show(const char *label, int ok, const unsigned char *bytes, size_t length) {
  printf("%s: %s", label, ok > 0 ? "" : "fails");
  for (size_t i = 0; ok > 0 && i < length; i++) printf("%02x", bytes[i]);
  puts("");
}

/* Shows what `call` puts into `out`. */
#define SHOW(label, call)         \
  do {                            \
    outlen = sizeof(out);         \
    int ok = (call);              \
    show(label, ok, out, outlen); \
  } while (0)

static void say(const char *label, long number) { printf("%s: %ld\n", label, number); }

static EVP_PKEY *load(const char *path) { return PEM_read_PrivateKey(fopen(path, "r"), NULL, NULL, NULL); }

/* Numbers are shown big-endian. */
static void show_params(const OSSL_PARAM *p) {
  for (; p->key; p++) {
    BIGNUM *number = NULL;
    if (!strcmp(p->key, "decoded-from-explicit")) continue; /* EC_GROUP_to_params leaves it out here. */
    if (OSSL_PARAM_get_BN(p, &number)) show(p->key, 1, out, BN_bn2bin(number, out));
    else show(p->key, 1, p->data, p->data_size);
  }
}
