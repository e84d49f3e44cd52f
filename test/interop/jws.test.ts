import { createPublicKey, generateKeyPairSync, verify } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compactVerify, decodeProtectedHeader, jwtVerify } from 'jose';
import { LibContext, PKey, Selection } from 'evpkit';
import { signJws, signJwt } from 'evpkit/jws';
import { signerProvider } from 'evpkit/provider';
import defaultProvider from 'evpkit/providers/default';
import node from 'evpkit/providers/node';
import webcrypto from 'evpkit/providers/webcrypto';

const context = new LibContext({ providers: [defaultProvider, node, webcrypto] });
const pemOf = (pair) => pair.privateKey.export({ type: 'pkcs8', format: 'pem' });
const ec = (namedCurve) => generateKeyPairSync('ec', { namedCurve });
const [p256, rsa] = [ec('P-256'), generateKeyPairSync('rsa', { modulusLength: 2048 })];
const ed25519 = generateKeyPairSync('ed25519');
const rsaAs = (restrictions) =>
  PKey.fromData('RSA-PSS', {
    ...Object.fromEntries(
      PKey.decode(pemOf(rsa))
        .toData()
        .map(({ key, value }) => [key, value]),
    ),
    ...restrictions,
  });

describe.each(['default', 'node', 'webcrypto'])('on %s', (provider) => {
  test.each([
    ['ES256', p256],
    ['ES384', ec('P-384')],
    ['ES512', ec('P-521')],
    ['EdDSA', ed25519],
    ['Ed25519', ed25519],
    ...['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512'].map((alg) => [alg, rsa]),
  ])('jose verifies %s', async (alg, pair) => {
    const key = PKey.decode(pemOf(pair), { context });
    const token = await signJwt(key, { sub: 'é' }, { alg, kid: 'k' }, { properties: `provider=${provider}` });
    const { payload, protectedHeader } = await jwtVerify(token, pair.publicKey);
    expect({ ...payload }).toEqual({ sub: 'é' });
    expect({ ...protectedHeader }).toEqual({ alg, typ: 'JWT', kid: 'k' });
  });
});

// jose has neither.
test.each([
  ['ES256K', ec('secp256k1'), 'sha256'],
  ['EdDSA', generateKeyPairSync('ed448'), null],
])('node:crypto verifies %s', async (alg, pair, digest) => {
  const token = await signJws(PKey.decode(pemOf(pair)), 'text');
  const [header, payload, signature] = token.split('.');
  const key = { key: pair.publicKey, dsaEncoding: 'ieee-p1363' };
  expect(decodeProtectedHeader(token).alg).toBe(alg);
  expect(verify(digest, Buffer.from(`${header}.${payload}`), key, Buffer.from(signature, 'base64url'))).toBe(true);
});

test('the example of RFC 8037, A.4', async () => {
  const key = PKey.fromRawPrivateKey(
    'ED25519',
    Buffer.from('nWGxne_9WmC6hEr0kuwsxERJxWl7MmkZcDusAxyuf2A', 'base64url'),
  );
  expect(await signJws(key, 'Example of Ed25519 signing')).toBe(
    'eyJhbGciOiJFZERTQSJ9.RXhhbXBsZSBvZiBFZDI1NTE5IHNpZ25pbmc.' +
      'hgyY0il_MGCjP0JzlnLWG1PPOt7-09PGcvMg3AIbQR6dWbhijcNR4ki4iylGjg5BhVsPt9g7sVvpAr_MuM0KAg',
  );
});

test('any bytes come back, and P-521 keeps its leading zeros', async () => {
  const pair = ec('P-521');
  const key = PKey.decode(pemOf(pair));
  await fc.assert(
    fc.asyncProperty(fc.uint8Array(), async (bytes) => {
      expect((await compactVerify(await signJws(key, bytes), pair.publicKey)).payload).toEqual(bytes);
    }),
    { numRuns: 15 },
  );
});

describe('the alg comes from the key', () => {
  const algOf = async (key) => (await jwtVerify(await signJwt(key, {}), rsa.publicKey)).protectedHeader.alg;

  test('and its restrictions', async () => {
    expect(await algOf(PKey.decode(pemOf(rsa)))).toBe('RS256');
    expect(await algOf(rsaAs({}))).toBe('PS256');
    expect(await algOf(rsaAs({ digest: 'SHA384', 'mgf1-digest': 'SHA384', saltlen: 20 }))).toBe('PS384');
  });

  test.each([
    [{ digest: 'SHA512' }, 'RS512'],
    [{ digest: 'SHA384', 'pad-mode': 'pss' }, 'PS384'],
  ])('and the defaults %j of a remote one', async (defaults, alg) => {
    const held = PKey.decode(pemOf(rsa));
    const signDigest = (data, { digest, params }) => held.signDigest(data, { ...params, digest });
    const kms = signerProvider({ name: 'kms', scheme: 'kms', open: () => ({ publicKey: held, defaults, signDigest }) });
    const key = await PKey.open('kms:', { context: new LibContext({ providers: [defaultProvider, kms] }) });
    expect(await algOf(key)).toBe(alg);
  });
});

test("a remote key's own variant of EdDSA stays out of a token", async () => {
  const held = PKey.decode(pemOf(ed25519));
  const remote = {
    publicKey: held,
    defaults: { instance: 'Ed25519ph' },
    signMessage: (data, { params }) => held.sign(data, params),
  };
  const kms = signerProvider({ name: 'kms', scheme: 'kms', open: () => remote });
  const key = await PKey.open('kms:', { context: new LibContext({ providers: [defaultProvider, kms] }) });
  expect((await jwtVerify(await signJwt(key, { n: 1 }), ed25519.publicKey)).payload.n).toBe(1);
});

test('a key that cannot be exported signs', async () => {
  const key = await PKey.generateAsync('EC', { group: 'P-256', 'webcrypto.extractable': 0 }, { context });
  const publicKey = createPublicKey(key.dup(Selection.publicKey).encode({ format: 'pem' }));
  expect((await jwtVerify(await signJwt(key, { n: 1 }), publicKey)).payload.n).toBe(1);
});

describe('refused', () => {
  const key = PKey.decode(pemOf(p256));
  const sha256 = { digest: 'SHA256', 'mgf1-digest': 'SHA256', saltlen: 32 };
  test.each([
    ['another curve', () => signJwt(key, {}, { alg: 'ES384' }), 'ERR_INVALID_ARGUMENT'],
    ['the twin curve', () => signJwt(key, {}, { alg: 'ES256K' }), 'ERR_INVALID_ARGUMENT'],
    ['another type', () => signJwt(key, {}, { alg: 'RS256' }), 'ERR_INVALID_ARGUMENT'],
    ['none', () => signJwt(key, {}, { alg: 'none' }), 'ERR_UNSUPPORTED_ALGORITHM'],
    ['an inherited name', () => signJwt(key, {}, { alg: 'constructor' }), 'ERR_UNSUPPORTED_ALGORITHM'],
    ['a curve with no alg', () => signJwt(PKey.decode(pemOf(ec('brainpoolP256r1'))), {}), 'ERR_UNSUPPORTED_ALGORITHM'],
    ['a small RSA key', () => signJwt(PKey.generate('RSA', { bits: 512 }), {}), 'ERR_INVALID_KEY'],
    ['RS256 with RSA-PSS', () => signJwt(rsaAs({}), {}, { alg: 'RS256' }), 'ERR_INVALID_ARGUMENT'],
    ['a forbidden digest', () => signJwt(rsaAs(sha256), {}, { alg: 'PS512' }), 'ERR_INVALID_PARAM'],
    ['another MGF1', () => signJwt(rsaAs({ ...sha256, 'mgf1-digest': 'SHA1' }), {}), 'ERR_INVALID_PARAM'],
    ['a longer salt', () => signJwt(rsaAs({ ...sha256, saltlen: 33 }), {}), 'ERR_INVALID_PARAM'],
    ['a key bound to SHA-1', () => signJwt(rsaAs({ saltlen: 20 }), {}), 'ERR_UNSUPPORTED_ALGORITHM'],
    ['a public key', () => signJwt(key.dup(Selection.publicKey), {}), 'ERR_INVALID_KEY'],
    ['no key', () => signJwt(pemOf(p256), {}), 'ERR_PARAM_TYPE'],
    ['a Map of claims', () => signJwt(key, new Map([['sub', 'a']])), 'ERR_PARAM_TYPE'],
    ['a bigint', () => signJwt(key, { n: 1n }), 'ERR_INVALID_ARGUMENT'],
    ['a Date to expire', () => signJwt(key, { exp: new Date() }), 'ERR_INVALID_ARGUMENT'],
    ['NaN to expire', () => signJwt(key, { exp: NaN }), 'ERR_INVALID_ARGUMENT'],
    ['an object as a payload', () => signJws(key, {}), 'ERR_PARAM_TYPE'],
    ['an unencoded payload', () => signJws(key, 'a', { b64: false, crit: ['b64'] }), 'ERR_INVALID_ARGUMENT'],
    ['an aborted call', () => signJwt(key, {}, {}, { signal: AbortSignal.abort() }), 'ERR_ABORTED'],
  ])('%s', (_title, call, code) => expect(call()).rejects.toMatchObject({ code }));
});
