import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { EcGroup } from 'evpkit/ec';
import { describeWith, readData, ROOT, TEST_DATA } from '../../support/outside.js';
import { LIBCRYPTO, runC } from '../libcrypto.js';
import { c } from '../recorded.js';

/** These came after OpenSSL 3.0, so older headers lack them. */
const LATER =
  /TYPES_EX|DHKEM_IKM|PARAM_FIPS_|ML_KEM|NONCE_TYPE|INSTANCE|CONTEXT_STRING|IKME|ML_DSA|SLH_DSA|DETERMINISTIC|MESSAGE_ENCODING|PARAM_MU|SIGNATURE_PARAM_TEST|AUTO_DIGEST_MAX/;

const runMain = (body) => runC(`#include "show.h"\n#include <openssl/core_dispatch.h>\nint main(void) {\n${body}\n}`);

describeWith([LIBCRYPTO], 'against the headers', () => {
  test('every constant has its value', () => {
    const constants = Object.keys(c).filter((name) => ['number', 'string'].includes(typeof c[name]));
    const print = (name) =>
      typeof c[name] === 'string' ? `printf("${name} %s\\n", ${name});` : `printf("${name} %ld\\n", (long) ${name});`;
    const lines = runMain(
      constants.map((name) => (LATER.test(name) ? `#ifdef ${name}\n${print(name)}\n#endif` : print(name))).join('\n'),
    );
    expect(lines.length).toBeGreaterThan(300);
    expect(lines).toEqual(lines.map((line) => line.split(' ')[0]).map((name) => `${name} ${c[name]}`));
  });

  test('every curve has its NID, short name and NIST name', () => {
    const lines = runMain(`EC_builtin_curve all[200];
      for (size_t i = 0, n = EC_get_builtin_curves(all, 200); i < n; i++) {
        const char *nist = EC_curve_nid2nist(all[i].nid);
        printf("%d %s %s\\n", all[i].nid, OBJ_nid2sn(all[i].nid), nist ? nist : "null");
      }`);
    const ours = c.EC_get_builtin_curves().map(({ nid }) => `${nid} ${c.OBJ_nid2sn(nid)} ${c.EC_curve_nid2nist(nid)}`);
    expect(ours.sort()).toEqual(lines.sort());
  });
});

describeWith([TEST_DATA], 'the list of C names', () => {
  test('each is exported', () => {
    const wanted = readData('manual/c-names.txt').trim().split(/\s+/);
    expect(wanted.filter((name) => c[name] === undefined)).toEqual([]);
  });
});

test('nothing but C names is exported', () => {
  const prefix = /^(BN|CRYPTO|ECDH|ECDSA|EC|ERR|EVP|NID|OBJ|OPENSSL|OSSL|PEM|POINT|RSA|d2i|i2d|i2o|o2i)_/;
  expect(Object.keys(c).filter((name) => !prefix.test(name))).toEqual([]);
});

test('the docs list every function', () => {
  const listed = new Set(readFileSync(join(ROOT, 'docs/reference/api/openssl.md'), 'utf8').match(/\w+/g));
  expect(Object.keys(c).filter((name) => typeof c[name] === 'function' && !listed.has(name))).toEqual([]);
});

test('each of the 82 curves is found by its NID', () => {
  const names = EcGroup.names();
  expect([names.length, c.EC_get_builtin_curves().length]).toEqual([82, 82]);
  expect(names.map((name) => c.EC_GROUP_new_by_curve_name(c.OBJ_sn2nid(name)).value.name)).toEqual(names);
});

test('names and OIDs give NIDs, and unknown ones NID_undef', () => {
  expect([c.OBJ_txt2nid('1.3.132.0.10'), c.OBJ_txt2nid('secp256k1'), c.EC_curve_nist2nid('P-384')]).toEqual([
    714, 714, 715,
  ]);
  expect([c.OBJ_sn2nid('P-256'), c.OBJ_txt2nid('1.2.3'), c.EC_curve_nist2nid('secp384r1')]).toEqual([0, 0, 0]);
  expect([c.OBJ_nid2sn(1), c.EC_curve_nid2nist(1)]).toEqual([null, null]);
});
