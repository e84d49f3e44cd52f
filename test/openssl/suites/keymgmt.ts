// Partial keys, templates and providers with few functions. differential.slow.ts holds the built-in types to libcrypto.
import { createHmac, hkdfSync, scryptSync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { numbersOf } from '../../algorithms/ffc/support.js';
import { describeWith, openssl, OPENSSL } from '../../support/outside.js';
import { expectError, hex, record, utf8 } from '../../support/values.js';
import { c, fromData, MESSAGE, ready } from '../recorded.js';

const { EVP_PKEY_KEYPAIR: KEYPAIR, OSSL_KEYMGMT_SELECT_DOMAIN_PARAMETERS: DOMAIN } = c;
const numbers = (values) => Object.entries(values).map(([name, value]) => c.OSSL_PARAM_BN(name, value));
const passes = (key, check = c.EVP_PKEY_check) => check(c.EVP_PKEY_CTX_new(key));

describe('partial keys', () => {
  test.each([
    ['EC', 'P-256'],
    ['DH', 'ffdhe2048'],
  ])('a group of %s will do for a key pair, though not in PKey', (type, group) => {
    const params = [c.OSSL_PARAM_utf8_string('group', group)];
    const [key, twin] = [fromData(type, KEYPAIR, params), fromData(type, KEYPAIR, params)];
    expect([c.EVP_PKEY_missing_parameters(key), c.EVP_PKEY_eq(key, twin), c.EVP_PKEY_eq(key, key)]).toEqual([
      false,
      false,
      true,
    ]);
    expectError(() => PKey.fromData(type, params, { selection: KEYPAIR }), 'ERR_MISSING_PARAM');
  });

  test('a DSA key without its domain is of no use until that is copied in', () => {
    const whole = PKey.generate('DSA', {}, { template: PKey.fromData('DSA', numbersOf('dh_1024_160')) });
    const [signature, pub] = [whole.sign(MESSAGE), whole.getBnParam('pub')];
    expectError(() => PKey.fromData('DSA', { pub }), 'ERR_MISSING_PARAM');
    const bare = c.EVP_PKEY_dup(fromData('DSA', c.EVP_PKEY_PUBLIC_KEY, numbers({ pub })));
    expect([
      c.EVP_PKEY_missing_parameters(bare),
      c.EVP_PKEY_get_bn_param(bare, 'pub'),
      c.EVP_PKEY_eq(bare, whole),
    ]).toEqual([true, pub, false]);
    expectError(() => bare.verify(MESSAGE, signature), 'ERR_INVALID_KEY');
    expectError(() => c.EVP_PKEY_copy_parameters(bare, c.EVP_EC_gen('P-256')), 'ERR_INVALID_KEY');
    c.EVP_PKEY_copy_parameters(bare, whole);
    expect([c.EVP_PKEY_eq(bare, whole), bare.verify(MESSAGE, signature), bare.has(KEYPAIR)]).toEqual([
      true,
      true,
      false,
    ]);
  });

  test.each([
    ['EC', 'P-256'],
    ['DH', 'ffdhe2048'],
    ['X25519', undefined],
  ])('a key that has only the type %s takes a domain and a peer', (type, group) => {
    const [key, peer] = [c.EVP_PKEY_Q_keygen(null, null, type, group), c.EVP_EC_gen('P-384')];
    c.EVP_PKEY_set_type(peer, c[`EVP_PKEY_${type}`]);
    const empty = c.EVP_PKEY_dup(peer);
    expect([empty.type, c.EVP_PKEY_missing_parameters(empty), c.EVP_PKEY_eq(empty, key)]).toEqual([
      type,
      !!group,
      false,
    ]);
    c.EVP_PKEY_copy_parameters(peer, key);
    c.EVP_PKEY_set1_encoded_public_key(peer, key.encodedPublicKey());
    expect([c.EVP_PKEY_eq(peer, key), c.EVP_PKEY_set_type_str(null, type)]).toEqual([true, 1]);
    expectError(() => c.EVP_PKEY_set_type_str(peer, 'NONE'), 'ERR_UNSUPPORTED_ALGORITHM');
  });

  test('a template gives its curve alone, though not in PKey', () => {
    const template = PKey.generate('EC', { group: 'P-256', 'point-format': 'compressed' });
    const ctx = ready(c.EVP_PKEY_keygen_init, template);
    const length = (key) => c.i2d_PUBKEY(key).length;
    expect([length(c.EVP_PKEY_keygen(ctx)), length(PKey.generate('EC', {}, { template }))]).toEqual([91, 59]);
    c.EVP_PKEY_CTX_ctrl_str(ctx, 'point-format', 'compressed');
    expect(length(c.EVP_PKEY_keygen(ctx))).toBe(59);
  });
});

describeWith([OPENSSL], 'parameters as DER', () => {
  test.each([
    ['EC', 'group:P-256'],
    ['DSA', 'pbits:1024'],
    ['DH', 'group:ffdhe2048'],
    ['DHX', 'group:dh_1024_160'],
  ])('%s', (type, option) => {
    const pem = String(openssl(['genpkey', '-genparam', '-algorithm', type, '-pkeyopt', option]));
    const der = Buffer.from(pem.replace(/-----.*-----/g, ''), 'base64');
    expect(hex(c.i2d_KeyParams(c.d2i_KeyParams(c[`EVP_PKEY_${type}`], der)))).toBe(hex(der));
    expect(hex(c.i2d_KeyParams_bio(c.d2i_KeyParams_bio(c[`EVP_PKEY_${type}`], der)))).toBe(hex(der));
    expectError(() => c.d2i_KeyParams(c.EVP_PKEY_RSA, der), 'ERR_DECODE_FAILED');
  });
});

describe('a key manager with few functions', () => {
  const namesOf = (selection) => ['priv', 'pub', 'domain'].filter((_, bit) => selection & (1 << bit));
  const types = (provctx, selection) =>
    provctx === 'own' ? namesOf(selection).map((name) => c.OSSL_PARAM_BN(name, null)) : null;

  function maker(changes = {}) {
    const functions = {
      NEW: () => ({}),
      FREE() {},
      HAS: (key, selection) => namesOf(selection).every((name) => name in key),
      IMPORT: (key, _selection, params) => void Object.assign(key, record(params)),
      IMPORT_TYPES_EX: types,
      EXPORT: (key, selection, cb) => cb(numbers(key).filter((param) => namesOf(selection).includes(param.key))),
      EXPORT_TYPES_EX: types,
      ...changes,
    };
    const implementation = Object.entries(functions).map(([name, body]) => [c[`OSSL_FUNC_KEYMGMT_${name}`], body]);
    const query = (_, id) => (id === c.OSSL_OP_KEYMGMT ? [{ algorithm_names: 'FEW', implementation }] : null);
    const libctx = c.OSSL_LIB_CTX_new();
    c.OSSL_PROVIDER_add_builtin(libctx, 'few', () => ({
      out: [[c.OSSL_FUNC_PROVIDER_QUERY_OPERATION, query]],
      provctx: 'own',
    }));
    c.OSSL_PROVIDER_load(libctx, 'few');
    return (values, selection = KEYPAIR) => fromData('FEW', selection, numbers(values), libctx);
  }

  test('passes the checks of what a key holds, but not under a query that rules it out', () => {
    const make = maker();
    const key = make({ domain: 1, pub: 2, priv: 3 });
    expect([passes(key), passes(key, c.EVP_PKEY_param_check), passes(make({ domain: 1, pub: 2 }))]).toEqual([
      true,
      true,
      false,
    ]);
    expectError(() => key.check(), 'ERR_UNSUPPORTED_ALGORITHM');
    expectError(
      () => c.EVP_PKEY_check(c.EVP_PKEY_CTX_new_from_pkey(null, key, 'fips=yes')),
      'ERR_UNSUPPORTED_ALGORITHM',
    );
  });

  test('gets the selection as it was given, and no secret outside it', () => {
    const seen = [];
    const make = maker({ IMPORT: (_key, selection, params) => void seen.push(selection, record(params)) });
    make({ domain: 1, pub: 2, priv: 3 }, c.OSSL_KEYMGMT_SELECT_PUBLIC_KEY);
    expect(seen).toEqual([c.OSSL_KEYMGMT_SELECT_PUBLIC_KEY, { domain: 1n, pub: 2n }]);
  });

  test('is given missing parameters, and nothing else of the source', () => {
    const make = maker();
    const key = make({ priv: 3 });
    c.EVP_PKEY_copy_parameters(key, make({ domain: 9, pub: 5, priv: 4 }));
    expect(record(c.EVP_PKEY_todata(key, KEYPAIR))).toEqual({ domain: 9n, priv: 3n });
    expectError(() => c.EVP_PKEY_copy_parameters(key, make({ domain: 8 }, DOMAIN)), 'ERR_INVALID_KEY');
  });

  test('has no equal keys if it shows nothing of them', () => {
    const make = maker({ EXPORT: (_key, _selection, cb) => cb([]) });
    const [one, two] = [make({ domain: 1, priv: 1 }), make({ domain: 2, priv: 2 })];
    expect([c.EVP_PKEY_eq(one, two), c.EVP_PKEY_parameters_eq(one, two), c.EVP_PKEY_eq(one, one)]).toEqual([
      false,
      false,
      true,
    ]);
  });
});

describe('a copy of a context', () => {
  test('goes on by itself, with its own references', () => {
    const [key, peer] = [c.EVP_EC_gen('P-256'), c.EVP_EC_gen('P-256')];
    const [secret, ctx] = [peer.derive(key), ready(c.EVP_PKEY_derive_init, key)];
    c.EVP_PKEY_derive_set_peer(ctx, peer);
    const copy = c.EVP_PKEY_CTX_dup(ctx);
    c.EVP_PKEY_CTX_free(ctx);
    for (const each of [key, peer]) c.EVP_PKEY_free(each);
    expect(c.EVP_PKEY_derive(copy)).toEqual(secret);
    c.EVP_PKEY_CTX_free(copy);
    for (const each of [key, peer]) expectError(() => each.toData(), 'ERR_KEY_FREED');
  });

  test('has the parameters and the message so far', () => {
    const params = [c.OSSL_PARAM_utf8_string('digest', 'SHA384')];
    const ctx = ready(c.EVP_PKEY_sign_message_init, c.EVP_PKEY_new_mac_key(c.EVP_PKEY_HMAC, MESSAGE), null, params);
    c.EVP_PKEY_sign_message_update(ctx, utf8('a'));
    const copy = c.EVP_PKEY_CTX_dup(ctx);
    c.EVP_PKEY_sign_message_update(ctx, utf8('b'));
    expect(hex(c.EVP_PKEY_sign_message_final(copy))).toBe(createHmac('sha384', MESSAGE).update('a').digest('hex'));
    expect(record(c.EVP_PKEY_CTX_get_params(ctx, c.EVP_PKEY_CTX_gettable_params(ctx)))).toEqual({ digest: 'SHA384' });
  });
});

describe('NULL is no bytes', () => {
  test('as a label', () => {
    const key = c.EVP_RSA_gen(1024);
    const ctx = ready(c.EVP_PKEY_encrypt_init, key);
    for (const label of [MESSAGE, null]) c.EVP_PKEY_CTX_set0_rsa_oaep_label(ctx, label);
    expect(key.decrypt(c.EVP_PKEY_encrypt(ctx, MESSAGE))).toEqual(MESSAGE);
  });

  test('as the input of a KDF', () => {
    const [hkdf, scrypt] = [c.EVP_PKEY_HKDF, c.EVP_PKEY_SCRYPT].map((id) => c.EVP_PKEY_CTX_new_id(id));
    c.EVP_PKEY_derive_init_ex(hkdf, [
      c.OSSL_PARAM_utf8_string('digest', 'SHA256'),
      c.OSSL_PARAM_octet_string('key', MESSAGE),
    ]);
    c.EVP_PKEY_CTX_set1_hkdf_salt(hkdf, null);
    c.EVP_PKEY_CTX_add1_hkdf_info(hkdf, null);
    expect(hex(c.EVP_PKEY_derive(hkdf, 8))).toBe(hex(hkdfSync('sha256', MESSAGE, '', '', 8)));
    c.EVP_PKEY_derive_init_ex(scrypt, numbers({ n: 16, r: 1, p: 1 }));
    c.EVP_PKEY_CTX_set1_pbe_pass(scrypt, null);
    c.EVP_PKEY_CTX_set1_scrypt_salt(scrypt, null);
    expect(hex(c.EVP_PKEY_derive(scrypt, 8))).toBe(hex(scryptSync('', '', 8, { N: 16, r: 1, p: 1 })));
  });
});
