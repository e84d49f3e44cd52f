/* Encoders, decoders, stores, and the functions that read and write one form. */
#include "show.h"

static const char *FILES[] = {"rsa.pem", "pss.pem", "ec.pem", "dsa.pem", "dh.pem", "ed.pem"};
static const char *FORMATS[] = {"PEM", "DER"};
static const int SELECTIONS[] = {EVP_PKEY_KEYPAIR, EVP_PKEY_PUBLIC_KEY, EVP_PKEY_KEY_PARAMETERS};

static void show_key(const char *label, EVP_PKEY *key) {
  unsigned char *der = NULL;
  int length = key ? i2d_PrivateKey(key, &der) : 0;
  if (key && length <= 0) length = i2d_PUBKEY(key, &der);
  show(label, length, der, length);
}

static BIO *sink;
static FILE *file;

/* Shows what has been written to `sink` or to `file`. */
static void show_written(const char *label, int ok) {
  rewind(file);
  size_t length = BIO_pending(sink) ? (size_t)BIO_read(sink, out, sizeof(out)) : fread(out, 1, sizeof(out), file);
  show(label, ok, out, length);
  file = tmpfile();
}

static int pem_cb(char *buf, int size, int rwflag, void *u) { return strlen(strcpy(buf, u)); }

static int pass_cb(char *buf, size_t size, size_t *length, const OSSL_PARAM *params, void *arg) {
  return (*length = strlen(strcpy(buf, arg))) > 0;
}

static void encoders(void) {
  const char *structures[] = {NULL, "type-specific", "PrivateKeyInfo", "SubjectPublicKeyInfo", "pkcs1", "EC"};
  EACH(f, FILES) EACH(s, structures) EACH(p, SELECTIONS) EACH(o, FORMATS) {
    /* libcrypto writes RSA-PSS as pkcs1 alone. DSA's own public form is left out here. */
    if ((f == 1 && s == 1) || (f == 3 && s < 2 && p == 1)) continue;
    OSSL_ENCODER_CTX *ctx = OSSL_ENCODER_CTX_new_for_pkey(load(FILES[f]), SELECTIONS[p], FORMATS[o], structures[s], NULL);
    unsigned char *data = NULL;
    size_t length = 0;
    int ok = OSSL_ENCODER_to_data(ctx, &data, &length);
    printf("%s %s %d ", FILES[f], structures[s] ? structures[s] : "null", SELECTIONS[p]);
    show(FORMATS[o], ok, data, length);
    OSSL_ENCODER_CTX_free(ctx);
  }
  OSSL_ENCODER_CTX *ctx = OSSL_ENCODER_CTX_new_for_pkey(load("ec.pem"), EVP_PKEY_KEYPAIR, "TEXT", NULL, NULL);
  say("has encoders", OSSL_ENCODER_CTX_get_num_encoders(ctx) > 0);
  show_written("text", OSSL_ENCODER_to_fp(ctx, file));
  OSSL_ENCODER_CTX_set_output_type(ctx, "PEM");
  OSSL_ENCODER_CTX_set_output_structure(ctx, "PrivateKeyInfo");
  OSSL_ENCODER_CTX_set_passphrase(ctx, BYTES("secret"));
  show_written("a passphrase alone", OSSL_ENCODER_to_bio(ctx, sink));
  ctx = OSSL_ENCODER_CTX_new_for_pkey(load("ec.pem"), EVP_PKEY_PUBLIC_KEY, "PEM", NULL, NULL);
  OSSL_ENCODER_CTX_set_selection(ctx, OSSL_KEYMGMT_SELECT_PUBLIC_KEY);
  OSSL_ENCODER_CTX_set_cipher(ctx, "AES-128-CBC", NULL);
  show_written("a cipher for a public key", OSSL_ENCODER_to_bio(ctx, sink));
}

static void passphrases(void) {
  for (int way = 0; way < 3; way++) {
    EVP_PKEY *key = NULL;
    OSSL_ENCODER_CTX *ectx = OSSL_ENCODER_CTX_new_for_pkey(load("ec.pem"), EVP_PKEY_KEYPAIR, "PEM", NULL, NULL);
    OSSL_DECODER_CTX *dctx = OSSL_DECODER_CTX_new_for_pkey(&key, "PEM", NULL, NULL, 0, NULL, NULL);
    OSSL_ENCODER_CTX_set_cipher(ectx, "AES-256-CBC", NULL);
    if (way == 0) OSSL_ENCODER_CTX_set_passphrase(ectx, BYTES("secret"));
    if (way == 1) OSSL_ENCODER_CTX_set_pem_password_cb(ectx, pem_cb, "secret");
    if (way == 2) OSSL_ENCODER_CTX_set_passphrase_cb(ectx, pass_cb, "secret");
    if (way == 1) OSSL_DECODER_CTX_set_passphrase(dctx, BYTES("secret"));
    if (way == 2) OSSL_DECODER_CTX_set_pem_password_cb(dctx, pem_cb, "secret");
    if (way == 0) OSSL_DECODER_CTX_set_passphrase_cb(dctx, pass_cb, "secret");
    unsigned char *data = NULL;
    size_t length = 0;
    OSSL_ENCODER_to_data(ectx, &data, &length);
    show("headers", 1, data, 76);
    OSSL_DECODER_from_data(dctx, (const unsigned char **)&data, &length);
    show_key("opened", key);
  }
}

static void decoders(void) {
  const char *paths[] = {"rsa.pem", "rsa.pub", "rsa.der", "ec.pem"}, *types[] = {NULL, "RSA"};
  const char *formats[] = {NULL, "PEM", "DER"};
  const int selections[] = {0, EVP_PKEY_KEYPAIR, EVP_PKEY_PUBLIC_KEY, EVP_PKEY_KEY_PARAMETERS};
  EACH(f, paths) EACH(t, types) EACH(i, formats) EACH(p, selections) {
    EVP_PKEY *key = NULL;
    OSSL_DECODER_CTX *ctx = OSSL_DECODER_CTX_new_for_pkey(&key, formats[i], NULL, types[t], selections[p], NULL, NULL);
    OSSL_DECODER_from_bio(ctx, BIO_new_file(paths[f], "rb"));
    printf("%zu %zu %zu ", t, i, p);
    show_key(paths[f], key);
    OSSL_DECODER_CTX_free(ctx);
  }
  EVP_PKEY *key = NULL;
  OSSL_DECODER_CTX *ctx = OSSL_DECODER_CTX_new_for_pkey(&key, "PEM", NULL, "RSA", 0, NULL, NULL);
  OSSL_DECODER_CTX_set_input_type(ctx, "DER");
  OSSL_DECODER_CTX_set_input_structure(ctx, "type-specific");
  OSSL_DECODER_CTX_set_selection(ctx, EVP_PKEY_KEYPAIR);
  OSSL_DECODER_from_fp(ctx, fopen("rsa.der", "rb"));
  show_key("set later", key);
}

static void stores(void) {
  const char *uris[] = {"rsa.pem", "rsa.pub", "dsa.params", "bundle.pem", "missing"};
  const int types[] = {0, OSSL_STORE_INFO_PKEY, OSSL_STORE_INFO_PUBKEY, OSSL_STORE_INFO_PARAMS};
  EACH(u, uris) EACH(t, types) {
    OSSL_STORE_CTX *ctx = t ? OSSL_STORE_open(uris[u], NULL, NULL, NULL, NULL)
                            : OSSL_STORE_open_ex(uris[u], NULL, NULL, NULL, NULL, NULL, NULL, NULL);
    say(uris[u], ctx != NULL);
    if (!ctx) continue;
    OSSL_STORE_expect(ctx, types[t]);
    for (OSSL_STORE_INFO *info; !OSSL_STORE_eof(ctx) && (info = OSSL_STORE_load(ctx));) {
      int type = OSSL_STORE_INFO_get_type(info);
      printf("%d: %d %d %d %d\n", type, !!OSSL_STORE_INFO_get0_PKEY(info), !!OSSL_STORE_INFO_get0_PUBKEY(info),
             !!OSSL_STORE_INFO_get0_PARAMS(info), OSSL_STORE_error(ctx));
      EVP_PKEY *key = type == OSSL_STORE_INFO_PKEY     ? OSSL_STORE_INFO_get1_PKEY(info)
                      : type == OSSL_STORE_INFO_PUBKEY ? OSSL_STORE_INFO_get1_PUBKEY(info)
                                                       : OSSL_STORE_INFO_get1_PARAMS(info);
      OSSL_STORE_INFO_free(info);
      say("bits", EVP_PKEY_bits(key));
    }
    say("closed", OSSL_STORE_close(ctx));
  }
}

static void forms(void) {
  EVP_PKEY *rsa = load("rsa.pem"), *ec = load("ec.pem"), *dsa = load("dsa.pem");
  OSSL_LIB_CTX *libctx = OSSL_LIB_CTX_new();
  show_written("PEM", PEM_write_PrivateKey(file, ec, NULL, NULL, 0, NULL, NULL));
  show_written("PEM", PEM_write_PKCS8PrivateKey(file, ec, NULL, NULL, 0, NULL, NULL));
  show_written("PEM", PEM_write_PUBKEY(file, ec));
  show_written("PEM", PEM_write_bio_PrivateKey_ex(sink, dsa, NULL, NULL, 0, NULL, NULL, libctx, NULL));
  show_written("PEM", PEM_write_bio_PUBKEY_ex(sink, dsa, libctx, NULL));
  show_written("DER", i2d_PKCS8PrivateKey_bio(sink, ec, NULL, NULL, 0, NULL, NULL));
  show_written("DER", i2d_PKCS8PrivateKeyInfo_bio(sink, rsa));
  show_written("DER", i2d_PKCS8PrivateKeyInfo_fp(file, dsa));
  show_written("DER", i2d_PrivateKey_bio(sink, ec));
  show_written("DER", i2d_PUBKEY_bio(sink, ec));
  show_written("text", EVP_PKEY_print_private_fp(file, dsa, 4, NULL));
  show_written("text", EVP_PKEY_print_public_fp(file, dsa, 4, NULL));
  show_written("text", EVP_PKEY_print_params_fp(file, dsa, 4, NULL));

  FILE *locked = tmpfile();
  i2d_PKCS8PrivateKey_fp(locked, ec, EVP_aes_128_cbc(), NULL, 0, NULL, "secret");
  rewind(locked);
  show_key("locked", d2i_PKCS8PrivateKey_fp(locked, NULL, NULL, "secret"));
  show_key("locked", d2i_PKCS8PrivateKey_bio(BIO_new_file("locked.der", "rb"), NULL, pem_cb, "secret"));
  show_key("wrong", d2i_PKCS8PrivateKey_bio(BIO_new_file("locked.der", "rb"), NULL, NULL, "other"));
  show_key("public", PEM_read_PUBKEY(fopen("rsa.pub", "r"), NULL, NULL, NULL));
  show_key("public", PEM_read_bio_PUBKEY_ex(BIO_new_file("rsa.pub", "r"), NULL, NULL, NULL, libctx, NULL));
  show_key("private", d2i_PrivateKey_bio(BIO_new_file("rsa.der", "rb"), NULL));
  say("parameters", EVP_PKEY_cmp_parameters(dsa, PEM_read_bio_Parameters_ex(BIO_new_file("dsa.params", "r"), NULL, libctx, NULL)));

  unsigned char *der = NULL;
  const unsigned char *p;
  int length = i2d_PrivateKey(rsa, &der);
  show_key("RSA", d2i_PrivateKey_ex(EVP_PKEY_RSA, NULL, (p = der, &p), length, libctx, NULL));
  show_key("not EC", d2i_PrivateKey_ex(EVP_PKEY_EC, NULL, (p = der, &p), length, libctx, NULL));
  der = NULL, length = i2d_PUBKEY(ec, &der);
  show_key("EC", d2i_PUBKEY_ex(NULL, (p = der, &p), length, libctx, NULL));
  show_key("EC", d2i_PUBKEY_bio(BIO_new_mem_buf(der, length), NULL));
  der = NULL, length = i2d_PublicKey(rsa, &der);
  show("PKCS#1", length, der, length);
  show_key("PKCS#1", d2i_PublicKey(EVP_PKEY_RSA, NULL, (p = der, &p), length));
  der = NULL, length = i2d_PublicKey(ec, &der);
  show("point", length, der, length);
  EVP_PKEY *curve = EVP_PKEY_new();
  EVP_PKEY_copy_parameters(curve, ec);
  say("point", EVP_PKEY_cmp(ec, d2i_PublicKey(EVP_PKEY_EC, &curve, (p = der, &p), length)));
}

int main(void) {
  sink = BIO_new(BIO_s_mem());
  file = tmpfile();
  encoders();
  passphrases();
  decoders();
  stores();
  forms();
}
