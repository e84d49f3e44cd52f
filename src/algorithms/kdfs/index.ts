import type { Algorithms } from '../../core/dispatch/operations.js';
import { hkdfAlgorithm } from './hkdf.js';
import { pbkdf2Algorithm } from './pbkdf2.js';
import { pkcs12KdfAlgorithm } from './pkcs12-kdf.js';
import { scryptAlgorithm } from './scrypt.js';
import { x963KdfAlgorithm } from './x963-kdf.js';

export const kdfAlgorithms: Algorithms = {
  kdf: [
    pbkdf2Algorithm({ pkcs5: 1, refusal: 'ERR_INVALID_PARAM' }),
    scryptAlgorithm,
    pkcs12KdfAlgorithm,
    hkdfAlgorithm,
    x963KdfAlgorithm,
  ],
};
