import { execFileSync } from 'node:child_process';
import { createPublicKey } from 'node:crypto';
import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { EvpError, LibContext, Param, PKey, Selection } from 'evpkit';
import { defineProvider, KeyPart } from 'evpkit/provider';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import { command, describeWith } from '../support/outside.js';
import { expectError, expectRejection } from '../support/values.js';
import { JWK, PARAMETERS, pem, PKCS8, PKCS8_DER, scratch, SEC1, SPKI } from './support.js';

const path = scratch();
const key = PKey.decode(PKCS8);

describe('choosing a format', () => {
  test('the format option keeps the others out', () => {
    expect(pem(PKey.decode(PKCS8, { format: 'PEM' }))).toBe(PKCS8);
    expect(pem(PKey.decode(Uint8Array.from(PKCS8_DER).buffer, { format: 'der' }))).toBe(PKCS8);
    expectError(() => PKey.decode(PKCS8, { format: 'der' }), 'ERR_DECODE_FAILED');
    expectError(() => PKey.decode(PKCS8_DER, { format: 'pem' }), 'ERR_DECODE_FAILED', /as PEM/);
    expectError(() => PKey.decode(PKCS8_DER, { format: 'p12' }), 'ERR_DECODE_FAILED', /as PKCS12/);
    expectError(() => PKey.decode(PKCS8, { format: 'pvk' }), 'ERR_UNSUPPORTED_ALGORITHM', /read .*PEM/);
    expectError(() => PKey.decode(null), 'ERR_PARAM_TYPE');
  });

  test.each([
    [{ structure: 'traditional' }, SEC1],
    [{ structure: 'SPKI' }, SPKI],
    [{ structure: 'parameters' }, PARAMETERS],
    [{ selection: Selection.publicKey }, SPKI],
    [{ selection: Selection.parameters }, PARAMETERS],
  ])('%j picks the structure', (options, expected) => {
    expect(key.encode({ format: 'pem', ...options })).toBe(expected);
  });

  test.each([
    [SPKI, { structure: 'pkcs8' }, 'ERR_INVALID_KEY'],
    [SPKI, { selection: Selection.keypair }, 'ERR_INVALID_KEY'],
    [PARAMETERS, { format: 'jwk' }, 'ERR_UNSUPPORTED_ALGORITHM'],
    [PKCS8, { structure: 'pkcs1' }, 'ERR_UNSUPPORTED_ALGORITHM'],
    [PKCS8, { structure: 'sec1', selection: Selection.publicKey }, 'ERR_UNSUPPORTED_ALGORITHM'],
    [PKCS8, { format: 'xml' }, 'ERR_UNSUPPORTED_ALGORITHM'],
    [PKCS8, { format: undefined }, 'ERR_PARAM_TYPE'],
    [PKCS8, { params: { 'point-fromat': 'hybrid' } }, 'ERR_UNKNOWN_PARAM'],
  ])('impossible request %# is refused', (text, options, code) => {
    expectError(() => PKey.decode(text).encode({ format: 'pem', ...options }), code);
  });
});

describe('providers', () => {
  test('the query applies to decoders, encoders and stores', async () => {
    const context = new LibContext({ providers: [fips, base] });
    const held = PKey.decode(PKCS8, { context, properties: 'fips=yes' });
    const options = { context, properties: 'provider=fips' };
    expectError(() => PKey.decode(PKCS8, options), 'ERR_UNSUPPORTED_ALGORITHM', /decoder/);
    expectError(() => held.encode({ format: 'pem', ...options }), 'ERR_UNSUPPORTED_ALGORITHM', /encoder/);
    await expectRejection(PKey.open('key.pem', options), 'ERR_UNSUPPORTED_ALGORITHM', /store/);
  });

  test('a third party can add a format, and a structure inside PEM', () => {
    const scalarKey = (bytes) => ({
      type: 'EC',
      params: [Param.utf8String('group', 'P-256'), Param.unsignedInteger('priv', bytes)],
    });
    const raw = defineProvider({
      name: 'raw',
      algorithms: {
        decoder: [
          {
            names: 'RAW',
            properties: 'input=der',
            dispatch: { decode: ({ data, label }) => (label === 'SCALAR' ? scalarKey(data) : undefined) },
          },
          {
            names: 'D',
            properties: 'input=d',
            dispatch: { decode: ({ data }) => (data[0] === 0x64 ? scalarKey(data.subarray(1)) : undefined) },
          },
        ],
        encoder: [
          {
            names: 'id-ecPublicKey',
            properties: 'output=decimal',
            dispatch: { doesSelection: () => true, encode: (params) => String(Param.locate(params, 'priv').value) },
          },
        ],
      },
    });
    const context = new LibContext({ providers: [defaultProvider, base, raw] });
    const d = Buffer.from(JWK.d, 'base64url');
    const block = `-----BEGIN SCALAR-----\n${d.toString('base64')}\n-----END SCALAR-----\n`;
    expect(pem(PKey.decode(block, { context, strict: true }))).toBe(PKCS8);
    const found = PKey.decode(Buffer.concat([Buffer.from('d'), d]), { context, strict: true });
    expect(found.encode({ format: 'decimal' })).toBe(String(key.getBnParam('priv')));
    expectError(() => found.encode({ format: 'decimal', passphrase: 'secret' }), 'ERR_INVALID_ARGUMENT');
  });

  test('a key that cannot be exported still gives its public part', () => {
    const dispatch = {
      load: () => ({}),
      free() {},
      has: () => true,
      exportTypes: () => [],
      export(_key, selection) {
        if (selection & KeyPart.privateKey) throw new EvpError('ERR_NOT_EXPORTABLE', 'It stays here');
        return key.toData(selection);
      },
    };
    const vault = defineProvider({ name: 'vault', algorithms: { keymgmt: [{ names: 'EC', dispatch }] } });
    const held = PKey.fromReference('EC', 1, { context: new LibContext({ providers: [vault, base] }) });
    expect(held.encode({ format: 'pem', structure: 'spki' })).toBe(SPKI);
    expect(held.encode({ format: 'jwk', selection: Selection.publicKey })).toEqual({ ...JWK, d: undefined });
    expectError(() => pem(held), 'ERR_NOT_EXPORTABLE', /Selection.publicKey/);
  });
});

describe('the file store', () => {
  test('opens a path and every form of file URI', async () => {
    const file = path('a key 100%.pem');
    writeFileSync(file, PKCS8);
    const { href, pathname } = pathToFileURL(file);
    for (const uri of [file, href, `file:${pathname}`, `FILE://localhost${pathname}`])
      expect(pem(await PKey.open(uri))).toBe(PKCS8);
    await expectRejection(PKey.open(file, { format: 'der' }), 'ERR_DECODE_FAILED');
  });

  test('says why it cannot', async () => {
    writeFileSync(path('large'), '');
    truncateSync(path('large'), 4 * 1024 * 1024 + 1);
    await expectRejection(PKey.open(path('large')), 'ERR_LIMIT_EXCEEDED');
    await expectRejection(PKey.open(path('absent')), 'ERR_NOT_FOUND', /absent/);
    await expectRejection(PKey.open(path()), 'ERR_IO', /folder/);
    // On Windows a host makes a UNC path.
    if (process.platform !== 'win32') await expectRejection(PKey.open('file://elsewhere/key.pem'), 'ERR_INVALID_URI');
    await expectRejection(PKey.open('file:100%'), 'ERR_INVALID_URI');
  });

  test.each([PKCS8, PKCS8_DER.toString('base64'), JSON.stringify(JWK)])(
    'does not echo key %# passed for a path',
    async (text) => {
      await expectRejection(PKey.open(text), 'ERR_INVALID_URI', /PKey.decode$/);
    },
  );
});

describeWith([command('ssh-keygen')], "ssh-keygen's files", () => {
  const keygen = (...args) => execFileSync('ssh-keygen', ['-q', ...args], { encoding: 'utf8' });

  test.each(['256', '384', '521'])('a key of %s bits', (bits) => {
    const file = path(`ecdsa${bits}`);
    keygen('-t', 'ecdsa', '-b', bits, '-N', '', '-f', file);
    const expected = createPublicKey(keygen('-e', '-m', 'PKCS8', '-f', file)).export({ type: 'spki', format: 'pem' });
    for (const text of [readFileSync(file), readFileSync(`${file}.pub`), keygen('-e', '-f', file)]) {
      expect(PKey.decode(text, { strict: true }).encode({ format: 'pem', structure: 'spki' })).toBe(expected);
    }
    PKey.decode(readFileSync(file)).check('pairwise');
  });
});
