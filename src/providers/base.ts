import { VERSION } from '../common/version.js';
import { defineProvider } from '../core/define-provider.js';
import { keyFileAlgorithms } from '../formats/index.js';

/** The encoders, the decoders and the `file:` store, with no cryptography: how a FIPS context reads files. */
export default defineProvider({ name: 'base', version: VERSION, algorithms: keyFileAlgorithms });
