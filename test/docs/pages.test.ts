import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from '@jest/globals';
import { brokenLinksIn, pagesIn } from '../../scripts/links.js';
import { ROOT } from '../support/outside.js';

const INDEX = 'docs/reference/README.md';
const API_INDEX = 'docs/reference/api/README.md';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const pages = pagesIn(ROOT);

test.each(pages)('the links in %s lead to a file and a heading', (page) => {
  expect(brokenLinksIn(join(ROOT, page))).toEqual([]);
});

/** The pages that an index has at the start of its tables' rows. */
const listedIn = (index) =>
  [...read(index).matchAll(/^\| \[.*?\]\((.*?)\)/gm)].map(([, link]) => posix.join(posix.dirname(index), link));

test("the README lists the guide, and links to the reference's index", () => {
  expect(listedIn('README.md').sort()).toEqual(pages.filter((page) => page.startsWith('docs/guide/')).sort());
  expect(read('README.md')).toContain(`](${INDEX})`);
});

test("the reference's index lists every other page, itself or through the API's index", () => {
  const listed = new Set(['README.md', INDEX, ...['README.md', INDEX, API_INDEX].flatMap(listedIn)]);
  expect([...listed].sort()).toEqual([...pages].sort());
});

test('docs/reference/errors.md explains every error code', () => {
  const codesIn = (path) => [...new Set(read(path).match(/ERR_[A-Z][A-Z_]+/g))].sort();
  expect(codesIn('docs/reference/errors.md')).toEqual(codesIn('src/common/errors.ts'));
});
