// What a command line says takes effect, is refused, or draws a warning.
import { createPrivateKey, generateKeyPairSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { inProcess } from './in-process.js';
import { fails, succeeds } from './support.js';

const evpkit = inProcess();
const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const warningsOf = ({ status, stderr }) => ({ status, warnings: stderr.match(/^Warning: .*/gm) ?? [] });
const HKDF = '-kdf HKDF -kdflen 16 -pkeyopt digest:SHA256 -pkeyopt key:k';

beforeAll(() => {
  writeFileSync('ec', privateKey.export({ format: 'pem', type: 'pkcs8' }));
  writeFileSync('pub', publicKey.export({ format: 'pem', type: 'spki' }));
  writeFileSync('m', 'message');
});

test.each([
  ['dgst -hmac k -signature m m', '-signature'],
  ['dgst -macopt key:k m', '-macopt'],
  ['dgst -provider fips -provparam pedantc=1 m', 'pedantc'],
  ['dgst -hmac k -macopt digest:SHA512 m', '-macopt'],
  ['dgst -sigopt digest:SHA512 m', '-sigopt'],
  ['dgst -sha512 -sign ec -sigopt digest:SHA1 m', '"digest"'],
  ['dgst -sha512 -mac HMAC -macopt key:k -macopt md:SHA1 m', '"digest"'],
  ['dgst -hmac k -sigopt key:K m', '"key"'],
  ['pkeyutl -rawin -digest SHA512 -pkeyopt digest:SHA1 -inkey ec -in m', '"digest"'],
  [`pkeyutl -verify -sigfile m ${HKDF}`, '-verify'],
  [`pkeyutl -derive -inkey ec -peerkey pub ${HKDF}`, '-inkey'],
  ['pkeyutl -derive -inkey ec -peerkey pub -kdflen 16', '-kdflen'],
  ['ecparam -in m -name P-256 -check', '-in'],
  ['genpkey -algorithm ED25519 -pass pass:secret', 'cipher'],
  ['ec -in ec -passout pass:secret', 'cipher'],
  ['ec -in ec -aes256 -passout pass:secret -outform JWK', 'encrypted'],
  ['pkey -in ec -aes256 -passout pass:secret -outform JWK', 'cipher'],
  ['genpkey -algorithm ED25519 -aes256 -pass pass:secret -outform JWK', 'encrypted'],
])('%s would give a wrong or unprotected result, and fails', async (line, word) => fails(await evpkit(line), word));

test.each([
  ['dgst -passin pass:x m', '-passin'],
  ['dgst -binary -c m', '-c'],
  ['dgst -binary -hex m', '-binary'],
  ['sha256 -sha512 m', '-sha256'],
  ['dgst -sha512 -mac SIPHASH -macopt key:0123456789abcdef m', '-sha512'],
  ['dgst -list m', 'words'],
  ['dgst -provider-path . m', '-provider-path'],
  ['dgst -propquery fips=yes -propquery provider=default m', '-propquery'],
  ['dgst -provider fips -provparam default:pedantic=1 m', 'pedantic'],
  ['pkey -in m -in ec', '-in'],
  ['pkey -in ec -pubout -aes256', '-aes256'],
  ['pkey -in ec -noout -outform DER', '-outform'],
  ['pkey -in ec -noout -out m', '-out'],
  ['pkey -in ec -list -pubout', '-pubout'],
  ['pkey -in ec -passout pass:x', '-passout'],
  ['ec -in ec -text -noout -pubout', '-pubout'],
  ['ecparam -in m -name P-256', '-in'],
  ['genpkey -genparam -algorithm EC -pkeyopt group:P-256 -outform DER', '-outform'],
  ['pkcs8 -topk8 -nocrypt -in ec -iter 5', '-iter'],
  ['pkcs8 -topk8 -nocrypt -in ec -traditional', '-traditional'],
  ['pkeyutl -derive -inkey ec -peerkey pub -in m', '-in'],
  ['pkeyutl -inkey ec -in m -peerform DER', '-peerform'],
  ['list -providers -select EC', '-select'],
  ['rand -rand m 1', '-rand'],
])('%s warns of %s', async (line, word) => {
  expect(warningsOf(await evpkit(line))).toEqual({ status: 0, warnings: [expect.stringContaining(word)] });
});

test.each([
  'sha256 -sha256 m',
  'dgst -sha256 -sign ec -sigopt digest:sha-256 m',
  'dgst -provider fips -provparam pedantic=1 m',
  'pkey -pubin -pubout -in pub -check -pubcheck',
  'pkey -in ec -in ec -passin pass:unneeded',
  'ec -in ec -check -noout',
  `pkeyutl -derive ${HKDF}`,
])('%s draws no warning', async (line) => expect(warningsOf(await evpkit(line))).toEqual({ status: 0, warnings: [] }));

test('a signature is labelled with the digest that made it', async () => {
  expect(succeeds(await evpkit('dgst -sign ec -sigopt digest:SHA384 -hex m'))).toMatch(/^EC-SHA384\(m\)= /);
});

test.each(['provider=fips', 'provider=fips,fips=yes'])('%s also binds what encrypts a key', async (query) => {
  const line = `genpkey -algorithm EC -pkeyopt group:P-256 -provider fips -propquery ${query}`;
  expect(succeeds(await evpkit(line))).toContain('BEGIN PRIVATE KEY');
  const key = succeeds(await evpkit(`${line} -aes256 -pass pass:correct-horse`));
  expect(createPrivateKey({ key, passphrase: 'correct-horse' }).asymmetricKeyType).toBe('ec');
  fails(await evpkit(`genrsa -provider fips -propquery ${query} -traditional -aes256 -passout pass:horse`), /MD5/);
});

test.each([
  ['pkey -in ec', privateKey],
  ['ec -in ec', privateKey],
  ['pkey -in ec -pubout', publicKey],
])('%s -outform JWK writes what Node does', async (line, key) => {
  expect(JSON.parse(succeeds(await evpkit(`${line} -outform JWK`)))).toEqual(key.export({ format: 'jwk' }));
});

test('the output formats of ML-DSA come from -provparam and from a config', async () => {
  const config = 'openssl_conf = i\n[i]\nproviders = p\n[p]\ndefault = d\n[d]\nactivate = 1\n';
  writeFileSync('seed.cnf', `${config}ml-dsa = m\n[m]\noutput_formats = seed-only\n`);
  for (const how of ['-provparam ml-dsa.output_formats=seed-only', '-config seed.cnf']) {
    const { stdout, stderr } = await evpkit(`genpkey -algorithm ML-DSA-44 -outform DER ${how}`);
    // RFC 9881, C.1.1.1
    expect([stdout.length, stderr]).toEqual([54, '']);
  }
});

describe('OPENSSL_CONF', () => {
  afterEach(() => void delete process.env.OPENSSL_CONF);

  test.each([
    ['default_properties = fips=yes', 1],
    ['# fips = fips_sect', 0],
  ])('with the line %j draws %i warnings', async (line, count) => {
    writeFileSync((process.env.OPENSSL_CONF = 'system.cnf'), `[section]\n${line}\n`);
    expect(warningsOf(await evpkit('dgst m')).warnings).toHaveLength(count);
  });
});

describe('a passphrase file', () => {
  // U+4E0A has the byte of a line feed in it.
  const TEXT = 'sé\u4e0a🔑';
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
  const locked = (passphrase) => privateKey.export({ format: 'pem', type: 'pkcs8', cipher: 'aes-128-cbc', passphrase });

  test.each([
    ['UTF-16LE', (text) => utf16(`\ufeff${text}`)],
    ['UTF-16BE', (text) => utf16(`\ufeff${text}`).swap16()],
    ['UTF-16LE with no mark', utf16],
    ['UTF-16BE with no mark', (text) => utf16(text).swap16()],
    ['UTF-32', (text) => utf32(`\ufeff${text}`)],
  ])('in %s gives whole lines', async (_, encode) => {
    writeFileSync('lines', encode(`${TEXT}\r\nsecond`));
    writeFileSync('locked', locked(TEXT));
    const key = succeeds(await evpkit('ec -in locked -passin file:lines -passout file:lines -aes128'));
    expect(key).toContain('ENCRYPTED');
    expect(createPrivateKey({ key, passphrase: 'second' }).equals(privateKey)).toBe(true);
  });

  test('in UTF-16 still opens a key that was encrypted under its first letter, with a warning', async () => {
    writeFileSync('lines', utf16('\ufeffsecret\r\n'));
    writeFileSync('locked', locked(Buffer.of(0xff, 0xfe, 0x73)));
    for (const line of ['pkey -noout', 'pkey -list']) {
      const result = await evpkit(`${line} -in locked -passin file:lines`);
      expect(warningsOf(result)).toEqual({ status: 0, warnings: [expect.stringContaining('0.1.0')] });
    }
  });

  test('that a zero byte cuts short draws a warning', async () => {
    writeFileSync('lines', 'abc\0def');
    writeFileSync('locked', locked('abc'));
    const result = await evpkit('pkey -in locked -passin file:lines');
    expect(warningsOf(result)).toEqual({ status: 0, warnings: [expect.stringContaining('zero byte')] });
  });
});
