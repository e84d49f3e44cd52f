// programs/files.c, call for call.
import { readFileSync } from 'node:fs';
import { attempt } from '../libcrypto.js';
import { c } from '../recorded.js';

const FILES = ['rsa.pem', 'pss.pem', 'ec.pem', 'dsa.pem', 'dh.pem', 'ed.pem'];

export default function files({ show, say, row }, path) {
  const SELECTIONS = [c.EVP_PKEY_KEYPAIR, c.EVP_PKEY_PUBLIC_KEY, c.EVP_PKEY_KEY_PARAMETERS];
  const read = (name) => readFileSync(path(name));
  const load = (name) => c.PEM_read_PrivateKey(read(name));
  const callback = (_, arg) => arg;
  const showKey = (label, call) =>
    show(label, () => {
      const key = call();
      return attempt(() => c.i2d_PrivateKey(key)) ?? c.i2d_PUBKEY(key);
    });

  function encoders() {
    const structures = [null, 'type-specific', 'PrivateKeyInfo', 'SubjectPublicKeyInfo', 'pkcs1', 'EC'];
    for (const [f, name] of FILES.entries()) {
      const key = load(name);
      for (const [s, structure] of structures.entries())
        for (const [p, selection] of SELECTIONS.entries())
          for (const format of ['PEM', 'DER']) {
            if ((f === 1 && s === 1) || (f === 3 && s < 2 && p === 1)) continue;
            const ctx = c.OSSL_ENCODER_CTX_new_for_pkey(key, selection, format, structure, null);
            show(`${name} ${structure} ${selection} ${format}`, () => c.OSSL_ENCODER_to_data(ctx));
            c.OSSL_ENCODER_CTX_free(ctx);
          }
    }
    let ctx = c.OSSL_ENCODER_CTX_new_for_pkey(load('ec.pem'), c.EVP_PKEY_KEYPAIR, 'TEXT', null, null);
    say('has encoders', c.OSSL_ENCODER_CTX_get_num_encoders(ctx) > 0);
    show('text', () => c.OSSL_ENCODER_to_fp(ctx));
    c.OSSL_ENCODER_CTX_set_output_type(ctx, 'PEM');
    c.OSSL_ENCODER_CTX_set_output_structure(ctx, 'PrivateKeyInfo');
    c.OSSL_ENCODER_CTX_set_passphrase(ctx, 'secret');
    show('a passphrase alone', () => c.OSSL_ENCODER_to_bio(ctx));
    ctx = c.OSSL_ENCODER_CTX_new_for_pkey(load('ec.pem'), c.EVP_PKEY_PUBLIC_KEY, 'PEM', null, null);
    c.OSSL_ENCODER_CTX_set_selection(ctx, c.OSSL_KEYMGMT_SELECT_PUBLIC_KEY);
    c.OSSL_ENCODER_CTX_set_cipher(ctx, 'AES-128-CBC', null);
    show('a cipher for a public key', () => c.OSSL_ENCODER_to_bio(ctx));
  }

  function passphrases() {
    for (let way = 0; way < 3; way++) {
      const ectx = c.OSSL_ENCODER_CTX_new_for_pkey(load('ec.pem'), c.EVP_PKEY_KEYPAIR, 'PEM', null, null);
      const dctx = c.OSSL_DECODER_CTX_new_for_pkey('PEM', null, null, 0, null, null);
      c.OSSL_ENCODER_CTX_set_cipher(ectx, 'AES-256-CBC', null);
      const wiped = Buffer.from('secret');
      if (way === 0) c.OSSL_ENCODER_CTX_set_passphrase(ectx, wiped);
      if (way === 1) c.OSSL_ENCODER_CTX_set_pem_password_cb(ectx, callback, 'secret');
      if (way === 2) c.OSSL_ENCODER_CTX_set_passphrase_cb(ectx, callback, 'secret');
      if (way === 1) c.OSSL_DECODER_CTX_set_passphrase(dctx, wiped);
      if (way === 2) c.OSSL_DECODER_CTX_set_pem_password_cb(dctx, callback, 'secret');
      if (way === 0) c.OSSL_DECODER_CTX_set_passphrase_cb(dctx, callback, 'secret');
      wiped.fill(0);
      const data = c.OSSL_ENCODER_to_data(ectx);
      show('headers', () => data.subarray(0, 76));
      showKey('opened', () => c.OSSL_DECODER_from_data(dctx, data));
    }
  }

  function decoders() {
    for (const name of ['rsa.pem', 'rsa.pub', 'rsa.der', 'ec.pem'])
      for (const [t, type] of [null, 'RSA'].entries())
        for (const [i, format] of [null, 'PEM', 'DER'].entries())
          for (const [p, selection] of [0, ...SELECTIONS].entries()) {
            const ctx = c.OSSL_DECODER_CTX_new_for_pkey(format, null, type, selection, null, null);
            showKey(`${t} ${i} ${p} ${name}`, () => c.OSSL_DECODER_from_bio(ctx, read(name)));
            c.OSSL_DECODER_CTX_free(ctx);
          }
    const ctx = c.OSSL_DECODER_CTX_new_for_pkey('PEM', null, 'RSA', 0, null, null);
    c.OSSL_DECODER_CTX_set_input_type(ctx, 'DER');
    c.OSSL_DECODER_CTX_set_input_structure(ctx, 'type-specific');
    c.OSSL_DECODER_CTX_set_selection(ctx, c.EVP_PKEY_KEYPAIR);
    showKey('set later', () => c.OSSL_DECODER_from_fp(ctx, read('rsa.der')));
  }

  function stores() {
    const kinds = ['PKEY', 'PUBKEY', 'PARAMS'];
    const types = kinds.map((kind) => c[`OSSL_STORE_INFO_${kind}`]);
    for (const name of ['rsa.pem', 'rsa.pub', 'dsa.params', 'bundle.pem', 'missing'])
      for (const expected of [0, ...types]) {
        const ctx = attempt(() =>
          expected ? c.OSSL_STORE_open(path(name)) : c.OSSL_STORE_open_ex(path(name), null, null),
        );
        say(name, ctx !== null);
        if (!ctx) continue;
        c.OSSL_STORE_expect(ctx, expected);
        for (let info; !c.OSSL_STORE_eof(ctx) && (info = c.OSSL_STORE_load(ctx));) {
          const type = c.OSSL_STORE_INFO_get_type(info);
          row(`${type}:`, ...kinds.map((kind) => !!c[`OSSL_STORE_INFO_get0_${kind}`](info)), c.OSSL_STORE_error(ctx));
          const key = c[`OSSL_STORE_INFO_get1_${kinds[types.indexOf(type)]}`](info);
          c.OSSL_STORE_INFO_free(info);
          say('bits', c.EVP_PKEY_bits(key));
        }
        say('closed', c.OSSL_STORE_close(ctx));
      }
  }

  function forms() {
    const [rsa, ec, dsa] = ['rsa.pem', 'ec.pem', 'dsa.pem'].map(load);
    const libctx = c.OSSL_LIB_CTX_new();
    show('PEM', () => c.PEM_write_PrivateKey(ec, null, null, null, null));
    show('PEM', () => c.PEM_write_PKCS8PrivateKey(ec, null, null, null, null));
    show('PEM', () => c.PEM_write_PUBKEY(ec));
    show('PEM', () => c.PEM_write_bio_PrivateKey_ex(dsa, null, null, null, null, libctx, null));
    show('PEM', () => c.PEM_write_bio_PUBKEY_ex(dsa, libctx, null));
    show('DER', () => c.i2d_PKCS8PrivateKey_bio(ec, null, null, null, null));
    show('DER', () => c.i2d_PKCS8PrivateKeyInfo_bio(rsa));
    show('DER', () => c.i2d_PKCS8PrivateKeyInfo_fp(dsa));
    show('DER', () => c.i2d_PrivateKey_bio(ec));
    show('DER', () => c.i2d_PUBKEY_bio(ec));
    for (const part of ['private', 'public', 'params'])
      show('text', () => c[`EVP_PKEY_print_${part}_fp`](dsa, 4, null));

    const locked = c.i2d_PKCS8PrivateKey_fp(ec, c.EVP_aes_128_cbc(), null, null, 'secret');
    showKey('locked', () => c.d2i_PKCS8PrivateKey_fp(locked, null, 'secret'));
    showKey('locked', () => c.d2i_PKCS8PrivateKey_bio(read('locked.der'), callback, 'secret'));
    showKey('wrong', () => c.d2i_PKCS8PrivateKey_bio(read('locked.der'), null, 'other'));
    showKey('public', () => c.PEM_read_PUBKEY(read('rsa.pub'), null, null));
    showKey('public', () => c.PEM_read_bio_PUBKEY_ex(read('rsa.pub'), null, null, libctx, null));
    showKey('private', () => c.d2i_PrivateKey_bio(read('rsa.der')));
    say('parameters', c.EVP_PKEY_cmp_parameters(dsa, c.PEM_read_bio_Parameters_ex(read('dsa.params'), libctx, null)));

    showKey('RSA', () => c.d2i_PrivateKey_ex(c.EVP_PKEY_RSA, c.i2d_PrivateKey(rsa), libctx, null));
    showKey('not EC', () => c.d2i_PrivateKey_ex(c.EVP_PKEY_EC, c.i2d_PrivateKey(rsa), libctx, null));
    showKey('EC', () => c.d2i_PUBKEY_ex(c.i2d_PUBKEY(ec), libctx, null));
    showKey('EC', () => c.d2i_PUBKEY_bio(c.i2d_PUBKEY(ec)));
    const der = show('PKCS#1', () => c.i2d_PublicKey(rsa));
    showKey('PKCS#1', () => c.d2i_PublicKey(c.EVP_PKEY_RSA, der));
    const point = show('point', () => c.i2d_PublicKey(ec));
    const curve = c.EVP_PKEY_new();
    c.EVP_PKEY_copy_parameters(curve, ec);
    say('point', c.EVP_PKEY_cmp(ec, c.d2i_PublicKey(c.EVP_PKEY_EC, point, curve)));
  }

  for (const section of [encoders, passphrases, decoders, stores, forms]) section();
}
