import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { report, ROOT } from './harness.js';

const IMPORTS = ["{ PKey } from 'evpkit'", "* from 'evpkit/openssl'", "{ p256 } from '@noble/curves/nist.js'"];

export default function () {
  const rows = IMPORTS.map((what) => {
    const stdin = { contents: `export ${what};`, resolveDir: ROOT };
    const [{ contents }] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
    return {
      Import: `\`${what}\``,
      Minified: Math.round(contents.length / 1000),
      Gzipped: Math.round(gzipSync(contents).length / 1000),
    };
  });
  report('A browser bundle, in kB', rows);
}
