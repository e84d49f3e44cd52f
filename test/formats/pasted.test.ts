import { inspect } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { EvpError, PKey, Selection } from 'evpkit';
import fc from 'fast-check';
import { expectError } from '../support/values.js';
import { JWK, nodeKey, PARAMETERS, pem, PKCS8, PKCS8_DER, SEC1, SPKI } from './support.js';

const passphrase = 'open sesame';
const ENCRYPTED = nodeKey.export({ type: 'sec1', format: 'pem', cipher: 'des-ede3-cbc', passphrase }) as string;
const JSON_KEY = JSON.stringify(JWK, null, 2);

const sshString = (bytes) => Buffer.concat([Buffer.of(0, 0, 0, bytes.length), Buffer.from(bytes)]);
const point = PKCS8_DER.subarray(-65);
const SSH_BLOB = Buffer.concat(['ecdsa-sha2-nistp256', 'nistp256', point].map(sshString)).toString('base64');
const SSH_LINE = `ecdsa-sha2-nistp256 ${SSH_BLOB} me@example\n`;

const base64 = (data) => Buffer.from(data).toString('base64');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const eachLine = (change) => (text) => text.trimEnd().split('\n').map(change).join('\n');

/** What can happen to any text, with the repair that it calls for. */
const SAVED = [
  ['byte-order-mark', (text) => `\ufeff${text}`],
  ['utf-16', (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['utf-16', (text) => utf16(text)],
  ['utf-16', (text) => utf16(text).swap16()],
  [
    'utf-32',
    (text) => new Uint8Array(Uint32Array.from(`\ufeff${text}`, (letter: string) => letter.charCodeAt(0)).buffer),
  ],
  ['line-ends', (text) => text.replaceAll('\n', '\r')],
  ['invisible-characters', (text) => `${text.slice(0, 40)}\u200b${text.slice(40)}\0`],
  ['quotes', (text) => `'${text}'`],
  ['escapes', (text) => JSON.stringify(text)],
  ['escapes', (text) => JSON.stringify(JSON.stringify(text.replaceAll('\n', '\r\n')))],
  ['base64', (text) => base64(text)],
  ['base64', (text) => base64(base64(utf16(text)))],
  ['surrounding-text', (text) => `KEY=${base64(text)}\n`],
] as const;

/** What can happen to a PEM block. */
const PASTED = [
  ['whitespace', eachLine((line) => `\t  ${line}`)],
  ['whitespace', eachLine((line) => `${line}\u00a0 `)],
  ['one-line', (text) => text.replaceAll('\n', ' ')],
  ['one-line', (text) => text.replaceAll('\n', '')],
  ['one-line', (text) => text.replace(/\s/g, '')],
  ['escapes', (text) => text.replaceAll('\n', '\\n').replaceAll('/', '\\/').replaceAll('+', '\\u002B')],
  ['escapes', (text) => text.replaceAll('\n', '\\\n')],
  ['escapes', (text) => encodeURIComponent(text)],
  ['escapes', (text) => new URLSearchParams({ key: text }).toString()],
  ['escapes', (text) => text.replaceAll('\n', '&#13;&#xA;')],
  ['escapes', (text) => text.replaceAll('\n', '<br />\n')],
  ['quotes', eachLine((line) => `  "${line}\\n" +`)],
  ['margin', eachLine((line) => `> > ${line}`)],
  ['margin', eachLine((line) => `// ${line}`)],
  ['boundary', (text) => text.replaceAll('-----', '\u2014\u2013')],
  ['boundary', (text) => text.replace(/END [A-Z ]+/, 'END KEY')],
  ['base64-form', (text) => text.replaceAll('=', '').replaceAll('+', '-').replaceAll('/', '_')],
  ['label', (text) => text.replace(/(EC )?PRIVATE KEY/g, 'CERTIFICATE')],
  ['surrounding-text', (text) => `0 Bag Attributes\n    friendlyName: k\n${text}-- \nsent from a phone`],
  ['surrounding-text', (text) => JSON.stringify({ type: 'service_account', private_key: text })],
  ['other-blocks', (text) => `${SPKI}${text}${PARAMETERS}`],
] as const;

function expectRepaired(input, name, expected) {
  const heard = [];
  expect(pem(PKey.decode(input, { passphrase, onRepair: (repair) => heard.push(repair.name) }))).toBe(expected);
  expect(heard.filter((each) => each === name)).toEqual([name]);
  expectError(() => PKey.decode(input, { passphrase, strict: true }), 'ERR_DECODE_FAILED', new RegExp(`${name} \\(`));
}

describe.each([
  ['PKCS#8', PKCS8, PKCS8, [...SAVED, ...PASTED]],
  ['encrypted SEC1', ENCRYPTED, PKCS8, [...SAVED, ...PASTED.filter(([name]) => name !== 'base64-form')]],
  ['a JWK', JSON_KEY, PKCS8, SAVED],
  ['an OpenSSH line', SSH_LINE, SPKI, SAVED],
])('%s', (_title, text, expected, changes) => {
  test.each([text, text.trim(), text.replaceAll('\n', '\r\n')])('needs no repair in its usual form %#', (input) => {
    expect(pem(PKey.decode(input, { passphrase, strict: true }))).toBe(expected);
  });

  test.each([...changes])('is the same key after the repair %s (%#)', (name, change) => {
    expectRepaired(change(text), name, expected);
  });
});

describe('other repairs', () => {
  const attributes = Buffer.from('a00f300d0603551d0f3106030400800000', 'hex');
  const withAttributes = Buffer.concat([PKCS8_DER, attributes]);
  withAttributes[2] += attributes.length;

  test.each([
    ['base64', base64(PKCS8_DER), PKCS8],
    ['base64', PKCS8.split('\n').slice(1, -2).join('\n'), PKCS8],
    ['base64', `data:application/pkcs8;base64,${base64(PKCS8_DER)}`, PKCS8],
    ['base64', SSH_BLOB, SPKI],
    ['json-syntax', inspect(JWK), PKCS8],
    ['json-syntax', JSON_KEY.replace('\n}', ',\n}'), PKCS8],
    ['hex', PKCS8_DER.toString('hex'), PKCS8],
    ['trailing-bytes', Buffer.concat([PKCS8_DER, Buffer.from('\r\n')]), PKCS8],
    ['attributes', withAttributes, PKCS8],
    ['label', SEC1.replaceAll('EC PRIVATE', 'PRIVATE'), PKCS8],
    ['label', PKCS8.replaceAll('PRIVATE', 'EC PRIVATE'), PKCS8],
    ['label', SPKI.replaceAll('PUBLIC', 'EC PUBLIC'), SPKI],
    ['whitespace', SSH_LINE.replace(/.{70}/g, '$&\n'), SPKI],
    ['other-blocks', `no-pty ${SSH_LINE}${SSH_LINE}`, SPKI],
  ])('%s (%#)', (name, input, expected) => expectRepaired(input, name, expected));

  test('changes pile up', () => {
    const saved = SAVED.filter(([name]) => name !== 'quotes').map(([, change]) => change);
    fc.assert(
      fc.property(fc.constantFrom(...PASTED.map(([, change]) => change)), fc.constantFrom(...saved), (paste, save) => {
        expect(pem(PKey.decode(save(paste(SEC1))))).toBe(PKCS8);
      }),
      { numRuns: 400 },
    );
  });
});

describe('bundles', () => {
  test('parameters before their key are no repair', () => {
    expect(pem(PKey.decode(PARAMETERS + SEC1, { strict: true }))).toBe(PKCS8);
  });

  test('the selection says which block to prefer', () => {
    const bundle = PARAMETERS + SPKI + SEC1;
    const picks = [undefined, Selection.publicKey, Selection.parameters].map((selection) =>
      pem(PKey.decode(bundle, { selection })),
    );
    expect(picks).toEqual([PKCS8, SPKI, PARAMETERS]);
    expect(pem(PKey.decode(PARAMETERS + SPKI))).toBe(SPKI);
  });

  test('an encrypted key that is not chosen needs no passphrase', () => {
    expect(pem(PKey.decode(ENCRYPTED + SPKI, { selection: Selection.publicKey }))).toBe(SPKI);
  });

  test.each([SPKI, SSH_LINE, JSON_KEY])('a damaged private key does not give way to key %# beside it', (other) => {
    expectError(() => PKey.decode(SEC1.replace(/\n.{4}/, '\n') + other), 'ERR_DECODE_FAILED', /EC PRIVATE KEY/);
  });
});

describe('damage', () => {
  test.each([
    ['', /empty/],
    ['hello, world', /Expected.*PEM/],
    [PKCS8.slice(0, 100), /line 1: .*END/],
    [PKCS8.replace(/(\n.{64}\n)./, '$1!'), /line 3: .*base64/],
    [PKCS8.replace(/\n.{64}/, ''), /byte 0.*PRIVATE KEY/],
    [ENCRYPTED.replace(/DEK-Info.*\n/, ''), /DEK-Info/],
    [ENCRYPTED.replace(/(CBC,)../, '$1'), /IV.*8 bytes/],
    [PKCS8_DER.subarray(0, 100), /byte 0: .*cut short/],
    [Buffer.concat([PKCS8_DER, Buffer.of(1)]), /byte 138: .*end/],
    [JSON_KEY.slice(0, -5), /JSON/],
    [SSH_LINE.replace(/.{8} me/, ' me'), /cut short|base64/],
  ])('case %# says what was expected and where', (input, message) => {
    expectError(() => PKey.decode(input, { passphrase }), 'ERR_DECODE_FAILED', message);
  });

  test('any change gives a key or an EvpError that shows no secret', () => {
    const samples = [PKCS8, PKCS8_DER, SEC1, ENCRYPTED, JSON_KEY, SSH_LINE].map((sample) => Buffer.from(sample));
    const secrets = [JWK.d.slice(4, 16), PKCS8.split('\n')[1].slice(-12), SEC1.split('\n')[1].slice(16, 28)];
    const property = fc.property(
      fc.constantFrom(...samples),
      fc.nat(),
      fc.nat(3),
      fc.uint8Array({ maxLength: 3 }),
      (sample, at, cut, insert) => {
        const start = at % sample.length;
        try {
          PKey.decode(Buffer.concat([sample.subarray(0, start), insert, sample.subarray(start + cut)]), { passphrase });
        } catch (error) {
          if (!(error instanceof EvpError) || error.code === 'ERR_PROVIDER_FAILED') throw error;
          expect(secrets.filter((secret) => error.message.includes(secret))).toEqual([]);
        }
      },
    );
    fc.assert(property, { numRuns: 1000 });
  });
});

describe('limits', () => {
  test('DER and BER may be nested 32 deep and no more', () => {
    const nest = (depth) => (depth === 0 ? [5, 0] : [0x30, 2 * depth, ...nest(depth - 1)]);
    expectError(() => PKey.decode(Uint8Array.from(nest(33)), { format: 'der' }), 'ERR_LIMIT_EXCEEDED');
    expectError(() => PKey.decode(Uint8Array.from(nest(33))), 'ERR_LIMIT_EXCEEDED');
    expectError(() => PKey.decode(Uint8Array.from(nest(32))), 'ERR_DECODE_FAILED', /shape/);
    expectError(() => PKey.decode(Buffer.from(`3080020103${'3080'.repeat(40)}`, 'hex')), 'ERR_LIMIT_EXCEEDED');
  });

  test('encodings may not be stacked without end', () => {
    expectError(() => PKey.decode(Array.from({ length: 9 }).reduce(base64, PKCS8) as string), 'ERR_LIMIT_EXCEEDED');
  });
});
