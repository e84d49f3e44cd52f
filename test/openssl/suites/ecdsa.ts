import { createHash, sign } from 'node:crypto';
import { afterEach, describe, expect, test } from '@jest/globals';
import { invert } from '@noble/curves/abstract/modular.js';
import { EcdsaSignature } from 'evpkit/ec';
import { readCavp } from '../../support/cavp.js';
import { describeWith, TEST_DATA } from '../../support/outside.js';
import { expectError, hex, unhex } from '../../support/values.js';
import { c, DIGEST, MESSAGE, newEcKey, nodePrivate } from '../recorded.js';

describe('ECDSA', () => {
  test('an ECDSA_SIG is empty until it is set', () => {
    const sig = c.ECDSA_SIG_new();
    expect(c.ECDSA_SIG_get0(sig)).toEqual({ r: null, s: null });
    expectError(() => c.i2d_ECDSA_SIG(sig), 'ERR_INVALID_STATE');
    expectError(() => c.ECDSA_SIG_set0(sig, 1n, null), 'ERR_PARAM_TYPE');
    c.ECDSA_SIG_set0(sig, 1n, 128n);
    expect(hex(c.i2d_ECDSA_SIG(sig))).toBe('300702010102020080');
    const read = c.d2i_ECDSA_SIG(unhex('300702010102020080'));
    expect([c.ECDSA_SIG_get0_r(read), c.ECDSA_SIG_get0_s(read)]).toEqual([1n, 128n]);
    c.ECDSA_SIG_free(sig);
    expectError(() => c.ECDSA_SIG_get0(sig), 'ERR_INVALID_STATE', /freed/);
  });

  test('a wrong or malformed signature is false', () => {
    const key = newEcKey();
    const der = sign('sha256', MESSAGE, nodePrivate(key.toPKey()));
    const candidates = [
      der,
      der.subarray(1),
      Uint8Array.of(...der, 0),
      new Uint8Array(),
      c.ECDSA_sign(0, MESSAGE, key),
    ];
    expect(candidates.map((each) => c.ECDSA_verify(0, DIGEST, each, key))).toEqual([true, false, false, false, false]);
  });

  test('precomputed values sign once, with whatever key or function', () => {
    const key = newEcKey();
    const { kinv, rp } = c.ECDSA_sign_setup(key);
    const sig = c.ECDSA_do_sign_ex(DIGEST, kinv, rp, key);
    expect([c.ECDSA_SIG_get0_r(sig), c.ECDSA_do_verify(DIGEST, sig, key)]).toEqual([rp, true]);
    const fresh = c.ECDSA_sign_setup(key);
    for (const again of [
      () => c.ECDSA_do_sign_ex(MESSAGE, kinv, rp, key),
      () => c.ECDSA_sign_ex(0, MESSAGE, kinv, rp, c.EC_KEY_dup(key)),
      () => c.ECDSA_do_sign_ex(MESSAGE, kinv, rp, newEcKey()),
      () => c.ECDSA_do_sign_ex(MESSAGE, key.group.order - kinv, rp, key),
      () => c.ECDSA_do_sign_ex(MESSAGE, kinv, fresh.rp, key),
    ])
      expectError(again, 'ERR_INVALID_STATE', /reveal/);
    expect(c.ECDSA_verify(0, DIGEST, c.ECDSA_sign_ex(0, DIGEST, fresh.kinv, fresh.rp, key), key)).toBe(true);
    expectError(() => c.ECDSA_do_sign_ex(DIGEST, 5n, null, key), 'ERR_INVALID_ARGUMENT');
    expectError(() => c.ECDSA_do_sign_ex(DIGEST, 0n, 5n, key), 'ERR_INVALID_ARGUMENT');
  });
});

describeWith([TEST_DATA], 'ECDSA with chosen values', () => {
  test.each(['P-256', 'P-521', 'K-283'])("gives NIST's signatures on %s", (curve) => {
    const cases = readCavp('ecdsa-186-3/SigGen.txt').filter(({ sections }) => sections[0] === `${curve},SHA-256`);
    expect(cases).toHaveLength(15);
    for (const { Msg, ...numbers } of cases) {
      const [d, k, r, s] = ['d', 'k', 'R', 'S'].map((name) => c.BN_hex2bn(numbers[name]));
      const key = c.EC_KEY_new_by_curve_name(c.EC_curve_nist2nid(curve));
      c.EC_KEY_set_private_key(key, d);
      const digest = createHash('sha256').update(unhex(Msg)).digest();
      expect(c.ECDSA_SIG_get0(c.ECDSA_do_sign_ex(digest, invert(k, key.group.order), r, key))).toEqual({ r, s });
    }
  });
});

describe('EC_KEY_METHOD', () => {
  afterEach(() => c.EC_KEY_set_default_method(null));

  test('sign_sig serves a key that has no private half, in every signing call', () => {
    const [token, key] = [newEcKey(), c.EC_KEY_new_by_curve_name(c.NID_X9_62_prime256v1)];
    c.EC_KEY_set_public_key(key, c.EC_KEY_get0_public_key(token));
    const meth = c.EC_KEY_METHOD_new(c.EC_KEY_OpenSSL());
    expect(c.EC_KEY_set_method(key, meth)).toBe(1);
    const builtIn = c.EC_KEY_METHOD_get_sign(meth);
    c.EC_KEY_METHOD_set_sign(
      meth,
      builtIn.sign,
      () => builtIn.sign_setup(token),
      (dgst, kinv, r) => builtIn.sign_sig(dgst, kinv, r, token),
    );
    expect(c.EC_KEY_get_method(c.EC_KEY_dup(key))).toBe(meth);
    const setup = key.signSetup();
    const signatures = [
      c.ECDSA_do_sign(DIGEST, key),
      c.d2i_ECDSA_SIG(c.ECDSA_sign(0, DIGEST, key)),
      key.sign(DIGEST, { setup }),
    ];
    expect(signatures.map((sig) => c.ECDSA_do_verify(DIGEST, sig, token))).toEqual([true, true, true]);
    expect(signatures[2].r).toBe(setup.r);
    c.EC_KEY_set_method(key, c.EC_KEY_OpenSSL());
    c.EC_KEY_METHOD_free(meth);
    expectError(() => c.ECDSA_do_sign(DIGEST, key), 'ERR_INVALID_KEY', /private/);
  });

  test('verify_sig decides, and only 1 or true is a yes', () => {
    const [key, meth] = [newEcKey(), c.EC_KEY_METHOD_new(c.EC_KEY_get_default_method())];
    const wrong = new EcdsaSignature(1n, 1n);
    let answer;
    c.EC_KEY_METHOD_set_verify(meth, c.EC_KEY_METHOD_get_verify(meth).verify, () => answer);
    c.EC_KEY_set_method(key, meth);
    for (const ask of [
      () => c.ECDSA_do_verify(DIGEST, wrong, key),
      () => c.ECDSA_verify(0, DIGEST, wrong.toDer(), key),
      () => key.verify(DIGEST, wrong),
    ]) {
      expect([1, true, 0, false].map((value) => ((answer = value), ask()))).toEqual([true, true, false, false]);
      answer = -1;
      expectError(ask, 'ERR_PROVIDER_FAILED');
      answer = Promise.resolve(false);
      expectError(ask, 'ERR_PARAM_TYPE');
    }
  });

  test('keygen and compute_key can be replaced, and a null function fails', () => {
    const [key, meth] = [newEcKey(), c.EC_KEY_METHOD_new(null)];
    c.EC_KEY_set_method(key, meth);
    expect([c.EC_KEY_METHOD_get_keygen(meth), c.EC_KEY_METHOD_get_compute_key(meth)]).toEqual([null, null]);
    expectError(() => c.ECDSA_do_sign(DIGEST, key), 'ERR_UNSUPPORTED_ALGORITHM', /sign_sig/);
    c.EC_KEY_METHOD_set_keygen(meth, (own) => c.EC_KEY_set_private_key(own, 1n));
    c.EC_KEY_METHOD_set_compute_key(meth, (peer, own) => c.EC_KEY_OpenSSL().compute_key(peer, own).subarray(0, 4));
    c.EC_KEY_generate_key(key);
    expect(hex(c.ECDH_compute_key(key.group.generator, key, null))).toBe('6b17d1f2');
    c.EC_KEY_METHOD_set_keygen(meth, () => 0);
    expectError(() => c.EC_KEY_generate_key(key), 'ERR_PROVIDER_FAILED');
  });

  test('the default ECDSA method reaches new keys, and never an EVP_PKEY', () => {
    const [earlier, meth, builtIn] = [newEcKey(), c.ECDSA_METHOD_new(null), c.ECDSA_OpenSSL()];
    const fixed = new EcdsaSignature(1n, 2n);
    c.ECDSA_METHOD_set_sign(meth, () => fixed);
    c.ECDSA_METHOD_set_sign_setup(meth, () => ({ kinv: 3n, rp: 4n }));
    c.ECDSA_METHOD_set_verify(meth, () => 0);
    c.ECDSA_set_default_method(meth);
    const key = newEcKey();
    expect(c.ECDSA_get_default_method()).toBe(meth);
    expect([c.ECDSA_sign(0, DIGEST, key), c.ECDSA_sign_setup(key)]).toEqual([fixed.toDer(), { kinv: 3n, rp: 4n }]);
    expect(c.ECDSA_do_verify(DIGEST, c.ECDSA_do_sign(DIGEST, earlier), earlier)).toBe(true);
    const der = key.toPKey().signDigest(DIGEST);
    expect(c.ECDSA_verify(0, DIGEST, der, key)).toBe(false);
    c.ECDSA_set_method(key, builtIn);
    expect(c.ECDSA_verify(0, DIGEST, der, key)).toBe(true);
    c.ECDSA_METHOD_free(meth);
  });

  test('an idiomatic method serves the C names too', () => {
    const key = newEcKey();
    key.method = { sign: () => new EcdsaSignature(1n, 2n) };
    expect(hex(c.ECDSA_sign(0, DIGEST, key))).toBe('3006020101020102');
  });

  test('a misspelt function, and a change to the built-in method, are refused', () => {
    expectError(() => c.EC_KEY_set_method(newEcKey(), { signSetup: () => 0 }), 'ERR_INVALID_ARGUMENT', /sign_setup/);
    expectError(() => c.EC_KEY_set_method(newEcKey(), { sign: 1 }), 'ERR_PARAM_TYPE');
    expectError(() => c.EC_KEY_METHOD_set_keygen(c.EC_KEY_OpenSSL(), null), 'ERR_INVALID_STATE');
  });
});
