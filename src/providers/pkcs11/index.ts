import { VERSION } from '../../common/version.js';
import { defineProvider } from '../../core/define-provider.js';
import { combineAlgorithms } from '../../core/dispatch/operations.js';
import type { Provider } from '../../core/provider.js';
import { portableDigests, supportAlgorithms } from '../../kit/backed/support.js';
import { Access } from './access.js';
import { readSettings } from './config.js';
import { PKCS11 } from './failures.js';
import { tokenKeyManagement } from './keymgmt.js';
import { tokenEcdh, tokenEcdsa } from './operations.js';
import { tokenStore } from './store.js';

/**
 * EC keys on a PKCS #11 token, opened by `pkcs11:` URI. It may be loaded with a `module`, a `token` and a `pin`,
 * and needs the package pkcs11js once it first reaches for a token.
 */
const pkcs11: Provider = defineProvider({
  name: PKCS11,
  version: VERSION,
  init: (_core, config) => new Access(readSettings(config)),
  teardown: (access) => access.close(),
  algorithms: (access) =>
    combineAlgorithms(
      {
        keymgmt: [tokenKeyManagement(access)],
        signature: [{ names: 'ECDSA', dispatch: tokenEcdsa(access) }],
        keyexch: [{ names: 'ECDH', dispatch: tokenEcdh(access) }],
        store: [{ names: 'pkcs11', dispatch: tokenStore(access) }],
      },
      portableDigests(),
      supportAlgorithms(),
    ),
});

export default pkcs11;
