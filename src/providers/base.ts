import { VERSION } from '../common/version.js';
import { defineProvider } from '../core/loading/define-provider.js';
import { defaultAlgorithms } from './default.js';
import { checkFileSettings, FILE_SETTINGS } from './file-settings.js';

const { encoder = [], decoder = [], store = [] } = defaultAlgorithms;

/** The default provider's encoders, decoders and `file:` store, with no cryptography: how a FIPS context reads files. */
export default defineProvider({
  name: 'base',
  version: VERSION,
  settings: FILE_SETTINGS,
  init: (_core, config) => checkFileSettings(config),
  algorithms: { encoder, decoder, store },
});
