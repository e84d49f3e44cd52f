// Joins the source into a few chunks, because Node's start-up time grows with the number of modules.
// An application's bundler can still leave out whatever the application does not use: see shakable.js.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { entryPoints, manifest, sourceOf } from './entry-points.js';
import { shakable } from './shakable.js';

const read = (path) => readFileSync(path, 'utf8');

// A bundler keeps a package that may have side effects whenever it keeps a chunk that imports it.
// So the modules that import one are made entry points, which gives each a chunk of its own.
const impure = Object.keys(manifest.dependencies).filter(
  (name) => JSON.parse(read(`node_modules/${name}/package.json`)).sideEffects !== false,
);
const sources = readdirSync('src', { recursive: true })
  .map((path) => join('src', path))
  .filter((path) => /(?<!\.d)\.ts$/.test(path));
const apart = sources.filter((path) => impure.some((name) => read(path).includes(` from '${name}'`)));

// Loading the default provider is the one side effect, and must stay in the file that `sideEffects` names.
const indexApart = {
  name: 'index-apart',
  setup({ onResolve }) {
    onResolve({ filter: /\.\/index\.js$/ }, ({ resolveDir, path }) =>
      resolve(resolveDir, path) === resolve('src/index.js') ? { path: '../index.js', external: true } : undefined,
    );
  },
};

// Nearly every entry point needs most of the lowest layers, and each a little differently, which would make a dozen tiny
// chunks of them. They come out as one if every other module imports them all.
const isFoundation = (path) => /^src.(?:common|params|core|encoding)\b/.test(relative('.', path));
const oneFoundation = {
  name: 'one-foundation',
  setup({ onResolve, onLoad }) {
    const imports = sources.filter(isFoundation).map((path) => `import ${JSON.stringify(resolve(path))};`);
    // Without this, esbuild would drop such an import.
    onResolve({ filter: /^(?:[./]|\w:).*\.[jt]s$/ }, ({ resolveDir, path }) => {
      const source = resolve(resolveDir, path).replace(/\.js$/, '.ts');
      return isFoundation(source) ? { path: source, sideEffects: true } : undefined;
    });
    onLoad({ filter: /\.ts$/ }, ({ path }) =>
      isFoundation(path) ? undefined : { contents: read(path) + imports.join(''), loader: 'ts' },
    );
  },
};

const { outputFiles } = await build({
  entryPoints: [...entryPoints.map(({ source }) => source), sourceOf(manifest.bin.evpkit), ...apart],
  outbase: 'src',
  outdir: 'dist',
  chunkNames: 'chunks/[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  target: 'es2023',
  external: ['node:*', ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })],
  plugins: [indexApart, oneFoundation],
  write: false,
  logLevel: 'warning',
});

rmSync('dist', { recursive: true, force: true });
const stubs = apart.map((path) => resolve(path.replace(/^src/, 'dist').replace(/\.ts$/, '.js')));
for (const { path, text } of outputFiles.filter(({ path }) => !stubs.includes(path))) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, shakable(text));
}
chmodSync(manifest.bin.evpkit, 0o755);
