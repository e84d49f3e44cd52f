import { createPrivateKey, createPublicKey, generateKeyPairSync } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { PKey, Selection } from 'evpkit';
import { dataPath, describeWith, openssl, OPENSSL, readData, TEST_DATA } from '../../support/outside.js';
import { expectError, record } from '../../support/values.js';
import { altered, dsaKey, lazy, numbersOf, pem } from './support.js';

const filesIn = (folder) =>
  readdirSync(dataPath('vectors/params', folder)).map((name) => ({
    name,
    bytes: readFileSync(dataPath('vectors/params', folder, name)),
  }));
const blockOf = (bytes) => /-----BEGIN[^]*?END.*\n/.exec(String(bytes))[0];
const der = (key, options = {}) => key.encode({ format: 'der', ...options });

describeWith([TEST_DATA], "OpenSSL's parameter files", () => {
  const both = (kind) => [
    ...filesIn(`15-test_dsaparam_data/${kind}`),
    ...filesIn(`20-test_dhparam_check_data/${kind}`),
  ];
  const samples = filesIn('20-test_dhparam_data');

  test.each([...both('valid'), ...samples])('$name passes, and is written back as it was', ({ name, bytes }) => {
    const key = PKey.decode(bytes);
    // Proving a large p prime takes up to a second, so by default only a few are.
    const isProven = key.bits <= 1024 || name.includes('q224_t1864') || Boolean(process.env.EVPKIT_EXHAUSTIVE);
    key.check('parameters', { quick: !isProven });
    if (name.endsWith('.der')) expect(der(key)).toEqual(bytes);
    else expect(pem(key)).toBe(blockOf(bytes));
    // With no label, the values must tell the three structures apart.
    expect(pem(PKey.decode(der(key)))).toBe(pem(key));
  });

  test.each(both('invalid'))('$name fails', ({ name, bytes }) => {
    const reason = name.includes('pkcs3') ? /safe prime/ : name.includes('small') ? /768/ : /^q /;
    expectError(() => PKey.decode(bytes).check(), 'ERR_INVALID_KEY', reason);
  });

  test('a seed in an X9.42 file counts once the caller says how it was used', () => {
    const read = (name) => PKey.decode(readData('vectors/params/20-test_dhparam_check_data/valid', name));
    const [current, legacy] = [read('dhx_p1024_q160_t1864.pem'), read('dhx_p1024_q160_t1862.pem')];
    altered(current, { digest: 'SHA1' }).check();
    altered(legacy, { 'validate-legacy': 1 }).check();
    expectError(() => altered(legacy, { digest: 'SHA1' }).check(), 'ERR_INVALID_KEY', /give q/);
  });

  describeWith([OPENSSL], 'text dumps', () => {
    const files = both('valid').filter(({ name }) => !/_p(2048|3072)|^p(2048|3072)/.test(name));
    test.each(files)('$name', ({ bytes }) => {
      const expected = String(openssl(['pkeyparam', '-text', '-noout'], bytes));
      expect(PKey.decode(bytes).encode({ format: 'text' })).toBe(expected);
    });
  });
});

const fromTemplate = (type, values) => PKey.generate(type, {}, { template: PKey.fromData(type, values) });

const KEYS = Object.entries({
  DSA: () => dsaKey('dh_2048_256'),
  'DH in a named group': () => PKey.generate('DH', { group: 'ffdhe2048' }),
  'DH with a private length': () => PKey.generate('DH', { group: 'modp_1536', priv_len: 300 }),
  'DH without q': () => fromTemplate('DH', { p: numbersOf('modp_1536').p, g: 5 }),
  'DHX in a named group': () => PKey.generate('DHX', { group: 'dh_1024_160' }),
  'DHX with a seed and a cofactor'() {
    const { p, q, g, seed, pcounter } = record(PKey.generateParameters('DHX', { pbits: 512 }).toData());
    return fromTemplate('DHX', { p, q, g, j: p / q, seed, pcounter });
  },
}).map(([name, make]) => [name, lazy(make)]);

describe.each(KEYS)('%s', (_name, get) => {
  test('survives toData and fromData, whole and in part', () => {
    const key = get();
    for (const selection of [Selection.keypair, Selection.publicKey, Selection.parameters]) {
      const copy = PKey.fromData(key.type, key.toData(selection));
      expect(pem(copy)).toBe(pem(key.dup(selection)));
      expect(copy.toData()).toEqual(key.toData(selection));
    }
  });

  test('travels to node:crypto and back', () => {
    const key = get();
    const theirs = createPrivateKey(pem(key));
    const spki = createPublicKey(theirs).export({ type: 'spki', format: 'der' });
    expect(der(key)).toEqual(theirs.export({ type: 'pkcs8', format: 'der' }));
    expect(der(key, { structure: 'spki' })).toEqual(spki);
    expect([PKey.decode(spki).equals(key), PKey.decode(der(key)).equals(key)]).toEqual([true, true]);
  });

  describeWith([OPENSSL], 'openssl', () => {
    test('finds it valid, and dumps it as we do', () => {
      const key = get();
      const run = (...args) => String(openssl(['pkey', '-noout', ...args], pem(key)));
      expect(run('-check')).toMatch(/is valid/);
      expect(key.encode({ format: 'text' })).toBe(run('-text'));
      expect(key.encode({ format: 'text', selection: Selection.publicKey })).toBe(run('-text_pub'));
    });
  });
});

describe('DSA files', () => {
  const key = lazy(() => dsaKey('dh_1024_160'));

  test('the traditional public key is read with its label and without', () => {
    const options = { structure: 'traditional', selection: Selection.publicKey };
    expect(pem(key(), options)).toMatch(/^-----BEGIN DSA PUBLIC KEY/);
    for (const file of [pem(key(), options), der(key(), options)]) expect(PKey.decode(file).equals(key())).toBe(true);
  });

  test('a key that inherits its parameters is refused', () => {
    const spki = Buffer.from('3011300906072a8648ce380401030400020105', 'hex');
    expectError(() => PKey.decode(spki), 'ERR_DECODE_FAILED', /domain parameters/);
  });

  test('an RSA public key with a small exponent is not taken for DH parameters', () => {
    const { publicKey } = generateKeyPairSync('rsa', { modulusLength: 512, publicExponent: 3 });
    expect(PKey.decode(publicKey.export({ type: 'pkcs1', format: 'der' })).type).toBe('RSA');
  });

  describeWith([OPENSSL], 'openssl', () => {
    test('writes the same traditional private key', () => {
      expect(pem(key(), { structure: 'traditional' })).toBe(String(openssl(['pkey', '-traditional'], pem(key()))));
      expect(pem(PKey.decode(der(key(), { structure: 'traditional' })))).toBe(pem(key()));
    });
  });

  test('an OpenSSH public key line is read', () => {
    const { p, q, g, pub } = record(key().toData());
    const field = (bytes) => Buffer.concat([Buffer.of(0, 0, 0, bytes.length), bytes]);
    const mpint = (value) =>
      field(Buffer.from(value.toString(16).padStart(2 * (value.toString(2).length >> 3) + 2, '0'), 'hex'));
    const blob = Buffer.concat([field(Buffer.from('ssh-dss')), ...[p, q, g, pub].map(mpint)]);
    expect(PKey.decode(`ssh-dss ${blob.toString('base64')} comment\n`).equals(key())).toBe(true);
  });
});
