import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const BINARIES = process.env.EVPKIT_RUNTIMES ?? join(import.meta.dirname, 'binaries');

/** The path of a file that `npm run install:runtimes` installed. */
export const installed = (path) => resolve(BINARIES, 'node_modules', path);

/**
 * Runs a command in `folder` until it ends or `signal` aborts, and resolves to its output. Then it ends what is left of
 * the command's process group.
 */
export async function execute([program, ...args], folder, signal, variables = {}) {
  const env = { ...process.env, HOME: folder, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', ...variables };
  delete env.SSH_AUTH_SOCK;
  // Under wine, Node cannot write to a Unix pipe.
  const path = join(folder, 'output.log');
  const log = openSync(path, 'w');
  const child = spawn(program, args, { cwd: folder, env, detached: true, stdio: ['ignore', log, log] });
  closeSync(log);
  await once(child, 'spawn');
  await Promise.race([once(child, 'exit'), signal.aborted || once(signal, 'abort')]);
  try {
    process.kill(-child.pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
  return readFileSync(path, 'utf8');
}
