import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { EvpError } from 'evpkit';
import fc from 'fast-check';
import { ConfigFile } from '../../src/config/config-file.js';
import { describeWith, openssl, OPENSSL } from '../support/outside.js';
import { expectRejection } from '../support/values.js';
import { scratchFolder } from './support.js';

const { folder, write } = scratchFolder();

async function parse(text, env = {}) {
  const file = new ConfigFile(env);
  await file.parse(text, 'test.cnf');
  return file;
}

const valueOf = async (text, env?) => (await parse(text, env)).section('default').get('v').value;

// Each value starts with "UTF8:", so that `openssl asn1parse -genconf` can show what it makes of the same text.
const VALUES = [
  ['v = UTF8:a  b  # comment', 'a  b'],
  ['v=UTF8:a=b\r\n', 'a=b'],
  ['v = UTF8:"a # $b "\'"\'', 'a # $b "'],
  ['v = UTF8:`#`', '#'],
  ['v = UTF8:a\\#b\\tc\\\\n\\$', 'a#b\tc\\n$'],
  ['v = UTF8:"\\n\\""', 'n"'],
  ['v = UTF8:a\\\n b\\\r\nc', 'a bc'],
  ['v = UTF8:a\\\\\nw = b', 'a\\'],
  ['v = UTF8:first\nv = UTF8:last', 'last'],
  ['a = 1\nv = UTF8:$a.${a}x$(a)', '1.1x1'],
  ['[ s t ]\n[s] ignored\na = 2\n[default]\nv = UTF8:$s::a-${s::a}', '2-2'],
  ['a = 1\n[s]\nb = $a\ndefault::v = UTF8:$s::b$s::a', '11'],
  ['UNSET_NAME = fallback\nv = UTF8:$ENV::UNSET_NAME', 'fallback'],
  ['.pragma = dollarid:on\na$b = 1\nv = UTF8:x$y${a$b}', 'x$y1'],
  ['.pragma future:1\n.includes = 1\nv = UTF8:x', 'x'],
];

const FAULTS = [
  ['\n\nnonsense', 3],
  ['a b = c', 1],
  ['a = \\\nb\n[open', 3],
  ['v = $later\nlater = 1', 1],
  ['a = 1\nv = ${a', 2],
  ['v = $ENV::constructor', 1],
  ['.pragma dollarid', 1],
  ['.pragma abspath:maybe', 1],
  ['.pragma abspath:on\n.include other.cnf', 2],
];

test.each(VALUES)('reads %j', async (text, value) => expect(await valueOf(text)).toBe(`UTF8:${value}`));

test.each(FAULTS)('refuses %j on line %i', (text, line) =>
  expectRejection(parse(text), 'ERR_INVALID_CONFIG', new RegExp(`^test.cnf:${line}: `)),
);

describeWith([OPENSSL], 'openssl', () => {
  const generate = (text) => {
    const path = write('oracle.cnf', `${text}\n`);
    return openssl(['asn1parse', '-genconf', path, '-noout', '-out', '-']).subarray(2).toString();
  };
  test.each(VALUES)('reads %j alike', (text, value) =>
    expect(generate(`${text}\n[default]\nasn1 = \${v}`)).toBe(value),
  );
  test.each(FAULTS)('refuses %j too', (text) => expect(() => generate(`asn1 = UTF8:x\n${text}`)).toThrow());
});

test('reads the environment, under an ENV section', async () => {
  expect(await valueOf('v = $ENV::A', { A: '$not#expanded' })).toBe('$not#expanded');
  expect(await valueOf('ENV::A = file\nv = $ENV::A', { A: 'process' })).toBe('file');
});

test('no error quotes a value', async () => {
  for (const text of ['pin = open$sesame', 'pin sesame', 'pin = ${sesame']) {
    expect((await expectRejection(parse(text), 'ERR_INVALID_CONFIG')).message).not.toContain('sesame');
  }
});

test('any text is read or refused with an EvpError', () => {
  const piece = fc.constantFrom(...'a=$\\"\'#[]{}() \n', '::', '.pragma ', 'dollarid:on', 'ENV', '__proto__');
  return fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 30 }), (pieces) =>
      parse(`a = ${pieces.join('')}`).then(
        () => true,
        (error) => error instanceof EvpError,
      ),
    ),
    { numRuns: 500 },
  );
});

describe('.include', () => {
  test('reads a file in place, with its own line numbers', async () => {
    expect(await valueOf(`a = 1\n.include = ${write('inner.cnf', '\uFEFFb = $a$a')}\nv = $b`)).toBe('11');
    await expectRejection(parse(`.include ${write('bad.cnf', '\nbad')}`), 'ERR_INVALID_CONFIG', /^\S+bad.cnf:2: /);
    await expectRejection(parse(`\n.include ${folder}/absent.cnf`), 'ERR_NOT_FOUND', /^test.cnf:2: /);
  });

  test("reads a folder's config files in order, and no folder inside", async () => {
    write('d/2.conf', `v = \${v}2\n.include ${folder}/d`);
    write('d/1.cnf', 'v = 1');
    write('d/3.txt', 'v = text');
    write('d/4.cnf/5.cnf', 'v = nested');
    expect(await valueOf(`.include ${folder}/d`)).toBe('12');
  });

  test('starts a relative path from the environment, or else the pragma', async () => {
    write('one/x.cnf', 'v = 1');
    write('two/x.cnf', 'v = 2');
    const text = `.pragma includedir:${folder}/one\n.include x.cnf`;
    expect(await valueOf(text)).toBe('1');
    expect(await valueOf(text, { OPENSSL_CONF_INCLUDE: join(folder, 'two') })).toBe('2');
  });

  test('refuses a cycle', () => {
    write('b.cnf', `.include ${write('a.cnf', `.include ${folder}/b.cnf`)}`);
    return expectRejection(parse(`.include ${folder}/a.cnf`), 'ERR_INVALID_CONFIG', /b.cnf:1: .*itself/);
  });
});

describe('limits', () => {
  const comment = (bytes) => '#'.padEnd(bytes);

  test('4 MiB in all', async () => {
    await new ConfigFile({}).read(write('full.cnf', comment(4 << 20)));
    await expectRejection(new ConfigFile({}).read(write('over.cnf', comment((4 << 20) + 1))), 'ERR_LIMIT_EXCEEDED');
    const include = `.include ${write('part.cnf', comment(3 << 20))}\n`;
    await expectRejection(parse(include.repeat(2)), 'ERR_LIMIT_EXCEEDED', /^test.cnf:2: /);
  });

  test('expansion', async () => {
    const doubling = (times) => `a = x\n${'a = $a$a\n'.repeat(times)}`;
    await expectRejection(parse(doubling(60)), 'ERR_LIMIT_EXCEEDED', /^test.cnf:18: /);
    await expectRejection(parse(doubling(16) + 'b = $a\n'.repeat(100)), 'ERR_LIMIT_EXCEEDED', /expand/);
  });

  test('includes', () =>
    expectRejection(parse(`.include ${write('empty.cnf', '')}\n`.repeat(1025)), 'ERR_LIMIT_EXCEEDED', /:1025: /));
});
