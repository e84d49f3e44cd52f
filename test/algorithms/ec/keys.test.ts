import { inspect } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { p256 } from '@noble/curves/nist.js';
import { PKey, Selection } from 'evpkit';
import { explicitValues, unnamedCurve } from '../../support/curves.js';
import { expectError, record, unhex, utf8 } from '../../support/values.js';

const group = 'P-256';
const priv = 0xc0ffee1234567890abcdefc0ffeen;
const point = p256.Point.BASE.multiply(priv);
const { x: qx, y: qy } = point.toAffine();
const pub = point.toBytes(false);
const keyPair = () => PKey.fromData('EC', { group, priv });

describe('import', () => {
  test.each([
    { pub },
    { pub: point.toBytes(true) },
    { pub: Uint8Array.of(6 + Number(qy & 1n), ...pub.subarray(1)) },
    { qx, qy },
    { 'encoded-pub-key': pub },
    { priv },
  ])('finds the point, case %#', (params) => {
    expect(PKey.fromData('EC', { group, ...params }).encodedPublicKey()).toEqual(pub);
  });

  test.each(['prime256v1', 'PRIME256V1', 'secp256r1', 'p-256', '1.2.840.10045.3.1.7'])(
    'knows the curve as %s',
    (name) => {
      expect(PKey.fromData('ec', { group: name }).getUtf8StringParam('group')).toBe('prime256v1');
    },
  );

  test('ignores known names outside the selection', () => {
    const has = (selection) =>
      [Selection.publicKey, Selection.keypair].map((part) =>
        PKey.fromData('EC', { group, pub, priv }, { selection }).has(part),
      );
    expect([has(Selection.parameters), has(Selection.publicKey), has(Selection.keypair)]).toEqual([
      [false, false],
      [true, false],
      [true, true],
    ]);
    expectError(() => PKey.fromData('EC', { group, priv }, { selection: Selection.publicKey }), 'ERR_MISSING_PARAM');
  });

  test.each([
    [{ group, qx, qy: qy + 1n }, 'ERR_INVALID_KEY', /not on/],
    [{ group, qx: qx + p256.Point.Fp.ORDER, qy }, 'ERR_INVALID_KEY', /range/],
    [{ group, pub: Uint8Array.of(0) }, 'ERR_INVALID_KEY', /infinity/],
    [{ group, pub: pub.subarray(0, 64) }, 'ERR_INVALID_KEY', /64 bytes/],
    [{ group, pub: Uint8Array.of(5, ...pub.subarray(1)) }, 'ERR_INVALID_KEY', /must start/],
    [{ group, pub: Uint8Array.of(7 - Number(qy & 1n), ...pub.subarray(1)) }, 'ERR_INVALID_KEY', /hybrid/],
    [{ group, pub: p256.Point.BASE.toBytes(), qx, qy }, 'ERR_INVALID_KEY', /different/],
    [{ group, priv: 0n }, 'ERR_INVALID_KEY', /range/],
    [{ group, priv: p256.Point.Fn.ORDER }, 'ERR_INVALID_KEY', /range/],
    [{ group, priv: 2n ** 256n + 1n }, 'ERR_INVALID_KEY', /range/],
    [{ group, qx }, 'ERR_MISSING_PARAM', /"qy"/],
    [{ pub }, 'ERR_MISSING_PARAM', /"group"/],
    [{ group: 256 }, 'ERR_PARAM_TYPE', undefined],
    [{ group: 'P256' }, 'ERR_INVALID_PARAM', /"P-256"/],
    [{ group, b: 7n }, 'ERR_INVALID_PARAM', /contradicts/],
    [{ gruop: group }, 'ERR_UNKNOWN_PARAM', /"group"/],
  ])('refuses bad input, case %#', (params, code, reason) => {
    expectError(() => PKey.fromData('EC', params), code, reason);
  });
});

describe('explicit parameters', () => {
  test.each(['P-256', 'K-233'])('that match no name work all the same, on the field of %s', (name) => {
    const values = unnamedCurve(name);
    const key = PKey.generate('EC', values);
    key.check();
    expect(key.getParams(['group'])).toEqual([]);
    expect(record(key.toData(Selection.parameters))).toMatchObject({ ...values, encoding: 'explicit' });
    expect(key.encodedPublicKey()).toEqual(
      PKey.fromData('EC', { group: name, priv: (7n * key.getBnParam('priv')) % values.order }).encodedPublicKey(),
    );
    expect(PKey.fromData('EC', key.toData(Selection.publicKey)).verify(pub, key.sign(pub))).toBe(true);
    expectError(() => key.setParams({ encoding: 'named_curve' }), 'ERR_INVALID_PARAM');
  });

  test('go on working after their engine has been evicted', () => {
    const keys = Array.from({ length: 20 }, (_, i) => PKey.generate('EC', unnamedCurve('secp112r1', BigInt(i + 2))));
    expect(keys.map((key) => key.verify(pub, key.sign(pub)))).not.toContain(false);
  });

  test('are no named curve if the cofactor or the seed differs', () => {
    for (const change of [{ cofactor: 2n }, { seed: unhex('00') }]) {
      expect(PKey.fromData('EC', { ...explicitValues(group), ...change }).getParams(['group'])).toEqual([]);
    }
  });

  test.each([
    [{ order: undefined }, 'ERR_MISSING_PARAM'],
    [{ p: 2n ** 256n }, 'ERR_INVALID_PARAM'],
    [{ a: 0n, b: 0n }, 'ERR_INVALID_PARAM'],
    [{ b: 1n }, 'ERR_INVALID_PARAM'],
    [{ generator: Uint8Array.of(0) }, 'ERR_INVALID_PARAM'],
    [{ order: 1n }, 'ERR_INVALID_PARAM'],
    [{ order: 2n ** 300n }, 'ERR_INVALID_PARAM'],
    [{ 'field-type': 'characteristic-two-field' }, 'ERR_INVALID_PARAM'],
    [{ p: 2n ** 661n + 1n }, 'ERR_LIMIT_EXCEEDED'],
  ])('are refused, case %#', (change, code) => {
    expectError(() => PKey.fromData('EC', { ...explicitValues(group), ...change }), code);
  });
});

describe('checks', () => {
  test('find a wrong order or cofactor', () => {
    const values = unnamedCurve(group);
    expectError(
      () => PKey.fromData('EC', { ...values, order: values.order - 2n }).check('parameters'),
      'ERR_INVALID_KEY',
      /order/,
    );
    expectError(() => PKey.fromData('EC', { ...values, cofactor: 2n }).check(), 'ERR_INVALID_KEY');
  });

  test('follow group-check', () => {
    const check = (params, kind) => () =>
      PKey.fromData('EC', { ...params, 'group-check': kind }).check('parameters', { quick: true });
    check({ group: 'secp256k1' }, 'named')();
    check(explicitValues(group), 'named-nist')();
    expectError(check({ group: 'secp256k1' }, 'named-nist'), 'ERR_INVALID_KEY');
    expectError(check(unnamedCurve(group), 'named'), 'ERR_INVALID_KEY');
  });

  test('find a point of the wrong order, unless they are quick', () => {
    // On a Koblitz curve (0, 1) has order two.
    const key = PKey.fromData('EC', { group: 'K-233', qx: 0n, qy: 1n });
    key.check('public', { quick: true });
    expectError(() => key.check('public'), 'ERR_INVALID_KEY');
  });

  test('find halves that do not match, or are missing', () => {
    const key = PKey.fromData('EC', { group, pub, priv: priv + 1n });
    for (const kind of ['parameters', 'public', 'private']) key.check(kind);
    for (const kind of ['pairwise', undefined]) expectError(() => key.check(kind), 'ERR_INVALID_KEY');
    expectError(() => PKey.fromData('EC', { group, pub }).check('private'), 'ERR_INVALID_KEY', /private/);
    expectError(() => key.check('everything'), 'ERR_INVALID_ARGUMENT');
  });
});

describe('a key', () => {
  test("inherits a template's curve and settings, but not its key", () => {
    const template = PKey.generate('EC', { group: 'K-233', 'use-cofactor-flag': 1, 'point-format': 'hybrid' });
    const key = PKey.generate('EC', { encoding: 'explicit' }, { template });
    const expected = { group: 'sect233k1', 'use-cofactor-flag': 1, 'point-format': 'hybrid', encoding: 'explicit' };
    expect(record(key.getParams(Object.keys(expected)))).toEqual(expected);
    expect([key.parametersEqual(template), key.equals(template)]).toEqual([true, false]);
    expectError(() => PKey.generate('EC', { group }, { template }), 'ERR_INVALID_PARAM');
  });

  test("is made from parameters and a peer's encoded point", () => {
    const peer = PKey.generateParameters('EC', { group });
    expect(peer.equals(keyPair())).toBe(false);
    peer.setEncodedPublicKey(pub);
    expect(peer.equals(keyPair())).toBe(true);
  });

  test('is unchanged by a setParams that fails', () => {
    const key = keyPair();
    const before = key.toData();
    expectError(
      () => key.setParams({ 'point-format': 'compressed', 'encoded-pub-key': unhex('0400') }),
      'ERR_INVALID_KEY',
    );
    expectError(() => key.setParams({ 'use-cofactor-flag': 1, encoding: 'sideways' }), 'ERR_INVALID_PARAM');
    expect(key.toData()).toEqual(before);
  });

  test('is independent of its copies, and of buffers that it gave out', () => {
    const key = keyPair();
    const copy = key.dup();
    key.encodedPublicKey().fill(0);
    copy.setParams({ 'point-format': 'compressed' });
    copy.free();
    expect(record(key.toData())).toMatchObject({ priv, pub });
    expect(key.dup(Selection.publicKey).has(Selection.keypair)).toBe(false);
  });

  test('has typed getters', () => {
    const key = keyPair();
    expect([key.bits, key.securityBits, key.maxSize, key.getSizeParam('cofactor'), key.getBnParam('bits')]).toEqual([
      256,
      128,
      72,
      1,
      256n,
    ]);
    expectError(() => key.getIntParam('priv'), 'ERR_PARAM_TYPE');
    expectError(() => key.getBnParam('group'), 'ERR_PARAM_TYPE');
    expectError(() => key.getIntParam('m'), 'ERR_MISSING_PARAM');
    expectError(() => key.getBnParam('private'), 'ERR_UNKNOWN_PARAM', /"priv"/);
    expectError(() => key.rawPublicKey(), 'ERR_UNSUPPORTED_ALGORITHM');
  });

  test('refuses every use once freed', () => {
    const key = keyPair();
    const stream = key.createSigner();
    {
      using disposed = key;
      expect(disposed.bits).toBe(256);
    }
    for (const use of [
      () => key.bits,
      () => key.toData(),
      () => key.sign(utf8('a')),
      () => keyPair().derive(key),
      () => keyPair().equals(key),
      () => stream.sign(),
    ]) {
      expectError(use, 'ERR_KEY_FREED');
    }
  });

  test('shows no secret', () => {
    const key = keyPair();
    const error = expectError(() => PKey.fromData('EC', { group, priv: priv << 200n }), 'ERR_INVALID_KEY');
    const shown = [key, key.createSigner(), error].map(
      (value) => inspect(value, { showHidden: true, depth: 9, customInspect: false }) + JSON.stringify(value),
    );
    expect(shown.join()).not.toMatch(new RegExp(`${priv}|${priv << 200n}|c0ffee|192, 255, 238`, 'i'));
  });
});
