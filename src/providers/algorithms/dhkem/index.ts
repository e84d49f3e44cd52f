import type { Algorithms } from '../../../core/dispatch/operations.js';

export function dhkemAlgorithms(): Algorithms {
  return {};
}
