// Joins the source into a few chunks, because Node's start-up time grows with the number of modules.
// Dependencies stay outside, except the few functions that we use of zod: importing all of that
// package takes longer than the rest of evpkit together.
import { chmodSync, copyFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { entryPoints, manifest, sourceOf } from './entry-points.js';

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: [...entryPoints.map(({ source }) => source), sourceOf(manifest.bin.evpkit)],
  outbase: 'src',
  outdir: 'dist',
  chunkNames: 'chunks/[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  target: 'es2023',
  external: ['node:*', ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })],
  logLevel: 'warning',
});
copyFileSync('node_modules/zod/LICENSE', 'dist/LICENSE.zod');
chmodSync(manifest.bin.evpkit, 0o755);
