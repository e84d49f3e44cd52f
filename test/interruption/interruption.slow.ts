import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT } from '../support/outside.js';

// A process each, since Jest's sandbox is slow. A trial of first use needs a new library, so only some places are tried.
test.each([
  ['operations', 1, 2000],
  ['changes', 1, 400],
  ['first-use', 0.1, 100],
  ['real', 1, 200],
])(
  'a call that is cut short spoils no later one: %s',
  (suite, share, least) => {
    const args = [join(ROOT, 'test/interruption/run.js'), suite, '1', `${share}`];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    expect({ status, stdout, stderr }).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^\d+ interruptions\n$/),
      stderr: '',
    });
    expect(parseInt(stdout)).toBeGreaterThan(least);
  },
  300_000,
);
