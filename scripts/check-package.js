// Installs the package as a stranger would, outside the checkout, and uses it.
// With --runtimes it also runs the README's samples on the newest Node, Bun and Deno.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { entryPoints } from './entry-points.js';
import { samplesIn } from './samples.js';

const scratch = mkdtempSync(join(tmpdir(), 'evpkit-package-'));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function install(name, ...packages) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run(folder, 'npm', 'install', '--loglevel=error', ...packages);
  return folder;
}

function runSamples(folder, ...command) {
  const samples = samplesIn('README.md');
  assert.ok(samples.length > 0);
  for (const { code } of samples) {
    writeFileSync(join(folder, 'sample.js'), code);
    run(folder, ...command, 'sample.js');
  }
}

function use(folder) {
  runSamples(folder, process.execPath);
  const requires = entryPoints.map(({ specifier }) => `require('${specifier}');`).join('');
  assert.equal(
    run(
      folder,
      process.execPath,
      '-p',
      `${requires} require('evpkit').PKey.generate('EC', { group: 'P-384' }).bits + ''`,
    ),
    '384\n',
  );
  const command = join(folder, 'node_modules/.bin/evpkit');
  run(folder, command, 'ecparam', '-genkey', '-name', 'P-256', '-out', 'key.pem');
  assert.match(run(folder, command, 'ec', '-in', 'key.pem', '-text', '-noout'), /NIST CURVE: P-256/);
}

function checkTypes(folder) {
  copyFileSync('test/types/keys.ts', join(folder, 'keys.ts'));
  writeFileSync(
    join(folder, 'entries.ts'),
    entryPoints.map(({ specifier }, i) => `export * as entry${i} from '${specifier}';\n`).join(''),
  );
  const common = [
    '--noEmit',
    '--strict',
    '--target',
    'es2022',
    '--types',
    'node',
    '--typeRoots',
    resolve('node_modules/@types'),
  ];
  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    const args = [...common, '--module', module, '--moduleResolution', resolution, 'keys.ts', 'entries.ts'];
    execFileSync(resolve('node_modules/.bin/tsc'), args, { cwd: folder, stdio: 'inherit' });
  }
}

try {
  const tarball = join(
    scratch,
    run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1),
  );
  const files = run('.', 'tar', '-tzf', tarball).trim().split('\n');
  assert.deepEqual(
    files.filter((file) => !/^package\/(dist\/|(LICENSE|README\.md|package\.json)$)/.test(file)),
    [],
  );
  run('.', 'node_modules/.bin/publint', 'run', '--strict', tarball);

  const packed = install('tarball', tarball);
  use(packed);
  checkTypes(packed);
  console.log(`The tarball (${files.length} files) installs, runs and type-checks`);

  use(install('git', `git+${pathToFileURL(resolve('.'))}`));
  console.log('The last commit installs from a git URL and runs');

  if (process.argv.includes('--runtimes')) {
    const bin = join(install('runtimes', 'node', 'bun', 'deno'), 'node_modules/.bin');
    for (const [name, ...args] of [['node'], ['bun'], ['deno', 'run', '--allow-read']]) {
      runSamples(packed, join(bin, name), ...args);
      console.log(`The README's samples run on ${name}: ${run(packed, join(bin, name), '--version').split('\n')[0]}`);
    }
  }
} finally {
  rmSync(scratch, { recursive: true });
}
