import { expect } from '@jest/globals';
import fc from 'fast-check';

fc.configureGlobal({ seed: 20_240_229, numRuns: 50 });

// Node's own modules make their arrays outside Jest's sandbox, so bytes are compared by content alone.
const isBytes = (value) => ArrayBuffer.isView(value) && value[Symbol.toStringTag] === 'Uint8Array';
expect.addEqualityTesters([
  (left, right) => (isBytes(left) && isBytes(right) ? Buffer.compare(left, right) === 0 : undefined),
]);
