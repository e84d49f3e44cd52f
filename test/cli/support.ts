import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from '@jest/globals';
import { ROOT } from '../support/outside.js';

/** What `mode` gives for a file that holds a secret. Windows has no modes, and reports this one for any writable file. */
export const SECRET_MODE = process.platform === 'win32' ? 0o666 : 0o600;

export const MAIN = join(ROOT, 'dist/cli/main.js');

/** A temporary folder for one suite, and ways to run commands in it. No word of a line may hold a space. */
export function workspace() {
  let folder;
  beforeAll(() => void (folder = mkdtempSync(join(tmpdir(), 'evpkit-cli-'))));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  const path = (name) => join(folder, name);
  function run(program, args, { env = {}, ...options } = {}) {
    const { status, stdout, stderr } = spawnSync(program, args, {
      cwd: folder,
      // A session of its own has no terminal to prompt on.
      detached: true,
      timeout: 100_000,
      env: { ...process.env, NODE: process.execPath, MAIN, ...env },
      ...options,
    });
    return { status, stdout: stdout.toString('latin1'), stderr: stderr.toString() };
  }
  const evpkit = (line, options?) => run(process.execPath, [MAIN, ...line.split(' ')], options);
  const openssl = (line, options?) => run('openssl', line.split(' '), options);

  return {
    path,
    run,
    evpkit,
    openssl,
    shell: (script) => run('sh', ['-c', `evpkit() { "$NODE" "$MAIN" "$@"; }\n${script}`]),
    read: (name) => readFileSync(path(name), 'latin1'),
    write: (name, data) => writeFileSync(path(name), data, 'latin1'),
    mode: (name) => statSync(path(name)).mode & 0o777,
    /** Has OpenSSL make the files that a suite starts from. */
    prepare: (...lines) => lines.forEach((line) => succeeds(openssl(line))),
  };
}

/** The standard output of a run that must have succeeded. */
export function succeeds(result) {
  expect(result).toMatchObject({ status: 0 });
  return result.stdout;
}

/** Expects status 1, no output and one line of error, apart from the progress lines of `ec`. */
export function fails({ status, stdout, stderr }, message) {
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr.replace(/^(read|writing) EC key\n/gm, '')).toMatch(/^evpkit[^\n]*\n$/);
  expect(stderr).toMatch(message);
}
