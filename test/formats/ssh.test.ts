import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import bcrypt from 'bcrypt-pbkdf';
import { Kdf, LibContext, Param, PKey, Selection } from 'evpkit';
import { defineKeyCodec, defineProvider } from 'evpkit/provider';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import webcrypto from 'evpkit/providers/webcrypto';
import { certifiedBlobs, ppkOf } from '../fuzz/ssh-files.js';
import { dataPath, describeWith, readData, TEST_DATA } from '../support/outside.js';
import { expectError, expectRejection, hex, record, unhex, utf8 } from '../support/values.js';
import { JWK, pem, PKCS8 } from './support.js';

const passphrase = 'sample';

/** RFC 8032, section 7.1, test 1, which is also the key of RFC 8037, appendix A. */
const SEED = unhex('9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60');
const key = PKey.fromRawPrivateKey('ED25519', SEED);
const fieldsOf = (each) => {
  const pub = Buffer.from(each.rawPublicKey());
  return { type: 'ssh-ed25519', pub: [pub], priv: [pub, Buffer.concat([each.rawPrivateKey(), pub])] };
};
const fields = fieldsOf(key);
const encrypted = key.encode({ format: 'openssh', passphrase, params: { iter: 1, comment: 'me' } });
const bytesOf = (text) => Buffer.from(text.split('-----')[2], 'base64');

describe('fingerprints', () => {
  test('are those of RFC 8037, A.3, and of the encodings', () => {
    const sha256 = (prefix) => createHash('sha256').update(unhex(prefix)).update(key.rawPublicKey()).digest('base64');
    expect(key.fingerprint('jwk')).toBe('kPrK_qmxVWaYVA9wwBF6Iuo3vVzz7TxHCTwXBygrS4k');
    expect(key.fingerprint('spki')).toBe(sha256('302a300506032b6570032100'));
    expect(key.fingerprint('ssh')).toBe(`SHA256:${sha256(`0000000b${hex('ssh-ed25519')}00000020`).slice(0, -1)}`);
  });

  test("take no notice of the point's format, the query or the providers that are loaded", async () => {
    const [plain, compressed] = [PKey.decode(JWK), PKey.decode(JWK)];
    compressed.setParams({ 'point-format': 'compressed' });
    expect(compressed.fingerprint('ssh')).toBe(plain.fingerprint('ssh'));
    const context = new LibContext({ providers: [webcrypto] });
    context.setDefaultProperties('provider=webcrypto');
    const held = await PKey.fromDataAsync('EC', plain.toData(), { context });
    for (const kind of ['ssh', 'jwk', 'spki'] as const) expect(held.fingerprint(kind)).toBe(plain.fingerprint(kind));
  });

  test('are refused where the format has no such key', () => {
    expectError(() => PKey.generate('X25519').fingerprint('ssh'), 'ERR_UNSUPPORTED_ALGORITHM');
    expectError(() => PKey.generate('EC', { group: 'secp256k1' }).fingerprint('ssh'), 'ERR_UNSUPPORTED_ALGORITHM');
    expectError(() => key.fingerprint('md5' as never), 'ERR_INVALID_ARGUMENT');
  });
});

describe('the KDFs', () => {
  test.each([16, 48, 65])("bcrypt gives what the library's own loop does, for %d bytes", async (length) => {
    const [pass, salt, expected] = [utf8('pass'), utf8('salt'), new Uint8Array(length)];
    (bcrypt as never as { pbkdf }).pbkdf(pass, 4, salt, 4, expected, length, 2);
    expect(await Kdf.fetch('BCRYPT-PBKDF').deriveAsync(length, { pass, salt, rounds: 2 })).toEqual(expected);
  });

  test.each([
    ['ARGON2D', '512b391b6f1162975371d30919734294f868e3be3984f3c1a13a4db9fabe4acb'],
    ['ARGON2I', 'c814d9d1dc7f37aa13f0d77f2494bda1c8de6b016dd388d29952a4c4672b6ce8'],
    ['ARGON2ID', '0d640df58d78766c08c037a34a8b53c9d01ef0452d75b65eb52520e96b01e659'],
  ])('%s gives the tag of RFC 9106, section 5', async (name, tag) => {
    const filled = (length, byte) => new Uint8Array(length).fill(byte);
    const inputs = { pass: filled(32, 1), salt: filled(16, 2), secret: filled(8, 3), ad: filled(12, 4) };
    const params = { ...inputs, iter: 3, memcost: 32, lanes: 4 };
    expect([Kdf.fetch(name).derive(32, params), await Kdf.fetch(name).deriveAsync(32, params)].map(hex)).toEqual([
      tag,
      tag,
    ]);
  });

  test('a signal stops them', async () => {
    const slowBcrypt = bytesOf(encrypted);
    slowBcrypt.writeUInt32BE(1000, slowBcrypt.indexOf('bcrypt') + 30);
    for (const file of [slowBcrypt, ppkOf(fields, { isEncrypted: true }).replace('Passes: 1', 'Passes: 1000000')])
      await expectRejection(PKey.decodeAsync(file, { passphrase, signal: AbortSignal.timeout(20) }), 'ERR_ABORTED');
  });

  test('their cost is refused before the passphrase is asked for', () => {
    const costly = bytesOf(encrypted);
    costly.writeUInt32BE(2001, costly.indexOf('bcrypt') + 30);
    expectError(() => PKey.decode(costly), 'ERR_LIMIT_EXCEEDED', /2001.*bcrypt.*maxKdfIterations/);
    const file = ppkOf(fields, { isEncrypted: true });
    expectError(() => PKey.decode(file.replace('Memory: 8', 'Memory: 262145')), 'ERR_LIMIT_EXCEEDED', /Argon2/);
    expectError(() => PKey.decode(file.replace('Passes: 1', 'Passes: 1250001')), 'ERR_LIMIT_EXCEEDED', /passes/);
  });

  test('a FIPS context refuses them, and reads the plain files', () => {
    const options = { context: new LibContext({ providers: [fips, base] }), passphrase };
    for (const file of [encrypted, ...[2, 3].map((version) => ppkOf(fields, { version, isEncrypted: true }))])
      expectError(() => PKey.decode(file, options), 'ERR_UNSUPPORTED_ALGORITHM', /kdf/);
    for (const file of [key.encode({ format: 'openssh' }), ppkOf(fields)])
      expect(pem(PKey.decode(file, options))).toBe(pem(key));
  });
});

describe("OpenSSH's private keys", () => {
  test('need the right passphrase', () => {
    expect(PKey.decodeAll(encrypted, { passphrase, strict: true }).map((each) => [pem(each.key), each.name])).toEqual([
      [pem(key), 'me'],
    ]);
    expectError(() => PKey.decode(encrypted), 'ERR_PASSPHRASE_REQUIRED');
    for (const wrong of ['', 'other'])
      expectError(() => PKey.decode(encrypted, { passphrase: wrong }), 'ERR_BAD_PASSPHRASE');
  });

  test('are refused if a bit of the secret has changed under CTR', () => {
    const damaged = bytesOf(encrypted);
    damaged[damaged.length - 70] ^= 1;
    expectError(() => PKey.decode(damaged, { passphrase }), 'ERR_INVALID_KEY');
  });

  test('are never written in the clear by mistake, nor with a second line', () => {
    const write = (options) => () => key.encode({ format: 'openssh', ...options });
    expectError(write({ passphrase: '' }), 'ERR_INVALID_ARGUMENT');
    expectError(write({ cipher: 'aes128-ctr' }), 'ERR_PASSPHRASE_REQUIRED');
    expectError(write({ cipher: 'none', passphrase }), 'ERR_UNSUPPORTED_ALGORITHM');
    expectError(write({ passphrase, selection: Selection.publicKey }), 'ERR_INVALID_ARGUMENT');
    expectError(write({ params: { comment: 'a\nssh-rsa AAAA' } }), 'ERR_INVALID_PARAM');
  });
});

test('a certificate or FIDO line gives its key, unless that is revoked', () => {
  const revocation = `@revoked * ${key.encode({ format: 'openssh', selection: Selection.publicKey })}`;
  const lines = certifiedBlobs(fields).map(({ keyType, blob }) => `${keyType} ${blob.toString('base64')}\n`);
  for (const line of lines) expect(PKey.decode(line, { strict: true }).rawPublicKey()).toEqual(key.rawPublicKey());
  expectError(() => PKey.decode(lines[0] + revocation), 'ERR_INVALID_KEY');
});

test("a third party's type with an openssh form gets all of SSH's formats", () => {
  const read = (reader, ...names) => names.map((name) => Param.octetString(name, reader.bytes(name)));
  const codec = defineKeyCodec({
    names: 'X25519',
    openssh: {
      keyTypes: ['ssh-toy'],
      readPublic: (reader) => read(reader, 'pub'),
      readPrivate: (reader) => read(reader, 'pub', 'priv'),
      write(params) {
        const { pub, priv } = record(params);
        return { keyType: 'ssh-toy', publicFields: [pub], privateFields: priv && [pub, priv] };
      },
    },
  });
  const context = new LibContext({ providers: [defaultProvider, defineProvider({ name: 'toy', algorithms: codec })] });
  const toy = PKey.fromRawPrivateKey('X25519', SEED, { context });
  const own = { type: 'ssh-toy', pub: [toy.rawPublicKey()], priv: [toy.rawPublicKey(), SEED] };
  const files = [
    toy.encode({ format: 'openssh', passphrase, params: { iter: 1 } }),
    ppkOf(own),
    certifiedBlobs(own)[0].blob,
  ];
  for (const file of files)
    expect(PKey.decode(file, { context, passphrase }).fingerprint('ssh')).toBe(toy.fingerprint('ssh'));
});

describe("PuTTY's files", () => {
  test.each([
    '',
    'DOMAIN\\name # 100%41',
    'caf\xe9',
    'caf\xc3\xa9',
    ' spaced ',
    'a <!-- b --> "c"',
    `ssh-rsa AAAAB3Nz`,
  ])('open with the comment %j', (comment) => {
    const file = Buffer.from(ppkOf(fields, { comment }), 'latin1');
    expect(pem(PKey.decode(file, { strict: true }))).toBe(pem(key));
  });

  test.each([
    (text) => text.replaceAll('\n', '\r\n'),
    (text) => text.replaceAll('\n', ' '),
    (text) => text.replace(/^/gm, '  '),
    (text) => text.replace(/^/gm, '> '),
    (text) => JSON.stringify(text),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(text).toString('base64'),
    (text) => ppkOf(fieldsOf(PKey.generate('ED25519'))).replace(/^/gm, '# ') + `\n${text}`,
  ])('open however they were saved: %#', (save) => {
    expect(pem(PKey.decode(save(ppkOf(fields, { isEncrypted: true })), { passphrase }))).toBe(pem(key));
  });

  test('open when an older PuTTY has dropped the zeros that end a seed', () => {
    const short = PKey.fromRawPrivateKey('ED25519', SEED.with(31, 0));
    expect(pem(PKey.decode(ppkOf(fieldsOf(short), { fields: [SEED.subarray(0, 31)] })))).toBe(pem(short));
  });

  test.each([2, 3])('of version %d have their MAC checked', (version) => {
    expectError(() => PKey.decode(ppkOf(fields, { version }).replace('sample', 'simple')), 'ERR_DECODE_FAILED', /MAC/);
    expectError(
      () => PKey.decode(ppkOf(fields, { version, isEncrypted: true }), { passphrase: 'x' }),
      'ERR_BAD_PASSPHRASE',
    );
  });

  test('give way to PEM beside them', () => {
    expect(pem(PKey.decode(ppkOf(fields) + PKCS8))).toBe(PKCS8);
  });
});

describeWith([TEST_DATA], "RustCrypto's files", () => {
  test('those without a passphrase give their keys', () => {
    const vectors = JSON.parse(readData('vectors/more-keys/index.json')).filter((vector) => !vector.passphrase);
    expect(vectors.length).toBeGreaterThan(10);
    for (const { file, spkiSha256 } of vectors) {
      const found = PKey.decode(readFileSync(dataPath('vectors/more-keys', file)), { strict: true });
      expect([file, hex(Buffer.from(found.fingerprint('spki'), 'base64'))]).toEqual([file, spkiSha256]);
    }
  });
});
