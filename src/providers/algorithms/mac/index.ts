import type { Algorithms } from '../../../core/dispatch/operations.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface MacKeyTypes {}

export function macAlgorithms(): Algorithms {
  return {};
}
