// npm run fuzz -- [TARGET...] [--seed N] [--count INPUTS] [--time SECONDS]
// Runs the fuzzers of test/fuzz against dist/, each until it reaches the count or the time. By default that is every
// target, a new seed, a million inputs and ten minutes.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { inspect, parseArgs } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import fc from 'fast-check';

const HANG_SECONDS = 20;
const BATCH = 1000;
const LARGEST_INPUT = 1 << 20;

function show(input) {
  const plain = (value) => (ArrayBuffer.isView(value) ? `hex:${Buffer.from(value).toString('hex')}` : value);
  const fields = input.constructor === Object && Object.entries(input).map(([name, value]) => [name, plain(value)]);
  return inspect(fields ? Object.fromEntries(fields) : plain(input), { depth: 9, maxStringLength: null });
}

/** Runs in a worker. It shares its count and its current input, so that the main thread can report a hang. */
async function fuzz({ bundle, name, folder, seed, count, time, progress, current }) {
  const { inputs, run } = (await import(bundle))[name](folder);
  const faults = new Set();
  const start = performance.now();
  const seconds = () => (performance.now() - start) / 1000;
  let [accepted, slowest] = [0, 0];

  for (const input of stream(inputs, seed)) {
    if (progress[0] >= count || seconds() >= time) break;
    current.set(serialize(input).subarray(0, LARGEST_INPUT));
    progress[0]++;
    const before = seconds();
    try {
      if (await run(input)) accepted++;
    } catch (error) {
      // Each fault is shown once, however many inputs reach it.
      const fault = String(error?.message).split('\n', 1)[0].replace(/\d+/g, '').slice(0, 100);
      if (!faults.has(fault)) console.error(`${name}: input ${progress[0]} is\n${show(input)}\n${error?.stack}\n`);
      faults.add(fault);
    }
    slowest = Math.max(slowest, seconds() - before);
  }
  const share = ((100 * accepted) / progress[0]).toFixed(0);
  const figures = `${progress[0]} inputs in ${seconds().toFixed(1)} s, ${share}% accepted`;
  console.log(`${name}, seed ${seed}: ${figures}, slowest ${slowest.toFixed(2)} s, ${faults.size} faults`);
  parentPort.postMessage(faults.size === 0);
}

/** Inputs without end, the same for the same seed. */
function* stream(inputs, seed) {
  for (let next = seed; ; [next] = fc.sample(fc.noBias(fc.integer()), { seed: next, numRuns: 1 })) {
    yield* fc.sample(inputs, { seed: next, numRuns: BATCH });
  }
}

/** Resolves to whether the target ended with no fault. */
function supervise(job) {
  const progress = new Uint32Array(new SharedArrayBuffer(4));
  const current = new Uint8Array(new SharedArrayBuffer(LARGEST_INPUT));
  const worker = new Worker(new URL(import.meta.url), { workerData: { ...job, progress, current } });
  let [last, isClean] = [0, false];
  const watchdog = setInterval(() => {
    if (progress[0] > 0 && progress[0] === last) {
      console.error(
        `${job.name}, seed ${job.seed}: input ${last} hangs. It is\n${show(deserialize(Buffer.from(current)))}`,
      );
      worker.terminate();
    }
    last = progress[0];
  }, 1000 * HANG_SECONDS);
  worker.on('message', (verdict) => (isClean = verdict)).on('error', console.error);
  return new Promise((resolve) => worker.on('exit', resolve)).then(() => (clearInterval(watchdog), isClean));
}

/** Compiles the targets into `folder`. Packages, evpkit too, are imported from where this script finds them. */
async function compile(folder) {
  const { build } = await import('esbuild');
  const outfile = join(folder, 'targets.mjs');
  const setup = (builder) =>
    builder.onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path: import.meta.resolve(path), external: true },
    );
  const entryPoints = [fileURLToPath(new URL('../test/fuzz/targets.ts', import.meta.url))];
  await build({ entryPoints, outfile, bundle: true, format: 'esm', plugins: [{ name: 'packages', setup }] });
  return pathToFileURL(outfile).href;
}

async function main(scratch) {
  const defaults = { seed: Date.now() % 2 ** 31, count: 1_000_000, time: 600 };
  const options = Object.fromEntries(Object.keys(defaults).map((name) => [name, { type: 'string' }]));
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const settings = { ...defaults };
  for (const [name, text] of Object.entries(values)) {
    if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${name} takes a positive integer`);
    settings[name] = Number(text);
  }
  const bundle = await compile(scratch);
  const all = Object.keys(await import(bundle));
  const unknown = positionals.find((name) => !all.includes(name));
  if (unknown) throw new Error(`There is no target "${unknown}". Choose from: ${all.join(', ')}`);

  for (const name of new Set(positionals.length > 0 ? positionals : all)) {
    const folder = join(scratch, name);
    mkdirSync(folder);
    if (!(await supervise({ ...settings, bundle, name, folder }))) process.exitCode = 1;
  }
}

if (isMainThread) {
  const scratch = mkdtempSync(join(tmpdir(), 'evpkit-fuzz-'));
  try {
    await main(scratch);
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  } finally {
    rmSync(scratch, { recursive: true });
  }
} else {
  await fuzz(workerData);
}
