import { VERSION } from '../../common/version.js';
import type { StoreDispatch } from '../../core/dispatch/key-files.js';
import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import type { Provider } from '../../core/dispatch/provider.js';
import { defineProvider } from '../../core/loading/define-provider.js';
import { backedDhkem } from '../../kit/backed/dhkem.js';
import { portableDigests, supportAlgorithms } from '../../kit/backed/support.js';
import { Access } from './access.js';
import { settingsOf } from './config.js';
import { deleteKey } from './delete.js';
import { checkEcPair, tokenEcdh, tokenEcdsa } from './ec.js';
import { checkEd25519Pair, tokenEd25519 } from './ed25519.js';
import { PKCS11 } from './failures.js';
import { EC, ED25519, RSA } from './key-kinds.js';
import { tokenKeyManagement } from './keymgmt.js';
import { listKeys } from './list.js';
import { openKey } from './open.js';
import { runnerFor } from './operations.js';
import { tokenRsaCipher } from './rsa-cipher.js';
import { checkRsaPair, tokenRsaSignature } from './rsa-signature.js';
import { parseUri, type Warn } from './uri.js';
import { later } from './work.js';

function tokenAlgorithms(access: Access): Algorithms {
  const [ec, rsa, ed25519] = [EC, RSA, ED25519].map((kind) => runnerFor(access, kind));
  const keymgmt = [
    tokenKeyManagement(access, EC, checkEcPair),
    tokenKeyManagement(access, RSA, checkRsaPair),
    tokenKeyManagement(access, ED25519, checkEd25519Pair),
  ];
  const [{ names: ecNames }, { names: rsaNames }, { names: ed25519Names }] = keymgmt;
  const store: StoreDispatch = {
    openAsync: (uri, request, core) =>
      later(core, (mode) => openKey(mode, access, parseUri(uri, access.warn), request)),
    listAsync: (uri, request, core) =>
      later(core, (mode) => listKeys(mode, access, parseUri(uri, access.warn), request)),
    deleteAsync: (uri, request, core) =>
      later(core, (mode) => deleteKey(mode, access, parseUri(uri, access.warn), request)),
  };
  return {
    keymgmt,
    signature: [
      { names: 'ECDSA', dispatch: tokenEcdsa(ec) },
      { names: rsaNames, dispatch: tokenRsaSignature(rsa) },
      { names: ed25519Names, dispatch: tokenEd25519(ed25519) },
    ],
    keyexch: [{ names: 'ECDH', dispatch: tokenEcdh(ec) }],
    kem: [{ names: ecNames, dispatch: backedDhkem({ provider: PKCS11, exchange: tokenEcdh(ec) }) }],
    asymCipher: [{ names: rsaNames, dispatch: tokenRsaCipher(rsa) }],
    store: [{ names: 'pkcs11', dispatch: store }],
  };
}

/**
 * EC, RSA and Ed25519 keys on a PKCS #11 token, opened by `pkcs11:` URI. It may be loaded with a `module`, a `token`
 * and a `pin`, and needs the package pkcs11js once it first reaches for a token.
 */
const pkcs11: Provider = defineProvider({
  name: PKCS11,
  version: VERSION,
  init(core, config) {
    const warn: Warn = (message) => core.warn('WARN_UNUSED_SETTING', message);
    return new Access(settingsOf(config, warn), warn);
  },
  teardown: (access) => access.close(),
  algorithms: (access) => combineAlgorithms(tokenAlgorithms(access), portableDigests(), supportAlgorithms()),
});

export default pkcs11;
