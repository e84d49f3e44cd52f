import { describe, expect, test } from '@jest/globals';
import { defaultContext, LibContext } from 'evpkit';
import legacy from 'evpkit/providers/legacy';
import { expectError, record } from '../../support/values.js';
import { c, DIGEST, ready } from '../recorded.js';

function loaded(libctx) {
  const names = [];
  c.OSSL_PROVIDER_do_all(libctx, (provider, list) => (list.push(c.OSSL_PROVIDER_get0_name(provider)), 1), names);
  return names;
}

describe('OSSL_LIB_CTX and OSSL_PROVIDER', () => {
  test('a new context gets the default provider only if it is used before any is loaded', () => {
    const [untouched, chosen] = [c.OSSL_LIB_CTX_new(), c.OSSL_LIB_CTX_new()];
    expect(untouched).toBeInstanceOf(LibContext);
    expect(c.EVP_PKEY_Q_keygen(untouched, null, 'EC', 'P-256').context).toBe(untouched);
    for (const libctx of [untouched, chosen]) c.OSSL_PROVIDER_load(libctx, 'base');
    expect([loaded(untouched), loaded(chosen)]).toEqual([['default', 'base'], ['base']]);
    expectError(() => c.EVP_MD_fetch(chosen, 'SHA256', null), 'ERR_UNSUPPORTED_ALGORITHM');
    c.OSSL_LIB_CTX_free(untouched);
    c.OSSL_LIB_CTX_free(null);
    expect([loaded(untouched), loaded(null)]).toEqual([[], ['default']]);
  });

  test('a provider stays until its last holder unloads it', () => {
    const [first, second] = [c.OSSL_PROVIDER_load(null, 'legacy'), c.OSSL_PROVIDER_load(null, 'legacy')];
    expect(second).toBe(first);
    c.OSSL_PROVIDER_unload(first);
    expect(c.EVP_CIPHER_fetch(null, 'DES-CBC', null).provider).toBe(first);
    c.OSSL_PROVIDER_unload(second);
    expect(c.OSSL_PROVIDER_available(null, 'legacy')).toBe(false);
    expectError(() => c.OSSL_PROVIDER_unload(first), 'ERR_INVALID_STATE');
    expectError(() => c.OSSL_PROVIDER_load(null, 'nonesuch'), 'ERR_NOT_FOUND', /OSSL_PROVIDER_add_builtin/);

    const handle = c.OSSL_PROVIDER_load(null, 'default');
    c.OSSL_PROVIDER_unload(handle);
    expectError(() => c.OSSL_PROVIDER_unload(handle), 'ERR_INVALID_STATE');
    expect(defaultContext.providers).toEqual([handle]);
  });

  test('any provider object can be added, for one context', () => {
    const libctx = c.OSSL_LIB_CTX_new();
    c.OSSL_PROVIDER_add_builtin(libctx, 'old', legacy);
    expect(c.OSSL_PROVIDER_load(libctx, 'old').name).toBe('old');
    expectError(() => c.OSSL_PROVIDER_load(null, 'old'), 'ERR_NOT_FOUND');
    expectError(() => c.OSSL_PROVIDER_add_builtin(libctx, 'bad', {}), 'ERR_INVALID_PROVIDER');
  });

  test('default properties steer every fetch, and a key stays in its context', () => {
    const libctx = c.OSSL_LIB_CTX_new();
    const [, fips] = ['default', 'fips'].map((name) => c.OSSL_PROVIDER_load(libctx, name));
    expect([c.EVP_set_default_properties(libctx, 'fips=yes'), c.OSSL_PROVIDER_self_test(fips)]).toEqual([1, 1]);
    expectError(() => c.EVP_set_default_properties(libctx, 'fips=yes,,'), 'ERR_INVALID_QUERY');
    expectError(() => c.EVP_PKEY_Q_keygen(libctx, null, 'EC', 'secp256k1'), 'ERR_NOT_APPROVED');

    const ctx = c.EVP_PKEY_CTX_new_from_name(libctx, 'EC', null);
    const indicator = (group) => {
      c.EVP_PKEY_keygen_init(ctx);
      c.EVP_PKEY_CTX_set_params(ctx, [
        c.OSSL_PARAM_utf8_string('group', group),
        c.OSSL_PARAM_int(c.OSSL_PKEY_PARAM_FIPS_KEY_CHECK, 0),
      ]);
      expect(c.EVP_PKEY_generate(ctx).provider).toBe(fips);
      return record(
        c.EVP_PKEY_CTX_get_params(ctx, [c.OSSL_PARAM_int(c.OSSL_PKEY_PARAM_FIPS_APPROVED_INDICATOR, null)]),
      );
    };
    expect(['P-192', 'P-256'].map(indicator)).toEqual([{ 'fips-indicator': 0 }, { 'fips-indicator': 1 }]);
    expectError(
      () => c.EVP_PKEY_sign(ready(c.EVP_PKEY_sign_init, c.EVP_PKEY_generate(ctx)), DIGEST.subarray(12)),
      'ERR_NOT_APPROVED',
    );

    const holders = [];
    c.EVP_KEYMGMT_do_all_provided(
      libctx,
      (keymgmt, list) => keymgmt.isA('EC') && list.push(keymgmt.provider.name),
      holders,
    );
    expect(holders).toEqual(['default', 'fips']);
  });
});

describe('fetched methods', () => {
  test('EVP_KEYMGMT describes itself', () => {
    const keymgmt = c.EVP_KEYMGMT_fetch(null, 'id-ecPublicKey', 'provider=default');
    expect(c.EVP_KEYMGMT_up_ref(keymgmt)).toBe(1);
    c.EVP_KEYMGMT_free(keymgmt);
    const names = [];
    c.EVP_KEYMGMT_names_do_all(keymgmt, (name, list) => list.push(name), names);
    expect(names).toEqual(['EC', 'id-ecPublicKey', '1.2.840.10045.2.1']);
    expect([c.EVP_KEYMGMT_get0_name(keymgmt), c.EVP_KEYMGMT_get0_provider(keymgmt).name]).toEqual(['EC', 'default']);
    expect([c.EVP_KEYMGMT_is_a(keymgmt, 'ec'), c.EVP_KEYMGMT_is_a(keymgmt, 'RSA')]).toEqual([true, false]);
    const lists = [c.EVP_KEYMGMT_gettable_params, c.EVP_KEYMGMT_settable_params, c.EVP_KEYMGMT_gen_settable_params];
    const having = (key) => lists.map((list) => c.OSSL_PARAM_locate(list(keymgmt), key) !== null);
    expect(['bits', 'group', 'encoding'].map(having)).toEqual([
      [true, false, false],
      [true, false, true],
      [true, true, true],
    ]);
  });

  test('digests and ciphers are fetched, and one kind does not pass for another', () => {
    const [md, cipher] = [c.EVP_MD_fetch(null, 'sha256', null), c.EVP_aes_256_cbc()];
    expect([c.EVP_MD_get0_name(md), cipher.keyLength]).toEqual(['SHA2-256', 32]);
    expectError(() => c.EVP_MD_free(cipher), 'ERR_PARAM_TYPE');
    c.EVP_MD_free(md);
    c.EVP_CIPHER_free(cipher);
  });
});
