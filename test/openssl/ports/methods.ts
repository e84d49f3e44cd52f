// programs/methods.c, call for call.
import { attempt } from '../libcrypto.js';
import { c } from '../recorded.js';

export default function methods({ show, say, row, showParams }) {
  const works = (call) => attempt(call) !== null;

  for (const [type, name, param] of [
    ['EVP_SIGNATURE', 'ECDSA', 'digest'],
    ['EVP_KEYEXCH', 'ECDH', 'kdf-type'],
    ['EVP_KEM', 'RSA', 'operation'],
    ['EVP_ASYM_CIPHER', 'RSA', 'oaep-label'],
  ]) {
    const call = (suffix, ...args) => c[`${type}_${suffix}`](...args);
    const method = call('fetch', null, name, null);
    const provider = c.OSSL_PROVIDER_get0_name(call('get0_provider', method));
    const facts = [call('is_a', method, 'DH'), call('up_ref', method), call('get0_description', method) === null];
    row(call('get0_name', method), provider, ...facts);
    say(param, c.OSSL_PARAM_locate_const(call('settable_ctx_params', method), param) !== null);
    let [isNamed, isListed] = [false, false];
    call('names_do_all', method, (each, wanted) => (isNamed ||= each === wanted), name);
    call('do_all_provided', null, (each, wanted) => (isListed ||= call('is_a', each, wanted)), name);
    say('named', isNamed);
    say('listed', isListed);
    say(
      'unknown',
      works(() => call('fetch', null, 'nonesuch', null)),
    );
    call('free', method);
  }

  const showGroup = (params) =>
    show('group', () => c.i2d_ECPKParameters(c.EC_GROUP_new_from_params(params, null, null)));
  const texts = Object.entries({ group: 'P-256', encoding: 'explicit', 'point-format': 'compressed' });
  for (let count = 3; count >= 0; count--)
    showGroup(texts.slice(0, count).map((pair) => c.OSSL_PARAM_utf8_string(...pair)));
  showGroup([
    c.OSSL_PARAM_utf8_string('field-type', 'prime-field'),
    c.OSSL_PARAM_octet_string('generator', Uint8Array.of(4, 5, 1)),
    ...Object.entries({ p: 17, a: 2, b: 2, order: 19, cofactor: 1 }).map((pair) => c.OSSL_PARAM_uint(...pair)),
  ]);

  for (const name of ['sha256', 'SHA2-512/224', 'sha1WithRSAEncryption', 'nonesuch'])
    say(name, c.EVP_get_digestbyname(name) ? c.EVP_MD_size(c.EVP_get_digestbyname(name)) : 0);
  row(c.EVP_MD_name(c.EVP_MD_fetch(null, 'sha256', null)));

  const implementation = [
    [c.OSSL_FUNC_KEYMGMT_GEN_INIT, (_, selection) => (say('selection', selection), null)],
    ...['GEN', 'GEN_CLEANUP', 'FREE', 'HAS'].map((name) => [c[`OSSL_FUNC_KEYMGMT_${name}`], () => null]),
  ];
  const query = (_, operation) =>
    operation === c.OSSL_OP_KEYMGMT ? [{ algorithm_names: 'TOY', implementation }] : null;
  const libctx = c.OSSL_LIB_CTX_new();
  c.OSSL_PROVIDER_add_builtin(libctx, 'toy', () => ({ out: [[c.OSSL_FUNC_PROVIDER_QUERY_OPERATION, query]] }));
  // C takes fips=yes without the provider.
  for (const name of ['toy', 'default', 'fips']) c.OSSL_PROVIDER_load(libctx, name);
  const ctx = c.EVP_PKEY_CTX_new_from_name(libctx, 'TOY', null);
  for (const init of [c.EVP_PKEY_keygen_init, c.EVP_PKEY_paramgen_init])
    attempt(() => init(ctx) && c.EVP_PKEY_generate(ctx));

  c.EVP_set_default_properties(libctx, 'provider!=toy');
  for (const enable of [1, 0]) {
    c.EVP_default_properties_enable_fips(libctx, enable);
    row(
      c.EVP_default_properties_is_fips_enabled(libctx),
      works(() => c.EVP_MD_fetch(libctx, 'MD5', null)),
      works(() => c.EVP_KEYMGMT_fetch(libctx, 'TOY', null)),
    );
  }

  const second = [c.OSSL_PARAM_uint('b', 3), c.OSSL_PARAM_uint('A', 4), c.OSSL_PARAM_END];
  showParams(c.OSSL_PARAM_merge([c.OSSL_PARAM_uint('c', 1), c.OSSL_PARAM_uint('a', 2)], second));
  showParams(c.OSSL_PARAM_merge(null, second));
  for (const text of ['0a:Ff', '0aff', '0a:f', 'xy']) show(text, () => c.OPENSSL_hexstr2buf(text));
  const zeros = c.OPENSSL_zalloc(4);
  row(c.CRYPTO_memcmp(zeros, new Uint8Array(4)), c.CRYPTO_memcmp(zeros, c.OPENSSL_malloc(4).fill(1)));
  c.ERR_print_errors_fp();
  say('errors left', c.ERR_peek_error());
}
