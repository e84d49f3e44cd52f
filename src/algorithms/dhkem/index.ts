import { copyBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { wiping } from '../../common/wiping.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KemDispatch } from '../../core/dispatch/key-operations.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import { NistSuite } from '../ec/dhkem-suite.js';
import { contentsOf, type EcKeyData } from '../ec/key-data.js';
import { EC_NAMES } from '../ec/params.js';
import { namesOf } from '../ecx/curves.js';
import { MontgomerySuite } from '../ecx/dhkem-suite.js';
import { exchangePair } from '../ecx/keymgmt.js';
import { MONTGOMERY_CURVES, type MontgomeryCurve } from '../ecx/montgomery.js';
import { DHKEM_PARAMS } from '../shared/dhkem-params.js';
import type { Suite } from '../shared/dhkem-suite.js';
import { halfOf, type RawKey } from '../shared/raw-keys.js';

/** How DHKEM gets at one kind of key object. */
interface Adapter<Key> {
  suite(recipient: Key, sender: Key | undefined, core: Core): Suite;
  publicKey(key: Key): Uint8Array;
  /** A copy, for the caller to wipe. */
  privateKey(key: Key): Uint8Array;
}

const ecAdapter: Adapter<EcKeyData> = {
  suite(recipient, sender, core) {
    const [group, senderGroup] = [recipient, sender ?? recipient].map((data) => contentsOf(data).key.group);
    if (group.equals(senderGroup)) return new NistSuite(group, core);
    const message = `The sender's key is on ${senderGroup.toString()}, and the recipient's on ${group.toString()}`;
    throw new EvpError('ERR_INVALID_KEY', message);
  },
  publicKey: (data) => contentsOf(data).key.publicKeyBytes('uncompressed'),
  privateKey(data) {
    const { key } = contentsOf(data);
    key.assertPair();
    return key.privateKeyBytes();
  },
};

function montgomeryAdapter(curve: MontgomeryCurve): Adapter<RawKey> {
  const owner = `${curve.type.name} key`;
  return {
    suite: (_recipient, _sender, core) => new MontgomerySuite(curve, core),
    publicKey: (key) => halfOf(key, 'pub', owner),
    privateKey: (key) => copyBytes(exchangePair(curve, key).priv),
  };
}

function kemOver<Key extends object>({ suite, publicKey, privateKey }: Adapter<Key>): KemDispatch<Key> {
  const decapsulate = (key: Key, sender: Key | undefined, enc: Uint8Array, core: Core): Uint8Array =>
    wiping([privateKey(key)], (priv) =>
      suite(key, sender, core).decapsulate(enc, { priv, pub: publicKey(key) }, sender && publicKey(sender)),
    );
  return {
    settableCtxParams: () => DHKEM_PARAMS.list(),
    encapsulate: (key, params, core) =>
      suite(key, undefined, core).encapsulate(publicKey(key), undefined, DHKEM_PARAMS.read(params).ikme),
    authEncapsulate: (key, sender, params, core) =>
      wiping([privateKey(sender)], (priv) =>
        suite(key, sender, core).encapsulate(
          publicKey(key),
          { priv, pub: publicKey(sender) },
          DHKEM_PARAMS.read(params).ikme,
        ),
      ),
    decapsulate: (key, enc, _params, core) => decapsulate(key, undefined, enc, core),
    authDecapsulate: (key, sender, enc, _params, core) => decapsulate(key, sender, enc, core),
  };
}

const description = 'DHKEM of RFC 9180';

/** DHKEM for the keys of `ec`, `x25519` and `x448`. It needs `hkdf`. As in OpenSSL, each KEM goes by the name of its key type. */
export const dhkem: Algorithms = {
  kem: [
    { names: EC_NAMES, description, dispatch: kemOver(ecAdapter) },
    ...MONTGOMERY_CURVES.map((curve) => ({
      names: namesOf(curve.type),
      description,
      dispatch: kemOver(montgomeryAdapter(curve)),
    })),
  ],
};
