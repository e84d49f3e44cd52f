import assert from 'node:assert/strict';
import { ROWS } from './rows.js';

/** A row's rounds go through this many different cases. */
const CASES = 8;

export function prepare() {
  return ROWS.map(([name, rounds, makeCase]) => ({
    name,
    rounds,
    cases: Array.from({ length: CASES }, (_, index) => makeCase(index)),
  }));
}

/** Judges the answers that depend on random bytes. */
export function verify(outputs, rows) {
  rows.forEach(({ name, rounds, cases }, row) => {
    if (!cases[0].accepts) return;
    for (let round = 0; round < rounds; round++)
      assert.ok(cases[round % CASES].accepts(outputs[row][round]), `${name}, round ${round}: the answer is wrong`);
  });
}
