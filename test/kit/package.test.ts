// Follows docs/guide/writing-a-provider.md as a stranger would: its files, in a package of their own, against the built evpkit.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { ROOT } from '../support/outside.js';

const GUIDE = readFileSync(join(ROOT, 'docs/guide/writing-a-provider.md'), 'utf8');
const ML_DSA = join(ROOT, 'src/algorithms/ml-dsa');
const FILES = ['package.json', 'tsconfig.json', 'src/index.ts', 'src/check.ts'];

const MISSPELT = `import { PKey } from 'evpkit';
import './index.js';
// @ts-expect-error
PKey.fromData('LAMPORT', { pubb: new Uint8Array(32) });
// @ts-expect-error
PKey.generate('LAMPORT').getOctetStringParam('max-size');
`;

let app;
let folder;
const sourceOf = (file) => /```.*\n([^]*?)```/.exec(GUIDE.slice(GUIDE.indexOf(`\n\`${file}\``)))[1];
const node = (cwd, ...args) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
const evpkit = (cwd, ...args) => node(cwd, join(ROOT, 'dist/cli/main.js'), ...args);

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

beforeAll(() => {
  app = mkdtempSync(join(tmpdir(), 'evpkit-package-'));
  folder = join(app, 'node_modules/evpkit-lamport');
  for (const file of FILES) write(join(folder, file), sourceOf(file));
  write(join(folder, 'src/misspelt.ts'), MISSPELT);
  // ML-DSA's folder, as a stranger would have written it.
  for (const file of readdirSync(ML_DSA)) {
    const source = readFileSync(join(ML_DSA, file), 'utf8')
      .replaceAll('../shared/toolkit.js', 'evpkit/provider')
      .replace(/declare module [^]*?\n}\n/, '');
    write(join(folder, 'src/ml-dsa', file), source);
  }
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(join(ROOT, 'node_modules/@noble'), join(folder, 'node_modules/@noble'), 'junction');
  // A copy, so that the command and the provider each have an evpkit of their own.
  const copy = join(app, 'node_modules/evpkit');
  for (const part of ['dist', 'package.json']) cpSync(join(ROOT, part), join(copy, part), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  expect(node(folder, join(ROOT, 'node_modules/typescript/bin/tsc'))).toBe('');
});

afterAll(() => rmSync(app, { recursive: true, force: true }));

test('it type-checks with no casts', () => {
  const code = sourceOf('src/index.ts').replace(/\/\/.*/g, '');
  expect(code).toContain('defineProvider(');
  expect(code).not.toMatch(/\bas\b|\bany\b|\w![.,;)[]/);
});

test('it passes the kit and works in the library', () => {
  expect(node(folder, 'dist/check.js')).toMatch(/^\d\d+ checks passed\ntrue\n$/);
});

test('it loads from a config file', () => {
  const config = 'openssl_conf=i\n[i]\nproviders=p\n[p]\ndefault=d\nlamport=l\n[d]\nactivate=1\n[l]\nactivate=1\n';
  write(join(app, 'app.cnf'), `${config}module=evpkit-lamport\n`);
  const program = `import { PKey } from 'evpkit';
    import { loadConfig } from 'evpkit/config';
    console.log(PKey.generate('LAMPORT', {}, { context: await loadConfig('app.cnf') }).provider.name);`;
  expect(node(app, '--input-type=module', '-e', program)).toBe('lamport\n');
  expect(evpkit(ROOT, 'list', '-providers', '-config', join(app, 'app.cnf'))).toMatch(/lamport/);
});

test('it loads in the command', () => {
  const list = (cwd, ...args) => evpkit(cwd, 'list', '-providers', ...args);
  expect(list(ROOT, '-provider-path', dirname(folder), '-provider', 'evpkit-lamport')).toMatch(/lamport[^]*1\.0\.0/);
  expect(list(app, '-provider', 'evpkit-lamport')).toMatch(/lamport/);
  expect(list(folder, '-provider', '.')).toMatch(/lamport/);
});

test('the command writes and reads its files', () => {
  const run = (...args) => evpkit(app, ...args, '-provider', 'evpkit-lamport', '-provider', 'default');
  run('genpkey', '-algorithm', 'LAMPORT', '-out', 'key.pem');
  run('pkey', '-in', 'key.pem', '-aes256', '-passout', 'pass:open', '-out', 'locked.pem');
  expect(readFileSync(join(app, 'locked.pem'), 'utf8')).toMatch(/^-----BEGIN ENCRYPTED PRIVATE KEY/);
  expect(run('pkey', '-in', 'locked.pem', '-passin', 'pass:open')).toBe(readFileSync(join(app, 'key.pem'), 'utf8'));
});

test('ML-DSA builds and works from the public exports alone', () => {
  const program = `import { LibContext, PKey } from 'evpkit/core';
    import { allFiles, random } from 'evpkit/algorithms';
    import { combineAlgorithms } from 'evpkit/provider';
    import { mlDsa } from './dist/ml-dsa/index.js';
    const context = new LibContext({ providers: [{ name: 'mine', algorithms: combineAlgorithms(mlDsa, random, allFiles) }] });
    const key = PKey.decode(PKey.generate('ML-DSA-44', {}, { context }).encode({ format: 'pem' }), { context });
    console.log(key.provider.name, key.verify(new Uint8Array(1), key.sign(new Uint8Array(1))));`;
  expect(node(folder, '--input-type=module', '-e', program)).toBe('mine true\n');
});
