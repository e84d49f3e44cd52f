import type { Algorithms } from '../../../core/dispatch/operations.js';

export const kdfAlgorithms: Algorithms = {};
