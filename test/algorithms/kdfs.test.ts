import { hkdfSync, pbkdf2Sync, scryptSync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { Kdf, LibContext } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import legacy from 'evpkit/providers/legacy';
import fc from 'fast-check';
import { describeWith, OPENSSL, openssl } from '../support/outside.js';
import { expectError, hex, utf8 } from '../support/values.js';

const context = new LibContext({ providers: [defaultProvider, legacy] });
const derive = (name, length, params) => Kdf.fetch(name, { context }).derive(length, params);
const bytes = fc.uint8Array({ minLength: 1, maxLength: 200, size: 'max' });
const length = fc.integer({ min: 1, max: 150 });
const digest = fc.constantFrom('SHA1', 'SHA256', 'SHA384', 'SHA512-256', 'SHA3-256', 'MD5');
const [pass, salt] = [utf8('a passphrase'), utf8('some salt')];

describe('KDFs', () => {
  test('PBKDF2 agrees with node:crypto', () => {
    fc.assert(
      fc.property(digest, bytes, bytes, fc.integer({ min: 1, max: 5 }), length, (digest, pass, salt, iter, size) => {
        expect(derive('PBKDF2', size, { digest, pass, salt, iter })).toEqual(
          pbkdf2Sync(pass, salt, iter, size, digest),
        );
      }),
    );
  });

  test('HKDF agrees with node:crypto, whole and in its two steps', () => {
    fc.assert(
      fc.property(bytes, bytes, bytes, length, (key, salt, info, size) => {
        const expected = Buffer.from(hkdfSync('sha256', key, salt, info, size));
        const prk = derive('HKDF', 32, { digest: 'SHA256', mode: 'EXTRACT_ONLY', key, salt });
        expect(derive('HKDF', size, { digest: 'SHA256', key, salt, info })).toEqual(expected);
        expect(derive('HKDF', size, { digest: 'SHA256', mode: 'EXPAND_ONLY', key: prk, info })).toEqual(expected);
      }),
    );
  });

  test('SCRYPT agrees with node:crypto', () => {
    expect(derive('SCRYPT', 70, { pass, salt, n: 32, r: 3, p: 2 })).toEqual(
      scryptSync(pass, salt, 70, { N: 32, r: 3, p: 2 }),
    );
  });

  test.each([
    ['PBKDF2', 16, { pass }, 'ERR_MISSING_PARAM'],
    ['PBKDF2', 0, { pass, salt }, 'ERR_INVALID_ARGUMENT'],
    ['PBKDF2', 16, { pass, salt, iter: 0 }, 'ERR_INVALID_PARAM'],
    ['PBKDF2', 16, { pass, salt, pkcs5: 0 }, 'ERR_INVALID_PARAM'],
    ['PBKDF1', 17, { pass, salt, digest: 'MD5' }, 'ERR_INVALID_ARGUMENT'],
    ['HKDF', 255 * 20 + 1, { key: pass, digest: 'SHA1' }, 'ERR_INVALID_ARGUMENT'],
    ['HKDF', 19, { key: pass, digest: 'SHA1', mode: 'EXTRACT_ONLY' }, 'ERR_INVALID_ARGUMENT'],
    ['SCRYPT', 16, { pass, salt, n: 24 }, 'ERR_INVALID_PARAM'],
    ['SCRYPT', 16, { pass, salt, n: 2 ** 19 }, 'ERR_LIMIT_EXCEEDED'],
    ['SCRYPT', 16, { pass, salt, n: 16, maxmem_bytes: 1000 }, 'ERR_LIMIT_EXCEEDED'],
  ])('%s refuses bad request %#', (name, size, params, code) => {
    expectError(() => derive(name, size, params), code);
  });

  test('the FIPS provider holds PBKDF2 to SP 800-132, and has no scrypt', () => {
    const options = { context: new LibContext({ providers: [fips] }) };
    const kdf = Kdf.fetch('PBKDF2', options);
    const good = { pass, salt: new Uint8Array(16), iter: 1000 };
    expect(kdf.derive(14, good)).toEqual(pbkdf2Sync(pass, good.salt, 1000, 14, 'sha1'));
    expectError(() => kdf.derive(13, good), 'ERR_NOT_APPROVED');
    expectError(() => kdf.derive(14, { ...good, salt }), 'ERR_NOT_APPROVED');
    expectError(() => kdf.derive(14, { ...good, iter: 999 }), 'ERR_NOT_APPROVED');
    expectError(() => Kdf.fetch('SCRYPT', options), 'ERR_UNSUPPORTED_ALGORITHM');
  });
});

describeWith([OPENSSL], 'KDFs that node:crypto lacks', () => {
  test.each([
    ['PBKDF1', 16, { digest: 'SHA1', pass, salt, iter: 7 }],
    ['PKCS12KDF', 70, { digest: 'SHA1', pass, salt, iter: 7, id: 1 }],
    ['PKCS12KDF', 150, { digest: 'SHA512', pass, salt, iter: 1, id: 3 }],
    ['X963KDF', 70, { digest: 'SHA256', key: pass, info: salt }],
    ['X963KDF', 5, { digest: 'SHA1', secret: pass }],
  ])('%s gives the same %i bytes as openssl kdf', (name, size, params) => {
    const options = Object.entries(params).flatMap(([key, value]) => [
      '-kdfopt',
      typeof value === 'object' ? `hex${key}:${hex(value)}` : `${key}:${value}`,
    ]);
    const providers = ['-provider', 'default', '-provider', 'legacy'];
    const expected = openssl(['kdf', ...providers, '-binary', '-keylen', String(size), ...options, name]);
    expect(derive(name, size, params)).toEqual(expected);
  });
});
