import { execFileSync } from 'node:child_process';

/** Runs the npm that started this script, and returns its output. On Windows `npm` is a batch file, which needs a shell. */
export function npm(cwd, ...args) {
  const cli = process.env.npm_execpath;
  if (!cli) throw new Error('Start this script with "npm run"');
  return execFileSync(process.execPath, [cli, ...args], { cwd, encoding: 'utf8', stdio: 'pipe' });
}
