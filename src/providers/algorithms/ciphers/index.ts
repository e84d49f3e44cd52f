import type { Algorithms } from '../../../core/dispatch/operations.js';

export const cipherAlgorithms: Algorithms = {};
