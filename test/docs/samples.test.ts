import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import ts from 'typescript';
import { samplesIn } from '../../scripts/samples.js';
import { ROOT } from '../support/outside.js';

const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));
const samples = pages.flatMap((page) =>
  samplesIn(join(ROOT, page)).map(({ line, code }) => ({ name: `${page.replace(/\W/g, '-')}-${line}`, code })),
);
const examples = readdirSync(join(ROOT, 'examples')).filter((name) => name.endsWith('.js'));

let folder;
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'evpkit-samples-'));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/evpkit'));
  for (const name of ['@types', '@noble', '@peculiar', 'reflect-metadata', 'jose'])
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
});
afterAll(() => rmSync(folder, { recursive: true }));

function expectSuccess(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect(status === 0 ? 'success' : stdout + stderr).toBe('success');
  return stdout;
}

test('the samples compile as strict TypeScript, and misspelt parameters do not', () => {
  for (const { name, code } of samples) writeFileSync(join(folder, `${name}.ts`), code);
  copyFileSync(join(ROOT, 'test/types/keys.ts'), join(folder, 'keys.ts'));
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'nodenext',
    target: 'es2023',
    types: ['node'],
    skipLibCheck: true,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  expectSuccess(folder, join(ROOT, 'node_modules/typescript/bin/tsc'));
});

test.each(samples)('the sample $name runs', ({ name, code }) => {
  const cwd = join(folder, name);
  mkdirSync(cwd);
  writeFileSync(
    join(cwd, 'sample.js'),
    ts.transpile(code, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 }),
  );
  expectSuccess(cwd, 'sample.js');
});

test.each(examples)('examples/%s runs', (name) => {
  expect(expectSuccess(ROOT, join('examples', name))).not.toBe('');
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const targets = [...readFileSync(join(ROOT, page), 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
    ([, target]) => target,
  );
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

test('docs/errors.md explains every error code', () => {
  const codesIn = (path) => [...new Set(readFileSync(join(ROOT, path), 'utf8').match(/ERR_[A-Z][A-Z_]+/g))].sort();
  expect(codesIn('docs/errors.md')).toEqual(codesIn('src/common/errors.ts'));
});
