import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, test } from '@jest/globals';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const DATA = resolve(ROOT, process.env.EVPKIT_TEST_DATA ?? '../shared');

const isWindows = process.platform === 'win32';

/** Where a command is on the `PATH`. */
export const pathOf = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, isWindows ? `${name}.exe` : name))
    .find(existsSync);

/** Each need is `undefined` when it is met, and otherwise says what is missing. */
export const TEST_DATA = existsSync(join(DATA, 'vectors'))
  ? undefined
  : 'the public test data (set EVPKIT_TEST_DATA to its folder)';
export const command = (name) => (pathOf(name) ? undefined : `the ${name} command`);
/** Modes, symbolic links, signals, socket files and `/dev`. */
export const UNIX = isWindows ? 'a Unix system' : undefined;
/** `sh` on Unix, and the commands that a script calls. */
export const shellWith = (...names) => UNIX ?? ['sh', ...names].map(command).find(Boolean);
// macOS has LibreSSL under this name.
export const OPENSSL = /^OpenSSL [3-9]\./.test(spawnSync('openssl', ['version'], { encoding: 'utf8' }).stdout ?? '')
  ? undefined
  : 'the openssl command, version 3 or later';

/** An optional package. It is loaded, since a native one may be installed and not built. */
export const nodePackage = (name) =>
  spawnSync(process.execPath, ['-e', 'require(process.argv[1])', name], { cwd: ROOT }).status === 0
    ? undefined
    : `the ${name} package`;

/** `describe` for tests that need something outside the package: skipped without it, or failed in CI. */
export function describeWith(needs, title, body) {
  const missing = needs.filter(Boolean).join(' and ');
  if (!missing) {
    describe(title, body);
  } else if (process.env.EVPKIT_REQUIRE_ALL) {
    test(title, () => {
      throw new Error(`Missing ${missing}`);
    });
  } else {
    process.stderr.write(`Skipped "${title}": missing ${missing}\n`);
    test.skip(`${title} (missing ${missing})`, body);
  }
}

export const dataPath = (...parts) => join(DATA, ...parts);
export const readData = (...parts) => readFileSync(dataPath(...parts), 'utf8');

/** Runs `openssl` and returns its standard output. */
export const openssl = (args, input?) => execFileSync('openssl', args, { input, stdio: 'pipe' });
