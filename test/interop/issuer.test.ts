import { generateKeyPairSync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { ml_dsa44, ml_dsa65, ml_dsa87 } from '@noble/post-quantum/ml-dsa.js';
import { calculateJwkThumbprint, createLocalJWKSet, decodeProtectedHeader, jwtVerify } from 'jose';
import { LibContext, PKey, Selection } from 'evpkit';
import { signJws, signJwt, toJwkSet } from 'evpkit/jws';
import { signerProvider } from 'evpkit/provider';
import defaultProvider from 'evpkit/providers/default';
import { expectError, expectRejection } from '../support/values.js';

const rsaJwk = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });
const rsa = PKey.decode(rsaJwk);
const pss = (limits) =>
  PKey.fromData('RSA-PSS', { ...Object.fromEntries(rsa.toData().map(({ key, value }) => [key, value])), ...limits });
const pss384 = pss({ digest: 'SHA384', 'mgf1-digest': 'SHA384', saltlen: 48 });
const ec = (group) => PKey.generate('EC', { group });
const p256 = ec('P-256');

/** The same key, held by a service that gives out only signatures. */
function remotely(held) {
  const signMessage = (data, { digest, params }) => held.sign(data, digest ? { ...params, digest } : params);
  const kms = signerProvider({ name: 'kms', scheme: 'kms', open: () => ({ publicKey: held, signMessage }) });
  return PKey.open('kms:', { context: new LibContext({ providers: [defaultProvider, kms] }) });
}

function partsOf(token) {
  const end = token.lastIndexOf('.');
  return [Buffer.from(token.slice(end + 1), 'base64url'), Buffer.from(token.slice(0, end))].map(
    (part) => new Uint8Array(part),
  );
}

async function warningsOf(work) {
  const codes: string[] = [];
  await work(new LibContext({ providers: [defaultProvider], onWarning: ({ code }) => codes.push(code) }));
  return codes;
}

describe.each([
  ['from a file', (key) => PKey.decode(key.encode({ format: 'pem' }))],
  ['that is remote', remotely],
])('a key %s', (_title, hold) => {
  test.each([
    ['ES256', p256],
    ['EdDSA', PKey.generate('ED25519')],
    ['RS256', rsa],
    ['PS256', pss({})],
    ['PS384', pss384],
  ])('signs %s tokens that jose verifies under its JWK Set', async (alg, source) => {
    const key = await hold(source);
    const set = toJwkSet([ec('P-256'), key]);
    const { kid, use, ...jwk } = set.keys[1];
    expect([kid, use, jwk.alg, 'd' in jwk]).toEqual([await calculateJwkThumbprint(jwk), 'sig', alg, false]);
    expect((await jwtVerify(await signJwt(key, { n: 1 }, { kid }), createLocalJWKSet(set))).payload.n).toBe(1);
  });

  test('signs ES256K with a low s', async () => {
    const key = await hold(ec('secp256k1'));
    for (let i = 0; i < 24; i++) {
      const [signature, signed] = partsOf(await signJwt(key, { i }));
      expect(secp256k1.verify(signature, signed, key.encodedPublicKey(), { lowS: true })).toBe(true);
    }
  });

  // jose verifies these on Node 24, in test/runtimes/ml-dsa-and-node.js.
  test.each([
    ['ML-DSA-44', ml_dsa44],
    ['ML-DSA-65', ml_dsa65],
    ['ML-DSA-87', ml_dsa87],
  ])('signs %s', async (alg, scheme) => {
    const key = await hold(PKey.generate(alg));
    const [token, [jwk]] = [await signJwt(key, {}), toJwkSet([key]).keys];
    expect([decodeProtectedHeader(token).alg, jwk.alg, jwk.kty, 'priv' in jwk]).toEqual([alg, alg, 'AKP', false]);
    expect(scheme.verify(...partsOf(token), new Uint8Array(Buffer.from(jwk.pub, 'base64url')))).toBe(true);
  });
});

describe("a JWK's alg", () => {
  test("is the token's, and the set's", async () => {
    const key = PKey.decode({ ...rsaJwk, alg: 'PS512' });
    const { protectedHeader } = await jwtVerify(await signJwt(key, {}), createLocalJWKSet(toJwkSet([key])));
    expect(protectedHeader.alg).toBe('PS512');
  });

  test.each([
    [{ alg: 'PS256' }, 'RS256', ['WARN_KEY_USE']],
    [{ alg: 'RSA-OAEP' }, undefined, ['WARN_KEY_USE']],
    [{ alg: 'ES256' }, undefined, ['WARN_KEY_USE']],
    [{ use: 'enc' }, undefined, ['WARN_KEY_USE']],
    [{ alg: 'RS256', use: 'sig', key_ops: ['sign'] }, 'RS256', []],
  ])('%j under the header alg %s', async (marks, alg, expected) => {
    const sign = async (context) => {
      const token = await signJwt(PKey.decode({ ...rsaJwk, ...marks }, { context }), {}, { alg });
      expect(decodeProtectedHeader(token).alg).toBe('RS256');
    };
    expect(await warningsOf(sign)).toEqual(expected);
  });
});

describe('toJwkSet', () => {
  test("takes an entry's kid and alg, and lists a key once", () => {
    const { keys } = toJwkSet([{ key: rsa, kid: 'a', alg: 'PS256' }, p256, p256.dup(Selection.publicKey)]);
    expect(keys).toHaveLength(2);
    expect(keys[0]).toStrictEqual({ kty: 'RSA', n: rsaJwk.n, e: rsaJwk.e, kid: 'a', alg: 'PS256', use: 'sig' });
  });

  test.each([
    ['a key alone', p256, 'ERR_PARAM_TYPE'],
    ['a JWK', [rsaJwk], 'ERR_PARAM_TYPE'],
    ['a JWK in an entry', [{ key: rsaJwk }], 'ERR_PARAM_TYPE'],
    ['a misspelt member', [{ key: p256, kId: 'a' }], 'ERR_INVALID_ARGUMENT'],
    ['a key that cannot sign', [PKey.generate('X25519')], 'ERR_UNSUPPORTED_ALGORITHM'],
    ['a secret key', [PKey.fromRawPrivateKey('HMAC', new Uint8Array(32))], 'ERR_UNSUPPORTED_ALGORITHM'],
    ["another curve's alg", [{ key: p256, alg: 'ES384' }], 'ERR_INVALID_ARGUMENT'],
    ['a forbidden alg', [{ key: pss384, alg: 'PS256' }], 'ERR_INVALID_ARGUMENT'],
    ['two keys of one kid', [p256, ec('P-256')].map((key) => ({ key, kid: 'a' })), 'ERR_INVALID_ARGUMENT'],
  ])('refuses %s', (_title, keys, code) => {
    expectError(() => toJwkSet(keys), code);
  });
});

test('an RSA-PSS key has a public JWK, and no private one', () => {
  const jwk = pss384.encode({ format: 'jwk', selection: Selection.publicKey });
  expect(jwk).toStrictEqual({ kty: 'RSA', n: rsaJwk.n, e: rsaJwk.e, alg: 'PS384' });
  expect(PKey.decode(jwk).type).toBe('RSA');
  expectError(() => pss384.encode({ format: 'jwk' }), 'ERR_UNSUPPORTED_ALGORITHM');
});

describe('a header', () => {
  const jwk = p256.encode({ format: 'jwk' });
  const der = Buffer.from(p256.encode({ format: 'der' }));

  test.each([
    ['a private JWK', { jwk }],
    ['a JWK without its type', { jwk: { d: jwk.d } }],
    ['a prime alone', { jwk: { kty: 'RSA', n: rsaJwk.n, e: rsaJwk.e, p: rsaJwk.p } }],
    ["ML-DSA's seed", { jwk: PKey.generate('ML-DSA-44').encode({ format: 'jwk' }) }],
    ['a symmetric key', { jwk: { kty: 'oct', k: jwk.d } }],
    ['a set under another name', { extra: { keys: [jwk] } }],
    ['a JWK spread into it', jwk],
    ['a JWK as text', { jwk: JSON.stringify(jwk) }],
    ['a JWK behind toJSON', { jwk: { toJSON: () => jwk } }],
    ['PEM', { kid: p256.encode({ format: 'pem' }) }],
    ['DER in x5c', { x5c: [der.toString('base64')] }],
    ['DER as bytes', { key: der }],
    ['PEM as bytes', { key: Buffer.from(p256.encode({ format: 'pem' })) }],
    ['PEM in base64', { x5c: [btoa(p256.encode({ format: 'pem' }))] }],
    ['a text dump', { key: p256.encode({ format: 'text' }) }],
  ])('must not hold %s', async (_title, header) => {
    for (const call of [signJwt(p256, {}, header), signJws(p256, 'text', header)])
      await expectRejection(call, 'ERR_INVALID_ARGUMENT', /header.*secret key/);
  });

  test('may hold public keys, and members named like private ones', async () => {
    const selection = Selection.publicKey;
    const x5c = [Buffer.from(rsa.encode({ format: 'der', selection })).toString('base64')];
    const pem = [...Buffer.from(p256.encode({ format: 'pem', selection }))];
    const header = { jwk: p256.encode({ format: 'jwk', selection }), x5c, pem, d: 'day', extra: { k: 'é' } };
    expect(decodeProtectedHeader(await signJwt(p256, {}, header))).toEqual({ alg: 'ES256', typ: 'JWT', ...header });
  });

  test('is no place for options', async () => {
    for (const header of [{ properties: 'fips=yes' }, { context: p256.context }, { expiresIn: 60 }])
      await expectRejection(signJwt(p256, {}, header), 'ERR_INVALID_ARGUMENT');
    await expectRejection(signJwt(p256, {}, p256.context), 'ERR_PARAM_TYPE');
    await expectRejection(signJwt(p256, {}, {}, { alg: 'ES256' }), 'ERR_INVALID_ARGUMENT');
    expect(await warningsOf((context) => signJwt(p256, {}, { keyid: 'a' }, { context }))).toEqual([
      'WARN_UNUSED_OPTION',
    ]);
    expect(await warningsOf((context) => signJwt(p256, {}, {}, { context, name: 'a' }))).toEqual([
      'WARN_UNUSED_OPTION',
    ]);
  });
});
