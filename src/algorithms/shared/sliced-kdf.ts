import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KdfDispatch } from '../../core/dispatch/primitives.js';
import { sliced } from '../../core/dispatch/twins.js';
import type { Param } from '../../params/param.js';

/** `derive` and `deriveAsync`, from one generator that yields about every millisecond. */
export function slicedKdf(
  derive: (length: number, params: readonly Param[], core: Core) => Task<Uint8Array>,
): Required<Pick<KdfDispatch, 'derive' | 'deriveAsync'>> {
  return sliced('derive', derive);
}
