import { readFileSync } from 'node:fs';

export const manifest = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

/** The source file that a file in dist/ is built from. */
export function sourceOf(built) {
  return built.replace(/^(\.\/)?dist\//, 'src/').replace(/\.js$/, '.ts');
}

/** Each public entry point, from the export map: the one place that lists them. */
export const entryPoints = Object.entries(manifest.exports)
  .map(([path, target]) => ({ path, esm: target.default ?? target }))
  .filter(({ esm }) => esm.endsWith('.js'))
  .map(({ path, esm }) => {
    const stem = esm.slice('./dist/'.length, -'.js'.length);
    return {
      path,
      specifier: `evpkit${path.slice(1)}`,
      source: sourceOf(esm),
      esm,
      types: `./dist/types/${stem}.d.ts`,
      commonjs: `./dist/commonjs/${stem}.cjs`,
      commonjsTypes: `./dist/commonjs/${stem}.d.cts`,
    };
  });
