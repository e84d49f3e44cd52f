// Completes the export map. To add an entry point, write `"./name": "./dist/entries/name.js"` in the `exports` of
// package.json and run `npm run exports`. With --check, fails if package.json is not complete.
import { writeFileSync } from 'node:fs';
import { entryPoints, manifest } from './entry-points.js';

/** The first condition that a loader knows wins. Only one that cannot `require` an ES module gets CommonJS. */
function conditionsOf({ esm, types, commonjs, commonjsTypes }) {
  return {
    types: { require: commonjsTypes, default: types },
    'module-sync': esm, // Node and Deno: `require` and `import` share one copy
    bun: esm,
    module: esm, // Bundlers
    require: commonjs, // Jest
    default: esm,
  };
}

const [root, ...subpaths] = entryPoints;
const complete = {
  ...manifest,
  exports: {
    ...Object.fromEntries(entryPoints.map((entry) => [entry.path, conditionsOf(entry)])),
    './package.json': './package.json',
  },
  // For TypeScript's `node10` resolution, which reads no export map.
  main: root.commonjs,
  types: root.commonjsTypes,
  typesVersions: { '*': Object.fromEntries(subpaths.map((entry) => [entry.path.slice(2), [entry.commonjsTypes]])) },
};

if (!process.argv.includes('--check')) {
  writeFileSync('package.json', `${JSON.stringify(complete, undefined, 2)}\n`);
} else if (JSON.stringify(complete) !== JSON.stringify(manifest)) {
  console.error('The export map in package.json is not complete. Run: npm run exports');
  process.exitCode = 1;
}
