import { describe, expect, test } from '@jest/globals';
import { LibContext, Param, PKey } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import { expectError, hex, record, unhex } from '../../support/values.js';
import { c, fromData } from '../recorded.js';

describe('OSSL_PARAM', () => {
  const bytes = unhex('0102');

  test.each([
    [['int', 'construct_int'], -3, Param.integer('k', -3), 1, 0],
    [['BN', 'construct_BN'], bytes, Param.unsignedInteger('k', 258n), 2, 0],
    [
      ['uint', 'ulong', 'size_t', 'construct_uint', 'construct_ulong', 'construct_size_t'],
      7,
      Param.unsignedInteger('k', 7n),
      2,
      0,
    ],
    [['utf8_string', 'construct_utf8_string'], 'é', Param.utf8String('k', 'é'), 4, 2],
    [['octet_string', 'construct_octet_string'], bytes, Param.octetString('k', bytes), 5, 2],
  ])('%s make a Param with the members of C, or a descriptor', (names, value, expected, type, size) => {
    for (const name of names) {
      const param = c[`OSSL_PARAM_${name}`]('k', value);
      expect([param, param.data_type, param.data_size]).toEqual([expected, type, size]);
      expect(c[`OSSL_PARAM_${name}`]('k', null)).toEqual({ key: 'k', type: expected.type });
    }
  });

  test.each([
    ['int', 'int', 'int', -5, -5],
    ['BN', 'BN', 'BN', 2n ** 70n, 2n ** 70n],
    ['int', 'size_t', 'BN', 9, 9n],
    ['utf8_string', 'utf8_string', 'utf8_string', 'text', 'text'],
    ['octet_string', 'octet_string', 'octet_string', bytes, bytes],
  ])('a request for %s is set as %s and read as %s', (made, set, got, value, expected) => {
    const request = c[`OSSL_PARAM_${made}`]('k', null);
    expect(c[`OSSL_PARAM_set_${set}`](request, value)).toBe(1);
    expect(c[`OSSL_PARAM_get_${got}`](request)).toEqual(expected);
  });

  test.each([
    [['int', 'long', 'int32', 'int64', 'time_t'], -7, Param.integer('k', -7)],
    [['uint', 'ulong', 'uint32', 'uint64', 'size_t'], 7, Param.unsignedInteger('k', 7)],
    [['utf8_string', 'utf8_ptr'], 'text', Param.utf8String('k', 'text')],
    [['octet_string', 'octet_ptr'], bytes, Param.octetString('k', bytes)],
  ])('each of %s is made, pushed, set and got', (kinds, value, expected) => {
    for (const kind of kinds) {
      const [bld, request] = [c.OSSL_PARAM_BLD_new(), c[`OSSL_PARAM_${kind}`]('k', null)];
      c[`OSSL_PARAM_BLD_push_${kind}`](bld, 'k', value);
      c[`OSSL_PARAM_set_${kind}`](request, value);
      const made = c[`OSSL_PARAM_construct_${kind}`]('k', value);
      expect([made, request, ...c.OSSL_PARAM_BLD_to_param(bld)]).toEqual([expected, expected, expected]);
      const getters = [kind, ...(kind.endsWith('_string') ? [`${kind}_ptr`] : [])];
      for (const getter of getters) expect(c[`OSSL_PARAM_get_${getter}`](made)).toEqual(value);
    }
  });

  test('a number must fit the getter or the padding, and NULL is 0', () => {
    expectError(() => c.OSSL_PARAM_get_size_t(c.OSSL_PARAM_int('k', -1)), 'ERR_INVALID_PARAM');
    expectError(() => c.OSSL_PARAM_get_uint(c.OSSL_PARAM_BN('k', 2n ** 32n)), 'ERR_INVALID_PARAM');
    const bld = c.OSSL_PARAM_BLD_new();
    expectError(() => c.OSSL_PARAM_BLD_push_BN_pad(bld, 'a', 256n, 1), 'ERR_INVALID_ARGUMENT');
    c.OSSL_PARAM_BLD_push_BN_pad(bld, 'a', 255n, 1);
    c.OSSL_PARAM_BLD_push_BN_pad(bld, 'b', null, 8);
    c.OSSL_PARAM_BLD_push_BN(bld, 'c', null);
    expect(record(c.OSSL_PARAM_BLD_to_param(bld))).toEqual({ a: 255n, b: 0n, c: 0n });
  });

  test('a copy shares no memory, and only an answered request is modified', () => {
    const params = [
      c.OSSL_PARAM_octet_string('other', bytes),
      c.OSSL_PARAM_int('bits', 0),
      c.OSSL_PARAM_int('tp', null),
    ];
    const copy = c.OSSL_PARAM_dup([...params, c.OSSL_PARAM_END]);
    expect([copy, c.OSSL_PARAM_dup(null)]).toEqual([params, null]);
    expect(copy[0].value).not.toBe(params[0].value);
    c.EVP_PKEY_get_params(c.EVP_EC_gen('P-256'), copy);
    expect([...copy, params[1]].map((param) => c.OSSL_PARAM_modified(param))).toEqual([false, true, false, false]);
    c.OSSL_PARAM_set_all_unmodified(copy);
    expect(c.OSSL_PARAM_modified(copy[1])).toBe(false);
  });

  test('a wrong type, a value that does not fit and a missing parameter are refused', () => {
    expectError(() => c.OSSL_PARAM_construct_int('k', '1'), 'ERR_PARAM_TYPE');
    expectError(() => c.OSSL_PARAM_ulong('k', -1), 'ERR_INVALID_PARAM');
    expectError(() => c.OSSL_PARAM_get_BN(c.OSSL_PARAM_octet_string('k', bytes)), 'ERR_PARAM_TYPE');
    expectError(() => c.OSSL_PARAM_get_int(c.OSSL_PARAM_BN('k', 2n ** 70n)), 'ERR_INVALID_PARAM');
    expectError(() => c.OSSL_PARAM_get_int(c.OSSL_PARAM_int('k', null)), 'ERR_PARAM_TYPE');
    expectError(() => c.OSSL_PARAM_set_int(c.OSSL_PARAM_utf8_string('k', null), 1), 'ERR_PARAM_TYPE');
    expectError(() => c.OSSL_PARAM_get_int(c.OSSL_PARAM_locate([], 'k')), 'ERR_MISSING_PARAM');
    expectError(() => c.OSSL_PARAM_locate([1], 'k'), 'ERR_PARAM_TYPE');
  });

  test('an array ends at OSSL_PARAM_END', () => {
    const params = [c.OSSL_PARAM_int('a', 1), c.OSSL_PARAM_END, c.OSSL_PARAM_int('b', 2)];
    expect(c.OSSL_PARAM_locate(params, 'a')).toBe(params[0]);
    expect(c.OSSL_PARAM_locate_const(params, 'b')).toBeNull();
  });

  test('a builder gives its parameters once', () => {
    const bld = c.OSSL_PARAM_BLD_new();
    c.OSSL_PARAM_BLD_push_int(bld, 'a', -1);
    c.OSSL_PARAM_BLD_push_size_t(bld, 'b', 2);
    expect(record(c.OSSL_PARAM_BLD_to_param(bld))).toEqual({ a: -1, b: 2n });
    expect(c.OSSL_PARAM_BLD_to_param(bld)).toEqual([]);
  });

  test('text becomes parameters by the descriptors, and those suit the idiomatic API', () => {
    const settable = c.EVP_PKEY_fromdata_settable(c.EVP_PKEY_CTX_new_id(c.EVP_PKEY_EC), c.EVP_PKEY_KEYPAIR);
    const params = [
      c.OSSL_PARAM_allocate_from_text(settable, 'group', 'P-256'),
      c.OSSL_PARAM_allocate_from_text(settable, 'hexpriv', '1f'),
    ];
    expect(PKey.fromData('EC', params).getBnParam('priv')).toBe(31n);
    expectError(() => c.OSSL_PARAM_allocate_from_text(settable, 'curve', 'P-256'), 'ERR_UNKNOWN_PARAM');
  });

  test('unknown parameters are ignored everywhere, and known ones are still checked', () => {
    const warnings = [];
    const context = new LibContext({ providers: [defaultProvider], onWarning: ({ code }) => warnings.push(code) });
    const stray = c.OSSL_PARAM_int('no-such-thing', 1);
    const group = c.OSSL_PARAM_utf8_string('group', 'P-256');
    const key = fromData('EC', c.EVP_PKEY_KEYPAIR, [stray, group, c.OSSL_PARAM_BN('priv', 5n)], context);
    expect(c.EVP_PKEY_set_params(key, [stray, c.OSSL_PARAM_utf8_string('point-format', 'compressed')])).toBe(1);
    expect(key.getOctetStringParam('pub')).toHaveLength(33);
    const ctx = c.EVP_PKEY_CTX_new(key);
    c.EVP_PKEY_sign_init_ex(ctx, [stray]);
    expect(c.EVP_PKEY_CTX_set_params(ctx, [stray])).toBe(1);
    expectError(() => c.EVP_PKEY_CTX_set_params(ctx, [c.OSSL_PARAM_int('digest', 1)]), 'ERR_PARAM_TYPE');
    const parameters = fromData('EC', c.EVP_PKEY_KEY_PARAMETERS, [group, c.OSSL_PARAM_BN('priv', 5n)]);
    expect(parameters.has(c.OSSL_KEYMGMT_SELECT_PRIVATE_KEY)).toBe(false);
    expect(warnings).toEqual(Array(4).fill('WARN_UNUSED_PARAM'));
  });
});

describe('BIGNUM', () => {
  test('conversions', () => {
    expect([c.BN_bin2bn(unhex('000102')), c.BN_bin2bn(new Uint8Array()), c.BN_hex2bn('-fF')]).toEqual([
      258n,
      0n,
      -255n,
    ]);
    expect([c.BN_bn2bin(-258n), c.BN_bn2bin(0n), c.BN_bn2binpad(258n, 3)].map(hex)).toEqual(['0102', '', '000102']);
    expect([0n, 10n, -2748n].map((value) => c.BN_bn2hex(value))).toEqual(['0', '0A', '-0ABC']);
    expect([c.BN_num_bits(0n), c.BN_num_bits(256n), c.BN_num_bytes(256n)]).toEqual([0, 9, 2]);
    expectError(() => c.BN_bn2binpad(258n, 1), 'ERR_INVALID_ARGUMENT');
    expectError(() => c.BN_hex2bn('0x10'), 'ERR_INVALID_ARGUMENT');
    expectError(() => c.BN_bn2bin(5), 'ERR_PARAM_TYPE');
  });

  test.each(['OPENSSL_cleanse', 'OPENSSL_clear_free'])('%s wipes', (name) => {
    const secret = unhex('0102');
    c[name](secret);
    expect(hex(secret)).toBe('0000');
  });
});

describe('the error queue', () => {
  const failTwice = () => {
    c.ERR_clear_error();
    return [
      expectError(() => c.EC_KEY_new_by_curve_name(1), 'ERR_INVALID_PARAM'),
      expectError(() => c.EVP_PKEY_CTX_new_id(c.EVP_PKEY_NONE), 'ERR_INVALID_ARGUMENT'),
    ];
  };

  test('gives each failure once, the oldest first', () => {
    const [first] = failTwice();
    const [oldest, newest] = [c.ERR_peek_error(), c.ERR_peek_last_error()];
    expect([c.ERR_get_error(), c.ERR_get_error(), c.ERR_get_error()]).toEqual([oldest, newest, 0]);
    expect([oldest, newest, 0].map((e) => c.ERR_reason_error_string(e))).toEqual([
      'ERR_INVALID_PARAM',
      'ERR_INVALID_ARGUMENT',
      null,
    ]);
    expect(c.ERR_error_string(oldest)).toBe(
      `error:0${oldest.toString(16).toUpperCase()}:evpkit::ERR_INVALID_PARAM:${first.message}`,
    );
  });

  test('printing empties it, and it keeps the last 16', () => {
    failTwice();
    expect(c.ERR_print_errors()).toMatch(/^error:.*ERR_INVALID_PARAM.*\nerror:.*ERR_INVALID_ARGUMENT.*\n$/);
    expect(c.ERR_get_error()).toBe(0);
    for (let nid = 1; nid <= 20; nid++) expectError(() => c.EC_GROUP_new_by_curve_name(nid), 'ERR_INVALID_PARAM');
    expect(
      c
        .ERR_print_errors()
        .match(/(?<=NID )\d+/g)
        .map(Number),
    ).toEqual(Array.from({ length: 16 }, (_, i) => i + 5));
  });

  test('a failure that passes through several C functions is queued once', () => {
    c.ERR_clear_error();
    expectError(() => c.d2i_PrivateKey(c.EVP_PKEY_EC, unhex('3000')), 'ERR_DECODE_FAILED');
    expect(c.ERR_print_errors().match(/^error:/gm)).toHaveLength(1);
  });
});
