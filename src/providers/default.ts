import { cipherAlgorithms } from '../algorithms/ciphers/index.js';
import { dhkemAlgorithms } from '../algorithms/dhkem/index.js';
import { nistDigests, olderDigests } from '../algorithms/digests/index.js';
import { ecAlgorithms } from '../algorithms/ec/index.js';
import { ecxAlgorithms } from '../algorithms/ecx/index.js';
import { ffcAlgorithms } from '../algorithms/ffc/index.js';
import { hmacAlgorithms } from '../algorithms/hmac/index.js';
import { kdfAlgorithms } from '../algorithms/kdfs/index.js';
import { macAlgorithms } from '../algorithms/mac/index.js';
import { mlKemAlgorithms } from '../algorithms/ml-kem/index.js';
import { randomAlgorithms } from '../algorithms/random/index.js';
import { rsaAlgorithms } from '../algorithms/rsa/index.js';
import { VERSION } from '../common/version.js';
import { defineProvider } from '../core/define-provider.js';
import { combineAlgorithms } from '../core/dispatch/operations.js';
import { keyFileAlgorithms } from '../formats/index.js';
import { applyEngineSetting, engineParams } from './engine-params.js';

/** Every current algorithm, in portable code. */
export default defineProvider({
  name: 'default',
  version: VERSION,
  init: applyEngineSetting,
  getParams: engineParams,
  algorithms: combineAlgorithms(
    ecAlgorithms(),
    ecxAlgorithms(),
    rsaAlgorithms(),
    ffcAlgorithms(),
    mlKemAlgorithms(),
    dhkemAlgorithms(),
    macAlgorithms(),
    nistDigests,
    olderDigests,
    hmacAlgorithms,
    cipherAlgorithms,
    kdfAlgorithms,
    randomAlgorithms,
    keyFileAlgorithms,
  ),
});
