// Builds dist/commonjs, for Jest: its `require` takes no ES module, and its sandbox has no `import()`.
// Node, Bun, Deno and bundlers never load this copy (see exports.js).
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { build, transform } from 'esbuild';
import { entryPoints, manifest } from './entry-points.js';

const OUT = 'dist/commonjs';
const isModuleOnly = (name) => JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).type === 'module';
const inlined = Object.keys(manifest.dependencies).filter(isModuleOnly);

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** esbuild replaces `module.exports` with getters, which `jest.spyOn` cannot replace and type checkers cannot read. */
function withPlainExports(code, names) {
  const [assignment, namespace] = /^module\.exports = __toCommonJS\((\w+)\);$/m.exec(code);
  const lines = names.map((name) => `exports.${name} = ${namespace}.${name};\n`);
  return code.replace(assignment, "Object.defineProperty(exports, '__esModule', { value: true });") + lines.join('');
}

const importInSandbox = {
  name: 'import-in-sandbox',
  setup({ onResolve }) {
    onResolve({ filter: /\/import-module\.js$/ }, () => ({ path: resolve('scripts/import-in-sandbox.js') }));
  },
};

rmSync(OUT, { recursive: true, force: true });

// esbuild shares code between entry points only in ES modules, so each of those is converted afterwards.
const { outputFiles, metafile } = await build({
  entryPoints: entryPoints.map(({ source }) => source),
  outbase: 'src',
  outdir: OUT,
  outExtension: { '.js': '.cjs' },
  chunkNames: 'chunks/[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  target: 'es2023',
  external: ['node:*', ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })].filter(
    (name) => !inlined.includes(name),
  ),
  plugins: [importInSandbox],
  write: false,
  metafile: true,
  logLevel: 'warning',
});
for (const { path, text } of outputFiles) {
  const ownUrl = text.includes('import.meta.url')
    ? "const ownUrl = require('node:url').pathToFileURL(__filename).href;"
    : '';
  const { code } = await transform(text, {
    format: 'cjs',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'ownUrl' },
    banner: `'use strict';${ownUrl}`,
    logLevel: 'warning',
  });
  const { entryPoint, exports } = metafile.outputs[relative('.', path).replaceAll(sep, '/')];
  write(path, entryPoint ? withPlainExports(code, exports) : code);
}
for (const name of inlined) {
  copyFileSync(`node_modules/${name}/LICENSE`, join(OUT, `LICENSE.${name.replace('@', '').replace('/', '-')}`));
}

// Both kinds of module share one set of declarations, since two copies of a class would be two types.
// Under `module: node16` TypeScript reports a `require` of them, but still reads them.
for (const { commonjs, commonjsTypes, types } of entryPoints) {
  const from = posix.relative(posix.dirname(commonjsTypes), types).replace(/\.d\.ts$/, '.js');
  const { exports } = metafile.outputs[posix.normalize(commonjs)];
  // are-the-types-wrong does not follow `export *`, and would take a lone `default` for a mistake.
  const clauses = exports.includes('default') ? ['*', `{ ${exports.join(', ')} }`] : ['*'];
  write(commonjsTypes, clauses.map((clause) => `// @ts-ignore\nexport ${clause} from '${from}';\n`).join(''));
}
