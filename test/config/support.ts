import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from '@jest/globals';

/** A function that writes a file in a temporary folder and returns its path. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'evpkit-config-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const write = (name, text) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  };
  return { folder, write };
}
