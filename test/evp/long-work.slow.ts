// A turn of the event loop is counted, never timed. The clock is made to run fast, so that every pause is taken.
import * as node from 'node:crypto';
import { rootCertificates } from 'node:tls';
import { afterEach, beforeEach, describe, expect, jest, test } from '@jest/globals';
import { ml_dsa44 } from '@noble/post-quantum/ml-dsa.js';
import { LibContext, PKey, Selection } from 'evpkit';
import { defineProvider } from 'evpkit/provider';
import defaultProvider from 'evpkit/providers/default';
import nodeProvider from 'evpkit/providers/node';
import webcryptoProvider from 'evpkit/providers/webcrypto';
import fc from 'fast-check';
import { bigIntToBytes, bytesToBigInt } from '../../src/common/bytes.js';
import { modInverse, modPow } from '../../src/math/integers.js';
import { BigIntModulus, oddModulus } from '../../src/math/mod-exp.js';
import { describeWith, OPENSSL, openssl } from '../support/outside.js';
import { expectError, expectRejection, hex } from '../support/values.js';

beforeEach(() => {
  let now = 0;
  jest.spyOn(performance, 'now').mockImplementation(() => (now += 20));
});
afterEach(() => void jest.restoreAllMocks());

/** The result of `work`, which must let the loop turn `least` times, and stop if a signal fires at the first turn. */
async function pausing(least, work) {
  const controller = new AbortController();
  setImmediate(() => controller.abort());
  await expect(work({ signal: controller.signal })).rejects.toMatchObject({ code: 'ERR_ABORTED' });
  let turns = 0;
  let counter = setImmediate(function count() {
    turns++;
    counter = setImmediate(count);
  });
  const result = await work({}).finally(() => clearImmediate(counter));
  expect(turns).toBeGreaterThanOrEqual(least);
  return result;
}

const primeOf = (group) => PKey.generateParameters('DH', { group }).getBnParam('p');
const toNode = (key) => node.createPrivateKey(key.encode({ format: 'pem' }));
const message = new Uint8Array(2 ** 20 + 1).map((_, i) => i >> 9);

/** Of 6144 bits, from two published primes. */
function largeRsa() {
  const [p, q, e] = [primeOf('modp_3072'), primeOf('ffdhe3072'), 65_537n];
  return PKey.fromData('RSA', { n: p * q, e, d: modInverse(e, (p - 1n) * (q - 1n)) });
}

test('a power goes on from that of the first bytes of its exponent', () => {
  const n = 2n ** 521n - 1n;
  const bytes = fc.uint8Array({ maxLength: 70, size: 'max' });
  for (const modulus of [oddModulus(n), new BigIntModulus(n)]) {
    const agrees = (base, first, rest) =>
      expect(modulus.pow(base, rest, modulus.pow(base, first))).toEqual(
        bigIntToBytes(modPow(bytesToBigInt(base), bytesToBigInt(Uint8Array.of(...first, ...rest)), n), 66),
      );
    fc.assert(fc.property(bytes, bytes, bytes, agrees));
  }
});

test('RSA pauses in its private operations, and calls that overlap keep their blinding apart', async () => {
  const key = largeRsa();
  const [theirs, data] = [toNode(key), message.subarray(0, 5)];
  const signatures = await pausing(4, (options) => Promise.all([0, 1].map(() => key.signAsync(data, {}, options))));
  expect(signatures.map(hex)).toEqual([0, 1].map(() => hex(node.sign('sha256', data, theirs))));
  expect(hex(await pausing(4, (options) => key.decryptAsync(node.publicEncrypt(theirs, data), {}, options)))).toBe(
    hex(data),
  );
  await pausing(4, (options) => key.checkAsync('public', options));
});

test('DH pauses over a long exponent', async () => {
  const template = PKey.fromData('DH', { p: primeOf('modp_3072'), g: 5n });
  const key = await pausing(2, (options) => PKey.generateAsync('DH', {}, { ...options, template }));
  const [p, x] = ['p', 'priv'].map((name) => key.getBnParam(name));
  const secret = await pausing(2, (options) => key.deriveAsync(key, {}, options));
  expect(bytesToBigInt(secret)).toBe(modPow(modPow(5n, x, p), x, p));
});

test.each([defaultProvider, nodeProvider])('$name pauses as it hashes a long message', async (provider) => {
  const key = PKey.generate('EC', { group: 'P-256' }, { context: new LibContext({ providers: [provider] }) });
  const signature = await pausing(provider === nodeProvider ? 0 : 8, (options) => key.signAsync(message, {}, options));
  expect(node.verify('sha256', message, toNode(key), signature)).toBe(true);
  expect(await key.verifyAsync(message, signature)).toBe(true);
  expect(await pausing(8, (options) => key.verifyAsync(message.subarray(1), signature, {}, options))).toBe(false);
});

test('DH pauses wherever it meets a long q, and over a public key that a file leaves out', async () => {
  const p = primeOf('modp_3072');
  const [q, x] = [p >> 1n, (p >> 2n) + 1n];
  const y = modPow(4n, x, p);
  const fresh = () => PKey.fromData('DHX', { p, q, g: 4n, priv: x });
  const data = await pausing(1, (options) => fresh().toDataAsync(Selection.publicKey, options));
  expect(data.find(({ key }) => key === 'pub').value).toBe(y);
  await pausing(2, (options) => fresh().checkAsync('public', options));
  await pausing(1, (options) => fresh().checkAsync('parameters', { ...options, quick: true }));
  expect(bytesToBigInt(await pausing(3, (options) => fresh().deriveAsync(fresh(), {}, options)))).toBe(modPow(y, x, p));
  // -y is no square, and so lies outside the subgroup.
  await expectRejection(fresh().deriveAsync(PKey.fromData('DHX', { p, q, g: 4n, pub: p - y })), 'ERR_INVALID_KEY');
});

test('RSA pauses as it searches for the primes that an import left for later', async () => {
  const primes = [primeOf('modp_1536'), 2n ** 1279n - 1n, 2n ** 521n - 1n];
  const [n, e] = [primes.reduce((product, prime) => product * prime), 65_537n];
  const d = modInverse(
    e,
    primes.reduce((product, prime) => product * (prime - 1n), 1n),
  );
  const data = await pausing(4, (options) => PKey.fromData('RSA', { n, e, d }).toDataAsync(Selection.keypair, options));
  expect(data.filter(({ key }) => key.startsWith('rsa-factor')).map(({ value }) => value)).toEqual(primes);
});

test('node decrypts off the thread under a large key, where its WebCrypto has the digest', async () => {
  const context = new LibContext({ providers: [nodeProvider] });
  const key = PKey.fromData('RSA', largeRsa().toData(), { context });
  const [data, label] = [message.subarray(0, 5), Uint8Array.of(0xff, 1)];
  const decrypt = jest.spyOn(node.webcrypto.subtle, 'decrypt');
  for (const [digest, isOffThread] of [
    ['SHA1', true],
    ['SHA512', true],
    ['SHA224', false],
    ['SHA512-256', false],
  ]) {
    const ciphertext = node.publicEncrypt({ key: toNode(key), oaepHash: digest, oaepLabel: label }, data);
    decrypt.mockClear();
    expect(hex(await key.decryptAsync(ciphertext, { digest, 'oaep-label': label }))).toBe(hex(data));
    expect(decrypt.mock.calls.some(([, , input]) => hex(input) === hex(ciphertext))).toBe(isOffThread);
    await expectRejection(key.decryptAsync(ciphertext, { digest }), 'ERR_DECRYPT_FAILED');
  }
});

describe.each(['ED25519', 'ED448'])('%s over a long message', (type) => {
  const key = PKey.generate(type);
  const signature = node.sign(null, message, toNode(key));

  test('it pauses in both passes', async () => {
    expect(hex(await pausing(16, (options) => key.signAsync(message, {}, options)))).toBe(hex(signature));
    expect(hex(key.sign(message))).toBe(hex(signature));
    expect(await pausing(8, (options) => key.verifyAsync(message, signature, {}, options))).toBe(true);
    const params = { instance: `${type.replace('ED', 'Ed')}ph` };
    const hash = node.createHash(...(type === 'ED448' ? ['shake256', { outputLength: 64 }] : ['sha512']));
    const prehashed = await pausing(8, (options) => key.signAsync(message, params, options));
    expect(hex(prehashed)).toBe(hex(key.signDigest(hash.update(message).digest(), params)));
  });

  test.each([nodeProvider, webcryptoProvider])('it pauses as it checks a "false" of $name', async (provider) => {
    const context = new LibContext({ providers: [provider] });
    const theirs = await PKey.fromDataAsync(type, key.toData(), { context });
    expect(await theirs.verifyAsync(message, signature)).toBe(true);
    expect(await pausing(8, (options) => theirs.verifyAsync(message.subarray(1), signature, {}, options))).toBe(false);
  });

  /** Calls `change` at each turn of the event loop from the given one on, until `promise` settles. */
  async function meddling(promise, from, change) {
    let turns = 0;
    let timer = setImmediate(function turn() {
      if (++turns >= from) change();
      timer = setImmediate(turn);
    });
    return promise.finally(() => clearImmediate(timer));
  }

  test.each([1, 12, 20])('a key that is freed at pause %i still gives the right signature', async (from) => {
    const copy = key.dup();
    expect(hex(await meddling(copy.signAsync(message), from, () => copy.free()))).toBe(hex(signature));
  });

  test("a wrapper's own buffer is read once, since two readings that differ would give the key away", async () => {
    const buffer = message.slice();
    const signatures = defaultProvider.algorithms.signature.map((each) => ({
      ...each,
      dispatch: { digestSignAsync: (own, _, params, core) => each.dispatch.digestSignAsync(own, buffer, params, core) },
    }));
    const provider = defineProvider({
      name: 'wrapper',
      algorithms: { ...defaultProvider.algorithms, signature: signatures },
    });
    const wrapped = PKey.fromData(type, key.toData(), { context: new LibContext({ providers: [provider] }) });
    expect(hex(await meddling(wrapped.signAsync(new Uint8Array()), 1, () => (buffer[0] = 1)))).toBe(hex(signature));
  });
});

test('ML-DSA pauses over a long message', async () => {
  const seed = new Uint8Array(32).fill(3);
  const [key, { secretKey }] = [PKey.fromData('ML-DSA-44', { seed }), ml_dsa44.keygen(seed)];
  const context = Uint8Array.of(1, 2);
  const params = { 'context-string': context };
  const signature = await pausing(8, (options) => key.signAsync(message, { ...params, deterministic: 1 }, options));
  expect(hex(signature)).toBe(hex(ml_dsa44.sign(message, secretKey, { context, extraEntropy: false })));
  expect(await pausing(8, (options) => key.verifyAsync(message, signature, params, options))).toBe(true);
  expect(await key.verifyAsync(message, signature)).toBe(false);
});

test('a function that a wrapper takes out of a table is gone from async calls too', async () => {
  const without = (list, ...names) =>
    list.map((each) => ({
      ...each,
      dispatch: Object.fromEntries(Object.entries(each.dispatch).filter(([name]) => !names.includes(name))),
    }));
  const { signature, keymgmt } = defaultProvider.algorithms;
  const algorithms = {
    ...defaultProvider.algorithms,
    signature: without(signature, 'digestSign'),
    keymgmt: without(keymgmt, 'export', 'exportTypes'),
  };
  const context = new LibContext({ providers: [defineProvider({ name: 'wrapper', algorithms })] });
  await expectRejection(PKey.generate('ED25519', {}, { context }).signAsync(message), 'ERR_UNSUPPORTED_ALGORITHM');
  await expectRejection(PKey.generate('RSA', { bits: 512 }, { context }).toDataAsync(), 'ERR_NOT_EXPORTABLE');
});

test('a wrapper that replaces a plain function alone is not bypassed by its twin', async () => {
  const { asymCipher, ...others } = defaultProvider.algorithms;
  const decrypt = jest.fn(() => Uint8Array.of(7));
  const wrapped = asymCipher.map((each) => ({ ...each, dispatch: { ...each.dispatch, decrypt } }));
  const provider = defineProvider({ name: 'wrapper', algorithms: { ...others, asymCipher: wrapped } });
  const key = PKey.generate('RSA', { bits: 512 }, { context: new LibContext({ providers: [provider] }) });
  expect(hex(await key.decryptAsync(new Uint8Array(64)))).toBe('07');
});

test('decoding pauses between layers, and their sizes together are bounded', async () => {
  const key = PKey.generate('ED25519');
  const wrap = (text, layers) => (layers === 0 ? text : wrap(btoa(text), layers - 1));
  const pem = key.encode({ format: 'pem' });
  expect((await pausing(3, (options) => PKey.decodeAsync(wrap(pem, 3), options))).equals(key)).toBe(true);
  expectError(() => PKey.decode(wrap(pem + ' '.repeat(1_200_000), 4)), 'ERR_LIMIT_EXCEEDED');
});

describe('a file of many keys', () => {
  const keys = Array.from({ length: 60 }, (_, i) => PKey.fromRawPrivateKey('ED25519', new Uint8Array(32).fill(i)));
  const each = (format) => keys.map((key) => key.dup(Selection.publicKey).encode({ format }));
  const files = {
    PEM: each('pem')
      .map((block) => `# a name\r\n${block}`)
      .join(''),
    OpenSSH: each('openssh').join(''),
    JWK: JSON.stringify({ keys: each('jwk') }),
  };
  const publicKeys = (list) => list.map(({ key }) => hex(key.rawPublicKey()));

  test.each(Object.entries(files))(
    '%s pauses at each key as it reads it, and again as it imports it',
    async (_, file) => {
      const list = await pausing(2 * keys.length, (options) => PKey.decodeAllAsync(file, options));
      expect(publicKeys(list)).toEqual(keys.map((key) => hex(key.rawPublicKey())));
    },
  );

  test('calls that overlap keep their places apart', async () => {
    const texts = [files.PEM, `# ${files.OpenSSH}`, `# more\n${files.PEM}`, files.OpenSSH];
    const lists = await Promise.all(texts.map((text) => PKey.decodeAllAsync(text)));
    expect(lists.map(publicKeys)).toEqual(texts.map((text) => publicKeys(PKey.decodeAll(text))));
  });
});

describeWith([OPENSSL], 'a long PKCS#12 file', () => {
  test.each(['AES-256-CBC', 'PBE-SHA1-3DES'])('it pauses as it decrypts %s', async (cipher) => {
    const certificates = rootCertificates.slice(0, 40);
    const args = ['pkcs12', '-export', '-nokeys', '-certpbe', cipher, '-iter', '1', '-passout', 'pass:a'];
    const file = openssl(args, certificates.join('\n'));
    const key = await pausing(32, (options) => PKey.decodeAsync(file, { ...options, passphrase: 'a' }));
    const { publicKey } = new node.X509Certificate(certificates[0]);
    expect(hex(key.encode({ format: 'der' }))).toBe(hex(publicKey.export({ format: 'der', type: 'spki' })));
    const unsealed = openssl([...args, '-nomac', '-certpbe', cipher], certificates.join('\n'));
    await expectRejection(PKey.decodeAsync(unsealed, { passphrase: 'b' }), 'ERR_BAD_PASSPHRASE');
  });
});
