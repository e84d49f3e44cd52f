import { aes } from '../algorithms/ciphers/aes.js';
import { tripleDes } from '../algorithms/ciphers/des.js';
import { dhkem } from '../algorithms/dhkem/index.js';
import { nistDigests, olderDigests } from '../algorithms/digests/index.js';
import { ec } from '../algorithms/ec/index.js';
import { ecx } from '../algorithms/ecx/index.js';
import { dsaAndDh } from '../algorithms/ffc/index.js';
import { allKdfs } from '../algorithms/kdfs/index.js';
import { macKeys } from '../algorithms/mac/index.js';
import { mlDsa } from '../algorithms/ml-dsa/index.js';
import { mlKem } from '../algorithms/ml-kem/index.js';
import { random } from '../algorithms/random/index.js';
import { rsa } from '../algorithms/rsa/index.js';
import { hmac } from '../algorithms/shared/hmac.js';
import { slhDsa } from '../algorithms/slh-dsa/index.js';
import { VERSION } from '../common/version.js';
import { type Algorithms, combineAlgorithms } from '../core/dispatch/operations.js';
import { defineProvider } from '../core/loading/define-provider.js';
import { allFiles } from '../formats/index.js';
import { applyEngineSetting, engineParams } from './engine-params.js';
import { checkFileSettings, FILE_SETTINGS } from './file-settings.js';

/** The default provider's whole table. */
export const defaultAlgorithms: Algorithms = combineAlgorithms(
  allFiles,
  ec,
  ecx,
  rsa,
  dsaAndDh,
  mlKem,
  mlDsa,
  slhDsa,
  dhkem,
  macKeys,
  nistDigests,
  olderDigests,
  hmac,
  aes,
  tripleDes,
  allKdfs,
  random,
);

/** Every current algorithm, in portable code. */
export default defineProvider({
  name: 'default',
  version: VERSION,
  settings: ['engine', ...FILE_SETTINGS],
  init(core, config): undefined {
    checkFileSettings(config);
    applyEngineSetting(core, config);
  },
  getParams: engineParams,
  algorithms: defaultAlgorithms,
});
