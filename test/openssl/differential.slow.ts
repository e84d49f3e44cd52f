// Random sequences of key management, against libcrypto. EVPKIT_SEED picks other sequences.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { defaultContext } from 'evpkit';
import { describeWith, ROOT } from '../support/outside.js';
import { compare } from './differential/compare.js';
import { DIFFERENCES } from './differential/differences.js';
import { keyTypes } from './differential/key-types.js';
import { LIBCRYPTO } from './libcrypto.js';

const SEED = process.env.EVPKIT_SEED ?? '1';
const SEQUENCES = 200;

describeWith([LIBCRYPTO], 'key management answers as libcrypto does', () => {
  const explained = new Set();

  // The sequences set parameters that a type may not have.
  beforeAll(() => void (defaultContext.onWarning = () => undefined));

  test.each(Object.entries(keyTypes()))(
    '%s',
    (type, parts) => {
      const result = compare(SEED, SEQUENCES, type, parts);
      expect(result.unexplained.slice(0, 3)).toEqual([]);
      expect(result.agreed / result.steps).toBeGreaterThan(0.6);
      for (const title of result.explained) explained.add(title);
    },
    120_000,
  );

  test('each listed difference has come up', () => {
    expect(Object.keys(DIFFERENCES).filter((title) => !explained.has(title))).toEqual([]);
  });
});

test('the manual lists the same differences', () => {
  const page = readFileSync(join(ROOT, 'docs/reference/openssl.md'), 'utf8');
  const section = page.split(/^#+ /m).find((text) => text.startsWith('Differences in key management'));
  const titles = section.match(/(?<=^\| )[^|]+?(?= +\|)/gm).slice(2);
  expect(titles).toEqual(Object.keys(DIFFERENCES));
});
