import { createPrivateKey, getDiffieHellman } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { PKey, Selection } from 'evpkit';
import { strengthOf } from '../../../src/algorithms/rsa/key.js';
import { modInverse } from '../../../src/math/integers.js';
import { describeWith, openssl, OPENSSL } from '../../support/outside.js';
import { expectError, expectRejection, hex, record } from '../../support/values.js';
import { keyPair, MESSAGE } from './support.js';

const valuesOf = (bits = 1024) => record(keyPair(bits).ours.toData());
const primesOf = (values) => Object.keys(values).flatMap((name) => (name.includes('factor') ? [values[name]] : []));
const PRIME = BigInt(`0x${hex(getDiffieHellman('modp2').getPrime())}`);

describe('import', () => {
  test("the manual's example gets its CRT values", () => {
    const [n, e, d] = [0xbc747fc5n, 0x10001n, 0x7b133399n];
    const key = PKey.fromData('RSA', { n, e, d });
    const values = record(key.toData());
    const [p, q] = primesOf(values);
    expect([p * q, p > q && q > 1n, (values['rsa-coefficient1'] * q) % p]).toEqual([n, true, 1n]);
    expect(values).toMatchObject({ n, e, d, 'rsa-exponent1': d % (p - 1n), 'rsa-exponent2': d % (q - 1n) });
    expect([key.bits, key.maxSize]).toEqual([32, 4]);
    key.check();
    key.check('public');
    const raw = { 'pad-mode': 'none' };
    expect(key.decrypt(key.encrypt(Uint8Array.of(1, 2, 3, 4), raw), raw)).toEqual(Uint8Array.of(1, 2, 3, 4));
    expectError(() => key.sign(MESSAGE), 'ERR_INVALID_PARAM');
    expect(key.verify(MESSAGE, new Uint8Array(4), { 'pad-mode': 'pss' })).toBe(false);
  });

  test('a textbook key decrypts every number', () => {
    const key = PKey.fromData('RSA', { n: 55, e: 3, d: 27 });
    for (let m = 0; m < 55; m++) expect(key.decrypt(Uint8Array.of(m ** 3 % 55), { 'pad-mode': 'none' })[0]).toBe(m);
  });

  test.each([2, 3])('the %i primes of a key are found from n, e and d', async (primes) => {
    const full = record(PKey.generate('RSA', { bits: 1024, primes }).toData());
    const { n, e, d } = full;
    expect(record(PKey.fromData('RSA', { n, e, d }).toData())).toEqual(full);
    expect(record((await PKey.fromDataAsync('RSA', { n, e, d })).toData())).toEqual(full);
  });

  describe('of a large n, e and d', () => {
    const [p, q, r] = ['modp15', 'modp14', 'modp5'].map((name) =>
      BigInt(`0x${hex(getDiffieHellman(name).getPrime())}`),
    );
    const keyOf = (primes, e = 65_537n) => {
      const totient = primes.reduce((product, prime) => product * (prime - 1n), 1n);
      return { n: primes.reduce((product, prime) => product * prime), e, d: modInverse(e, totient) };
    };

    test.each([
      ['two primes', [p, q], 65_537n],
      ['two primes and a long e', [p, q], 2n ** 255n - 19n],
      ['a tiny prime', [q, 1019n], 65_537n],
      ['three primes', [q, r, PRIME], 65_537n],
    ])('with %s finds them', (_, primes, e) => {
      expect(primesOf(record(PKey.fromData('RSA', keyOf(primes, e)).toData()))).toEqual(primes);
    });

    test('refuses junk before any search', () => {
      const good = keyOf([p, q]);
      const manyTwos = { n: (12_345n << 16_300n) + 1n, e: 65_537n, d: modInverse(65_537n, 1n << 16_300n) };
      for (const values of [
        { ...good, d: good.d + 2n },
        { ...good, n: good.n + 2n },
        { ...keyOf([q, r]), d: 3n },
        keyOf([p]),
        manyTwos,
      ]) {
        expectError(() => PKey.fromData('RSA', values), 'ERR_INVALID_KEY', /private exponent|distinct/);
      }
    });
  });

  test("CRT values derived from the primes are OpenSSL's", () => {
    const full = valuesOf();
    const given = Object.fromEntries(Object.entries(full).filter(([name]) => !/exponent|coefficient/.test(name)));
    expect(record(PKey.fromData('RSA', given).toData())).toEqual(full);
  });

  test.each([
    ['ERR_MISSING_PARAM', /"n"/, () => ({ n: undefined })],
    ['ERR_MISSING_PARAM', /"e"/, () => ({ e: undefined })],
    ['ERR_MISSING_PARAM', /"d"/, () => ({ d: undefined })],
    ['ERR_MISSING_PARAM', /"rsa-factor2"/, () => ({ 'rsa-factor2': undefined })],
    ['ERR_MISSING_PARAM', /"rsa-factor3"/, () => ({ 'rsa-coefficient2': 5n })],
    ['ERR_INVALID_KEY', /"n".*odd/, ({ n }) => ({ n: n + 1n })],
    ['ERR_INVALID_KEY', /product/, ({ n }) => ({ n: n + 2n })],
    ['ERR_INVALID_KEY', /"e"/, () => ({ e: 1n })],
    ['ERR_INVALID_KEY', /"e"/, () => ({ e: 65_536n })],
    ['ERR_INVALID_KEY', /"d"/, ({ n }) => ({ d: n })],
    ['ERR_INVALID_KEY', /"rsa-factor1"/, () => ({ 'rsa-factor1': 1n })],
    ['ERR_INVALID_KEY', /"rsa-exponent2"/, ({ d }) => ({ 'rsa-exponent2': d })],
    ['ERR_LIMIT_EXCEEDED', /16385/, () => ({ n: (1n << 16_384n) + 1n })],
    ['ERR_LIMIT_EXCEEDED', /exponent/, () => ({ n: (1n << 4095n) + 1n, e: (1n << 256n) + 1n })],
    ['ERR_UNKNOWN_PARAM', /saltlen/, () => ({ saltlen: 20 })],
  ])('%s, %s', (code, message, change) => {
    const values = valuesOf();
    expectError(() => PKey.fromData('RSA', { ...values, ...change(values) }), code, message);
  });

  test('n, e and d that are no key are refused', () => {
    const { n, e, d } = valuesOf();
    expectError(() => PKey.fromData('RSA', { n, e, d: d + 2n }), 'ERR_INVALID_KEY', /private exponent/);
    // 3 * d is 1 modulo p - 1, and then modulo p * (p - 1).
    const inverseOf3 = (order) => ((order % 3n === 1n ? 2n : 1n) * order + 1n) / 3n;
    for (const [modulus, order] of [
      [PRIME, PRIME - 1n],
      [PRIME ** 2n, PRIME * (PRIME - 1n)],
    ]) {
      expectError(
        () => PKey.fromData('RSA', { n: modulus, e: 3, d: inverseOf3(order) }),
        'ERR_INVALID_KEY',
        /distinct/,
      );
    }
  });

  test('a modulus at the limit works', () => {
    const key = PKey.fromData('RSA', { n: (1n << 16_384n) - 1n, e: 3 });
    const block = new Uint8Array(2048).fill(5, -1);
    expect(key.encrypt(block, { 'pad-mode': 'none' })).toEqual(new Uint8Array(2048).fill(125, -1));
  });
});

describe('a key', () => {
  test('gives only the parts selected', () => {
    const { ours: key } = keyPair();
    expect([key.bits, key.securityBits, key.maxSize]).toEqual([2048, 112, 256]);
    expect(Object.keys(record(key.toData(Selection.publicKey)))).toEqual(['n', 'e']);
    expect(key.toData(Selection.parameters)).toEqual([]);
    for (const half of [
      key.dup(Selection.publicKey),
      PKey.fromData('RSA', key.toData(), { selection: Selection.publicKey }),
    ]) {
      expect([half.has(Selection.privateKey), half.equals(key)]).toEqual([false, true]);
      expectError(() => half.sign(MESSAGE), 'ERR_INVALID_KEY');
    }
    expect(key.equals(keyPair(1024).ours)).toBe(false);
  });

  test('outlives its copy', () => {
    const { ours: key } = keyPair(1024);
    const copy = key.dup();
    const signature = copy.sign(MESSAGE);
    copy.free();
    expect(key.sign(MESSAGE)).toEqual(signature);
  });

  test("has libcrypto's strength", () => {
    const sizes = [512, 1024, 2048, 3072, 4096, 6144, 7680, 8192, 15_360];
    expect(sizes.map(strengthOf)).toEqual([56, 80, 112, 128, 152, 176, 192, 200, 256]);
  });

  test.each(['d', 'rsa-exponent1', 'rsa-exponent2', 'rsa-coefficient1'])('with a wrong %s fails its check', (name) => {
    const values = valuesOf();
    const key = PKey.fromData('RSA', { ...values, [name]: values[name] - 2n });
    expectError(() => key.check(), 'ERR_INVALID_KEY', `"${name}"`);
    // The faulty signature would have given away a prime.
    if (name !== 'd') expectError(() => key.sign(MESSAGE), 'ERR_INVALID_KEY', /withheld/);
  });

  test('with a composite factor fails its check', async () => {
    const { n, e, d } = valuesOf();
    const key = PKey.fromData('RSA', { n: n * PRIME, e, d, 'rsa-factor1': n, 'rsa-factor2': PRIME });
    await expectRejection(key.checkAsync('pairwise'), 'ERR_INVALID_KEY', /not prime/);
  });

  test('fails the public check if n is easy to factor', () => {
    keyPair().ours.check('public');
    for (const n of [PRIME, PRIME ** 2n, 751n * PRIME])
      expectError(() => PKey.fromData('RSA', { n, e: 65_537 }).check(), 'ERR_INVALID_KEY');
  });
});

describe('generation', () => {
  test('makes 2048 bits and 65537 by default, and reports progress', async () => {
    const steps = new Set();
    const key = await PKey.generateAsync('RSA', {}, { onProgress: ({ potential }) => steps.add(potential) });
    const details = createPrivateKey(key.encode({ format: 'pem' })).asymmetricKeyDetails;
    expect([details.modulusLength, details.publicExponent, [...steps]]).toEqual([2048, 65_537n, [0, 1, 3]]);
  });

  test('can be aborted by a timer', async () => {
    await expectRejection(PKey.generateAsync('RSA', { bits: 8192 }, { signal: AbortSignal.timeout(5) }), 'ERR_ABORTED');
  });

  test.each([
    { bits: 511 },
    { bits: -1 },
    { primes: 1 },
    { primes: 4 },
    { e: 1 },
    { e: 4 },
    { saltlen: -1 },
    { saltlen: 235 },
    { digest: 'MD5' },
  ])('refuses %j', (params) => void expectError(() => PKey.generate('RSA-PSS', params), 'ERR_INVALID_PARAM'));

  test('refuses a size over the limit, and parameters alone', () => {
    expectError(() => PKey.generate('RSA', { bits: 16_385 }), 'ERR_LIMIT_EXCEEDED');
    expectError(() => PKey.generateParameters('RSA'), 'ERR_UNSUPPORTED_ALGORITHM');
  });
});

describeWith([OPENSSL], 'openssl accepts a new key', () => {
  test.each([{ bits: 512 }, { bits: 777, e: 3 }, { bits: 1025, primes: 3 }, { bits: 4096, primes: 4 }])(
    '%j',
    (params) => {
      const key = PKey.generate('RSA', params);
      const output = String(openssl(['pkey', '-check', '-text', '-noout'], key.encode({ format: 'pem' })));
      expect(output).toContain(`Key is valid\nPrivate-Key: (${params.bits} bit, ${params.primes ?? 2} primes)`);
      expect(key.verify(MESSAGE, key.sign(MESSAGE))).toBe(true);
    },
  );
});
