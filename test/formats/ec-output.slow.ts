import { createPrivateKey, generateKeyPairSync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { PKey, Selection } from 'evpkit';
import { EcGroup } from 'evpkit/ec';
import { describeWith, OPENSSL, openssl } from '../support/outside.js';
import { expectError } from '../support/values.js';
import { JWK, pem, PKCS8, SEC1, SPKI } from './support.js';

const SETTINGS = ['named_curve', 'explicit'].flatMap((encoding) =>
  ['uncompressed', 'compressed', 'hybrid'].map((form) => ({ encoding, 'point-format': form })),
);

describeWith([OPENSSL], "EC files, against OpenSSL's", () => {
  // The settings take turns, since starting openssl is the cost. EVPKIT_EXHAUSTIVE tries each on every curve.
  const cases = EcGroup.names().flatMap((curve, index) =>
    SETTINGS.filter((_, turn) => process.env.EVPKIT_EXHAUSTIVE ?? turn === index % SETTINGS.length).map(
      (params) => [curve, params] as const,
    ),
  );

  test.each(cases)('%s with %j', (curve, params) => {
    const original = openssl(['ecparam', '-genkey', '-noout', '-name', curve]);
    const key = PKey.decode(original);
    const encoding = curve.startsWith('Oakley') ? 'explicit' : params.encoding;
    const flags = ['-conv_form', params['point-format'], '-param_enc', encoding];
    const ours = (options) =>
      ['text', 'pem']
        .map((format) =>
          key.encode({ format, params, ...(format === 'pem' ? options : { selection: options.selection }) }),
        )
        .join('');

    const sec1 = openssl(['ec', '-text', ...flags], original).toString();
    expect(ours({ structure: 'sec1' })).toBe(sec1);
    expect(ours({ selection: Selection.parameters })).toBe(
      openssl(['ecparam', '-name', curve, '-text', ...flags]).toString(),
    );
    // `pkey` forgets the format of a generator unless it is told again, and cannot be told for an SM2 key.
    const form = curve === 'SM2' ? [] : ['-ec_conv_form', params['point-format']];
    if (curve === 'SM2' && encoding === 'explicit' && params['point-format'] !== 'uncompressed') return;
    const pkey = (...more) => openssl(['pkey', ...form, ...more], sec1);
    const pkcs8 = pkey().toString();
    expect(key.encode({ format: 'pem', params })).toBe(pkcs8);
    const spki = pkey('-pubout', '-outform', 'DER');
    expect(key.encode({ format: 'der', structure: 'spki', params })).toEqual(spki);
    expect(key.encode({ format: 'text', selection: Selection.publicKey, params })).toBe(
      pkey('-text_pub', '-noout').toString(),
    );

    // A decoded key keeps its settings.
    expect(pem(PKey.decode(sec1))).toBe(pkcs8);
    expect(pem(PKey.decode(pkcs8))).toBe(pkcs8);
    expect(PKey.decode(spki).encode({ format: 'der' })).toEqual(spki);
  });

  test('a generator and a public key in different formats both keep theirs, until told otherwise', () => {
    const flags = ['-param_enc', 'explicit', '-conv_form', 'compressed'];
    const generated = openssl(['ecparam', '-name', 'prime256v1', '-genkey', '-noout', ...flags]).toString();
    expect(PKey.decode(generated).encode({ format: 'pem', structure: 'sec1' })).toBe(generated);
    const compressed = openssl(['ec', ...flags], SEC1);
    const rewritten = PKey.decode(openssl(['pkey'], compressed));
    expect(pem(rewritten) + rewritten.encode({ format: 'text' })).toBe(
      openssl(['pkey', '-text'], compressed).toString(),
    );
    expect(rewritten.encode({ format: 'pem', structure: 'sec1', params: { 'point-format': 'compressed' } })).toBe(
      compressed.toString(),
    );
  });

  test('a key without its public half is written without it, until asked', () => {
    const bare = openssl(['ec', '-no_public'], SEC1).toString();
    expect(PKey.decode(SEC1).encode({ format: 'pem', structure: 'sec1', params: { 'include-public': 0 } })).toBe(bare);
    const key = PKey.decode(bare);
    expect(pem(key)).toBe(openssl(['pkey'], bare).toString());
    expect(key.encode({ format: 'pem', params: { 'include-public': 1 } })).toBe(PKCS8);
    expect(key.encode({ format: 'pem', structure: 'spki' })).toBe(SPKI);
  });
});

describe('EC files', () => {
  test.each(['P-256', 'P-384', 'P-521', 'secp256k1'])('a JWK on %s is that of node:crypto', (namedCurve) => {
    const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve });
    const key = PKey.decode(privateKey.export({ format: 'jwk' }));
    expect(pem(key)).toBe(privateKey.export({ type: 'pkcs8', format: 'pem' }));
    expect(key.encode({ format: 'jwk' })).toEqual({ ...privateKey.export({ format: 'jwk' }) });
    expect(key.encode({ format: 'jwk', selection: Selection.publicKey })).toEqual({
      ...publicKey.export({ format: 'jwk' }),
    });
  });

  test('short scalars and coordinates are accepted, and written at full width', () => {
    // The x of 379 times the generator starts with a zero byte.
    const sec1 = Buffer.from('30130201010402017ba00a06082a8648ce3d030107', 'hex');
    const full = createPrivateKey({ key: sec1, format: 'der', type: 'sec1' }).export({ format: 'jwk' });
    const x = Buffer.from(full.x, 'base64url');
    expect(x[0]).toBe(0);
    expect(PKey.decode(sec1).encode({ format: 'jwk' })).toEqual({ ...full });
    const short = PKey.decode({ ...full, x: x.subarray(1).toString('base64url'), d: 'AXs' });
    expect(pem(short)).toBe(createPrivateKey({ key: full, format: 'jwk' }).export({ type: 'pkcs8', format: 'pem' }));
  });

  test.each([
    [{ ...JWK, y: undefined }, 'ERR_DECODE_FAILED', /"y".*missing/],
    [{ ...JWK, d: 5 }, 'ERR_DECODE_FAILED', /"d".*string/],
    [{ ...JWK, d: '!' }, 'ERR_DECODE_FAILED', /"d".*base64url/],
    [{ ...JWK, y: JWK.x }, 'ERR_INVALID_KEY', undefined],
    [{ ...JWK, crv: 'P-257' }, 'ERR_UNSUPPORTED_ALGORITHM', /P-257/],
    [{ kty: 'oct', k: 'AAAA' }, 'ERR_UNSUPPORTED_ALGORITHM', /oct/],
    [{ keys: [JWK, JWK] }, 'ERR_DECODE_FAILED', /2 entries/],
    [{}, 'ERR_DECODE_FAILED', /"kty"/],
  ])('faulty JWK %# is refused', (jwk, code, message) => {
    expectError(() => PKey.decode(jwk), code, message);
  });

  test('a curve that JWK has no name for is refused', () => {
    expectError(
      () => PKey.generate('EC', { group: 'sect163k1' }).encode({ format: 'jwk' }),
      'ERR_UNSUPPORTED_ALGORITHM',
    );
  });

  test('a PrivateKeyInfo may repeat its curve, but not contradict it', () => {
    const wrap = (curve) =>
      Buffer.from(
        `302e020100301306072a8648ce3d020106082a8648ce3d03010704143012020101040105a00a06082a8648ce3d0301${curve}`,
        'hex',
      );
    expect(PKey.decode(wrap('07')).getBnParam('priv')).toBe(5n);
    expectError(() => PKey.decode(wrap('01')), 'ERR_DECODE_FAILED', /two/);
  });
});
