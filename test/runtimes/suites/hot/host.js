import assert from 'node:assert/strict';
import { MACHINES } from '../../machines.js';
import { ROWS } from './rows.js';

/** A row's rounds go through this many different cases. */
const CASES = 8;

export function prepare(only) {
  return ROWS.filter(([name]) => only.test(name)).map(([name, rounds, makeCase]) => ({
    name,
    rounds,
    cases: Array.from({ length: CASES }, (_, index) => makeCase(index)),
  }));
}

/** A key or a generator gets its table after at most 12 uses, so this many rounds take both ways. */
const EMULATED_ROUNDS = 14;

/** Under emulation the rows serve as known answers. A row of few rounds is a slow one, and runs once. */
export function adapt(rows, runtime) {
  if (!(runtime in MACHINES)) return rows;
  return rows.map((row) => ({ ...row, rounds: row.rounds < EMULATED_ROUNDS ? 1 : EMULATED_ROUNDS }));
}

/** Judges the answers that depend on random bytes. */
export function verify(outputs, rows) {
  rows.forEach(({ name, rounds, cases }, row) => {
    if (!cases[0].accepts) return;
    for (let round = 0; round < rounds; round++)
      assert.ok(cases[round % CASES].accepts(outputs[row][round]), `${name}, round ${round}: the answer is wrong`);
  });
}
