import { VERSION } from '../../common/version.js';
import { combineAlgorithms } from '../../core/dispatch/operations.js';
import { defineProvider } from '../../core/loading/define-provider.js';
import { portableDigests, supportAlgorithms } from '../../kit/backed/support.js';
import { webEc } from './ec.js';
import { webEcx } from './ecx.js';
import { webKdfs } from './kdfs.js';
import { WEBCRYPTO } from './key.js';
import { webRsa } from './rsa.js';

/** Keys, signatures and key exchange through `crypto.subtle`, in async calls alone. It declines what that lacks. */
export default defineProvider({
  name: WEBCRYPTO,
  version: VERSION,
  algorithms: () => combineAlgorithms(webEc(), webEcx(), webRsa(), portableDigests(), supportAlgorithms(webKdfs())),
});
