// Runs the built command as a child process. Each case gets an empty working folder, `check`, and these:
//   evpkit(line, options)   Runs the command with the words of `line`, or an array. `options` are those of `spawnSync`.
//                           It gives `status`, and `stdout` and `stderr` as text.
//   succeeds(line, options) The same, but it throws unless the status is 0, and gives `stdout`.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { MAIN_USES } from './main-uses.js';
import { ON_WINDOWS } from './windows.js';

export async function run({ input: { main, starters, only }, runtime, check }) {
  const [program, ...start] = starters[runtime] ?? [process.execPath];
  // Wine shows the Unix root as the drive Z:.
  const script = (runtime === 'windows' ? 'Z:' : '') + main;
  const evpkit = (line, options) => {
    const args = typeof line === 'string' ? line.split(' ') : line;
    const { status, stdout, stderr } = spawnSync(program, [...start, script, ...args], {
      encoding: 'utf8',
      ...options,
    });
    return { status, stdout, stderr };
  };
  const succeeds = (line, options) => {
    const { status, stdout, stderr } = evpkit(line, options);
    if (status !== 0) throw new Error(`evpkit ${line} ended with ${status}: ${stderr}`);
    return stdout;
  };

  const top = process.cwd();
  const cases = Object.entries({ ...MAIN_USES, ...(runtime === 'windows' && ON_WINDOWS) });
  for (const [index, [title, body]] of cases.entries()) {
    if (!new RegExp(only, 'i').test(title)) continue;
    mkdirSync(join(top, `case-${index}`));
    process.chdir(join(top, `case-${index}`));
    try {
      await body({ evpkit, succeeds, check: (label, ...values) => check(`${title}: ${label}`, ...values) });
    } catch (error) {
      check(title, String(error), 'no error');
    }
  }
}
