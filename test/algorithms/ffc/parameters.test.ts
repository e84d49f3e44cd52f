import { checkPrimeSync, getDiffieHellman } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { PKey, Selection } from 'evpkit';
import { describeWith, openssl, OPENSSL } from '../../support/outside.js';
import { expectError, expectRejection, hex, record } from '../../support/values.js';
import { altered, lazy, numbersOf, pem } from './support.js';

const genparam = (type, params, ...more) => {
  const options = Object.entries(params).flatMap(([name, value]) => ['-pkeyopt', `${name}:${value}`]);
  return String(openssl(['genpkey', '-genparam', '-algorithm', type, ...options, ...more]));
};
const bitsOf = (value) => value.toString(2).length;

describe('named groups', () => {
  test.each([
    ['modp_1536', 'modp5'],
    ['modp_2048', 'modp14'],
    ['modp_3072', 'modp15'],
    ['modp_4096', 'modp16'],
    ['modp_6144', 'modp17'],
    ['modp_8192', 'modp18'],
  ])("%s is node:crypto's %s", (group, theirs) => {
    expect(numbersOf(group).p.toString(16)).toBe(getDiffieHellman(theirs).getPrime('hex'));
  });

  describeWith([OPENSSL], 'openssl', () => {
    const ffdhe = [2048, 3072, 4096, 6144, 8192].map((bits) => `ffdhe${bits}`);
    test.each([...ffdhe, 'dh_1024_160', 'dh_2048_224', 'dh_2048_256'])('writes the same %s', (group) => {
      const theirs = genparam('DHX', { group });
      expect(pem(PKey.generateParameters('DHX', { group }))).toBe(theirs);
      expect(PKey.decode(theirs).getUtf8StringParam('group')).toBe(group);
    });
  });

  test('p and g alone bring back the name and q', () => {
    const { p, q, g } = numbersOf('ffdhe3072');
    expect(record(PKey.fromData('DH', { p, g }).toData())).toMatchObject({ group: 'ffdhe3072', q });
    expect(record(PKey.fromData('DH', { p, g: 5 }).toData())).not.toHaveProperty('group');
  });

  // The sizes are what EVP_PKEY_get_bits, _get_security_bits and _get_size give.
  test.each([
    [{}, 2048, 112, 225],
    [{ type: 'group', pbits: 4096 }, 4096, 128, 325],
    [{ group: 'FFDHE8192' }, 8192, 192, 400],
    [{ group: 'dh_1024_160' }, 1024, 80, 160],
    [{ group: 'ffdhe2048', priv_len: 300 }, 2048, 112, 300],
  ])('a key for %j', (params, bits, securityBits, privateBits) => {
    const key = PKey.generate('DH', params);
    expect([key.bits, key.securityBits, key.maxSize]).toEqual([bits, securityBits, bits / 8]);
    expect(bitsOf(key.getBnParam('priv'))).toBeLessThanOrEqual(privateBits);
    expect(bitsOf(key.getBnParam('priv'))).toBeGreaterThan(privateBits - 40);
    key.check();
  });
});

describeWith([OPENSSL], 'a seed gives openssl the same parameters', () => {
  test.each([
    ['DSA', { type: 'fips186_4', pbits: 1024, qbits: 160, gindex: 7 }],
    ['DSA', { type: 'fips186_4', pbits: 1100, qbits: 224, digest: 'SHA384' }],
    ['DSA', { type: 'fips186_2', pbits: 1024, qbits: 160, digest: 'SHA256', gindex: 1 }],
    ['DSA', { pbits: 700 }],
    ['DHX', { pbits: 1024, qbits: 256 }],
    ['DHX', { type: 'fips186_4', pbits: 1024, qbits: 160, gindex: 0 }],
  ])('%s %j', (type, params) => {
    const key = PKey.generateParameters(type, params);
    const theirs = genparam(type, { ...params, hexseed: hex(key.getOctetStringParam('seed')) }, '-text');
    expect(pem(key) + key.encode({ format: 'text' })).toBe(theirs);
    key.check();
  });
});

describe('safe primes', () => {
  test.each([
    [undefined, 2n, 24n],
    [5, 5n, 60n],
    [3, 3n, 12n],
  ])('for the generator %s', (generator, g, step) => {
    const key = PKey.generateParameters('DH', { pbits: 512, 'safeprime-generator': generator });
    const p = key.getBnParam('p');
    expect([key.bits, key.getBnParam('g'), p % step]).toEqual([512, g, step - 1n]);
    expect([checkPrimeSync(p), checkPrimeSync(p >> 1n)]).toEqual([true, true]);
  });
});

describe('the parameter check', () => {
  const made = lazy(() => PKey.generateParameters('DSA', { type: 'fips186_4', pbits: 1024, qbits: 160, gindex: 3 }));
  const plain = lazy(() => PKey.generateParameters('DSA', { type: 'fips186_2', pbits: 1024 }));

  test.each([
    [made, () => ({ gindex: 4 }), /"gindex"/],
    [made, () => ({ digest: 'SHA256', 'validate-g': 0 }), /give q/],
    [made, () => ({ 'validate-legacy': 1 }), /FIPS 186-2/],
    [made, () => ({ pcounter: -1 }), /"pcounter"/],
    [made, ({ pcounter }) => ({ pcounter: pcounter + 1 }), /give p/],
    [made, ({ seed }) => ({ seed: seed.subarray(1), gindex: -1 }), /shorter/],
    [made, ({ g }) => ({ g: g + 1n }), /order q/],
    [made, () => ({ g: 1 }), /range/],
    [made, ({ p }) => ({ p: p + 1n }), /even/],
    [made, ({ q }) => ({ q: q + 2n }), /divide/],
    [made, () => ({ j: 6 }), /cofactor/],
    [plain, () => ({ hindex: 3 }), /"hindex"/],
    [plain, () => ({ 'validate-legacy': 0 }), /FIPS 186-4/],
  ])('finds fault %#', (key, change, reason) => {
    expectError(() => altered(key(), change(record(key().toData()))).check(), 'ERR_INVALID_KEY', reason);
  });

  test('skips what it is told to', () => {
    const passes = (changes, options?) =>
      expect(() => altered(made(), changes).check('parameters', options)).not.toThrow();
    passes({ g: 1, 'validate-g': 0 });
    passes({ pcounter: 4000, 'validate-pq': 0 });
    passes({ pcounter: 4000, gindex: 4 }, { quick: true });
  });

  test.each(['DSA', 'DH', 'DHX'])('no %s key is generated on a g of the wrong order', async (type) => {
    const { p, q, g } = record(made().toData());
    const template = PKey.fromData(type, { p, q, g: p - g, 'validate-g': 0 });
    expectError(() => PKey.generate(type, {}, { template }), 'ERR_INVALID_KEY');
    await expectRejection(PKey.generateAsync(type, {}, { template }), 'ERR_INVALID_KEY');
  });

  test('a key keeps what the check of its template needs', () => {
    const key = PKey.generate('DSA', {}, { template: made() });
    expect(key.toData(Selection.parameters)).toEqual(made().toData());
  });
});

describe('bad requests', () => {
  const huge = 1n << 10_000n;

  test.each([
    ['DSA', { pbits: 10_001 }, 'ERR_LIMIT_EXCEEDED'],
    ['DSA', { pbits: 10_000, type: 'fips186_2' }, 'ERR_LIMIT_EXCEEDED'],
    ['DH', { pbits: 1n << 80n }, 'ERR_LIMIT_EXCEEDED'],
    ['DSA', { seed: new Uint8Array(2000) }, 'ERR_LIMIT_EXCEEDED'],
    ['DH', { pbits: 511 }, 'ERR_INVALID_PARAM'],
    ['DSA', { pbits: 512, type: 'fips186_4' }, 'ERR_INVALID_PARAM'],
    ['DSA', { qbits: 200 }, 'ERR_INVALID_PARAM'],
    ['DSA', { qbits: 256, digest: 'SHA1' }, 'ERR_INVALID_PARAM'],
    ['DSA', { seed: new Uint8Array(20) }, 'ERR_INVALID_PARAM'],
    ['DSA', { seed: new Uint8Array(28) }, 'ERR_INVALID_PARAM'],
    ['DSA', { gindex: 256 }, 'ERR_INVALID_PARAM'],
    ['DSA', { type: 'group' }, 'ERR_INVALID_PARAM'],
    ['DSA', { group: 'ffdhe2048' }, 'ERR_UNKNOWN_PARAM'],
    ['DHX', { type: 'generator' }, 'ERR_INVALID_PARAM'],
    ['DHX', { type: 'fips186_4', pbits: 3072 }, 'ERR_INVALID_PARAM'],
    ['DH', { type: 'group', pbits: 1024 }, 'ERR_INVALID_PARAM'],
    ['DH', { qbits: 256 }, 'ERR_INVALID_PARAM'],
    ['DH', { group: 'ffdhe1024' }, 'ERR_INVALID_PARAM'],
    ['DH', { group: 'ffdhe2048', pbits: 3072 }, 'ERR_INVALID_PARAM'],
    ['DH', { group: 'ffdhe2048', priv_len: 223 }, 'ERR_INVALID_PARAM'],
    ['DH', { group: 'ffdhe2048', priv_len: 2048 }, 'ERR_INVALID_PARAM'],
  ])('to generate: %s, case %#', (type, params, code) => void expectError(() => PKey.generate(type, params), code));

  test.each([
    ['DSA', { p: undefined }, 'ERR_MISSING_PARAM'],
    ['DSA', { q: undefined }, 'ERR_MISSING_PARAM'],
    ['DH', { g: undefined }, 'ERR_MISSING_PARAM'],
    ['DHX', { q: undefined, g: 2 }, 'ERR_MISSING_PARAM'],
    ['DH', { group: 'ffdhe2048' }, 'ERR_INVALID_PARAM'],
    ['DH', { p: huge }, 'ERR_LIMIT_EXCEEDED'],
    ['DSA', { q: huge }, 'ERR_LIMIT_EXCEEDED'],
    ['DSA', { pub: huge }, 'ERR_LIMIT_EXCEEDED'],
    ['DSA', { priv: 0 }, 'ERR_INVALID_KEY'],
    ['DSA', { priv: 1n << 160n }, 'ERR_INVALID_KEY'],
    ['DSA', { p: 23, priv: 1n << 100n }, 'ERR_INVALID_KEY'],
    ['DH', { priv: huge }, 'ERR_INVALID_KEY'],
    ['DH', { p: 23, q: 11, g: 2, priv: 3 }, 'ERR_INVALID_KEY'],
    ['DH', { pub: 5, 'encoded-pub-key': Uint8Array.of(6) }, 'ERR_INVALID_KEY'],
  ])('to import: %s, case %#', (type, changes, code) => {
    expectError(() => PKey.fromData(type, { ...numbersOf('dh_1024_160'), ...changes }), code);
  });
});

describe('long work', () => {
  test('reports its steps', async () => {
    const steps = [];
    const onProgress = ({ potential, iteration }) =>
      steps.push(potential < 2 ? potential : `${potential}.${iteration}`);
    await PKey.generateAsync('DSA', { pbits: 512 }, { onProgress });
    expect([...new Set(steps)]).toEqual([0, 1, '2.0', '3.0', '2.1', '3.1']);
  });

  test.each([
    ['DH', { pbits: 4000 }],
    ['DSA', { pbits: 8192 }],
  ])('%s generation lets a timer abort it', async (type, params) => {
    await expectRejection(
      PKey.generateParametersAsync(type, params, { signal: AbortSignal.timeout(20) }),
      'ERR_ABORTED',
    );
  });

  test('so does the check', async () => {
    const key = PKey.fromData('DH', { p: numbersOf('ffdhe4096').p, g: 5 });
    await expectRejection(key.checkAsync('parameters', { signal: AbortSignal.timeout(20) }), 'ERR_ABORTED');
  });
});
