import { readFileSync } from 'node:fs';

export const manifest = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

/** The source file that a file in dist/ is built from. */
export function sourceOf(built) {
  return built.replace(/^(\.\/)?dist\//, 'src/').replace(/\.js$/, '.ts');
}

/** Each public entry point, from the export map: the one place that lists them. */
export const entryPoints = Object.entries(manifest.exports)
  .filter(([, target]) => typeof target === 'object')
  .map(([path, target]) => ({
    specifier: `evpkit${path.slice(1)}`,
    source: sourceOf(target.default),
    types: target.types,
  }));
