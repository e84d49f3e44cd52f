// DGST_MEGABYTES=5,50 tries other sizes.
import { spawnSync } from 'node:child_process';
import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { report, ROOT, target } from './harness.js';

const SIZES = (process.env.DGST_MEGABYTES ?? '50,500').split(',').map(Number);

/** Has the command print its peak resident memory, in KiB, as it exits. */
const PEAK = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;
const EVPKIT = [process.execPath, '--import', PEAK, join(ROOT, 'dist/cli/main.js')];

const CONTENDERS = {
  'evpkit dgst': [...EVPKIT, 'dgst'],
  'evpkit dgst -sign': [...EVPKIT, 'dgst', '-sign', 'key.pem'],
  'evpkit dgst -provider default': [...EVPKIT, 'dgst', '-provider', 'default'],
  'openssl dgst': ['openssl', 'dgst'],
};

function measure([program, ...args], cwd) {
  const start = performance.now();
  const { error, status, stderr } = spawnSync(program, [...args, 'data'], { cwd, encoding: 'utf8' });
  if (error?.code === 'ENOENT') return { seconds: NaN, peak: NaN };
  if (status !== 0) throw new Error(stderr);
  return { seconds: (performance.now() - start) / 1000, peak: parseInt(stderr) / 1024 };
}

function runsBySize(folder) {
  const megabyte = randomBytes(1e6);
  let written = 0;
  return SIZES.map((size) => {
    for (; written < size; written++) appendFileSync(join(folder, 'data'), megabyte);
    return Object.values(CONTENDERS).map((line) => measure(line, folder));
  });
}

export default function () {
  const folder = mkdtempSync(join(tmpdir(), 'evpkit-dgst-'));
  try {
    const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
    writeFileSync(join(folder, 'key.pem'), privateKey.export({ format: 'pem', type: 'pkcs8' }));
    const results = runsBySize(folder);
    const rows = Object.keys(CONTENDERS).map((name, index) => {
      const runs = results.map((result) => result[index]);
      const growth = runs.at(-1).peak / runs[0].peak;
      return {
        Command: name,
        ...Object.fromEntries(SIZES.map((size, run) => [`${size} MB, seconds`, runs[run].seconds])),
        ...Object.fromEntries(SIZES.map((size, run) => [`${size} MB, peak MiB`, runs[run].peak])),
        Target: Number.isNaN(growth) ? undefined : target('peak grows ≤ 1.2 times', growth <= 1.2),
      };
    });
    report('SHA-256 of a file, start-up included', rows);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
