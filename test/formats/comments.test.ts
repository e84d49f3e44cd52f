// A retired key that is left in a file must never be taken for the live one.
import { createPrivateKey } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { expectError } from '../support/values.js';

const [retired, live] = ['retired', 'live'].map((seed) => PKey.fromRawPrivateKey('ED25519', Buffer.alloc(32, seed)));
const pem = (key) => key.encode({ format: 'pem' });
const base64 = (key) => Buffer.from(key.encode({ format: 'der' })).toString('base64');
const ssh = (key) =>
  `ssh-ed25519 ${Buffer.concat([Buffer.from('\0\0\0\x0bssh-ed25519\0\0\0\x20'), key.rawPublicKey()]).toString('base64')}\n`;
const FORMS = {
  pem,
  ssh,
  env: (key) => `KEY=${JSON.stringify(pem(key))}\n`,
  'env with a leading line end': (key) => `KEY=${JSON.stringify(`\n${pem(key)}`)}\n`,
  'env in base64': (key) => `KEY=${base64(key)}\n`,
  yaml: (key) => `key: |\n${pem(key).replace(/^(?=.)/gm, '  ')}`,
  jwk: (key) => `${JSON.stringify(key.encode({ format: 'jwk' }), null, 2)}\n`,
};
const eachLine = (mark) => (text) => text.replace(/^(?=.)/gm, mark);
const COMMENTS = {
  ...Object.fromEntries(['#', '# ', '  ## ', '//', '\t// ', '; ', '-- ', '% ', 'REM '].map((m) => [m, eachLine(m)])),
  '/*': (text) => `/*\n${text}*/\n`,
  '<!--': (text) => `<!-- ${text} -->\n`,
};
const which = (text, options?) => {
  const found = Buffer.from(PKey.decode(text, options).rawPublicKey());
  return found.equals(live.rawPublicKey()) ? 'live' : found.equals(retired.rawPublicKey()) ? 'retired' : 'neither';
};

describe.each(Object.entries(COMMENTS))('a key behind %j', (_, comment) => {
  test.each(Object.entries(FORMS))('as %s loses to a live key, and alone is a repair', (_, form) => {
    const old = comment(form(retired));
    for (const current of Object.values(FORMS).map((other) => other(live))) {
      for (const text of [old + current, current + old]) expect([text, which(text)]).toEqual([text, 'live']);
    }
    expect(which(old)).toBe('retired');
    expectError(() => PKey.decode(old, { strict: true }), 'ERR_DECODE_FAILED', /commented-out/);
  });
});

test('to comment out the BEGIN line is enough, as for OpenSSL', () => {
  const text = `#${pem(retired)}${pem(live)}`;
  expect(pem(PKey.decode(text))).toBe(createPrivateKey(text).export({ type: 'pkcs8', format: 'pem' }));
});

test('comments count at the end of a line, and inside a file that is escaped or wrapped', () => {
  expect(which(`KEY= # ${FORMS.env(retired)}${FORMS.env(live)}`)).toBe('live');
  for (const form of [pem, ssh]) {
    const file = eachLine('# ')(form(retired)) + form(live);
    const wrapped = [JSON.stringify(file), encodeURIComponent(file), btoa(file), file.replaceAll('\n', '\\n')];
    for (const text of [...wrapped, `KEY=${JSON.stringify(file)}`, file.replaceAll('\n', '\r')]) {
      expect([text, which(text)]).toEqual([text, 'live']);
    }
  }
});

test('a damaged live key does not give way to a commented one', () => {
  for (const damaged of [pem(live).slice(0, 60), pem(live).replace(/.*\n/, ''), ssh(live).slice(0, 40)]) {
    expectError(() => PKey.decode(eachLine('# ')(pem(retired)) + damaged), 'ERR_DECODE_FAILED');
  }
});

test('base64 that starts a line with two slashes is no comment', () => {
  const key = PKey.fromRawPrivateKey('ED25519', Buffer.alloc(32, 0xff));
  const lines = base64(key).replace(/^.{24}/, '$&\n');
  expect(lines).toContain('\n//');
  const utf16 = Buffer.from(`\ufeff${pem(key)}`, 'utf16le').toString('base64');
  for (const text of [lines, `# mine\n${lines}`, pem(key).replace(base64(key), lines), utf16]) {
    expect(PKey.decode(text).equals(key)).toBe(true);
  }
});

describe('OpenSSH', () => {
  test.each(['# keys\n', `# ${ssh(retired)}`, 'command="ls /* # all" ', '* ', '::1 ', '@cert-authority * '])(
    '%j before a key needs no repair',
    (before) => expect(which(before + ssh(live), { strict: true })).toBe('live'),
  );

  test('a revoked key is refused, wherever else it is listed', () => {
    const [revoked, listed] = [`@revoked * ${ssh(retired)}`, `host ${ssh(retired)}`];
    for (const text of [revoked, revoked + listed, listed + revoked, `# ${revoked}`, JSON.stringify(revoked)]) {
      expectError(() => PKey.decode(text), 'ERR_INVALID_KEY');
    }
    expect(which(listed + revoked + ssh(live))).toBe('live');
  });

  test.each([
    ['/*', '*/'],
    ['<!--', '-->'],
    ['<#', '#>'],
  ])("%s in a key's comment hides no revocation", (open, close) => {
    const line = (key, comment) => `host ${ssh(key).trim()} ${comment}\n`;
    const text = `${line(retired, open)}@revoked * ${ssh(retired)}${line(retired, close)}${line(live, 'a')}`;
    for (const form of [text, text.replace('@revoked', '@REVOKED'), JSON.stringify(text)])
      expect(which(form)).toBe('live');
    expect(PKey.decodeAll(text).map(({ name }) => name)).toEqual(['a']);
  });
});

test('BEGIN and END in a banner or a comment make no block', () => {
  const section = (text) => `# --- BEGIN managed keys ---\n${text}# --- END managed keys ---\n`;
  expect(PKey.decodeAll(ssh(retired) + section(ssh(live)), { strict: true })).toHaveLength(2);
  expect(which(`host ${ssh(retired)}${section(`@revoked * ${ssh(retired)}`)}host ${ssh(live)}`)).toBe('live');
  expect(which(section(FORMS.jwk(live)))).toBe('live');
  const named = (comment) => ssh(live).replace('\n', ` ${comment}\n`);
  const names = PKey.decodeAll(`${named('q1-begin')}# ${ssh(retired)}${named('front-end')}`).map(({ name }) => name);
  expect(names).toEqual(['q1-begin', 'front-end']);
});

test('an escape that ends the comment before a key is a repair', () => {
  expectError(() => PKey.decode(`# CORP\\nick ${ssh(retired)}`, { strict: true }), 'ERR_DECODE_FAILED', /escapes/);
});
