// Writes the generated pages of the reference from the built package. With --check, fails if one is out of date.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { apiPages } from './doc-pages/api.js';
import { parametersPage } from './doc-pages/parameters.js';

const API = 'docs/reference/api';
const NOTICE = '<!-- `npm run docs` generates this page. Edit the source instead. -->';

const drafts = [
  ['docs/reference/parameters.md', parametersPage()],
  ...apiPages().map(([name, blocks]) => [`${API}/${name}`, blocks]),
];
const pages = new Map();
for (const [filepath, blocks] of drafts) {
  const text = [NOTICE, ...blocks].filter(Boolean).join('\n\n');
  pages.set(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

const textOf = (path) => (existsSync(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : undefined);
const present = existsSync(API) ? readdirSync(API).filter((name) => name.endsWith('.md')) : [];
const paths = new Set([...pages.keys(), ...present.map((name) => `${API}/${name}`)]);

for (const path of [...paths].filter((path) => textOf(path) !== pages.get(path))) {
  if (process.argv.includes('--check')) {
    console.error(`${path} does not match the source. Run: npm run docs`);
    process.exitCode = 1;
  } else if (pages.has(path)) {
    mkdirSync(API, { recursive: true });
    writeFileSync(path, pages.get(path));
  } else {
    rmSync(path);
  }
}
