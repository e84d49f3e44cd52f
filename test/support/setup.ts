import { afterEach, expect } from '@jest/globals';
import fc from 'fast-check';

fc.configureGlobal({ seed: 20_240_229, numRuns: 50 });

// Node's own modules make their arrays outside Jest's sandbox, so bytes are compared by content alone.
const isBytes = (value) => ArrayBuffer.isView(value) && value[Symbol.toStringTag] === 'Uint8Array';
expect.addEqualityTesters([
  (left, right) => (isBytes(left) && isBytes(right) ? Buffer.compare(left, right) === 0 : undefined),
]);

// A test that expects a warning gives its context an `onWarning`. Any other is a slip, in the test or in evpkit.
const { emitWarning } = process;
const slips: string[] = [];
process.emitWarning = (message, options, ...rest) => {
  if (options?.type === 'EvpWarning') slips.push(message);
  else emitWarning(message, options, ...rest);
};
afterEach(() => expect(slips.splice(0)).toEqual([]));
