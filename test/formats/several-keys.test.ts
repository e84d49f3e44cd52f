import { describe, expect, test } from '@jest/globals';
import { LibContext, PKey, Selection } from 'evpkit';
import { defineProvider } from 'evpkit/provider';
import defaultProvider from 'evpkit/providers/default';
import { storeOf } from '../fuzz/other-files.js';
import { expectError } from '../support/values.js';
import { PARAMETERS, pem } from './support.js';

const entries = ['ED25519', 'EC', 'ED25519'].map((type, index) => ({
  key: PKey.generate(type, type === 'EC' ? { group: 'P-256' } : {}),
  name: 'abc'[index],
}));
const [a, b, c] = entries.map(({ key }) => key);
const line = (key, comment = '') =>
  key.encode({ format: 'openssh', selection: Selection.publicKey, params: { comment } });
const pins = (keys) => keys.map(({ key, name }) => [key.fingerprint('spki'), name]);
const listed = (input, options?) => pins(PKey.decodeAll(input, options));
const jwks = { keys: entries.map(({ key, name }) => ({ ...key.encode({ format: 'jwk' }), kid: name })) };
const each = (write) => entries.map(write).join('');

function repairs(decode) {
  const names: string[] = [];
  decode({ onRepair: ({ name }) => names.push(name) });
  return names;
}

describe.each([
  ['a JWK Set', jwks],
  ['a JWK Set as text', JSON.stringify(jwks)],
  ['authorized_keys', each(({ key, name }) => line(key, name))],
  ['OpenSSH private keys', each(({ key, name }) => key.encode({ format: 'openssh', params: { comment: name } }))],
  ['what openssl pkcs12 prints', each(({ key, name }) => `Bag Attributes\n    friendlyName: ${name}\n${pem(key)}`)],
  ['PKCS#12', storeOf(entries)],
])('%s', (title, input) => {
  const strict = title !== 'PKCS#12';

  test('gives every key in order', async () => {
    expect(listed(input, { strict })).toEqual(pins(entries));
    expect(pins(await PKey.decodeAllAsync(input))).toEqual(pins(entries));
  });

  test('gives one by name, or says which there are', () => {
    expect(PKey.decode(input, { name: 'b', strict }).equals(b)).toBe(true);
    expectError(() => PKey.decode(input, { name: 'B' }), 'ERR_NOT_FOUND', /"a", "b", "c"$/);
  });
});

test('a single read of PKCS#12 tells of the other keys', () => {
  expect(repairs((options) => PKey.decode(storeOf(entries), options))).toContain('other-blocks');
  expect(repairs((options) => PKey.decode(storeOf([entries[0]]), options))).not.toContain('other-blocks');
});

test('a key with no name is never taken for one that is asked for', () => {
  for (const input of [pem(a), a.encode({ format: 'der' }), a.encode({ format: 'jwk' }), line(a)]) {
    expectError(() => PKey.decode(input, { name: 'a' }), 'ERR_NOT_FOUND');
    expect(listed(input)).toEqual(pins([{ key: a }]));
  }
});

test("parameters are listed only if they are not a key's preamble", () => {
  expect(listed(PARAMETERS + pem(b), { strict: true })).toEqual(pins([{ key: b }]));
  expect(PKey.decodeAll(PARAMETERS)).toHaveLength(1);
});

test('commented-out and revoked keys are in no list', () => {
  const retired = `# ${line(a, 'a')}@revoked * ${line(c)}${line(c, 'c')}`;
  expect(listed(retired + line(b, 'b'))).toEqual(pins([entries[1]]));
  for (const input of [retired, `# ${line(a, 'a')}`, pem(a).replace(/^/gm, '# '), '{"keys":[]}']) {
    expect(listed(input)).toEqual([]);
    expectError(() => PKey.decode(input, { name: 'a' }), 'ERR_NOT_FOUND');
  }
});

test('a line has one key, and its comment is any text', () => {
  const names = ['DOMAIN\\name #2 // 100%41', `was ${line(c).trim()}`, `x\\n${line(c).trim()}`];
  const file = `command="echo ${line(c).trim()} \\"",no-pty ${line(a, names[0])}\n# note\n${line(b, names[1])}${line(a, names[2])}`;
  expect(listed(file, { strict: true })).toEqual(pins([a, b, a].map((key, index) => ({ key, name: names[index] }))));
});

test('a damaged key fails the list, but not a read of another by name', () => {
  const file = line(a, 'a') + line(b, 'b').replace(/.{8} b/, ' b') + line(c, 'c');
  expectError(() => PKey.decodeAll(file), 'ERR_DECODE_FAILED', /line 2/);
  expect(PKey.decode(file, { name: 'c' }).equals(c)).toBe(true);
});

test('a key of an unknown type is left out of a set, as a repair', () => {
  const mixed = { keys: [{ kty: 'oct', k: 'AA', kid: 'mac' }, ...jwks.keys] };
  expect(listed(mixed)).toEqual(pins(entries));
  expect(repairs((options) => PKey.decodeAll(mixed, options))).toEqual(['unread-keys']);
  expectError(() => PKey.decode(mixed, { name: 'mac' }), 'ERR_UNSUPPORTED_ALGORITHM');
});

test("a single read takes the line's key, and not one inside an option", () => {
  expect(PKey.decode(`command="echo \\"${line(c).trim()}\\"" ${line(a)}`, { strict: true }).equals(a)).toBe(true);
  expect(PKey.decode(`KEY="${line(c).trim()}"\n`).equals(c)).toBe(true);
});

test('a public line beside a PuTTY file is one key of several', () => {
  const file = `PuTTY-User-Key-File-3: ssh-ed25519\nEncryption: none\n${line(a)}`;
  expect(repairs((options) => PKey.decode(file, options))).toEqual(['other-blocks']);
});

test('to revoke a certificate is to revoke its key', () => {
  const type = 'ssh-ed25519-cert-v01@openssh.com';
  const field = (bytes) => Buffer.concat([Buffer.of(0, 0, 0, bytes.length), Buffer.from(bytes)]);
  // The numbers and the empty strings after the key are all zeros.
  const blob = Buffer.concat([field(type), field('nonce'), field(a.rawPublicKey()), Buffer.alloc(56)]);
  const certificate = `${type} ${blob.toString('base64')}\n`;
  expect(listed(certificate)).toEqual(pins([{ key: a }]));
  expect(listed(`@revoked * ${certificate}${line(a, 'a')}${line(b, 'b')}`)).toEqual(pins([entries[1]]));
});

test("a friendlyName is any text, and is its own block's", () => {
  const bag = (name) => `Bag Attributes\n    friendlyName: ${name}\n`;
  const odd = [a, b, c, a].map((key, index) => ({ key, name: ['sign #old', 'CORP\\new', '100%25', 'sign'][index] }));
  expect(listed(odd.map(({ key, name }) => bag(name) + pem(key)).join(''))).toEqual(pins(odd));
  for (const earlier of [bag('secret'), bag('old') + pem(a).replace(/^(?=.)/gm, '# ')]) {
    expect(listed(earlier + bag('b') + pem(b))).toEqual(pins([entries[1]]));
  }
});

test('a second OpenSSH private key with the wanted comment is reported', () => {
  const [first, second] = [a, b].map((key) => key.encode({ format: 'openssh', params: { comment: 'me@host' } }));
  const read = (file) => repairs((options) => PKey.decode(file, { ...options, name: 'me@host' }));
  expect(read(first + second)).toEqual(['other-blocks']);
  expect(read(first + second.replace(/\n.{70}(?=\n.*\n-----END)/, ''))).toEqual([]);
});

test('a decoder without a codec reads its members of a JWK Set', async () => {
  const decode = ({ data }) => (data.kty === 'own' ? { data: data.der, input: 'der' } : undefined);
  const decoder = [{ names: 'OWN', properties: 'input=jwk', dispatch: { decode } }];
  const own = defineProvider({ name: 'own', version: '1', algorithms: { decoder } });
  const options = { context: new LibContext({ providers: [defaultProvider, own] }) };
  const set = {
    keys: [{ kty: 'own', der: a.encode({ format: 'der' }), kid: 'a' }, { kty: 'oct' }, ...jwks.keys.slice(1)],
  };
  const nameless = { keys: [{ kty: 'own', der: a.encode({ format: 'der' }) }] };
  expect(listed(set, options)).toEqual(pins(entries));
  expect(pins(await PKey.decodeAllAsync(nameless, options))).toEqual(pins([{ key: a }]));
  expect(PKey.decode(set, { ...options, name: 'a' }).fingerprint('spki')).toBe(a.fingerprint('spki'));
});
