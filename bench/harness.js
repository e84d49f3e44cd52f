// What every benchmark shares. A benchmark is a module whose default export measures and calls `report`.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** How many keys each contender rotates over, so that no cache for one key flatters it. */
export const KEYS = 8;

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function microsecondsPerCall(action, milliseconds, counter) {
  const start = performance.now();
  let calls = 0;
  let elapsed;
  do {
    action(counter.next++ % KEYS);
    calls++;
  } while ((elapsed = performance.now() - start) < milliseconds);
  return (1000 * elapsed) / calls;
}

/**
 * The median microseconds per call of each contender, a function that takes the index of a key.
 * They take turns in short rounds, so that a change in the machine's speed hits them all alike.
 */
export function race(contenders, { warmUp = 200, rounds = 9, milliseconds = 25 } = {}) {
  const runners = Object.entries(contenders)
    .filter(([, action]) => action)
    .map(([name, action]) => ({ name, action, next: 0, times: [] }));
  for (const runner of runners) microsecondsPerCall(runner.action, warmUp, runner);
  for (let round = 0; round < rounds; round++) {
    for (const runner of runners) runner.times.push(microsecondsPerCall(runner.action, milliseconds, runner));
  }
  return Object.fromEntries(runners.map(({ name, times }) => [name, median(times)]));
}

/** The time that `action` takes, and the longest that timers had to wait meanwhile. */
export async function measure(action) {
  const start = performance.now();
  let [last, held] = [start, 0];
  const tick = () => {
    held = Math.max(held, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  await action();
  tick();
  clearInterval(timer);
  return { time: last - start, held };
}

/** Runs a module's source in a new process, in the package's folder. Returns its output and wall time. */
export function runNode(source, flags = []) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, '--input-type=module', '-e', source], {
    cwd: ROOT,
    encoding: 'utf8',
    // Settings such as NODE_EXTRA_CA_CERTS slow every start alike, which would flatter a ratio.
    env: { PATH: process.env.PATH },
  });
  if (status !== 0) throw new Error(stderr);
  return { output: stdout, milliseconds: performance.now() - start };
}

/** A table cell that says whether a target holds. */
export function target(text, holds) {
  return `${text}: ${holds ? 'met' : 'MISSED'}`;
}

/** The row of one operation, which may take at `most` so many times the time of the peer with this `name`. */
export function againstPeer(operation, most, evpkit, name, peer) {
  // A call is so short that its JavaScript takes thousands of them to be optimised.
  const time = race({ evpkit, peer }, { warmUp: 500 });
  const share = time.evpkit / time.peer;
  return {
    Operation: operation,
    evpkit: time.evpkit,
    Peer: name,
    "Peer's time": time.peer,
    "Times the peer's time": share,
    Target: most && target(`≤ ${most}`, share <= most),
  };
}

function cell(value) {
  if (typeof value !== 'number') return value ?? '-';
  return Number.isNaN(value) ? '-' : value.toFixed(value >= 100 || Number.isInteger(value) ? 0 : value >= 10 ? 1 : 2);
}

/** Prints rows, which are records with the same keys, as a Markdown table. */
export function report(title, rows) {
  const names = Object.keys(rows[0]);
  const table = [names, names.map(() => '---'), ...rows.map((row) => names.map((name) => cell(row[name])))];
  const widths = names.map((_, column) => Math.max(...table.map((row) => row[column].length)));
  console.log(`\n### ${title}\n`);
  for (const row of table) console.log(`| ${row.map((text, column) => text.padEnd(widths[column])).join(' | ')} |`);
}

/** Runs a program that prints its memory at an early and a late count, and reports whether it stayed flat. */
export function reportGrowth(title, program, counts) {
  // Node 24 goes on growing its young generation, which holds nothing after a collection. This is Node 20's size.
  const [early, late] = JSON.parse(runNode(program, ['--expose-gc', '--max-semi-space-size=16']).output);
  const rows = Object.keys(early).map((kind) => {
    const ratio = late[kind] / early[kind];
    return {
      Memory: kind,
      [`After ${counts[0]}`]: early[kind] / 2 ** 20,
      [`After ${counts[1]}`]: late[kind] / 2 ** 20,
      Ratio: ratio,
      Target: target('≤ 1.2', ratio <= 1.2),
    };
  });
  report(title, rows);
}
