// Runs portable suites on the built package in other runtimes:
//   npm run test:runtimes -- [--runtime NAME]... [--suite NAME]... [--only REGEXP]
//
// A suite is a folder of suites/. Its `guest.js` is bundled for the runtime, and exports:
//   run(tools)       The checks. It may be async, and what it returns goes to `verify`.
//   startUp(tools)   Optional. It runs at the top level of the module, and `run` gets its result as `tools.started`.
// The tools are `input`, the name of the `runtime`, `check(label, actual, expected)` and `note(text)`.
// Import what needs `node:` modules with `import()`, under `if (globalThis.HAS_NODE_MODULES)`.
//
// Its optional `host.js` runs here, and may export:
//   prepare(only)           Makes `input`, once for all runtimes: JSON, bytes and big integers. It may keep just the
//                           cases whose names match `only`.
//   adapt(input, runtime)   The input for one runtime, if that differs.
//   verify(output, input)   Throws if what `run` returned is wrong.
//   runsOn(runtime)         Whether the suite is for that runtime. By default it is for all.
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { RUNTIMES } from './runtimes.js';
import { deserialize, serialize } from './wire.js';

const HERE = import.meta.dirname;
const TIME_LIMIT_MS = 600_000;
const FAILURES_SHOWN = 40;

function choose(kind, chosen, known) {
  const unknown = chosen?.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no ${kind} "${unknown}". Choose from ${known.join(', ')}`);
  return chosen ?? known;
}

async function bundle(suite, input, runtime) {
  const { hasNodeModules, ending } = RUNTIMES[runtime];
  const contents = `
    import * as suite from './suites/${suite}/guest.js';
    import { start } from './guest.js';
    const finish = start(suite, ${JSON.stringify(serialize(input ?? null))}, '${runtime}');
    ${ending}`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: HERE },
    bundle: true,
    format: 'esm',
    platform: hasNodeModules ? 'node' : 'browser',
    define: { 'globalThis.HAS_NODE_MODULES': String(hasNodeModules) },
    write: false,
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}

async function runOne({ suite, host, input, runtime }) {
  const folder = mkdtempSync(join(tmpdir(), `evpkit-${runtime}-`));
  const signal = AbortSignal.any([AbortSignal.timeout(TIME_LIMIT_MS), interrupted.signal]);
  try {
    const report = deserialize(await RUNTIMES[runtime].launch(await bundle(suite, input, runtime), folder, signal));
    if (report.failures.length > 0) return report;
    if (report.checks === 0) throw new Error('The suite checked nothing');
    await host.verify?.(report.output, input);
    return report;
  } catch (error) {
    const advice = error.code === 'ENOENT' ? '. See "Tests on other runtimes" in docs/development.md' : '';
    return { checks: 0, failures: [error.message + advice], notes: [] };
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

async function work(jobs) {
  for (let job; !interrupted.signal.aborted && (job = jobs.shift());) {
    const began = Date.now();
    const { checks, failures, notes } = await runOne(job);
    const verdict = failures.length > 0 ? `FAILED ${failures.length} of` : 'passed';
    console.log(`${job.suite} on ${job.runtime}: ${verdict} ${checks} checks in ${(Date.now() - began) / 1000} s`);
    for (const line of [...notes, ...failures.slice(0, FAILURES_SHOWN)]) console.log(`  ${line}`);
    if (failures.length > 0) process.exitCode = 1;
  }
}

const names = { type: 'string', multiple: true };
const { values } = parseArgs({ options: { runtime: names, suite: names, only: { type: 'string', default: '' } } });
const runtimes = choose('runtime', values.runtime, Object.keys(RUNTIMES));

// A runtime has its own process group, so a signal to this one does not reach it.
const interrupted = new AbortController();
for (const name of ['SIGINT', 'SIGTERM']) {
  process.once(name, () => {
    process.exitCode = 1;
    interrupted.abort();
  });
}

const jobs = [];
for (const suite of choose('suite', values.suite, readdirSync(join(HERE, 'suites')))) {
  const path = `./suites/${suite}/host.js`;
  const host = existsSync(join(HERE, path)) ? await import(path) : {};
  const chosen = runtimes.filter((runtime) => host.runsOn?.(runtime) ?? true);
  if (chosen.length === 0) continue;
  const input = await host.prepare?.(new RegExp(values.only, 'i'));
  for (const runtime of chosen) jobs.push({ suite, host, input: host.adapt?.(input, runtime) ?? input, runtime });
}
if (jobs.length === 0) throw new Error('None of those suites is for those runtimes');
await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, () => work(jobs)));
