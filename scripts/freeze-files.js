// Run at a release, after `npm run build`: adds to test/released the key files that it writes, and what it reads in
// them and in the configs there. Arguments name the folder of the built package, if it is not this one, and the
// release, if not by its version.
import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { contentsOf, setUpOf } from '../test/released/contents.js';

const require = createRequire(resolve(process.argv[2] ?? '.', 'package.json'));
const { Cipher, Digest, EvpError, LibContext, PKey, Selection } = require('evpkit');
const context = new LibContext({
  providers: ['default', 'legacy'].map((name) => require(`evpkit/providers/${name}`).default),
});
const generate = (type, params = {}) => PKey.generate(type, params, { context });
const inNewGroup = (type, params) =>
  PKey.generate(type, {}, { context, template: PKey.generateParameters(type, params, { context }) });

const PASSPHRASE = 'pässwörd';
const STRUCTURES = ['pkcs8', 'spki', 'traditional', 'parameters'];
const SEEDED = ['ML-KEM-512', 'ML-KEM-768', 'ML-KEM-1024', 'ML-DSA-44', 'ML-DSA-65', 'ML-DSA-87'];
const KEYS = {
  EC: generate('EC', { group: 'P-256' }),
  'EC, compressed': generate('EC', { group: 'secp256k1', 'point-format': 'compressed' }),
  'EC, hybrid': generate('EC', { group: 'P-224', 'point-format': 'hybrid' }),
  'EC, no public key': generate('EC', { group: 'P-256', 'include-public': 0 }),
  'EC, explicit': generate('EC', { group: 'P-192', encoding: 'explicit' }),
  'EC, explicit and binary': generate('EC', { group: 'sect163r2', encoding: 'explicit' }),
  RSA: generate('RSA', { bits: 1024 }),
  'RSA, three primes': generate('RSA', { bits: 1024, primes: 3 }),
  'RSA-PSS': generate('RSA-PSS', { bits: 1024 }),
  'RSA-PSS, restricted': generate('RSA-PSS', { bits: 1024, digest: 'SHA256', 'mgf1-digest': 'SHA384', saltlen: 24 }),
  DSA: inNewGroup('DSA', { pbits: 1024, qbits: 160 }),
  DH: generate('DH', { group: 'ffdhe2048', priv_len: 256 }),
  DHX: inNewGroup('DHX', { pbits: 1024, qbits: 160, type: 'fips186_2' }),
  ...Object.fromEntries(['X25519', 'X448', 'ED25519', 'ED448', ...SEEDED].map((type) => [type, generate(type)])),
};

/** Files with the same contents stand together. */
const groups = new Map();

function add(title, key, options) {
  let file;
  try {
    file = key.encode(options);
  } catch (error) {
    // The release does not write this combination, unless this script has misnamed a parameter.
    if (error instanceof EvpError && error.code !== 'ERR_UNKNOWN_PARAM') return;
    throw error;
  }
  const read = PKey.decode(file, { context, passphrase: PASSPHRASE });
  // The bare DER of an RSA-PSS key is that of an RSA key.
  const isRetyped = key.type === 'RSA-PSS' && read.type === 'RSA';
  assert.ok(isRetyped || (read.has(Selection.publicKey) ? read.equals(key) : read.parametersEqual(key)), title);
  const contents = contentsOf(read);
  const group = groups.get(JSON.stringify(contents)) ?? { contents, files: [] };
  groups.set(JSON.stringify(contents), group);
  const data = options.format === 'der' ? { der: Buffer.from(file).toString('base64') } : { input: file };
  if (group.files.some(({ der, input }) => (der ?? input) === (data.der ?? data.input))) return;
  group.files.push({ title, ...data });
}

for (const [name, key] of Object.entries(KEYS)) {
  for (const [part, selection] of [['whole'], ['public', Selection.publicKey]]) {
    add(`${name}: ${part} jwk`, key, { format: 'jwk', selection });
    add(`${name}: ${part} openssh`, key, { format: 'openssh', selection, params: { comment: 'a comment' } });
    for (const structure of STRUCTURES) {
      for (const format of ['pem', 'der']) {
        add(`${name}: ${part} ${structure} ${format}`, key, { format, structure, selection });
      }
    }
  }
}
for (const name of require('evpkit/ec').EcGroup.names()) {
  add(name, generate('EC', { group: name, 'include-public': 0 }), { format: 'der', structure: 'traditional' });
}

const lock = (title, key, options) => add(title, key, { format: 'pem', passphrase: PASSPHRASE, ...options });
const small = KEYS['EC, no public key'];
lock('the default encryption', small, {});
lock('the default scrypt', small, { params: { kdf: 'SCRYPT' } });
for (const name of ['RSA', 'DSA']) lock(`${name}: encrypted traditional`, KEYS[name], { structure: 'traditional' });
for (const { name: cipher } of Cipher.list({ context })) {
  lock(`PKCS#8 under ${cipher}`, small, { format: 'der', structure: 'pkcs8', cipher, params: { 'kdf-iter': 2 } });
  lock(`traditional under ${cipher}`, small, { structure: 'traditional', cipher });
}
for (const { name: digest } of Digest.list({ context })) {
  lock(`PBKDF2 with ${digest}`, small, {
    format: 'der',
    structure: 'pkcs8',
    params: { 'kdf-iter': 2, 'kdf-digest': digest },
  });
}
for (const pbe of [
  'SHA1-3DES',
  'SHA1-2DES',
  'SHA1-RC4-128',
  'SHA1-RC4-40',
  'SHA1-RC2-128',
  'SHA1-RC2-40',
  'MD5-DES',
  'SHA1-DES',
  'MD5-RC2-64',
  'SHA1-RC2-64',
]) {
  lock(`PKCS#8 under PBE-${pbe}`, small, { format: 'der', params: { 'kdf-iter': 2, pbe: `PBE-${pbe}` } });
}
lock('the default encryption of OpenSSH', KEYS.ED25519, { format: 'openssh' });
const SSH_AES = ['128', '192', '256'].flatMap((bits) => [`aes${bits}-cbc`, `aes${bits}-ctr`]);
const SSH_AEADS = ['aes128-gcm', 'aes256-gcm', 'chacha20-poly1305'].map((name) => `${name}@openssh.com`);
for (const cipher of ['3des-cbc', ...SSH_AES, ...SSH_AEADS]) {
  lock(`OpenSSH under ${cipher}`, KEYS.ED25519, { format: 'openssh', cipher, params: { iter: 1 } });
}
for (const type of ['ML-KEM-512', 'ML-DSA-44']) {
  for (const form of ['seed-only', 'priv-only', 'bare-seed', 'bare-priv', 'oqskeypair']) {
    const params = { [`${type.slice(0, 6).toLowerCase()}.output_formats`]: form };
    add(`${type}: ${form}`, KEYS[type], { format: 'der', params });
  }
}

const FOLDER = resolve('test/released/configs');
const configs = {};
for (const name of readdirSync(FOLDER).filter((file) => file.endsWith('.cnf'))) {
  const loaded = await require('evpkit/config').loadConfig(join(FOLDER, name), { env: { FOLDER, TOKEN: 'token' } });
  configs[name] = setUpOf(loaded);
}

const keys = [...groups.values()].map((group) => JSON.stringify(group)).join(',\n');
writeFileSync(
  `test/released/${process.argv[3] ?? require('evpkit/package.json').version}.json`,
  `{"passphrase":"${PASSPHRASE}",\n"configs":${JSON.stringify(configs)},\n"keys":[\n${keys}\n]}\n`,
  { flag: 'wx' },
);
