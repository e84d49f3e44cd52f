// A user's project, with the built evpkit installed in it.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from '@jest/globals';
import { ROOT } from '../support/outside.js';

/** Makes the project for one test file. */
export function project() {
  let folder;
  const path = (...names) => join(folder, ...names);
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'evpkit-docs-'));
    mkdirSync(path('node_modules'));
    symlinkSync(ROOT, path('node_modules/evpkit'), 'junction');
    for (const name of ['@types', '@noble', '@peculiar', 'reflect-metadata', 'jose', 'viem', 'zod'])
      symlinkSync(join(ROOT, 'node_modules', name), path('node_modules', name), 'junction');
    writeFileSync(path('package.json'), '{ "type": "module" }');
  });
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    path,
    read: (name) => readFileSync(path(name)),
    write: (name, data) => writeFileSync(path(name), data),
    /** Runs a recipe with no environment but `env`, so that no SDK sees the user's credentials. */
    cook(title, env = {}, flags = []) {
      writeFileSync(path('recipe.js'), recipe(title));
      return node(folder, [...flags, 'recipe.js'], { HOME: folder, ...env });
    },
  };
}

/** Resolves to the standard output of Node, or rejects with all that it printed. */
export function node(cwd, args, env = process.env) {
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, { cwd, env, timeout: 100_000 }, (error, stdout) =>
      error ? reject(new Error(stdout + error.message)) : resolve(stdout),
    );
  });
}

/** The program under a heading of docs/guide/recipes.md. */
export function recipe(title) {
  const sections = readFileSync(join(ROOT, 'docs/guide/recipes.md'), 'utf8').split('\n## ');
  return /^```js.*\n([^]*?)^```$/m.exec(sections.find((section) => section.startsWith(`${title}\n`)))[1];
}
