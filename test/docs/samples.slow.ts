// Every whole program in the manual. It needs a build.
import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { pagesIn } from '../../scripts/links.js';
import { samplesIn } from '../../scripts/samples.js';
import { ROOT } from '../support/outside.js';
import { node, project } from './project.js';

const samples = pagesIn(ROOT).flatMap((page) =>
  samplesIn(join(ROOT, page)).map(({ line, code }) => ({ name: `${page.replace(/\W/g, '-')}-${line}`, code })),
);

const app = project();

// One run of the compiler checks the samples, and writes the JavaScript that the other tests run.
let diagnostics;
beforeAll(async () => {
  for (const { name, code } of samples) app.write(`${name}.ts`, code);
  copyFileSync(join(ROOT, 'test/types/keys.ts'), app.path('keys.ts'));
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2023', types: ['node'], skipLibCheck: true };
  app.write('tsconfig.json', JSON.stringify({ compilerOptions }));
  diagnostics = await node(app.path(), [join(ROOT, 'node_modules/typescript/bin/tsc')]).catch(String);
});

test('the samples compile as strict TypeScript, and misspelt parameters do not', () => {
  expect(diagnostics).toBe('');
});

test.concurrent.each(samples)('the sample $name runs', async ({ name }) => {
  mkdirSync(app.path(name));
  await expect(node(app.path(name), [app.path(`${name}.js`)])).resolves.toEqual(expect.any(String));
});
