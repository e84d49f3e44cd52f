import { copyBytes } from '../../common/bytes.js';
import type { Core } from '../../core/dispatch/core.js';

/** A fixed computation and its published result. */
export interface KnownAnswerTest {
  readonly name: string;
  /** In hex. */
  readonly expected: string;
  run(core: Core): Uint8Array;
}

/** Tests a new key: `accepts` must take what its private half produced, or the provider enters its error state. */
export function runPairwiseTest(
  core: Core,
  name: string,
  produced: Uint8Array,
  accepts: (result: Uint8Array) => boolean,
): void {
  const result = copyBytes(produced);
  core.reportSelfTest({ name, kind: 'pairwise', result });
  if (!accepts(result)) throw core.enterErrorState(`a new ${name} key failed its pairwise test`);
}
