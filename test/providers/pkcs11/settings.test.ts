// What needs no token.
import { inspect } from 'node:util';
import { expect, test } from '@jest/globals';
import { LibContext, PKey } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import pkcs11 from 'evpkit/providers/pkcs11';
import fc from 'fast-check';
import { formatUri, parseUri } from '../../../src/providers/pkcs11/uri.js';
import { expectError, expectRejection, utf8 } from '../../support/values.js';

const context = new LibContext({ providers: [pkcs11, defaultProvider] });

test('a URI is read as RFC 7512 has it', () => {
  const uri = parseUri(
    'PKCS11:token=Caf%C3%A9%3B 1;id=%00%ffA;slot-id=007;library-version=2;object=a&b=c?pin-value=1%262&x-vendor=y',
  );
  expect(uri).toEqual({
    token: 'Café; 1',
    id: Uint8Array.of(0, 255, 65),
    'slot-id': '7',
    'library-version': '2.0',
    object: 'a&b=c',
    'pin-value': '1&2',
  });
  expect(parseUri('pkcs11:')).toEqual({});
  expect(parseUri('pkcs11:object=%EF%BB%BFa')).toEqual({ object: '\ufeffa' });
});

test("a URI may have padding and vendors' attributes, as p11tool prints them", () => {
  expect(parseUri('pkcs11:model=SW%20%20%20TPM%00%00;x-a=1;object-type=private;object=k%20?vendor-b=2')).toEqual({
    model: 'SW   TPM',
    type: 'private',
    object: 'k ',
  });
});

test('a written URI reads back the same, without its PIN', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), fc.string(), fc.uint8Array(), (token, object, id) => {
      fc.pre(!token.includes('\0') && token === token.trimEnd());
      expect(parseUri(formatUri({ token, object, id, 'pin-value': '1234' }))).toEqual({ token, object, id });
    }),
  );
});

test.each([
  ['pkcs11:tokn=a?pin-value=S3CRET', /attribute 1/],
  ['pkcs11:token=a?pin-value=x&S3CRET', /attribute 3/],
  ['pkcs11:token=a?pin=S3CRET', /attribute 2/],
  ['pkcs11:object=a&pin-value=S3CRET', /inside "object"/],
  ['pkcs11:?module-path=/a?pin-value=S3CRET', /inside "module-path"/],
  ['pkcs11:?pin-value=S3CRET%', /no escape/],
  ['pkcs11:?pin-value=S3CRET%ff', /UTF-8/],
  ['pkcs11:?pin-value=S3CRET&pin-value=S3CRET', /twice/],
  ['pkcs11:?pin-value=S3CRET&pin-source=a', /both/],
  ['pkcs11:slot-id=one?pin-value=S3CRET', /no number/],
  ['pkcs11:type=data?pin-value=S3CRET', /cert/],
])('%s is refused, and its PIN is not shown', async (uri, reason) => {
  const error = await expectRejection(PKey.open(uri, { context }), 'ERR_INVALID_URI', reason);
  expect(inspect(error)).not.toContain('S3CRET');
});

test.each([
  [{ 'pkcs11-module-pth': '/a' }, /is "pkcs11-module-path"/],
  [{ S3CRET: '=' }, /^(?!.*s3cret).*no value/i],
  [{ pin: 1234 }, /string/],
  [{ module: '/a', 'pkcs11-module-path': '/b' }, /module-path twice/],
  [{ pin: 'a', 'pin-source': '/b' }, /both/],
])('the settings %j are refused', (config, reason) => {
  expectError(() => new LibContext().load(pkcs11, config), 'ERR_INVALID_CONFIG', reason);
});

test.each([
  [{ 'pkcs11-module-quirks': 'no-deinit' }, /pkcs11-module-quirks/],
  [{ token: 'pkcs11:token=a;object=b' }, /"object"/],
  [{ token: 'pkcs11:token=a?S3CRET==' }, /attribute 2/],
])('what has no effect in the settings %j draws a warning', (config, reason) => {
  const warnings = [];
  new LibContext({ onWarning: (warning) => warnings.push(warning) }).load(pkcs11, config);
  expect(warnings).toEqual([{ code: 'WARN_UNUSED_SETTING', message: expect.stringMatching(reason) }]);
  expect(warnings[0].message).not.toContain('S3CRET');
});

test('with no module and no token, work goes to the next provider', () => {
  const key = PKey.generate('EC', { group: 'P-256' }, { context });
  expect(key.provider.name).toBe('default');
  expect(key.verify(utf8('a'), PKey.fromData('EC', key.toData(), { context }).sign(utf8('a')))).toBe(true);
  expectError(
    () => key.sign(utf8('a'), {}, { properties: 'provider=pkcs11' }),
    'ERR_UNSUPPORTED_ALGORITHM',
    /module-path/,
  );
});
