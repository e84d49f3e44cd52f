import { createPrivateKey, createDecipheriv, createHash, createHmac, pbkdf2Sync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { describe, expect, jest, test } from '@jest/globals';
import { LibContext, PKey, Selection } from 'evpkit';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import { parseSequence, writeAlgorithm } from '../../src/encoding/algorithm-identifier.js';
import * as der from '../../src/encoding/der-writer.js';
import { describeWith, OPENSSL, openssl } from '../support/outside.js';
import { expectError, hex } from '../support/values.js';
import { nodeKey, pem, PKCS8, scratch, SPKI, withLegacy } from './support.js';

const passphrase = 'pässwörd €';
const PASS = `pass:${passphrase}`;
const PROVIDERS = ['-provider', 'default', '-provider', 'legacy'];
const key = PKey.decode(PKCS8, withLegacy);
const quick = { 'kdf-iter': 10 };

describeWith([OPENSSL], "OpenSSL's encrypted files", () => {
  const write = (line) => openssl([...line.split(' '), '-passout', PASS, ...PROVIDERS], PKCS8);

  test.each([
    'pkcs8 -topk8',
    'pkcs8 -topk8 -outform DER -v2 aes-128-cbc -v2prf hmacWithSHA1',
    'pkcs8 -topk8 -v2 aes-192-cfb -v2prf hmacWithSHA512-224',
    'pkcs8 -topk8 -v2 aes-256-ofb -v2prf hmacWithMD5',
    'pkcs8 -topk8 -v2 aes-128-ecb',
    'pkcs8 -topk8 -v2 des3 -v2prf hmacWithSHA384',
    'pkcs8 -topk8 -scrypt -scrypt_N 64 -scrypt_p 2',
    'pkcs8 -topk8 -v1 PBE-SHA1-3DES',
    'pkcs8 -topk8 -v1 PBE-SHA1-2DES',
    ...['aes128', 'aes-256-ctr', 'aes-192-cfb8', 'des3', 'des-ede-cbc', 'des-ede3-ofb'].map(
      (cipher) => `ec -${cipher}`,
    ),
  ])('%s', (line) => {
    const file = write(line);
    expect(pem(PKey.decode(file, { passphrase, strict: true }))).toBe(PKCS8);
    expectError(() => PKey.decode(file), 'ERR_PASSPHRASE_REQUIRED');
    expectError(() => PKey.decode(file, { passphrase: '' }), 'ERR_BAD_PASSPHRASE');
  });

  test.each([
    ...[
      'MD5-DES',
      'SHA1-DES',
      'MD5-RC2-64',
      'SHA1-RC2-64',
      'SHA1-RC2-40',
      'SHA1-RC2-128',
      'SHA1-RC4-128',
      'SHA1-RC4-40',
    ].map((scheme) => `pkcs8 -topk8 -v1 PBE-${scheme}`),
    ...['des-cbc', 'rc2-cbc', 'rc2-40-cbc', 'rc2-64-cbc'].map((cipher) => `pkcs8 -topk8 -v2 ${cipher}`),
    'ec -des',
    'ec -rc2',
  ])('%s needs the legacy provider', (line) => {
    const file = write(line);
    expect(pem(PKey.decode(file, { passphrase, ...withLegacy }))).toBe(PKCS8);
    expectError(() => PKey.decode(file), 'ERR_UNSUPPORTED_ALGORITHM', /legacy provider/);
  });

  test.each([
    { params: quick },
    { format: 'der', cipher: 'aes-128-cbc', params: { ...quick, 'kdf-digest': 'SHA1' } },
    { cipher: 'des3', params: { ...quick, 'kdf-digest': 'SHA512' } },
    { cipher: 'rc2', params: quick },
    { params: { kdf: 'scrypt', 'scrypt-n': 64 } },
    { structure: 'sec1' },
    { structure: 'traditional', cipher: 'des3' },
    { structure: 'sec1', cipher: 'des' },
  ])('OpenSSL opens ours with %j', (options) => {
    const file = key.encode({ format: 'pem', passphrase, ...options });
    const inform = ['-inform', options.format ?? 'pem'];
    expect(() => openssl(['pkey', ...inform, '-passin', 'pass:wrong', ...PROVIDERS], file)).toThrow();
    expect(openssl(['pkey', ...inform, '-passin', PASS, ...PROVIDERS], file).toString()).toBe(PKCS8);
  });

  test('new files have AES-256 and 600,000 rounds of PBKDF2-SHA-256', () => {
    const file = key.encode({ format: 'pem', passphrase });
    expect(openssl(['asn1parse'], file).toString()).toMatch(/PBKDF2.*l= {2}16 .*:0927C0.*hmacWithSHA256.*aes-256-cbc/s);
    expect(createPrivateKey({ key: file, passphrase }).equals(nodeKey)).toBe(true);
  });

  test('a FIPS context reads PBES2 through the base provider, and nothing weaker', () => {
    const context = new LibContext({ providers: [fips, base, defaultProvider], properties: 'fips=yes' });
    const decoded = PKey.decode(write('pkcs8 -topk8'), { context, passphrase });
    expect([decoded.provider.name, pem(decoded)]).toEqual(['fips', PKCS8]);
    for (const line of ['ec -aes128', 'pkcs8 -topk8 -v2 des3', 'pkcs8 -topk8 -scrypt']) {
      expectError(() => PKey.decode(write(line), { context, passphrase }), 'ERR_UNSUPPORTED_ALGORITHM', /fips=yes/);
    }
  });
});

describeWith([OPENSSL], 'certificates and PKCS#12', () => {
  const path = scratch();
  const certificate = () => {
    writeFileSync(path('key.pem'), PKCS8);
    return openssl(['req', '-new', '-x509', '-subj', '/CN=test', '-key', path('key.pem')]).toString();
  };
  const pkcs12 = (flags, password = PASS) => {
    writeFileSync(path('both.pem'), PKCS8 + certificate());
    return openssl(['pkcs12', '-export', '-in', path('both.pem'), '-passout', password, ...flags.split(' ')]);
  };

  test("a certificate gives its subject's key, and loses to a key beside it", () => {
    const text = certificate();
    const forms = [
      text,
      openssl(['x509', '-outform', 'DER'], text),
      openssl(['x509', '-addtrust', 'serverAuth'], text),
    ];
    for (const form of forms) expect(pem(PKey.decode(form, { strict: true }))).toBe(SPKI);
    expect(pem(PKey.decode(text + PKCS8))).toBe(PKCS8);
    expect(pem(PKey.decode(PKCS8 + text, { selection: Selection.publicKey }))).toBe(SPKI);
  });

  test.each(['-name k', '-legacy', '-macalg sha512 -nomaciter', '-keypbe NONE -certpbe NONE', '-nocerts -keysig'])(
    '%s',
    (flags) => {
      const file = pkcs12(flags);
      expect(pem(PKey.decode(file, { passphrase, strict: true }))).toBe(PKCS8);
      expect(pem(PKey.decode(file.toString('base64'), { passphrase: () => passphrase }))).toBe(PKCS8);
      expectError(() => PKey.decode(file), 'ERR_PASSPHRASE_REQUIRED');
      expectError(() => PKey.decode(file, { passphrase: 'wrong' }), 'ERR_BAD_PASSPHRASE');
    },
  );

  test('without a key it gives the certificate', () => {
    expect(pem(PKey.decode(pkcs12('-nokeys'), { passphrase, format: 'P12' }))).toBe(SPKI);
    const old = pkcs12('-nokeys -legacy');
    expectError(() => PKey.decode(old, { passphrase }), 'ERR_UNSUPPORTED_ALGORITHM', /legacy provider/);
    expect(pem(PKey.decode(old, { passphrase, ...withLegacy }))).toBe(SPKI);
  });

  test.each(['-name k', '-legacy'])('the empty passphrase is tried before anybody is asked (%s)', (flags) => {
    const ask = jest.fn(() => 'unused');
    expect(pem(PKey.decode(pkcs12(flags, 'pass:'), { passphrase: ask }))).toBe(PKCS8);
    expect(ask).not.toHaveBeenCalled();
  });

  test('the MAC is checked, and its absence is reported', () => {
    const file = pkcs12('-keypbe NONE -certpbe NONE');
    file[file.indexOf('test')] ^= 1;
    expectError(() => PKey.decode(file, { passphrase }), 'ERR_BAD_PASSPHRASE', /MAC/);
    const bare = pkcs12('-nomac');
    expect(pem(PKey.decode(bare, { passphrase }))).toBe(PKCS8);
    expectError(() => PKey.decode(bare, { passphrase, strict: true }), 'ERR_DECODE_FAILED', /missing-mac/);
  });

  test('a PBMAC1 is checked', () => {
    // OpenSSL 3.0 does not write RFC 9579, so the MacData is put together here.
    const { authSafe, content } = parseSequence(pkcs12('-nomac'), 'PFX', (fields) => {
      fields.element('version');
      const whole = fields.element('authSafe');
      return { authSafe: whole, content: whole.subarray(23) };
    });
    const salt = Buffer.from('saltsalt');
    const mac = createHmac('sha256', pbkdf2Sync(passphrase, salt, 9, 32, 'sha256'))
      .update(content)
      .digest();
    const hmac = writeAlgorithm('1.2.840.113549.2.9', der.nullValue());
    const kdf = writeAlgorithm(
      '1.2.840.113549.1.5.12',
      der.sequence(der.octetString(salt), der.integer(9), der.integer(32), hmac),
    );
    const digestInfo = der.sequence(
      writeAlgorithm('1.2.840.113549.1.5.14', der.sequence(kdf, hmac)),
      der.octetString(mac),
    );
    const file = der.sequence(
      der.integer(3),
      authSafe,
      der.sequence(digestInfo, der.octetString(Buffer.from('NOT USED'))),
    );
    const context = new LibContext({ providers: [fips, base] });
    expect(pem(PKey.decode(file, { passphrase, context, strict: true }))).toBe(PKCS8);
    file[100] ^= 1;
    expectError(() => PKey.decode(file, { passphrase }), 'ERR_BAD_PASSPHRASE', /MAC/);
  });

  test('the limit on rounds holds for all the derivations of a file together', () => {
    const file = pkcs12('-iter 100');
    expect(pem(PKey.decode(file, { passphrase, maxKdfIterations: 200 }))).toBe(PKCS8);
    expectError(() => PKey.decode(file, { passphrase, maxKdfIterations: 199 }), 'ERR_LIMIT_EXCEEDED');
  });
});

describe('passphrases', () => {
  test('a function is asked once, and only if the key is encrypted', () => {
    const ask = jest.fn(() => new TextEncoder().encode(passphrase));
    PKey.decode(PKCS8, { passphrase: ask });
    expect(ask).not.toHaveBeenCalled();
    PKey.decode(key.encode({ format: 'pem', passphrase, params: quick }), { passphrase: ask });
    expect(ask).toHaveBeenCalledTimes(1);
  });

  test("a function's own failure is passed on as the cause", () => {
    const cause = new Error('no terminal');
    const ask = () => {
      throw cause;
    };
    expect(expectError(() => key.encode({ format: 'pem', passphrase: ask }), 'ERR_PASSPHRASE_REQUIRED').cause).toBe(
      cause,
    );
  });

  test('a wrong one is known for what it is when it gives valid padding', () => {
    const file = nodeKey.export({ type: 'sec1', format: 'pem', cipher: 'aes-128-cbc', passphrase }) as string;
    const iv = Buffer.from(/CBC,(\w+)/.exec(file)[1], 'hex');
    const data = Buffer.from(file.split('\n\n')[1].split('-----')[0], 'base64');
    const givesPadding = (guess) => {
      const cipherKey = createHash('md5').update(guess).update(iv.subarray(0, 8)).digest();
      return createDecipheriv('aes-128-cbc', cipherKey, iv).setAutoPadding(false).update(data).at(-1) === 1;
    };
    const lucky = Array.from({ length: 8000 }, (_, index) => `guess ${index}`).filter(givesPadding);
    expect(lucky.length).toBeGreaterThan(0);
    for (const guess of lucky) expectError(() => PKey.decode(file, { passphrase: guess }), 'ERR_BAD_PASSPHRASE');
  });

  test.each([
    { format: 'jwk' },
    { format: 'text' },
    { format: 'der', structure: 'sec1' },
    { format: 'pem', structure: 'spki' },
  ])('%j is never written in the clear for a caller who gave one', (options) => {
    expectError(() => key.encode({ ...options, passphrase }), 'ERR_INVALID_ARGUMENT', /encrypted/);
  });

  test.each([
    [{ cipher: 'aes256' }, 'ERR_PASSPHRASE_REQUIRED'],
    [{ passphrase: 5 }, 'ERR_PARAM_TYPE'],
    [{ passphrase, cipher: 'aes-256-ctr' }, 'ERR_UNSUPPORTED_ALGORITHM'],
    [{ passphrase, cipher: 'aes-256-ecb', structure: 'sec1' }, 'ERR_UNSUPPORTED_ALGORITHM'],
    [{ passphrase, params: { 'scrypt-n': 64 } }, 'ERR_INVALID_PARAM'],
    [{ passphrase, params: { kdf: 'SCRYPT', 'scrypt-n': 65 } }, 'ERR_INVALID_PARAM'],
    [{ passphrase, params: { 'kdf-iter': 10_000_001 } }, 'ERR_LIMIT_EXCEEDED'],
    [{ params: quick }, 'ERR_UNKNOWN_PARAM'],
  ])('writing with %j is refused', (options, code) => {
    expectError(() => key.encode({ format: 'pem', ...options }), code);
  });
});

describe('limits on key derivation', () => {
  /** A file whose INTEGER `from` has become `to`. */
  const altered = (params, from, to) =>
    Buffer.from(hex(key.encode({ format: 'der', passphrase, params })).replace(from, to), 'hex');
  const never = () => {
    throw new Error('The passphrase was asked for');
  };

  test('too many rounds are refused before the passphrase is asked for', () => {
    const file = altered({ 'kdf-iter': 0x8000 }, '0203008000', '02037fffff');
    expectError(
      () => PKey.decode(file, { passphrase: never, maxKdfIterations: 8e6 }),
      'ERR_LIMIT_EXCEEDED',
      /maxKdfIterations/,
    );
    expectError(() => PKey.decode(file), 'ERR_PASSPHRASE_REQUIRED');
  });

  test.each([
    ['memory', '0202400002017f020102'],
    ['passes', '0202400002010802017f'],
  ])('too much of scrypt in its %s is refused, unless the caller allows it', (_what, costs) => {
    const params = { kdf: 'SCRYPT', 'scrypt-n': 128, 'scrypt-r': 1 };
    const file = altered(params, '02020080020101020101', costs);
    expectError(() => PKey.decode(file, { passphrase: never }), 'ERR_LIMIT_EXCEEDED', /maxScryptBytes/);
    expectError(() => PKey.decode(file, { maxScryptBytes: 2 ** 32 }), 'ERR_PASSPHRASE_REQUIRED');
  });

  test('a limit must be a number', () => {
    expectError(() => PKey.decode(PKCS8, { maxKdfIterations: NaN }), 'ERR_INVALID_ARGUMENT');
  });
});
