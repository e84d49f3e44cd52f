import { afterEach, expect, test } from '@jest/globals';
import { runAsync, runSync } from '../../src/common/task.js';
import { expectRejection } from '../support/values.js';

const platform = { setImmediate, MessageChannel };
afterEach(() => void Object.assign(globalThis, platform));

function* counting(end, log = []) {
  try {
    for (let iteration = 0; iteration < end; iteration++) yield { potential: 0, iteration };
    return end;
  } finally {
    log.push('cleaned up');
  }
}

test('both forms report each step and give the result', async () => {
  const seen = [];
  const note = ({ iteration }) => seen.push(iteration);
  expect([runSync(counting(2), note), await runAsync(counting(3), undefined, note)]).toEqual([2, 3]);
  expect(seen).toEqual([0, 1, 0, 1, 2]);
});

test('a callback that throws ends the task, which cleans up', () => {
  const log = [];
  const stop = () => {
    throw new RangeError('enough');
  };
  expect(() => runSync(counting(Infinity, log), stop)).toThrow('enough');
  expect(log).toEqual(['cleaned up']);
});

test.each([
  ['in Node', {}],
  ['in a browser', { setImmediate: undefined }],
  ['with timers alone', { setImmediate: undefined, MessageChannel: undefined }],
])('a timer can abort an endless task %s', async (_where, globals) => {
  Object.assign(globalThis, globals);
  const log = [];
  await expectRejection(runAsync(counting(Infinity, log), AbortSignal.timeout(1)), 'ERR_ABORTED');
  expect(log).toEqual(['cleaned up']);
});
