// A user's test. `npm run check:package` runs it on the installed package, under Jest with and without jsdom.
const native = require('node:crypto');
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { describe, expect, test } = require('@jest/globals');
const evpkit = require('evpkit');
const { loadConfig, resolveProvider } = require('evpkit/config');
const { EcGroup, EcKey, EcPoint } = require('evpkit/ec');
const c = require('evpkit/openssl');
const { signerProvider } = require('evpkit/provider');
const { checkProvider } = require('evpkit/provider/testing');
// The names that Node's `import` finds in each entry point.
const exported = require('./exported.json');

const { Cipher, Digest, Kdf, LibContext, Mac, PKey, Selection } = evpkit;
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const message = Buffer.from('a message');
const pem = (key) => key.encode({ format: 'pem' });
const contextOf = (...names) =>
  new LibContext({ providers: names.map((name) => require(`evpkit/providers/${name}`).default) });

if (typeof window === 'object') {
  test("jsdom lacks what it is known to lack, and has another realm's Buffer", () => {
    expect([typeof TextEncoder, typeof TextDecoder, typeof structuredClone, typeof crypto.subtle]).toEqual(
      Array(4).fill('undefined'),
    );
    expect(message instanceof Uint8Array).toBe(false);
  });
}

test.each(Object.keys(exported))('%s has all its names', (specifier) => {
  expect(Object.keys(require(specifier)).sort()).toEqual(exported[specifier]);
});

test('the entry points share their classes', () => {
  expect(c.EVP_PKEY_Q_keygen(null, null, 'EC', 'P-256')).toBeInstanceOf(PKey);
});

describe.each([['default'], ['fips', 'base'], ['node']].map((names) => [names]))('the providers %j', (names) => {
  const context = contextOf(...names);

  test.each([
    ['EC', { group: 'P-256' }, 'sha256'],
    ['RSA', { bits: 2048 }, 'sha256'],
    ['ED25519', {}, null],
    ['ED448', {}, null],
  ])('%s signs and verifies a Buffer', async (type, params, digest) => {
    const key = PKey.generate(type, params, { context });
    const signer = key.createSigner();
    signer.update(message);
    for (const signature of [key.sign(message), await key.signAsync(message), signer.sign()]) {
      expect(native.verify(digest, message, pem(key), signature)).toBe(true);
    }
    const theirs = native.sign(digest, message, pem(key));
    expect([key.verify(message, theirs), key.verify(message.subarray(1), theirs)]).toEqual([true, false]);
  });

  test('RSA decrypts a Buffer', () => {
    const key = PKey.generate('RSA', { bits: 2048 }, { context });
    const sealed = native.publicEncrypt({ key: pem(key), oaepHash: 'sha256', oaepLabel: message }, message);
    const params = { digest: 'SHA256', 'oaep-label': message };
    expect(hex(key.decrypt(sealed, params))).toBe(hex(message));
    expect(hex(key.decrypt(Buffer.from(key.encrypt(message, params)), params))).toBe(hex(message));
  });
});

test.each([
  ['ML-KEM-768', {}],
  ['X25519', {}],
  ['EC', { group: 'P-256' }],
])('%s decapsulates a Buffer', (type, params) => {
  const key = PKey.generate(type, params);
  const { ciphertext, secret } = key.encapsulate();
  expect(hex(key.decapsulate(Buffer.from(ciphertext)))).toBe(hex(secret));
});

test('hashes, MACs, KDFs and ciphers take a Buffer', () => {
  const key = Buffer.alloc(16, 7);
  expect(hex(Digest.fetch('SHA3-256').digest(message))).toBe(native.hash('sha3-256', message));
  expect(hex(Mac.fetch('HMAC').create(key, { digest: 'SHA256' }).update(message).final())).toBe(
    native.createHmac('sha256', key).update(message).digest('hex'),
  );
  expect(hex(Kdf.fetch('SCRYPT').derive(16, { pass: key, salt: message, n: 16, r: 8, p: 1 }))).toBe(
    hex(native.scryptSync(key, message, 16, { N: 16 })),
  );
  const cipher = native.createCipheriv('aes-128-cbc', key, key);
  expect(hex(Cipher.fetch('AES-128-CBC').encrypt(key, key, message))).toBe(
    hex(cipher.update(message)) + hex(cipher.final()),
  );
});

test('key files open from text, a Buffer, an ArrayBuffer and UTF-16', () => {
  const { privateKey } = native.generateKeyPairSync('ec', { namedCurve: 'P-384' });
  const text = privateKey.export({ format: 'pem', type: 'pkcs8' });
  const der = privateKey.export({ format: 'der', type: 'sec1' });
  const arrayBuffer = der.buffer.slice(der.byteOffset, der.byteOffset + der.length);
  for (const input of [text, der, arrayBuffer, Buffer.from(text, 'utf16le'), privateKey.export({ format: 'jwk' })]) {
    expect(pem(PKey.decode(input))).toBe(text);
  }
  for (const passphrase of ['pässwörd \u{1f511}', Buffer.from('pässwörd')]) {
    for (const type of ['pkcs8', 'sec1']) {
      const locked = privateKey.export({ format: 'pem', type, cipher: 'des-ede3-cbc', passphrase });
      expect(pem(PKey.decode(locked, { passphrase }))).toBe(text);
    }
  }
});

test('evpkit/ec and the C names take a Buffer', () => {
  const group = EcGroup.fromName('P-256');
  const theirs = native.createECDH('prime256v1');
  const point = theirs.generateKeys();
  expect(EcPoint.fromBytes(group, point).equals(group.generator.multiply(theirs.getPrivateKey()))).toBe(true);
  const key = new EcKey(group).setPrivateKey(theirs.getPrivateKey());
  const digest = native.hash('sha256', message, 'buffer');
  expect(key.verify(digest, key.sign(digest, { random: native.randomBytes }))).toBe(true);
  expect(c.BN_bin2bn(Buffer.from([1, 2]))).toBe(258n);
});

test('a remote signer answers with a Buffer, under FIPS too', async () => {
  const { privateKey, publicKey } = native.generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const context = contextOf('default');
  const open = () => ({
    publicKey: publicKey.export({ format: 'der', type: 'spki' }),
    signMessage: (data) => native.sign('sha256', data, privateKey),
  });
  context.load(signerProvider({ name: 'remote', scheme: 'remote', properties: 'fips=yes', open }));
  const key = await PKey.open('remote:key', { context });
  expect(native.verify('sha256', message, publicKey, await key.signAsync(message))).toBe(true);
});

test('webcrypto signs, or declines where there is no crypto.subtle', async () => {
  const context = contextOf('webcrypto', 'default');
  const key = await PKey.generateAsync('EC', { group: 'P-256' }, { context });
  expect(key.provider.name).toBe(crypto.subtle ? 'webcrypto' : 'default');
  const publicKey = key.encode({ format: 'pem', selection: Selection.publicKey });
  expect(native.verify('sha256', message, publicKey, await key.signAsync(message))).toBe(true);
});

test('a provider passes the conformance kit', async () => {
  await checkProvider(require('evpkit/providers/legacy').default);
});

test('files, configs and provider modules load', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'evpkit-user-'));
  const write = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));
  try {
    const config = 'openssl_conf = init\n[init]\nproviders = list\n[list]\nfips = on\nbase = on\n[on]\nactivate = 1\n';
    const context = await loadConfig(write('fips.cnf', config));
    const key = PKey.generate('EC', { group: 'P-256' }, { context });
    expect(key.provider.name).toBe('fips');
    expect((await PKey.open(write('key.pem', pem(key)), { context })).equals(key)).toBe(true);

    const provider = "{ name: 'mine', algorithms: {} }";
    for (const path of [write('a.cjs', `module.exports = ${provider}`), write('b.mjs', `export default ${provider}`)]) {
      expect((await resolveProvider(path)).name).toBe('mine');
    }
    await expect(resolveProvider('absent')).rejects.toMatchObject({ code: 'ERR_NOT_FOUND' });
  } finally {
    rmSync(folder, { recursive: true });
  }
}, 30_000);
