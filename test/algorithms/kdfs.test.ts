import { hkdfSync, pbkdf2Sync, scryptSync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { Kdf, LibContext } from 'evpkit';
import { defineProvider } from 'evpkit/provider';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import legacy from 'evpkit/providers/legacy';
import node from 'evpkit/providers/node';
import webcrypto from 'evpkit/providers/webcrypto';
import fc from 'fast-check';
import { describeWith, OPENSSL, openssl } from '../support/outside.js';
import { expectError, hex, utf8 } from '../support/values.js';

const context = new LibContext({ providers: [defaultProvider, legacy] });
const derive = (name, length, params) => Kdf.fetch(name, { context }).derive(length, params);
const bytes = fc.uint8Array({ minLength: 1, maxLength: 200, size: 'max' });
const length = fc.integer({ min: 1, max: 150 });
const digest = fc.constantFrom('SHA1', 'SHA256', 'SHA384', 'SHA512-256', 'SHA3-256', 'MD5');
const [pass, salt] = [utf8('a passphrase'), utf8('some salt')];

const SHAS = ['SHA1', 'SHA224', 'SHA256', 'SHA384', 'SHA512', 'SHA512-224', 'SHA512-256'];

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

  test.each(SHAS)('PBKDF2 with %s agrees once its loop is compiled, in calls that take turns', async (digest) => {
    const kdf = Kdf.fetch('PBKDF2', { context });
    const jobs = [
      [0, 10_001],
      [64, 2049],
      [65, 2050],
      [128, 1],
      [129, 2],
      [9, 9000],
    ].map(([size, iter]) => ({
      digest,
      salt,
      iter,
      pass: new Uint8Array(size).fill(200),
    }));
    const outputs = await Promise.all(jobs.map((job) => kdf.deriveAsync(65, job)));
    expect(outputs.map(hex)).toEqual(jobs.map((job) => hex(pbkdf2Sync(job.pass, salt, job.iter, 65, digest))));
  });

  test('a compiled loop does not stand in for another hash that goes by its name', () => {
    const { dispatch } = defaultProvider.algorithms.digest.find(({ names }) => names.startsWith('SHA2-512/256'));
    const other = defineProvider({ name: 'other', algorithms: { digest: [{ names: 'SHA2-256', dispatch }] } });
    const kdf = Kdf.fetch('PBKDF2', { context: new LibContext({ providers: [defaultProvider, other] }) });
    const params = { digest: 'SHA2-256', pass, salt };
    derive('PBKDF2', 32, { ...params, iter: 10_001 });
    expect(hex(kdf.derive(32, { ...params, iter: 5, properties: 'provider=other' }))).toBe(
      hex(pbkdf2Sync(pass, salt, 5, 32, 'SHA512-256')),
    );
  });

  test.each(['PBKDF2', 'PKCS12KDF'])(
    '%s runs every round through a digest that the query takes from elsewhere',
    async (name) => {
      const { names, dispatch } = defaultProvider.algorithms.digest.find(({ names }) => names.startsWith('SHA2-256'));
      let count = 0;
      const counting = { ...dispatch, digest: undefined, final: (state) => (count++, dispatch.final(state)) };
      const other = defineProvider({ name: 'other', algorithms: { digest: [{ names, dispatch: counting }] } });
      const params = { digest: 'SHA256', pass, salt, iter: 50 };
      const expected = derive(name, 32, params);
      derive(name, 32, { ...params, iter: 10_001 });
      for (const provider of [defaultProvider, node, webcrypto]) {
        const kdf = Kdf.fetch(name, { context: new LibContext({ providers: [provider, other] }) });
        for (const form of ['derive', 'deriveAsync']) {
          count = 0;
          expect(await kdf[form](32, { ...params, properties: 'provider=other' })).toEqual(expected);
          expect(count).toBe(name === 'PBKDF2' ? 100 : 50);
        }
      }
    },
  );

  test.each([
    ['PBKDF2', 32, { pass, salt, iter: 2 ** 30 }],
    ['PBKDF2', 2 ** 27, { pass, salt, iter: 1 }],
    ['PBKDF1', 16, { digest: 'MD5', pass, salt, iter: 2 ** 30 }],
    ['PKCS12KDF', 32, { digest: 'SHA256', pass, salt, iter: 2 ** 30 }],
    ['SCRYPT', 32, { pass, salt, n: 2 ** 17 }],
    ['SCRYPT', 32, { pass, salt, n: 16, p: 2 ** 16 }],
    ['X963KDF', 2 ** 27, { digest: 'SHA256', key: pass }],
  ])('%s lets a timer abort long work %#', async (name, size, params) => {
    const signal = AbortSignal.timeout(5);
    await expect(Kdf.fetch(name, { context }).deriveAsync(size, params, { signal })).rejects.toMatchObject({
      code: 'ERR_ABORTED',
    });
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
    const upTo = (max) => fc.integer({ min: 1, max });
    const agrees = (pass, salt, log, r, p, size) =>
      expect(derive('SCRYPT', size, { pass, salt, n: 2 ** log, r, p })).toEqual(
        scryptSync(pass, salt, size, { N: 2 ** log, r, p }),
      );
    fc.assert(fc.property(bytes, bytes, upTo(6), upTo(5), upTo(3), length, agrees), { numRuns: 30 });
    // A slice ends in the middle of a row; and a row is longer than a slice.
    agrees(pass, salt, 11, 3, 2, 32);
    agrees(new Uint8Array(0), new Uint8Array(0), 1, 2100, 1, 32);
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
    ...SHAS.map((digest) => ['PKCS12KDF', 70, { digest, pass, salt, iter: 10_000, id: 2 }]),
    ['PKCS12KDF', 40, { digest: 'SHA3-256', pass, salt, iter: 300, id: 1 }],
    ['PBKDF1', 20, { digest: 'SHA1', pass, salt, iter: 10_000 }],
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
