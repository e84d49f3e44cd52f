import type { Algorithms } from '../../../core/dispatch/operations.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface RsaKeyTypes {}

export function rsaAlgorithms(): Algorithms {
  return {};
}
