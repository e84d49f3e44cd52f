import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { afterAll } from '@jest/globals';

// In a config file a backslash is an escape, and Windows takes either slash.
const withSlashes = (path) => path.replaceAll(sep, '/');

/** A function that writes a file in a temporary folder and returns its path. */
export function scratchFolder() {
  const folder = withSlashes(realpathSync(mkdtempSync(join(tmpdir(), 'evpkit-config-'))));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const write = (name, text) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return withSlashes(path);
  };
  return { folder, write };
}
