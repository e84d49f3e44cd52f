import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { brokenLinksIn, pagesIn } from '../../scripts/links.js';
import { ROOT } from '../support/outside.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const pages = pagesIn(ROOT);

test.each(pages)('the links in %s lead to a file and a heading', (page) => {
  expect(brokenLinksIn(join(ROOT, page))).toEqual([]);
});

test("the README's tables list every page", () => {
  const listed = [...read('README.md').matchAll(/^\| \[.*?\]\((.*?)\)/gm)].map(([, page]) => page);
  expect(listed.sort()).toEqual(pages.filter((page) => page !== 'README.md').sort());
});

test('docs/reference/errors.md explains every error code', () => {
  const codesIn = (path) => [...new Set(read(path).match(/ERR_[A-Z][A-Z_]+/g))].sort();
  expect(codesIn('docs/reference/errors.md')).toEqual(codesIn('src/common/errors.ts'));
});
