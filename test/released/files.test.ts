// What a release wrote opens whole. scripts/freeze-files.js made each record, with that release.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { LibContext, PKey } from 'evpkit';
import { loadConfig } from 'evpkit/config';
import defaultProvider from 'evpkit/providers/default';
import legacy from 'evpkit/providers/legacy';
import { ROOT } from '../support/outside.js';
import { contentsOf, setUpOf } from './contents.js';

const HERE = join(ROOT, 'test/released');
const FOLDER = join(HERE, 'configs');
const context = new LibContext({ providers: [defaultProvider, legacy] });

describe.each(readdirSync(HERE).filter((name) => name.endsWith('.json')))('the record %s', (record) => {
  const { passphrase, keys, configs } = JSON.parse(readFileSync(join(HERE, record), 'utf8'));

  test.each(keys.flatMap(({ contents, files }) => files.map((file) => ({ ...file, contents }))))(
    '$title',
    ({ der, input = Buffer.from(der, 'base64'), contents }) => {
      const repairs = [];
      const key = PKey.decode(input, { context, passphrase, onRepair: (repair) => repairs.push(repair) });
      expect(contentsOf(key)).toMatchObject(contents);
      expect(repairs).toEqual([]);
    },
  );

  test.each(Object.entries(configs))('%s', async (name, setUp) => {
    expect(setUpOf(await loadConfig(join(FOLDER, name), { env: { FOLDER, TOKEN: 'token' } }))).toEqual(setUp);
  });
});
