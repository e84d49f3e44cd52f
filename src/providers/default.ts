import { VERSION } from '../common/version.js';
import { defineProvider } from '../core/define-provider.js';
import { combineAlgorithms } from '../core/dispatch/operations.js';
import { cipherAlgorithms } from './algorithms/ciphers/index.js';
import { nistDigests, olderDigests } from './algorithms/digests.js';
import { hmacAlgorithms } from './algorithms/hmac.js';
import { kdfAlgorithms } from './algorithms/kdfs/index.js';
import { keyFileAlgorithms } from './algorithms/key-files/index.js';
import { randomAlgorithms } from './algorithms/random.js';

/** Every current algorithm, in portable code. */
export default defineProvider({
  name: 'default',
  version: VERSION,
  algorithms: combineAlgorithms(
    nistDigests,
    olderDigests,
    hmacAlgorithms,
    cipherAlgorithms,
    kdfAlgorithms,
    randomAlgorithms,
    keyFileAlgorithms,
  ),
});
