import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { entryPoints } from '../entry-points.js';
import { run, write } from './project.js';

export const TYPESCRIPT_PACKAGES = ['typescript@5.9', '@types/node@20'];

const BUNDLER = { module: 'esnext', moduleResolution: 'bundler' };
const [PLAIN, DOM] = [['es2022'], ['es2022', 'dom']];
// `node16` compiles both kinds of module at once, and a key passes from one to the other.
const SETTINGS = [
  ...[PLAIN, DOM].flatMap((lib) => [
    { module: 'commonjs', lib, endings: ['ts'] },
    { module: 'node16', lib, endings: ['cts', 'mts'] },
    { ...BUNDLER, lib, endings: ['ts'] },
  ]),
  { module: 'commonjs', esModuleInterop: true, lib: ['es2023'], endings: ['ts'] },
  { module: 'nodenext', lib: PLAIN, endings: ['cts', 'mts'], isNewest: true },
  { ...BUNDLER, lib: DOM, endings: ['ts'], isNewest: true },
];
const MIXED = `
import { PKey } from 'evpkit';
import { throughWebCrypto } from './user.cjs';
throughWebCrypto(PKey.decode(''), AbortSignal.abort());`;

/** Compiles a user's files under each setting, with the TypeScript in `folder` or else with `newestTsc`. */
export function checkTypes(folder, newestTsc) {
  const sources = {
    keys: readFileSync('test/types/keys.ts', 'utf8'),
    user: readFileSync('test/package/user.ts', 'utf8'),
  };
  for (const { endings, isNewest, ...options } of SETTINGS) {
    // zod's own declarations need `esModuleInterop`, which only this kind of module lacks by default.
    const takesZod = options.module !== 'commonjs' || options.esModuleInterop;
    const specifiers = entryPoints
      .map(({ specifier }) => specifier)
      .filter((each) => takesZod || each !== 'evpkit/zod');
    sources.entries = specifiers.map((specifier, i) => `export * as entry${i} from '${specifier}';\n`).join('');
    const files = Object.fromEntries(
      endings.flatMap((ending) => Object.entries(sources).map(([name, text]) => [`${name}.${ending}`, text])),
    );
    if (endings.length > 1) files['user.mts'] = MIXED;
    const compilerOptions = { ...options, target: 'es2022', types: ['node'], strict: true, noEmit: true };
    const project = `${[options.module, ...options.lib].join('-')}.json`;
    write(folder, { ...files, [project]: { compilerOptions, files: Object.keys(files) } });
    const tsc = isNewest ? newestTsc : 'node_modules/typescript/bin/tsc';
    run(folder, process.execPath, tsc, '--project', project, '--skipDefaultLibCheck');
  }
}

/** Asks are-the-types-wrong about every entry point under every resolution. */
export async function checkResolutions(tarball) {
  const analysis = await checkPackage(createPackageFromTarballData(readFileSync(tarball)));
  assert.deepEqual(analysis.problems, []);
  for (const { path } of entryPoints) assert.ok(analysis.entrypoints[path].hasTypes, path);
}
