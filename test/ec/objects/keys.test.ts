import { createHash, createHmac, generateKeyPairSync, sign } from 'node:crypto';
import { inspect } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { p256 } from '@noble/curves/nist.js';
import { LibContext, PKey, Selection } from 'evpkit';
import { EcdsaSignature, EcGroup, EcKey, EcPoint, SigningSetup } from 'evpkit/ec';
import fips from 'evpkit/providers/fips';
import { expectError, utf8 } from '../../support/values.js';

const MESSAGE = utf8('sample');
const DIGEST = createHash('sha256').update(MESSAGE).digest();
const P256 = EcGroup.fromName('P-256');

describe('EcKey', () => {
  test('gets its group later, and loses its halves on another curve', () => {
    const key = new EcKey();
    expect([key.hasGroup, key.dup().hasGroup]).toEqual([false, false]);
    expectError(() => key.generate(), 'ERR_INVALID_STATE');
    key.setGroup('P-256').generate();
    expect(key.setGroup(P256.withSeed(undefined)).hasPrivateKey).toBe(true);
    expectError(() => key.setGroup(256), 'ERR_PARAM_TYPE');
    expect(key.hasPrivateKey).toBe(true);
    expect([key.setGroup('P-384').hasPrivateKey, key.hasPublicKey]).toEqual([false, false]);
  });

  test('the public key follows the private one, unless one that was set is kept', () => {
    const key = new EcKey(P256).setPrivateKey(1n);
    const isMultiple = (k) => key.publicKey.equals(P256.generator.multiply(k));
    expect(isMultiple(1n)).toBe(true);
    expect(key.setPrivateKey(2n, { keepPublicKey: true }) && isMultiple(2n)).toBe(true);
    key.setPublicKey(key.publicKey).setPrivateKey(3n, { keepPublicKey: true });
    expectError(() => key.check(), 'ERR_INVALID_KEY');
    expect(key.setPrivateKey(4n) && isMultiple(4n)).toBe(true);
  });

  test('a setter that throws changes nothing', () => {
    const key = EcKey.generate(P256);
    const before = [key.privateKey(), key.publicKeyBytes()];
    const { x, y } = P256.generator.toAffine();
    for (const change of [
      ...[0n, -1n, P256.order].map((value) => () => key.setPrivateKey(value)),
      () => key.setPublicKey(EcPoint.infinity(P256)),
      () => key.setPublicKey(EcGroup.fromName('P-384').generator),
      () => key.setPublicCoordinates(x, y),
      () => key.copyFrom(EcKey.generate('P-384'), { group: P256 }),
    ])
      expectError(change, 'ERR_INVALID_KEY');
    expect([key.privateKey(), key.publicKeyBytes()]).toEqual(before);
  });

  test('copies are whole and independent, even of itself', () => {
    const key = Object.assign(EcKey.generate('K-163'), {
      pointFormat: 'hybrid',
      flags: 0x5000,
      includePublic: false,
      method: {},
    });
    const scalar = key.privateKey();
    const copies = [key.copyFrom(key).dup(), EcKey.generate(P256).copyFrom(key)];
    const pub = key.dup({ privateKey: false });
    key.free();
    for (const copy of copies) {
      expect(copy).toBeInstanceOf(EcKey);
      expect(copy).toMatchObject({
        pointFormat: 'hybrid',
        cofactorEcdh: true,
        groupCheck: 'named-nist',
        includePublic: false,
      });
      expect([copy.privateKey(), copy.publicKeyBytes()]).toEqual([scalar, pub.publicKeyBytes()]);
      expect(copy.method).toBe(key.method);
    }
    expect(pub.hasPrivateKey).toBe(false);
    for (const use of ['privateKey', 'dup', 'generate', 'toPKey', 'signSetup'])
      expectError(() => key[use](), 'ERR_KEY_FREED');
  });

  test('shows no secret', () => {
    const key = new EcKey(P256).setPrivateKey(0x7777777777n);
    expect(`${inspect(key, { showHidden: true, getters: true, depth: 2 })}${JSON.stringify(key)}`).not.toMatch(
      /77777|513105426295|119, +119/,
    );
  });

  test('a method replaces what it has, and can call the rest', () => {
    const key = EcKey.generate(P256);
    const hmac = (secret, ...parts) => createHmac('sha256', secret).update(Buffer.concat(parts)).digest();
    key.method = {
      sign: (own, digest) => EcKey.builtInMethod.sign(own, digest, { deterministic: hmac }).withLowS(own.group),
    };
    expect(key.sign(DIGEST).toP1363(P256)).toEqual(p256.sign(MESSAGE, key.privateKeyBytes()));
    expect(key.verify(DIGEST, key.sign(DIGEST))).toBe(true);
    key.method = { verify: async () => false, sign: () => DIGEST };
    expectError(() => key.verify(DIGEST, new EcdsaSignature(1n, 1n)), 'ERR_PARAM_TYPE');
    expectError(() => key.sign(DIGEST), 'ERR_PARAM_TYPE');
    expectError(() => (key.method = { verfy: () => false }), 'ERR_INVALID_ARGUMENT', /"verify"/);
  });

  test('a setup signs once, on its own curve', () => {
    const key = EcKey.generate(P256);
    const setup = key.signSetup();
    expectError(() => EcKey.generate('P-384').sign(DIGEST, { setup }), 'ERR_INVALID_KEY');
    const signature = key.sign(DIGEST, { setup });
    expect([signature.r, key.verify(DIGEST, signature)]).toEqual([setup.r, true]);
    expectError(() => key.sign(MESSAGE, { setup }), 'ERR_INVALID_STATE');
    expectError(() => setup.toValues(), 'ERR_INVALID_STATE');

    const values = key.signSetup().toValues();
    const [first, second] = [0, 1].map(() => SigningSetup.fromValues(P256, values));
    expect(key.verify(DIGEST, key.sign(DIGEST, { setup: first }))).toBe(true);
    expectError(() => key.sign(MESSAGE, { setup: second }), 'ERR_INVALID_STATE');
  });
});

describe('EcKey and PKey', () => {
  const der = (pkey) => pkey.encode({ format: 'der' });

  test.each([
    ['a named curve', { group: 'P-521' }],
    [
      'settings',
      {
        group: 'B-163',
        'point-format': 'compressed',
        'use-cofactor-flag': 1,
        'group-check': 'named',
        'include-public': 0,
      },
    ],
    ['explicit encoding', { group: 'P-256', encoding: 'explicit' }],
    ['explicit encoding without the seed', { group: 'P-256', encoding: 'explicit', seed: new Uint8Array() }],
    [
      'a curve with no name',
      {
        'field-type': 'prime-field',
        p: P256.p,
        a: P256.a,
        b: P256.b,
        order: P256.order,
        generator: P256.generator.double().toBytes(),
      },
    ],
  ])('%s survives both ways', (_what, params) => {
    const pkey = PKey.generate('EC', params);
    const back = EcKey.fromPKey(pkey).toPKey();
    expect([der(back), back.toData()]).toEqual([der(pkey), pkey.toData()]);
  });

  test('only the selected parts are taken', () => {
    const pkey = PKey.generate('EC', { group: 'P-256' });
    const [pub, parameters] = [Selection.publicKey, Selection.parameters].map((part) => EcKey.fromPKey(pkey, part));
    expect([pub.hasPrivateKey, pub.toPKey().equals(pkey), parameters.hasPublicKey]).toEqual([false, true, false]);
    expect(parameters.toPKey().parametersEqual(pkey)).toBe(true);
  });

  test('the options choose the provider, and its policy applies', () => {
    const context = new LibContext({ providers: [fips] });
    expect(EcKey.generate(P256).toPKey({ context }).provider.name).toBe('fips');
    expectError(() => EcKey.generate('secp256k1').toPKey({ context }), 'ERR_NOT_APPROVED');
  });

  test('other things are refused', () => {
    expectError(() => EcKey.fromPKey(PKey.generate('X25519')), 'ERR_INVALID_KEY');
    expectError(() => EcKey.fromPKey(EcKey.generate(P256)), 'ERR_PARAM_TYPE');
  });
});

describe('EcdsaSignature', () => {
  test.each([
    ['P-256', 72],
    ['P-521', 139],
    ['K-163', 48],
  ])('converts and verifies signatures of node:crypto on %s', (namedCurve, size) => {
    const { privateKey } = generateKeyPairSync('ec', { namedCurve });
    const key = EcKey.fromPKey(PKey.decode(privateKey.export({ type: 'pkcs8', format: 'pem' })));
    const { group } = key;
    const [der, raw] = ['der', 'ieee-p1363'].map((dsaEncoding) =>
      sign('sha256', MESSAGE, { key: privateKey, dsaEncoding }),
    );
    const [first, second] = [EcdsaSignature.fromDer(der), EcdsaSignature.fromP1363(group, raw)];
    expect([first.toDer(), second.toP1363(group), EcdsaSignature.maxSize(group)]).toEqual([der, raw, size]);
    const low = second.withLowS(group);
    const high = new EcdsaSignature(low.r, group.order - low.s);
    expect([first, low, high].map((each) => key.verify(DIGEST, each))).toEqual([true, true, true]);
    expect([low.hasLowS(group), high.hasLowS(group), high.withLowS(group)]).toEqual([true, false, low]);
  });

  test('refuses what is malformed', () => {
    expectError(() => EcdsaSignature.fromDer(Uint8Array.of(0x30, 7, 2, 2, 0, 1, 2, 1, 1)), 'ERR_DECODE_FAILED');
    expectError(() => EcdsaSignature.fromP1363(P256, new Uint8Array(63)), 'ERR_DECODE_FAILED');
    expectError(() => new EcdsaSignature(-1n, 1n), 'ERR_INVALID_ARGUMENT');
    expectError(() => new EcdsaSignature(1n << 256n, 1n).toP1363(P256), 'ERR_INVALID_ARGUMENT');
  });
});
