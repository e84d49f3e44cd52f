import { constants, createHash, privateDecrypt, privateEncrypt, publicEncrypt, sign, verify } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { describe, expect, jest, test } from '@jest/globals';
import { Digest, LibContext, PKey } from 'evpkit';
import base from 'evpkit/providers/base';
import fips from 'evpkit/providers/fips';
import fc from 'fast-check';
import { RsaKey } from '../../../src/algorithms/rsa/key.js';
import { applyMask } from '../../../src/algorithms/rsa/padding/mgf1.js';
import { WasmModulus } from '../../../src/math/wasm/wide-modulus.js';
import { scratch } from '../../formats/support.js';
import { describeWith, openssl, OPENSSL } from '../../support/outside.js';
import { expectError, hex, utf8 } from '../../support/values.js';
import { keyPair, MESSAGE } from './support.js';

const PSS = { 'pad-mode': 'pss' };
const digestOf = (name, data = MESSAGE) => createHash(name).update(data).digest();
const theirPss = (key, saltLength) => ({ key, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength });

describe('signatures', () => {
  test.each(['MD5', 'RIPEMD160', 'SHA1', 'SHA256', 'SHA512-224', 'SHA3-384'])("with %s are node:crypto's", (digest) => {
    const { ours, theirs } = keyPair(1024);
    const expected = sign(digest, MESSAGE, theirs);
    expect([ours.sign(MESSAGE, { digest }), ours.signDigest(digestOf(digest), { digest })]).toEqual([
      expected,
      expected,
    ]);
    expect([MESSAGE, utf8('other')].map((data) => ours.verify(data, expected, { digest }))).toEqual([true, false]);
  });

  test('a ready digest that is not named is signed bare', () => {
    const { ours, theirs } = keyPair(1024);
    expect(ours.signDigest(MESSAGE)).toEqual(privateEncrypt(theirs, MESSAGE));
  });

  // At 1025 bits the encoded message is a byte shorter than the modulus.
  test.each([1024, 1025, 1026, 1031])('PSS travels both ways at %i bits', (bits) => {
    const { ours, theirs } = keyPair(bits);
    const longest = Math.ceil((bits - 1) / 8) - 34;
    for (const [saltlen, length] of [
      [undefined, 32],
      ['digest', 32],
      ['0', 0],
      [7, 7],
      ['max', longest],
      [-3, longest],
    ]) {
      expect(verify('sha256', MESSAGE, theirPss(theirs, length), ours.sign(MESSAGE, { ...PSS, saltlen }))).toBe(true);
      const signature = sign('sha256', MESSAGE, theirPss(theirs, length));
      const verdicts = [saltlen, 'auto', '9'].map((wanted) =>
        ours.verify(MESSAGE, signature, { ...PSS, saltlen: wanted }),
      );
      expect(verdicts).toEqual([true, true, false]);
    }
    expectError(() => ours.sign(MESSAGE, { ...PSS, saltlen: longest + 1 }), 'ERR_INVALID_PARAM');
  });

  test.each([{}, PSS, { 'pad-mode': 'x931' }])('a changed or malformed one is false with %j', (params) => {
    const { ours } = keyPair(1024);
    const signature = ours.sign(MESSAGE, params);
    const flipped = fc
      .nat(1023)
      .map((bit) => signature.map((byte, i) => (i === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte)));
    const odd = fc.constantFrom(
      new Uint8Array(),
      signature.slice(1),
      Uint8Array.of(0, ...signature),
      signature.map(() => 255),
    );
    expect(ours.verify(MESSAGE, signature, params)).toBe(true);
    fc.assert(fc.property(fc.oneof(flipped, odd), (bad) => !ours.verify(MESSAGE, bad, params)));
  });

  test.each([
    { saltlen: '20' },
    { 'mgf1-digest': 'SHA1' },
    { 'pad-mode': 'none' },
    { 'pad-mode': 'oaep' },
    { ...PSS, saltlen: 'long' },
  ])(
    '%j is refused',
    (params) => void expectError(() => keyPair(1024).ours.sign(MESSAGE, params), 'ERR_INVALID_PARAM'),
  );

  test('a restricted key brings its own parameters, and allows no weaker ones', () => {
    const key = PKey.generate('RSA-PSS', { bits: 1024, digest: 'SHA384', 'mgf1-digest': 'SHA256', saltlen: 24 });
    expect(key.getUtf8StringParam('mandatory-digest')).toBe('SHA2-384');
    const pem = key.encode({ format: 'pem' });
    expect(verify('sha384', MESSAGE, pem, key.sign(MESSAGE))).toBe(true);
    expect(key.verify(MESSAGE, sign('sha384', MESSAGE, pem))).toBe(true);
    for (const params of [
      { digest: 'SHA256' },
      { 'mgf1-digest': 'SHA384' },
      { saltlen: '23' },
      { 'pad-mode': 'pkcs1' },
    ])
      expectError(() => key.sign(MESSAGE, params), 'ERR_INVALID_PARAM');
    expectError(() => key.encrypt(MESSAGE), 'ERR_UNSUPPORTED_ALGORITHM');

    const loose = PKey.fromData(
      'RSA-PSS',
      key.toData().filter(({ type }) => type === 'unsigned-integer'),
    );
    const verdicts = ['23', '25'].map((saltlen) => {
      const signature = loose.sign(MESSAGE, { digest: 'SHA384', 'mgf1-digest': 'SHA256', saltlen });
      return key.verify(MESSAGE, signature, { saltlen: 'auto' });
    });
    expect(verdicts).toEqual([false, true]);
  });

  test('the secret exponents never meet the same number twice', () => {
    const { ours, theirs } = keyPair(1024);
    const seen = new Set();
    const original = WasmModulus.prototype.pow;
    const watcher = jest.spyOn(WasmModulus.prototype, 'pow').mockImplementation(function (input, exponent) {
      seen.add(hex(input));
      return original.call(this, input, exponent);
    });
    for (let i = 0; i < 70; i++) expect(ours.sign(MESSAGE)).toEqual(sign('sha256', MESSAGE, theirs));
    watcher.mockRestore();
    expect(seen.size).toBe(70);
  });
});

describe('encryption', () => {
  test.each([undefined, 'SHA256'])('OAEP with the digest %s travels both ways', (digest) => {
    const { ours, theirs } = keyPair(1024);
    const room = digest ? 62 : 86;
    const roundTrip = (plaintext, label) => {
      const [params, options] = [
        { digest, 'oaep-label': label },
        { key: theirs, oaepHash: digest, oaepLabel: label },
      ];
      expect(privateDecrypt(options, ours.encrypt(plaintext, params))).toEqual(plaintext);
      expect(ours.decrypt(publicEncrypt(options, plaintext), params)).toEqual(plaintext);
    };
    const examples = [0, room].map((length) => [new Uint8Array(length), new Uint8Array()]);
    fc.assert(fc.property(fc.uint8Array({ maxLength: room }), fc.uint8Array(), roundTrip), { examples, numRuns: 15 });
    expectError(() => ours.encrypt(new Uint8Array(room + 1), { digest }), 'ERR_INVALID_ARGUMENT', `at most ${room}`);
  });

  test('every fault in the padding gets the same error', () => {
    const { ours } = keyPair(1024);
    const sha1 = Digest.fetch('SHA1');
    const ciphertextOf = (change) => {
      const block = Uint8Array.of(...new Uint8Array(21), ...digestOf('sha1', utf8('')), ...new Uint8Array(85), 1, 0);
      change(block);
      applyMask(block.subarray(21), block.subarray(1, 21), sha1);
      applyMask(block.subarray(1, 21), block.subarray(21), sha1);
      return ours.encrypt(block, { 'pad-mode': 'none' });
    };
    expect(ours.decrypt(ciphertextOf(() => undefined))).toEqual(Uint8Array.of(0));
    // The first byte, the label's digest, the zeros, and the separator missing or wrong.
    const messages = [
      [0, 1],
      [40, 1],
      [60, 2],
      [126, 1],
      [126, 2],
    ].map(([index, flip]) => {
      const ciphertext = ciphertextOf((block) => (block[index] ^= flip));
      return expectError(() => ours.decrypt(ciphertext), 'ERR_DECRYPT_FAILED').message;
    });
    expect(new Set(messages).size).toBe(1);
    for (const bad of [new Uint8Array(127), new Uint8Array(128).fill(255)])
      expectError(() => ours.decrypt(bad), 'ERR_DECRYPT_FAILED');
  });

  test('PKCS#1 v1.5 decryption is refused, with the reason', () => {
    const { ours } = keyPair(1024);
    const params = { 'pad-mode': 'pkcs1' };
    expectError(
      () => ours.decrypt(ours.encrypt(MESSAGE, params), params),
      'ERR_UNSUPPORTED_ALGORITHM',
      /Bleichenbacher/,
    );
  });

  test('RSASVE shares a secret', () => {
    const { ours, theirs } = keyPair(1024);
    const { ciphertext, secret } = ours.encapsulate({ operation: 'RSASVE' });
    expect(privateDecrypt({ key: theirs, padding: constants.RSA_NO_PADDING }, ciphertext)).toEqual(secret);
    expect(ours.decapsulate(ciphertext)).toEqual(secret);
    expectError(() => ours.decapsulate(new Uint8Array(128)), 'ERR_DECRYPT_FAILED');
  });
});

describeWith([OPENSSL], 'with openssl', () => {
  const path = scratch();
  const pkeyutl = (action, input, ...options) => {
    writeFileSync(path('key.pem'), keyPair(1024).pem);
    return openssl(
      ['pkeyutl', action, '-inkey', path('key.pem'), ...options.flatMap((option) => ['-pkeyopt', option])],
      input,
    );
  };

  test.each(['SHA1', 'SHA256', 'SHA384', 'SHA512'])('X9.31 with %s gives the same signature', (digest) => {
    const { ours } = keyPair(1024);
    const params = { 'pad-mode': 'x931', digest };
    const expected = pkeyutl('-sign', digestOf(digest), `digest:${digest}`, 'rsa_padding_mode:x931');
    expect([ours.sign(MESSAGE, params), ours.verify(MESSAGE, expected, params)]).toEqual([expected, true]);
  });

  test('it decrypts PKCS#1 v1.5, and OAEP with two digests', () => {
    const { ours } = keyPair(1024);
    expect(pkeyutl('-decrypt', ours.encrypt(MESSAGE, { 'pad-mode': 'pkcs1' }))).toEqual(MESSAGE);
    const ciphertext = ours.encrypt(MESSAGE, { digest: 'SHA256', 'mgf1-digest': 'SHA1' });
    expect(pkeyutl('-decrypt', ciphertext, 'rsa_padding_mode:oaep', 'rsa_oaep_md:sha256', 'rsa_mgf1_md:sha1')).toEqual(
      MESSAGE,
    );
  });
});

describe('the FIPS provider', () => {
  const fipsOptions = (onSelfTest?) => ({
    context: new LibContext({ providers: [fips, base], properties: 'fips=yes', onSelfTest }),
  });

  test('makes keys that pass its check', () => {
    const key = PKey.generate('RSA', {}, fipsOptions());
    key.check();
    expect([key.getIntParam('fips-indicator'), key.verify(MESSAGE, key.sign(MESSAGE, PSS), PSS)]).toEqual([1, true]);
    expect(key.decrypt(key.encrypt(MESSAGE))).toEqual(MESSAGE);
  });

  test('refuses what is not approved', () => {
    const options = fipsOptions();
    const [key, weak] = [2048, 1024].map((bits) => keyPair(bits, options).ours);
    const refused = [
      ...[{ bits: 2047 }, { bits: 2049 }, { e: 3 }, { primes: 3 }].map(
        (params) => () => PKey.generate('RSA', params, options),
      ),
      ...[{ digest: 'SHA1' }, { 'pad-mode': 'x931' }, { ...PSS, saltlen: '33' }].map(
        (params) => () => key.sign(MESSAGE, params),
      ),
      () => key.encrypt(MESSAGE, { 'pad-mode': 'pkcs1' }),
      () => weak.sign(MESSAGE),
      () => weak.encrypt(MESSAGE),
      () => weak.encapsulate(),
    ];
    for (const action of refused) expectError(action, 'ERR_NOT_APPROVED');
    expectError(() => weak.check(), 'ERR_INVALID_KEY', /2048/);
    expect([weak.getIntParam('fips-indicator'), weak.verify(MESSAGE, weak.sign(MESSAGE, { 'key-check': 0 }))]).toEqual([
      0,
      true,
    ]);
  });

  test('stops if a new key computes wrongly', () => {
    const options = fipsOptions();
    const fault = jest.spyOn(RsaKey.prototype, 'publicOperation').mockReturnValue(new Uint8Array(256));
    try {
      expectError(() => PKey.generate('RSA', {}, options), 'ERR_SELF_TEST_FAILED', 'pairwise');
    } finally {
      fault.mockRestore();
    }
    expectError(() => PKey.generate('EC', { group: 'P-256' }, options), 'ERR_SELF_TEST_FAILED');
  });

  test.each(['RSA signature', 'RSA OAEP', 'RSA'])('stops if the self-test "%s" fails', (name) => {
    const corrupt = (event) => void (event.name === name && (event.result[9] ^= 1));
    expectError(() => PKey.generate('RSA', {}, fipsOptions(corrupt)), 'ERR_SELF_TEST_FAILED');
  });
});
