import { createHmac, generateKeyPairSync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { defaultContext, EvpError, PKey } from 'evpkit';
import * as names from 'evpkit/openssl';
import { expectError, hex, record, unhex } from '../../support/values.js';
import { c, fromData, MESSAGE, ready } from '../recorded.js';

function mac(pkey, digest, message) {
  const ctx = c.EVP_MD_CTX_new();
  c.EVP_DigestSignInit_ex(ctx, digest, null, null, pkey, null);
  return hex(c.EVP_DigestSign(ctx, message));
}

describe('EVP_PKEY', () => {
  const facts = (pkey) => [
    c.EVP_PKEY_get0_type_name(pkey),
    c.EVP_PKEY_get_id(pkey),
    c.EVP_PKEY_get_base_id(pkey),
    c.EVP_PKEY_get0_provider(pkey)?.name,
    c.EVP_PKEY_get_bits(pkey),
    c.EVP_PKEY_get_security_bits(pkey),
    c.EVP_PKEY_get_size(pkey),
    c.EVP_PKEY_is_a(pkey, 'EC'),
    c.EVP_PKEY_missing_parameters(pkey),
  ];

  test('an empty key, once filled, is an ordinary PKey', () => {
    const [ours, theirs, empty] = [c.EVP_EC_gen('P-256'), c.EVP_EC_gen('P-256'), c.EVP_PKEY_new()];
    expect(facts(c.EVP_PKEY_dup(empty))).toEqual([null, 0, 0, undefined, 0, 0, 0, false, true]);
    expect([c.EVP_PKEY_eq(empty, ours), c.EVP_PKEY_parameters_eq(ours, empty)]).toEqual([false, false]);
    expectError(() => c.EVP_PKEY_set1_encoded_public_key(empty, ours.encodedPublicKey()), 'ERR_INVALID_KEY', /empty/);
    expectError(() => c.EVP_PKEY_copy_parameters(ours, empty), 'ERR_INVALID_KEY');

    c.EVP_PKEY_copy_parameters(empty, ours);
    expect(empty.has(c.OSSL_KEYMGMT_SELECT_PUBLIC_KEY)).toBe(false);
    c.EVP_PKEY_set1_tls_encodedpoint(empty, c.EVP_PKEY_get1_tls_encodedpoint(theirs));
    expect(facts(empty)).toEqual(['EC', c.EVP_PKEY_EC, c.EVP_PKEY_EC, 'default', 256, 128, 72, true, false]);
    expect(ours.derive(empty)).toEqual(theirs.derive(ours));
    expect([c.EVP_PKEY_eq(empty, theirs), c.EVP_PKEY_eq(empty, ours), c.EVP_PKEY_parameters_eq(empty, ours)]).toEqual([
      true,
      false,
      true,
    ]);
    expect(c.EVP_PKEY_copy_parameters(empty, ours)).toBe(1);
    expectError(() => c.EVP_PKEY_copy_parameters(empty, c.EVP_EC_gen('P-384')), 'ERR_INVALID_KEY');
  });

  test.each([
    ['X25519', undefined],
    ['DH', 'ffdhe2048'],
    ['ML-KEM-512', undefined],
  ])('an empty key takes the parameters and public key of %s', (type, group) => {
    const [key, peer] = [c.EVP_PKEY_Q_keygen(null, null, type, group), c.EVP_PKEY_new()];
    c.EVP_PKEY_copy_parameters(peer, key);
    c.EVP_PKEY_set1_encoded_public_key(peer, c.EVP_PKEY_get1_encoded_public_key(key));
    expect([c.EVP_PKEY_eq(peer, key), peer.has(c.OSSL_KEYMGMT_SELECT_PRIVATE_KEY)]).toEqual([true, false]);
  });

  test('references are counted for any PKey, and contexts hold theirs', () => {
    const key = PKey.generate('EC', { group: 'P-256' });
    const [copy, pctx, mdctx] = [c.EVP_PKEY_dup(key), c.EVP_PKEY_CTX_new(key), c.EVP_MD_CTX_new()];
    c.EVP_PKEY_up_ref(key);
    c.EVP_DigestSignInit(mdctx, null, key);
    expectError(
      () => c.EVP_DigestSignInit_ex(c.EVP_MD_CTX_new(), 'NO-DIGEST', null, null, key, null),
      'ERR_UNSUPPORTED_ALGORITHM',
    );
    for (const letGo of [
      () => c.EVP_PKEY_free(key),
      () => c.EVP_PKEY_free(key),
      () => [pctx, pctx, null].forEach((ctx) => c.EVP_PKEY_CTX_free(ctx)),
      () => c.EVP_MD_CTX_free(mdctx),
    ]) {
      expect(key.equals(copy)).toBe(true);
      letGo();
    }
    for (const use of [c.EVP_PKEY_up_ref, c.EVP_PKEY_get_id, c.EVP_PKEY_CTX_new])
      expectError(() => use(key), 'ERR_KEY_FREED');
    expect(copy.verify(MESSAGE, copy.sign(MESSAGE))).toBe(true);
  });

  test.each(['X25519', 'X448', 'ED25519', 'ED448'])('raw %s keys agree with node:crypto', (type) => {
    const jwk = generateKeyPairSync(type.toLowerCase()).privateKey.export({ format: 'jwk' });
    const [priv, pub] = [jwk.d, jwk.x].map((text) => Buffer.from(text, 'base64url'));
    const id = c[`EVP_PKEY_${type}`];
    const privates = [
      c.EVP_PKEY_new_raw_private_key(id, priv),
      c.EVP_PKEY_new_raw_private_key_ex(null, type, null, priv),
    ];
    const publics = [c.EVP_PKEY_new_raw_public_key(id, pub), c.EVP_PKEY_new_raw_public_key_ex(null, type, null, pub)];
    for (const key of privates) expect(c.EVP_PKEY_get_raw_private_key(key)).toEqual(priv);
    for (const key of [...privates, ...publics])
      expect([c.EVP_PKEY_get_raw_public_key(key), c.EVP_PKEY_get_id(key)]).toEqual([pub, id]);
    expectError(() => c.EVP_PKEY_get_raw_private_key(publics[0]), 'ERR_INVALID_KEY');
  });

  test('MAC keys sign', () => {
    const secret = unhex('2b7e151628aed2a6abf7158809cf4f3c');
    expect(mac(c.EVP_PKEY_new_mac_key(c.EVP_PKEY_HMAC, secret), 'SHA384', MESSAGE)).toBe(
      createHmac('sha384', secret).update(MESSAGE).digest('hex'),
    );
    // RFC 4493, section 4, example 1.
    expect(mac(c.EVP_PKEY_new_CMAC_key(secret, c.EVP_aes_128_cbc()), null, new Uint8Array())).toBe(
      'bb1d6929e95937287fa37d129b756746',
    );
  });

  test('EVP_PKEY_get_params fills the requests that it can', () => {
    const key = c.EVP_EC_gen('K-233');
    const requests = [
      c.OSSL_PARAM_int('bits', 0),
      c.OSSL_PARAM_BN('m', null),
      c.OSSL_PARAM_int('k1', null),
      c.OSSL_PARAM_int('none', 5),
      c.OSSL_PARAM_END,
    ];
    expect(record(c.EVP_PKEY_get_params(key, requests))).toEqual({ bits: 232, m: 233n });
    expect(requests.map(({ value }) => value)).toEqual([232, 233n, undefined, 5, undefined]);
    expectError(() => c.EVP_PKEY_get_params(key, [c.OSSL_PARAM_int('group', null)]), 'ERR_PARAM_TYPE');
    for (const descriptors of [c.EVP_PKEY_gettable_params(key), key.gettableParams()])
      expect(record(c.EVP_PKEY_get_params(key, descriptors))).toMatchObject({ group: 'sect233k1', tp: 74 });
    expect([c.EVP_PKEY_get_size_t_param(key, 'tp'), c.EVP_PKEY_get_group_name(key)]).toEqual([74, 'sect233k1']);
    expectError(() => c.EVP_PKEY_get_int_param(key, 'priv'), 'ERR_PARAM_TYPE');
  });

  test('the typed setters change the key', () => {
    const [key, peer] = [c.EVP_EC_gen('P-256'), c.EVP_EC_gen('P-256')];
    expect(c.OSSL_PARAM_locate(c.EVP_PKEY_settable_params(key), 'encoding').data_type).toBe(c.OSSL_PARAM_UTF8_STRING);
    c.EVP_PKEY_set_int_param(key, 'include-public', 0);
    c.EVP_PKEY_set_utf8_string_param(key, 'encoding', 'explicit');
    c.EVP_PKEY_set_octet_string_param(key, 'encoded-pub-key', peer.encodedPublicKey());
    expect(record(key.toData())).toMatchObject({
      'include-public': 0,
      encoding: 'explicit',
      pub: peer.encodedPublicKey(),
    });
  });

  test('what is exported imports again', () => {
    const key = c.EVP_EC_gen('P-256');
    const seen = [];
    const keep = (params, list) => (list.push(fromData('EC', c.EVP_PKEY_PUBLIC_KEY, params)), 1);
    expect(c.EVP_PKEY_export(key, c.EVP_PKEY_PUBLIC_KEY, keep, seen)).toBe(1);
    expect(seen.map((pub) => pub.equals(key))).toEqual([true]);
    expect(c.OSSL_PARAM_locate(c.EVP_PKEY_todata(key, c.EVP_PKEY_PUBLIC_KEY), 'priv')).toBeNull();
    expectError(() => c.EVP_PKEY_export(key, c.EVP_PKEY_KEYPAIR, () => 0, null), 'ERR_ABORTED');
  });

  test('checks answer yes or no', () => {
    const kinds = [
      'check',
      'pairwise_check',
      'private_check',
      'public_check',
      'public_check_quick',
      'param_check',
      'param_check_quick',
    ];
    const answers = (key) => kinds.map((kind) => Number(c[`EVP_PKEY_${kind}`](c.EVP_PKEY_CTX_new(key)))).join('');
    const good = c.EVP_EC_gen('K-163');
    const [group, pub] = good.getParams(['group', 'pub']);
    // (0, 1) has order 2, which only the full check finds.
    const small = c.OSSL_PARAM_octet_string('pub', unhex(`04${'1'.padStart(84, '0')}`));
    expect(answers(good)).toBe('1111111');
    expect(answers(fromData('EC', c.EVP_PKEY_KEYPAIR, [group, pub, c.OSSL_PARAM_BN('priv', 5n)]))).toBe('0011111');
    expect(answers(good.dup(c.EVP_PKEY_PUBLIC_KEY))).toBe('0001111');
    const weak = fromData('EC', c.EVP_PKEY_PUBLIC_KEY, [group, small]);
    expect(answers(weak)).toBe('0000111');
    expectError(() => c.EVP_PKEY_derive_set_peer(ready(c.EVP_PKEY_derive_init, good), weak), 'ERR_INVALID_KEY');
  });
});

test('a wrong argument to any function gives an EvpError or is ignored', () => {
  const group = c.EC_GROUP_new_by_curve_name(c.NID_secp112r1);
  const firsts = () => [
    c.EC_GROUP_dup(group),
    c.EC_POINT_new(group),
    c.EC_KEY_new(),
    c.EVP_PKEY_new(),
    c.EVP_EC_gen('secp112r1'),
    c.EVP_MD_CTX_new(),
    c.EVP_PKEY_CTX_new_id(c.EVP_PKEY_EC),
  ];
  const escapes = new Set();
  defaultContext.onWarning = () => undefined;
  // Those left out change what the whole process sees.
  for (const name of Object.keys(names).filter(
    (each) => typeof names[each] === 'function' && !/_set_default_|OSSL_PROVIDER_add/.test(each),
  )) {
    for (const junk of [undefined, null, 'text', 1.5, {}, []]) {
      for (const first of [junk, ...(junk === undefined || junk === 'text' ? firsts() : [])]) {
        try {
          names[name](first, junk, junk, junk, junk, junk);
        } catch (error) {
          if (!(error instanceof EvpError)) escapes.add(`${name}: ${error.message}`);
        }
      }
    }
  }
  defaultContext.onWarning = undefined;
  expect([...escapes]).toEqual([]);
});
