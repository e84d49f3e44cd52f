import assert from 'node:assert/strict';
import { build } from 'esbuild';
import { entryPoints, manifest } from '../entry-points.js';
import { run, write } from './project.js';

const specifiers = entryPoints.map(({ specifier }) => specifier);

/** In the runtime that `command` starts, `require` and `import` give the very same values. */
export function checkOneCopy(folder, ...command) {
  const program = `
    import assert from 'node:assert/strict';
    import { createRequire } from 'node:module';
    for (const specifier of ${JSON.stringify(specifiers)}) {
      const required = createRequire(import.meta.url)(specifier);
      for (const [name, value] of Object.entries(await import(specifier))) {
        assert.ok(required[name] === value, specifier + ' has two copies of ' + name);
      }
    }`;
  write(folder, { 'one-copy.mjs': program });
  run(folder, ...command, 'one-copy.mjs');
}

/** A bundler gets ES modules, which it can shake, from `require` as from `import`. */
export async function checkBundlersGetModules(folder) {
  for (const platform of ['browser', 'node']) {
    const { metafile } = await build({
      stdin: {
        contents: specifiers.map((name) => `import '${name}'; require('${name}');`).join(''),
        resolveDir: folder,
      },
      bundle: true,
      platform,
      format: 'esm',
      external: ['node:*', ...Object.keys(manifest.peerDependencies)],
      write: false,
      metafile: true,
      logLevel: 'error',
    });
    const own = Object.entries(metafile.inputs).filter(([path]) => path.includes('node_modules/evpkit/'));
    assert.ok(own.length >= specifiers.length);
    assert.deepEqual(
      own.filter(([, { format }]) => format === 'cjs').map(([path]) => path),
      [],
    );
  }
}
