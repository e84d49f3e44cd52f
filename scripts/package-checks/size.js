// An application pays only for what it imports.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { run } from './project.js';

const LEAN = readFileSync(new URL('../../examples/lean.js', import.meta.url), 'utf8');

/** `most` is in kB, gzipped. */
export const LEAN_BUNDLES = [
  { name: 'examples/lean.js', source: LEAN, most: 70 },
  { name: "{ EcGroup } from 'evpkit/ec'", source: "export { EcGroup } from 'evpkit/ec';", most: 45 },
];

/** The minified browser bundle of `source`, with its dependencies, and its size in kB. */
export function weigh(source, resolveDir) {
  const stdin = { contents: source, resolveDir };
  const [{ contents }] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
  return { contents, minified: contents.length / 1000, gzipped: gzipSync(contents).length / 1000 };
}

/** The sizes hold, and shaking has taken nothing that a program needs. */
export function checkSizes(folder) {
  for (const { name, source, most } of LEAN_BUNDLES) {
    const { gzipped } = weigh(source, folder);
    assert.ok(gzipped <= most, `${name} comes to ${gzipped} kB gzipped, over ${most}`);
  }
  // The 448 curves show by their kernel's layout and their constants.
  const hasCode448 = (name) => {
    const code = Buffer.from(weigh(`export { ${name} } from 'evpkit/algorithms';`, folder).contents).toString();
    return /limbs:16,limbBits:28|SigEd448|39081/.test(code);
  };
  assert.deepEqual(['ed25519', 'x25519', 'ed448', 'x448'].map(hasCode448), [false, false, true, true]);
  const generated = "console.log(PKey.generate('ED25519').provider.name)";
  for (const [source, output] of [
    [LEAN, 'verified: true\nread back: true\n'],
    [`import { PKey } from 'evpkit'; ${generated}`, 'default\n'],
    [`import 'evpkit'; import { PKey } from 'evpkit/core'; ${generated}`, 'default\n'],
    ["import { defaultContext } from 'evpkit/core'; console.log(`${defaultContext.providers.length}`)", '0\n'],
    ["import { EcKey } from 'evpkit/ec'; console.log(EcKey.generate('P-256').toPKey().provider.name)", 'default\n'],
    [
      "import { EVP_PKEY_Q_keygen as make } from 'evpkit/openssl'; console.log(`${make(null, null, 'X25519') !== null}`)",
      'true\n',
    ],
  ]) {
    for (const program of [source, weigh(source, folder).contents]) {
      writeFileSync(join(folder, 'shaken.mjs'), program);
      assert.equal(run(folder, process.execPath, 'shaken.mjs'), output);
    }
  }
}
