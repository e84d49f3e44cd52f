import { hexToBytes } from '@noble/hashes/utils.js';
import type { KnownAnswerTest } from '../../algorithms/shared/self-test.js';
import { equalBytes } from '../../common/bytes.js';
import { utf8ToBytes } from '../../common/unicode.js';
import type { Core } from '../../core/dispatch/core.js';
import type { Algorithms } from '../../core/dispatch/operations.js';

/** The message of RFC 6979's examples, which the other tests of signatures use too. */
export const SAMPLE = utf8ToBytes('sample');

/** A family of approved algorithms, with the tests that must pass before any is used. */
export interface ApprovedFamily {
  algorithms(): Algorithms;
  readonly knownAnswerTests: readonly KnownAnswerTest[];
}

export function runKnownAnswerTests(core: Core, tests: readonly KnownAnswerTest[]): void {
  for (const test of tests) {
    const result = test.run(core);
    core.reportSelfTest({ name: test.name, kind: 'known-answer', result });
    if (!equalBytes(result, hexToBytes(test.expected)))
      throw core.enterErrorState(`the known-answer test of ${test.name} gave a wrong result`);
  }
}
