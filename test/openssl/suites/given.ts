// A query, a context or a parameter takes effect, is refused, or draws a warning.
import { inspect } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { defaultContext, LibContext, PKey } from 'evpkit';
import * as names from 'evpkit/openssl';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import { workspace } from '../../cli/support.js';
import { toyProvider } from '../../support/toy.js';
import { expectError, hex } from '../../support/values.js';
import { c, DIGEST, fromData, MESSAGE, ready } from '../recorded.js';

function watched(providers = [defaultProvider]) {
  const [warnings, served] = [[], []];
  const onOperation = ({ provider }) => served.push(provider);
  return {
    warnings,
    served,
    context: new LibContext({ providers, onOperation, onWarning: ({ code }) => warnings.push(code) }),
  };
}

describe('a query holds', () => {
  const { context, served } = watched([defaultProvider, fips]);
  const key = PKey.generate('EC', { group: 'P-256' }, { context });
  const ctxOf = (query) => c.EVP_PKEY_CTX_new_from_pkey(context, key, query);
  const ecdsa = (provider) => c.EVP_SIGNATURE_fetch(context, 'ECDSA', `provider=${provider}`);

  test.each(['sign_init_ex2', 'verify_init_ex2', 'sign_message_init', 'verify_message_init'])(
    'in EVP_PKEY_%s',
    (name) => {
      const init = c[`EVP_PKEY_${name}`];
      for (const query of ['fips=yes', 'provider=fips', ' Provider != default']) {
        const ctx = ctxOf(query);
        init(ctx, ecdsa('fips'), null);
        expect(c.EVP_PKEY_CTX_get0_provider(ctx).name).toBe('fips');
        expectError(() => init(ctx, ecdsa('default'), null), 'ERR_UNSUPPORTED_ALGORITHM');
        expect(c.EVP_PKEY_CTX_get0_provider(ctx)).toBeNull();
      }
      const ctx = ctxOf('?provider=fips');
      init(ctx, ecdsa('default'), null);
      expect(c.EVP_PKEY_CTX_get0_provider(ctx).name).toBe('default');
    },
  );

  test('when a signature starts again with the last key', () => {
    const mdctx = c.EVP_MD_CTX_new();
    c.EVP_DigestSignInit(mdctx, c.EVP_sha256(), key);
    for (const query of ['fips=yes', null]) {
      c.EVP_DigestSignInit_ex(mdctx, null, null, query, null, null);
      c.EVP_DigestSign(mdctx, MESSAGE);
      expect(served.at(-1)).toBe('fips');
    }
  });

  test('for the check of a peer', () => {
    const ctx = ctxOf('fips=yes');
    c.EVP_PKEY_derive_init(ctx);
    served.length = 0;
    c.EVP_PKEY_derive_set_peer(ctx, key);
    expect(served).toEqual(['fips']);
  });

  test('for the cipher of an encoder', () => {
    let uses = 0;
    const counting = ({ dispatch, ...rest }) => ({
      ...rest,
      dispatch: { ...dispatch, encryptInit: (...args) => (uses++, dispatch.encryptInit(...args)) },
    });
    const other = { name: 'other', algorithms: { cipher: defaultProvider.algorithms.cipher.map(counting) } };
    const own = PKey.generate('ED25519', {}, { context: new LibContext({ providers: [defaultProvider, other] }) });
    function write(encoderQuery, cipherQuery) {
      const ctx = c.OSSL_ENCODER_CTX_new_for_pkey(own, c.EVP_PKEY_KEYPAIR, 'PEM', null, encoderQuery);
      c.OSSL_ENCODER_CTX_set_passphrase(ctx, 'a passphrase');
      c.OSSL_ENCODER_CTX_set_cipher(ctx, 'AES-128-CBC', cipherQuery);
      return c.OSSL_ENCODER_to_bio(ctx);
    }
    expect([write('?provider=default', 'provider=other'), uses]).toEqual([expect.stringContaining('ENCRYPTED'), 1]);
    expectError(() => write('provider=default', 'provider=other'), 'ERR_UNSUPPORTED_ALGORITHM');
  });

  const { path, write } = workspace();

  test('among the parameters of a store', () => {
    write('key.pem', key.encode({ format: 'pem' }));
    const load = (param) =>
      c.OSSL_STORE_load(c.OSSL_STORE_open_ex(path('key.pem'), context, null, null, null, [param]));
    expect(c.OSSL_STORE_INFO_get0_PKEY(load(c.OSSL_PARAM_utf8_string('properties', 'fips=yes'))).provider.name).toBe(
      'fips',
    );
    expect(load(c.OSSL_PARAM_int('expect', c.OSSL_STORE_INFO_PUBKEY))).toBeNull();
  });
});

test('EVP_PKEY_CTX_get0_provider names the provider that would do the work', () => {
  const { context } = watched([toyProvider('first').provider, toyProvider('vault', { exportable: false }).provider]);
  const key = PKey.generate('TOY', {}, { context, properties: 'provider=vault' });
  const providerFor = (init, query, ctx = c.EVP_PKEY_CTX_new_from_pkey(null, key, query)) => (
    init(ctx),
    c.EVP_PKEY_CTX_get0_provider(ctx).name
  );
  expect([
    providerFor(c.EVP_PKEY_verify_init, null),
    providerFor(c.EVP_PKEY_verify_init, '?provider=first'),
    providerFor(c.EVP_PKEY_sign_init, '?provider=first'),
    providerFor(c.EVP_PKEY_keygen_init, null),
    providerFor(c.EVP_PKEY_keygen_init, null, c.EVP_PKEY_CTX_new_from_name(context, 'TOY', null)),
  ]).toEqual(['vault', 'first', 'vault', 'vault', 'first']);
});

test('a provider is loaded with its settings, or beside the default one', () => {
  const [plain, beside] = [c.OSSL_LIB_CTX_new(), c.OSSL_LIB_CTX_new()];
  c.OSSL_PROVIDER_try_load(plain, 'base', 0);
  c.OSSL_PROVIDER_try_load(beside, 'base', 1);
  expect([plain, beside].map((libctx) => c.OSSL_PROVIDER_available(libctx, 'default'))).toEqual([false, true]);
  const libctx = c.OSSL_LIB_CTX_new();
  c.OSSL_PROVIDER_load_ex(libctx, 'default', [c.OSSL_PARAM_utf8_string('ml-kem.output_formats', 'seed-only')]);
  expect(c.i2d_PrivateKey(c.EVP_PKEY_Q_keygen(libctx, null, 'ML-KEM-512'))).toHaveLength(86);
});

describe('what C passes over draws a warning', () => {
  const { context, warnings } = watched();
  const key = PKey.generate('EC', { group: 'P-256' }, { context });
  const stray = [c.OSSL_PARAM_utf8_string('group', 'P-256'), c.OSSL_PARAM_int('stray', 1)];
  const digest = (name) => [c.OSSL_PARAM_utf8_string('digest', name)];
  const initDigest = (pkey, params) => c.EVP_DigestSignInit_ex(c.EVP_MD_CTX_new(), 'SHA256', null, null, pkey, params);

  function derive(keylen) {
    const ctx = ready(c.EVP_PKEY_derive_init, key);
    c.EVP_PKEY_derive_set_peer(ctx, key);
    c.EVP_PKEY_derive(ctx, keylen);
  }

  function encode(selection) {
    const ctx = c.OSSL_ENCODER_CTX_new_for_pkey(key, selection, 'PEM', null, null);
    c.OSSL_ENCODER_CTX_set_passphrase(ctx, 'a passphrase');
    c.OSSL_ENCODER_to_bio(ctx);
  }

  test.each([
    ['PARAM', () => fromData('EC', c.EVP_PKEY_KEYPAIR, stray, context)],
    ['PARAM', () => c.EC_GROUP_new_from_params(stray, context, null)],
    ['PARAM', () => ready(c.EVP_PKEY_sign_init_ex, key, stray.slice(1))],
    ['PARAM', () => c.EVP_PKEY_CTX_set_params(ready(c.EVP_PKEY_keygen_init, key), stray)],
    ['PARAM', () => c.EVP_PKEY_set_bn_param(key, 'priv', 5n)],
    ['PARAM', () => c.EVP_PKEY_set_size_t_param(key, 'bits', 5)],
    ['OPTION', () => initDigest(key, digest('SHA384'))],
    ['OPTION', () => initDigest(PKey.fromRawPrivateKey('POLY1305', DIGEST, { context }), null)],
    ['OPTION', () => derive(16)],
    ['OPTION', () => encode(c.EVP_PKEY_KEYPAIR)],
    ['OPTION', () => c.PEM_write_bio_PrivateKey(key, null, 'a passphrase')],
    ['OPTION', () => c.OSSL_PROVIDER_load_ex(context, 'default', stray)],
  ])('%s, case %#', (kind, slip) => {
    slip();
    expect(warnings.splice(0)).toEqual([`WARN_UNUSED_${kind}`]);
  });

  test('and what takes effect draws none', () => {
    initDigest(key, digest('sha2-256'));
    derive(32);
    encode(c.EVP_PKEY_PUBLIC_KEY);
    fromData('EC', c.EVP_PKEY_KEY_PARAMETERS, c.EVP_PKEY_todata(key, c.EVP_PKEY_KEYPAIR), context);
    expect(warnings).toEqual([]);
  });
});

test('no error or warning shows a key that is put in the place of an argument', () => {
  const key = c.EVP_EC_gen('secp112r1');
  const secretKey = PKey.fromRawPrivateKey('ED25519', DIGEST);
  const pem = secretKey.encode({ format: 'pem' });
  const secrets = [pem, hex(DIGEST), pem.split('\n')[1]];
  const firsts = [
    () => null,
    () => c.EVP_PKEY_dup(key),
    () => ready(c.EVP_PKEY_keygen_init, key),
    () => c.OSSL_ENCODER_CTX_new_for_pkey(key, c.EVP_PKEY_KEYPAIR, 'PEM', null, null),
    c.EVP_MD_CTX_new,
  ];
  const shown = new Set();
  function look(name, call) {
    const note = (what) => {
      const text = `${what.message} ${what.cause ? inspect(what.cause) : ''}`.toLowerCase();
      if (secrets.slice(1).some((secret) => text.includes(secret.slice(30, 46).toLowerCase()))) shown.add(name);
    };
    defaultContext.onWarning = note;
    try {
      call();
    } catch (error) {
      note(error);
    }
    defaultContext.onWarning = undefined;
  }
  for (const secret of secrets) {
    // Those left out change what the whole process sees.
    for (const [name, call] of Object.entries(names).filter(
      ([each]) => !/_set_default_|OSSL_PROVIDER_add/.test(each),
    )) {
      if (typeof call !== 'function') continue;
      look(name, () => call(secret, secret, secret));
      for (const first of /^(EVP|OSSL_[EDP])/.test(name) ? firsts : []) {
        look(name, () => call(first(), secret, secret));
        look(name, () => call(first(), [{ key: secret, type: 'integer', value: 1 }]));
      }
    }
    look('a request', () => c.OSSL_PARAM_get_int({ key: secret, type: 'utf8-string', value: '' }));
    for (const args of [
      [secret, null],
      ['PEM', secret],
    ]) {
      look('encoder', () =>
        c.OSSL_ENCODER_to_bio(c.OSSL_ENCODER_CTX_new_for_pkey(key, c.EVP_PKEY_KEYPAIR, ...args, null)),
      );
      look('decoder', () =>
        c.OSSL_DECODER_from_data(c.OSSL_DECODER_CTX_new_for_pkey(args[0], null, args[1], 0, null, null), pem),
      );
    }
  }
  expect([...shown]).toEqual([]);
});
