import { legacyCiphers } from '../algorithms/ciphers/legacy.js';
import { pbkdf1Algorithm } from '../algorithms/kdfs/pbkdf1.js';
import { VERSION } from '../common/version.js';
import { defineProvider } from '../core/loading/define-provider.js';

/** Broken and retired algorithms, for opening old key files. Load it beside `default`. */
export default defineProvider({
  name: 'legacy',
  version: VERSION,
  algorithms: { ...legacyCiphers, kdf: [pbkdf1Algorithm] },
});
