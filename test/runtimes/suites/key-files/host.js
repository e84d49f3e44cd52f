import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MACHINES } from '../../machines.js';

const RELEASED = join(import.meta.dirname, '../../../released');

/** `npm test` opens the same files on this machine. */
export const runsOn = (runtime) => runtime in MACHINES;

export function prepare() {
  const records = readdirSync(RELEASED).filter((name) => name.endsWith('.json'));
  return records.map((name) => JSON.parse(readFileSync(join(RELEASED, name), 'utf8')));
}
