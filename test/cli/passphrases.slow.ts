import { createPrivateKey, generateKeyPairSync } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { describeWith, ROOT, shellWith } from '../support/outside.js';
import { fails, MAIN, succeeds, workspace } from './support.js';

const PASSPHRASE = 'pa:ss=wörd';
const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const PLAIN = privateKey.export({ format: 'pem', type: 'pkcs8' });
const LOCKED = privateKey.export({ format: 'pem', type: 'pkcs8', cipher: 'aes-128-cbc', passphrase: PASSPHRASE });

const { evpkit, run, shell, path, read, write } = workspace();
const opens = (key, passphrase) => createPrivateKey({ key, passphrase }).equals(privateKey);

beforeAll(() => {
  write('plain.pem', PLAIN);
  write('locked.pem', LOCKED);
  write('lines', Buffer.from(`${PASSPHRASE}\nsecond\r\nthird`));
});

describeWith([shellWith('head', 'cat')], 'passphrase sources on Unix', () => {
  test.each([
    `evpkit pkey -in locked.pem -passin pass:${PASSPHRASE}`,
    `export SECRET=${PASSPHRASE}; evpkit pkey -in locked.pem -passin env:SECRET`,
    'evpkit pkey -in locked.pem -passin fd:3 3< lines',
    '(head -n 1 lines; cat locked.pem) | evpkit pkey -passin stdin',
  ])('%s', (script) => expect(succeeds(shell(script))).toBe(PLAIN));

  test('one file gives its first line for the input and its second, with any carriage return, for the output', () => {
    const key = succeeds(evpkit('ec -in locked.pem -passin file:lines -passout file:lines -aes256'));
    expect(key).toContain('ENCRYPTED');
    expect(opens(key, 'second\r')).toBe(true);
  });
});

describe('passphrase sources', () => {
  test.each([
    ['', /no terminal.*-passin/],
    [' -passin pass:wrong', /passphrase is wrong/i],
    [' -passin env:EVPKIT_UNSET', /no variable "EVPKIT_UNSET"/],
    [' -passin stdin', /no line/],
  ])('pkey -in locked.pem%s fails', (option, message) => fails(evpkit(`pkey -in locked.pem${option}`), message));
});

describeWith([shellWith('python3')], 'the prompt, on a pseudo-terminal', () => {
  function converse(line, answers, input = '') {
    const args = [join(ROOT, 'test/cli/terminal.py'), JSON.stringify(answers), process.execPath, MAIN];
    const { echoes, ...result } = JSON.parse(succeeds(run('python3', [...args, ...line.split(' ')], { input })));
    expect(echoes).toBe(true);
    return result;
  }

  test('asks once to read and twice to write, and shows nothing that is typed', () => {
    const answers = [`${PASSPHRASE}\r`, 'new one\r', 'new one\n'];
    expect(converse('pkey -in locked.pem -traditional -aes256 -out new.pem', answers)).toEqual({
      status: 0,
      screen: 'Enter pass phrase for locked.pem:\nEnter PEM pass phrase:\nVerifying - Enter PEM pass phrase:\n',
    });
    expect(read('new.pem')).toContain('ENCRYPTED');
    expect(opens(read('new.pem'), 'new one')).toBe(true);
  });

  test('works while the key comes through a pipe, and takes corrections', () => {
    const { status, screen } = converse('pkey', [`junk\u0015${PASSPHRASE}é\u007f\r`], LOCKED);
    expect([status, screen]).toEqual([0, `Enter pass phrase for standard input:\n${PLAIN}`]);
  });

  test.each([
    ['two that differ', ['first\r', 'second\r'], 1, /differ\n$/],
    ['a short one', ['abc\r'], 1, /4 characters or more\n$/],
    ['Ctrl-D', ['\u0004'], 1, /input ended.*\n$/],
    ['Ctrl-C', ['half\u0003'], -2, /PEM:\n$/],
  ])('writes no file after %s', (_, answers, status, ending) => {
    const result = converse('ec -in plain.pem -des3 -out never.pem', answers);
    expect(result).toEqual({ status, screen: expect.stringMatching(ending) });
    expect(existsSync(path('never.pem'))).toBe(false);
  });
});
