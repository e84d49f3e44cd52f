import type { Algorithms } from '../../../core/dispatch/operations.js';

export const keyFileAlgorithms: Algorithms = {};
