// PKCS#12 both ways, with openssl and Java's keytool as the judges.
import { execFileSync } from 'node:child_process';
import { createPrivateKey, X509Certificate } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { beforeAll, expect, test } from '@jest/globals';
import { LibContext, PKey } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import { command, describeWith, OPENSSL, openssl } from '../support/outside.js';
import { chainOf } from './certificates.js';
import { scratch, withLegacy } from './support.js';

const path = scratch();
const passphrase = 'sesame';
const read = (name) => readFileSync(path(name), 'utf8');
const certificatesIn = (text) =>
  String(text)
    .match(/-----BEGIN CERTIFICATE[^]*?END CERTIFICATE-----/g)
    .map((block) => new X509Certificate(block).raw.toString('base64'));
const chainText = (name) => ['', 'ca', 'root'].map((each) => read(`${each || name}.crt`)).join('');
const isKeyOf = (name, pem) => createPrivateKey(String(pem)).equals(createPrivateKey(read(`${name}.key`)));
const pkcs12 = (...args) =>
  openssl(['pkcs12', '-passin', `pass:${passphrase}`, '-passout', `pass:${passphrase}`, ...args]);
const keytool = (...args) => execFileSync('keytool', args, { encoding: 'utf8', stdio: 'pipe' });
const LEAVES = { ec: ['ec', '-pkeyopt', 'ec_paramgen_curve:P-384'], rsa: ['rsa:2048'], ed: ['ed25519'] };

function issue(name, issuer, type) {
  const signer = issuer ? ['-CA', path(`${issuer}.crt`), '-CAkey', path(`${issuer}.key`)] : [];
  const files = ['-keyout', path(`${name}.key`), '-out', path(`${name}.crt`)];
  openssl(['req', '-x509', '-noenc', '-newkey', ...type, '-subj', `/CN=${name}`, ...files, ...signer]);
}

function issueAll() {
  issue('root', undefined, LEAVES.ec);
  issue('ca', 'root', LEAVES.ec);
  for (const [name, type] of Object.entries(LEAVES)) issue(name, 'ca', type);
}

function write(name, params = {}) {
  const certificates = [read('ca.crt'), read(`${name}.crt`), read('root.crt')];
  const options = { format: 'pkcs12', passphrase, certificates, params: { name: 'web', ...params } };
  writeFileSync(path('ours.p12'), PKey.decode(read(`${name}.key`)).encode(options));
  return path('ours.p12');
}

describeWith([OPENSSL], 'openssl pkcs12', () => {
  beforeAll(issueAll);

  test.each(
    [['ec'], ['rsa'], ['ed'], ['ec', { pbe: 'PBE-SHA1-3DES' }], ['ec', { 'kdf-iter': 1 }]].map(
      ([name, params = {}]) => [name, params],
    ),
  )('reads ours: %s %j', (name, params) => {
    const file = write(name, params);
    expect(isKeyOf(name, pkcs12('-in', file, '-nocerts', '-noenc'))).toBe(true);
    expect(certificatesIn(pkcs12('-in', file, '-nokeys'))).toEqual(certificatesIn(chainText(name)));
    const own = pkcs12('-in', file, '-nokeys', '-clcerts');
    expect(certificatesIn(own)).toEqual(certificatesIn(read(`${name}.crt`)));
    expect(String(own)).toContain('friendlyName: web');
  });

  test.each([[[]], [['-legacy']], [['-nomac']], [['-certpbe', 'NONE', '-keypbe', 'NONE']]])(
    'writes what we read: %j',
    (flags) => {
      writeFileSync(path('others.crt'), read('root.crt') + read('ca.crt'));
      const inputs = ['-inkey', path('rsa.key'), '-in', path('rsa.crt'), '-certfile', path('others.crt')];
      const key = PKey.decode(pkcs12('-export', '-name', 'web', ...inputs, ...flags), { passphrase, ...withLegacy });
      expect([key.metadata.name, chainOf(key)]).toEqual(['web', certificatesIn(chainText('rsa'))]);
    },
  );

  test('certificates under RC2 ask for the legacy provider, and the key opens without it', () => {
    const warnings: string[] = [];
    const context = new LibContext({
      providers: [defaultProvider],
      onWarning: ({ message }) => warnings.push(message),
    });
    const file = pkcs12('-export', '-legacy', '-inkey', path('ec.key'), '-in', path('ec.crt'));
    expect(chainOf(PKey.decode(file, { passphrase, context, strict: true }))).toBeUndefined();
    expect(warnings).toEqual([expect.stringContaining('legacy provider')]);
  });

  test.each([[[]], [['-legacy']]])('no MAC and an empty passphrase: %j', async (flags) => {
    const file = pkcs12(
      '-export',
      '-nomac',
      '-passout',
      'pass:',
      '-inkey',
      path('ec.key'),
      '-in',
      path('ec.crt'),
      ...flags,
    );
    for (const key of [PKey.decode(file, withLegacy), await PKey.decodeAsync(file, withLegacy)])
      expect(isKeyOf('ec', key.encode({ format: 'pem' }))).toBe(true);
  });
});

describeWith([OPENSSL, command('keytool')], 'keytool', () => {
  beforeAll(issueAll);

  test('reads ours, and writes a store in which each key has its own chain', () => {
    const store = ['-destkeystore', path('java.p12'), '-deststorepass', passphrase, '-noprompt'];
    for (const name of Object.keys(LEAVES)) {
      const source = ['-srckeystore', write(name, { name }), '-srcstorepass', passphrase];
      keytool('-importkeystore', ...source, ...store);
    }
    const listed = keytool('-list', '-rfc', '-alias', 'rsa', '-keystore', path('java.p12'), '-storepass', passphrase);
    expect(certificatesIn(listed)).toEqual(certificatesIn(chainText('rsa')));

    const keys = PKey.decodeAll(readFileSync(path('java.p12')), { passphrase });
    expect(keys.map(({ name }) => name).sort()).toEqual(['ec', 'ed', 'rsa']);
    for (const { key, name } of keys) {
      expect(isKeyOf(name, key.encode({ format: 'pem' }))).toBe(true);
      expect(chainOf(key)).toEqual(certificatesIn(chainText(name)));
    }
  }, 60_000);
});
