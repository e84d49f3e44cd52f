// Installs the package as a stranger would, outside the checkout, and uses it.
// With --runtimes it also runs the README's samples on the newest Node, Bun and Deno.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { entryPoints } from './entry-points.js';
import { brokenLinksIn, pagesIn } from './links.js';
import { npm } from './npm.js';
import { BUNDLED_PACKAGES, checkCloudBundles, checkEntryPointsBundle } from './package-checks/bundlers.js';
import { checkJest, JEST_PACKAGES } from './package-checks/jest.js';
import { checkBundlersGetModules, checkOneCopy } from './package-checks/one-copy.js';
import { run } from './package-checks/project.js';
import { checkSizes } from './package-checks/size.js';
import { checkResolutions, checkTypes, TYPESCRIPT_PACKAGES } from './package-checks/types.js';
import { samplesIn } from './samples.js';

const ALLOWED =
  /^package\/(dist\/.*|docs\/.*\.(md|png)|examples\/(jwt|remote-signer)\.js|LICENSE|README\.md|package\.json)$/;

const scratch = mkdtempSync(join(tmpdir(), 'evpkit-package-'));

function install(name, type, ...packages) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
  npm(folder, 'install', '--loglevel=error', '--no-audit', ...packages);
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

function checkManual(root) {
  assert.deepEqual(pagesIn(root).sort(), pagesIn('.').sort());
  for (const page of pagesIn(root)) assert.deepEqual({ [page]: brokenLinksIn(join(root, page)) }, { [page]: [] });
}

function use(folder) {
  checkManual(join(folder, 'node_modules/evpkit'));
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
  const evpkit = (...args) => npm(folder, 'exec', '--no', '--', 'evpkit', ...args);
  evpkit('ecparam', '-genkey', '-name', 'P-256', '-out', 'key.pem');
  assert.match(evpkit('ec', '-in', 'key.pem', '-text', '-noout'), /NIST CURVE: P-256/);
}

try {
  run('.', process.execPath, 'scripts/exports.js', '--check');
  const tarball = join(scratch, npm('.', 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1));
  const files = run('.', 'tar', '-tzf', tarball).trim().split(/\r?\n/);
  assert.deepEqual(
    files.filter((file) => !ALLOWED.test(file)),
    [],
  );
  npm('.', 'exec', '--no', '--', 'publint', 'run', '--strict', tarball);

  const packed = install('tarball', 'module', tarball);
  use(packed);
  checkOneCopy(packed, process.execPath);
  await checkBundlersGetModules(packed);
  checkSizes(packed);
  console.log(`The tarball (${files.length} files) installs and runs, as one copy`);

  await checkEntryPointsBundle(packed);
  await checkCloudBundles(install('server', 'module', tarball, ...BUNDLED_PACKAGES));
  console.log('It signs with a cloud key from webpack and esbuild bundles, which build with no warning');

  const tested = install('tested', 'commonjs', tarball, ...JEST_PACKAGES, ...TYPESCRIPT_PACKAGES);
  checkJest(tested);
  console.log('It runs under Jest, jsdom and ts-jest');

  await checkResolutions(tarball);
  checkTypes(tested, resolve('node_modules/typescript/bin/tsc'));
  console.log('It type-checks under each module setting');

  use(install('git', 'module', `git+${pathToFileURL(resolve('.'))}`));
  console.log('The last commit installs from a git URL and runs');

  if (process.argv.includes('--runtimes')) {
    const bin = join(install('runtimes', 'module', 'node', 'bun', 'deno'), 'node_modules/.bin');
    for (const [name, ...args] of [['node'], ['bun'], ['deno', 'run', '--allow-read']]) {
      runSamples(packed, join(bin, name), ...args);
      checkOneCopy(packed, join(bin, name), ...args);
      console.log(`The README's samples run on ${name}: ${run(packed, join(bin, name), '--version').split('\n')[0]}`);
    }
  }
} finally {
  rmSync(scratch, { recursive: true });
}
