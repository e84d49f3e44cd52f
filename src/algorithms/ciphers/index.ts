import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import { aesCiphers } from './aes.js';
import { tripleDesCiphers } from './des.js';

export const cipherAlgorithms: Algorithms = combineAlgorithms(aesCiphers, tripleDesCiphers);
