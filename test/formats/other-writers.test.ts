// Healthy files that other programs write in ways of their own.
import { createHmac, generateKeyPairSync, pbkdf2Sync, randomBytes } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { ml_dsa65 } from '@noble/post-quantum/ml-dsa.js';
import { ml_kem768 } from '@noble/post-quantum/ml-kem.js';
import { LibContext, PKey } from 'evpkit';
import { bcryptPbkdf } from 'evpkit/algorithms';
import { defineProvider } from 'evpkit/provider';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import { ppkOf } from '../fuzz/ssh-files.js';
import { expectError, hex, unhex } from '../support/values.js';
import { armour, chain, chainOf, der, ED25519, nameOf, party, TIME } from './certificates.js';
import { JWK, nodeKey, pem, PKCS8, PKCS8_DER } from './support.js';

function withRepairs(decode) {
  const names: string[] = [];
  return [decode({ onRepair: ({ name }) => names.push(name) }), names];
}

describe('a PuTTY key', () => {
  const key = PKey.generate('ED25519');
  const pub = Buffer.from(key.rawPublicKey());
  const fields = { type: 'ssh-ed25519', pub: [pub], priv: [pub, Buffer.concat([key.rawPrivateKey(), pub])] };

  // The bytes are those of iconv.
  test.each([
    ['1252', 'größe €', '6772f6df652080'],
    ['1252, typed with a combining mark', 'e\u0301', 'e9'],
    ['1250', 'Łódź', 'a3f3649f'],
    ['1251', 'пароль', 'efe0f0eeebfc'],
    ['932', 'パス1', '8370835831'],
    ['936', '密码', 'c3dcc2eb'],
    ['949', '암호', 'becfc8a3'],
    ['950', '密碼', 'b14bbd58'],
  ])('opens under a passphrase in the code page %s', async (_page, passphrase, bytes) => {
    for (const version of [2, 3]) {
      const file = ppkOf(fields, { version, isEncrypted: true, pass: Buffer.from(bytes, 'hex') });
      const [read, repairs] = withRepairs((options) => PKey.decodeAsync(file, { passphrase, ...options }));
      expect([pem(await read), (await read).metadata.name, repairs]).toEqual([pem(key), 'sample', ['code-page']]);
      // The other spellings must not turn a wrong passphrase into another error.
      const wrong = { passphrase: `${passphrase}x`, maxKdfIterations: 8 };
      expectError(() => PKey.decode(file, wrong), 'ERR_BAD_PASSPHRASE');
    }
  });
});

describe('a JWK Set', () => {
  const rsa = generateKeyPairSync('rsa', { modulusLength: 1024 }).privateKey.export({ format: 'jwk' });
  const whole = { ...JWK, kid: 'whole' };

  test('from .NET has empty lists', () => {
    const key = PKey.decode({ keys: [{ kty: 'RSA', n: rsa.n, e: rsa.e, d: null, key_ops: [], oth: [], x5c: [] }] });
    expect(key.encode({ format: 'jwk' })).toEqual({ kty: 'RSA', n: rsa.n, e: rsa.e });
  });

  test.each([
    ['n', { kty: 'RSA', e: 'AQAB' }],
    ['e', { kty: 'RSA', n: rsa.n, e: '' }],
    ['q', { ...rsa, q: undefined }],
    ['y', { kty: 'EC', crv: 'P-256', x: JWK.x, y: null }],
    ['crv', { ...JWK, crv: undefined }],
    ['x', { kty: 'OKP', crv: 'Ed25519' }],
    ['kty', {}],
  ])('loses a member that lacks %s, and no other', (name, jwk) => {
    const part = { ...jwk, kid: 'part' };
    const set = { keys: [part, whole] };
    const [keys, repairs] = withRepairs((options) => PKey.decodeAll(set, options));
    expect([keys.map((each) => each.name), repairs]).toEqual([['whole'], ['unread-keys']]);
    expect(PKey.decode(set).metadata.name).toBe('whole');
    expectError(() => PKey.decodeAll(set, { strict: true }), 'ERR_DECODE_FAILED', /unread-keys/);
    expectError(() => PKey.decode(set, { name: 'part' }), 'ERR_DECODE_FAILED', new RegExp(`"${name}"`));
    expectError(() => PKey.decodeAll({ keys: [part] }), 'ERR_DECODE_FAILED', new RegExp(`"${name}"`));
  });

  test('with a damaged member is refused', () => {
    expectError(() => PKey.decodeAll({ keys: [{ ...JWK, x: '!' }, whole] }), 'ERR_DECODE_FAILED');
  });
});

test.each([20, 129, 256, 2048])('a PBMAC1 key may have %i bytes', (length) => {
  const data = (bytes) => der(0x30, '06092a864886f70d010701', der(0xa0, der(4, bytes)));
  const safes = der(0x30, data(der(0x30, der(0x30, '060b2a864886f70d010c0a0101', der(0xa0, PKCS8_DER)))));
  const [salt, hmac] = [randomBytes(16), der(0x30, '06082a864886f70d02090500')];
  const mac = createHmac('sha256', pbkdf2Sync('sesame', salt, 5, length, 'sha256')).update(safes);
  const size = der(2, length.toString(16).padStart(length < 128 ? 2 : 4, '0'));
  const kdf = der(0x30, '06092a864886f70d01050c', der(0x30, der(4, salt), '020105', size, hmac));
  const digestInfo = der(0x30, der(0x30, '06092a864886f70d01050e', der(0x30, kdf, hmac)), der(4, mac.digest()));
  const file = der(0x30, '020103', data(safes), der(0x30, digestInfo, der(4, salt)));
  expect(pem(PKey.decode(file, { passphrase: 'sesame' }))).toBe(PKCS8);
});

test('PKCS#12 with no MAC is tried under the empty passphrase before anybody is asked', () => {
  const data = (bytes) => der(0x30, '06092a864886f70d010701', der(0xa0, der(4, bytes)));
  const under = (passphrase) => {
    const shrouded = nodeKey.export({ type: 'pkcs8', format: 'der', cipher: 'aes-128-cbc', passphrase });
    const bag = der(0x30, '060b2a864886f70d010c0a0102', der(0xa0, shrouded));
    return der(0x30, '020103', data(der(0x30, data(der(0x30, bag)))));
  };
  expect(pem(PKey.decode(under('')))).toBe(PKCS8);
  expect(pem(PKey.decode(under('sesame'), { passphrase: () => 'sesame' }))).toBe(PKCS8);
  expectError(() => PKey.decode(under('sesame')), 'ERR_PASSPHRASE_REQUIRED');
  expectError(() => PKey.decode(under('sesame'), { passphrase: 'other' }), 'ERR_BAD_PASSPHRASE');
});

test.each([
  ['0609608648016503040312', ml_dsa65, 32],
  ['0609608648016503040402', ml_kem768, 64],
])("Bouncy Castle 1.79's seed for %s is a plain OCTET STRING", (oid, scheme, length) => {
  const seed = new Uint8Array(randomBytes(length));
  const key = PKey.decode(der(0x30, '020100', der(0x30, oid), der(4, der(4, seed))));
  expect(hex(key.rawPublicKey())).toBe(hex(scheme.keygen(seed).publicKey));
});

describe('after a certificate', () => {
  const [leaf, ca] = [party('leaf', 'ca'), party('ca', 'ca')];

  test.each(['ff', '3000', '30820fff01', hex('signed by me')])('the bytes %s are a repair', (rest) => {
    const file = Buffer.concat([leaf.certificate, unhex(rest)]);
    for (const input of [file, armour('CERTIFICATE', file)]) {
      const [key, repairs] = withRepairs((options) => PKey.decode(input, options));
      expect([key.equals(PKey.decode(leaf.key)), chainOf(key), repairs]).toEqual([
        true,
        chain(leaf),
        ['trailing-bytes'],
      ]);
    }
  });

  test('further certificates are read, and a private key is not passed over', () => {
    const keys = PKey.decodeAll(Buffer.concat([leaf.certificate, ca.certificate]), { strict: true });
    expect(keys.map(({ key }) => chainOf(key))).toEqual([chain(leaf, ca), chain(ca)]);
    expectError(() => PKey.decode(Buffer.concat([leaf.certificate, PKCS8_DER])), 'ERR_DECODE_FAILED');
  });
});

describe('a file of another kind', () => {
  const packet = unhex(`98330467000000 16 092b06010401da470f01 0107 40${'5a'.repeat(32)}`.replaceAll(' ', ''));
  const openpgp = armour('PGP PUBLIC KEY BLOCK', Buffer.from(packet))
    .replace('\n', '\n\n')
    .replace('-----END', '=abcd\n$&');
  const json = Buffer.from('{"kdf":{"name":"scrypt"},"ciphertext":"AA=="}');
  const crl = der(0x30, der(0x30, '020101', ED25519, nameOf('ca'), TIME), ED25519, '030100');

  test.each([
    [/OpenPGP/, openpgp],
    [/OpenPGP/, JSON.stringify(openpgp.replaceAll('PUBLIC', 'PRIVATE'))],
    [/OpenPGP/, packet],
    [/cosign/, armour('ENCRYPTED SIGSTORE PRIVATE KEY', json)],
    [/cosign/, armour('ENCRYPTED COSIGN PRIVATE KEY', json)],
    [/revocation list/, crl],
    [/revocation list/, armour('X509 CRL', crl)],
    [/TPM/, armour('TSS2 PRIVATE KEY', der(0x30, '06066781050a0103'))],
    [/SSH signature/, armour('SSH SIGNATURE', Buffer.from('SSHSIG\0\0\0\x01'))],
    [/minisign/, `untrusted comment: minisign public key\n${'RW'.repeat(28)}\n`],
    [/of age/, `# created: 2026\nAGE-SECRET-KEY-1${'Q'.repeat(58)}\n`],
    [/Ethereum/, '{"crypto":{"ciphertext":"00","kdfparams":{}},"version":3}'],
  ])('is named: %s', (name, file) => {
    expectError(() => PKey.decode(file), 'ERR_UNSUPPORTED_ALGORITHM', name);
  });

  test('that has no name here is not called damaged', () => {
    for (const bytes of [json, der(0x30, '0500')])
      expectError(() => PKey.decode(armour('WIDGET', bytes)), 'ERR_DECODE_FAILED', /^Expected a key, but .*"WIDGET"/);
  });

  test('hides neither a key beside it nor the damage to one', () => {
    expect(pem(PKey.decode(openpgp + PKCS8))).toBe(PKCS8);
    expectError(() => PKey.decode(openpgp + PKCS8.replace('\nMI', '\nM')), 'ERR_DECODE_FAILED', /"PRIVATE KEY"/);
  });
});

test.each([
  'key.pem',
  'My Keys/clé privée.pem\n',
  '/run/secrets/signing',
  '~/.ssh/id_ed25519',
  'id_rsa',
  'C:\\Users\\Ann Lee\\web.pfx',
  'store.jks',
  'file:///etc/key',
  'pkcs11:token=ci?pin-value=4321',
])('the path or URI %j is sent to PKey.open, and not shown', (path) => {
  expectError(() => PKey.decode(path), 'ERR_DECODE_FAILED', /^[^/~\d]*PKey\.open[^/~\d]*$/);
});

test('damaged base64 is not taken for a path', () => {
  expectError(() => PKey.decode(PKCS8_DER.toString('base64').slice(0, -8)), 'ERR_DECODE_FAILED', /DER/);
});

test.each(['aes128-gcm@openssh.com', 'aes256-gcm@openssh.com', 'chacha20-poly1305@openssh.com'])(
  'the query decides on %s, as on any cipher',
  (cipher) => {
    const kdf = bcryptPbkdf.kdf.map((algorithm) => ({ ...algorithm, properties: 'fips=yes' }));
    const context = new LibContext({
      providers: [defaultProvider, fips, defineProvider({ name: 'b', algorithms: { kdf } })],
    });
    const options = { context, passphrase: 'sesame', properties: 'fips=yes' };
    const write = (more) => PKey.decode(PKCS8).encode({ format: 'openssh', params: { iter: 1 }, ...options, ...more });
    expect(pem(PKey.decode(write({ cipher: 'aes256-ctr' }), options))).toBe(PKCS8);
    expectError(() => write({ cipher }), 'ERR_UNSUPPORTED_ALGORITHM', /cipher/);
    const file = write({ cipher, properties: '' });
    expectError(() => PKey.decode(file, options), 'ERR_UNSUPPORTED_ALGORITHM', /cipher/);
  },
);
