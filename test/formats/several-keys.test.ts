import { describe, expect, test } from '@jest/globals';
import { PKey, Selection } from 'evpkit';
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
