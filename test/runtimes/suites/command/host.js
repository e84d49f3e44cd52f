import { resolve } from 'node:path';
import { manifest } from '../../../../scripts/entry-points.js';
import { MACHINES } from '../../machines.js';

export const runsOn = (runtime) => ['node', 'arm64', 'windows'].includes(runtime);

export const prepare = (only) => ({
  only: only.source,
  main: resolve(manifest.bin.evpkit),
  // A program under qemu starts another through qemu.
  starters: { arm64: MACHINES.arm64.node },
});
