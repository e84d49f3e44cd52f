import { readFileSync } from 'node:fs';
import { entryPoints } from '../entry-points.js';
import { run, write } from './project.js';

export const JEST_PACKAGES = ['jest@30', 'jest-environment-jsdom@30', 'ts-jest@29'];

const LIST_NAMES = `
const names = {};
for (const specifier of process.argv.slice(1)) names[specifier] = Object.keys(await import(specifier)).sort();
console.log(JSON.stringify(names));`;

const TYPED_TEST = `
import { expect, test } from '@jest/globals';
import { signedBy } from './user';
test('signs', () => expect(signedBy(Buffer.from('a message'))).toBe('fips'));`;

/** Jest with no configuration, then with jsdom, and both again with ts-jest. */
export function checkJest(folder) {
  const specifiers = entryPoints.map(({ specifier }) => specifier);
  write(folder, {
    'exported.json': run(folder, process.execPath, '--input-type=module', '-e', LIST_NAMES, ...specifiers),
    'user.test.js': readFileSync('test/package/user.cjs', 'utf8'),
    'user.ts': readFileSync('test/package/user.ts', 'utf8'),
    'typed.test.ts': TYPED_TEST,
    'tsconfig.json': { compilerOptions: { strict: true, target: 'es2022', module: 'commonjs' } },
  });
  for (const environment of [[], ['--env=jsdom']]) {
    for (const test of [['user.test.js'], ['--preset=ts-jest', 'typed.test.ts']]) {
      run(folder, process.execPath, 'node_modules/jest/bin/jest.js', ...environment, ...test);
    }
  }
}
