// A taste of each fuzzer. `npm run fuzz` runs them at length.
import { mkdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { scratch } from '../formats/support.js';
import * as targets from './targets.js';

const INPUTS = 200;
const path = scratch();

test.each(Object.entries(targets))('%s: no input does worse than be refused', async (name, create) => {
  mkdirSync(path(name));
  const { inputs, run } = create(path(name));
  let accepted = 0;
  const property = fc.asyncProperty<[unknown]>(inputs, async (input) => {
    if (await run(input as never)) accepted++;
  });
  await fc.assert(property, { numRuns: INPUTS });
  // A fuzzer whose inputs all fare alike tests next to nothing.
  expect(accepted).toBeGreaterThan(0.05 * INPUTS);
  expect(accepted).toBeLessThan(0.95 * INPUTS);
});
