import { expect, test } from '@jest/globals';
import { loadConfig } from 'evpkit/config';
import { ConfigFile } from '../../src/config/config-file.js';
import { expectRejection } from '../support/values.js';
import { scratchFolder } from './support.js';

const { write } = scratchFolder();

const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16LE': utf16,
  'UTF-16BE': (text) => utf16(text).swap16(),
  'UTF-32LE': utf32,
  'UTF-32BE': (text) => utf32(text).swap32(),
};
const PIN = 'pä\u200bß🔑';

test.each(Object.entries(ENCODINGS))('a config and what it includes may be in %s', async (_, encode) => {
  for (const mark of ['', '\ufeff']) {
    for (const end of ['\n', '\r\n', '\r', '\r\r\n', '\u2028']) {
      const save = (name, text) => write(name, encode(`${mark}#${'設定'.repeat(40)}\n${text}`.replaceAll('\n', end)));
      const inner = save('inner.cnf', `pin = ${PIN}\nlong = a\\\nb\n`);
      const file = new ConfigFile({});
      await file.read(save('outer.cnf', `.include ${inner}\nlast = 1\n`));
      expect(['pin', 'long', 'last'].map((name) => file.find(name))).toMatchObject([
        { value: PIN, line: 2 },
        { value: 'ab', line: 3 },
        { value: '1', line: 3 },
      ]);
    }
  }
});

test("a code page is let pass in a comment, and not in a provider's setting", async () => {
  const text = '# café\nopenssl_conf = i\n[i]\nproviders = p\n[p]\nbase = b\n[b]\nactivate = 1\n';
  const load = (content) => loadConfig(write('latin.cnf', Buffer.from(content, 'latin1')));
  expect((await load(text)).providers.map(({ name }) => name)).toEqual(['base']);
  await expectRejection(load(`${text}pin = é\n`), 'ERR_INVALID_CONFIG', /:9: .*UTF-8/);
});
