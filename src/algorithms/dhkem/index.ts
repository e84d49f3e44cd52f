import { copyBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { wiping } from '../../common/wiping.js';
import type { Core } from '../../core/dispatch/core.js';
import type { Encapsulation, KemDispatch } from '../../core/dispatch/key-operations.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import type { Param } from '../../params/param.js';
import { NistSuite } from '../ec/dhkem-suite.js';
import { contentsOf, type EcKeyData } from '../ec/key-data.js';
import { EC_NAMES } from '../ec/params.js';
import { namesOf } from '../ecx/curves.js';
import { MontgomerySuite } from '../ecx/dhkem-suite.js';
import { exchangePair } from '../ecx/keymgmt.js';
import { MONTGOMERY_CURVES, type MontgomeryCurve } from '../ecx/montgomery.js';
import { DHKEM_PARAMS } from '../shared/dhkem-params.js';
import type { KemSteps, Suite } from '../shared/dhkem-suite.js';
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

/** A call's suite, and the serialized public keys of its recipient and any sender. */
export type KemParties = [suite: Suite, pkR: Uint8Array, pkS: Uint8Array | undefined];

function partiesOf<Key>(adapter: Adapter<Key>, recipient: Key, sender: Key | undefined, core: Core): KemParties {
  return [adapter.suite(recipient, sender, core), adapter.publicKey(recipient), sender && adapter.publicKey(sender)];
}

/** The same for key objects of the shared manager of `type`, which is EC, X25519 or X448. */
export function kemParties(type: string, recipient: unknown, sender: unknown, core: Core): KemParties {
  const curve = MONTGOMERY_CURVES.find((each) => each.type.name === type);
  return partiesOf<unknown>(curve ? montgomeryAdapter(curve) : ecAdapter, recipient, sender, core);
}

function kemOver<Key extends object>(adapter: Adapter<Key>): KemDispatch<Key> {
  const complete = <Result>(suite: Suite, { peers, finish }: KemSteps<Result>, holder: Key): Result =>
    finish(peers.map((pub) => wiping([adapter.privateKey(holder)], (priv) => suite.dh(priv, pub))));
  const encapsulate = (key: Key, sender: Key | undefined, params: readonly Param[], core: Core): Encapsulation => {
    const [suite, pkR, pkS] = partiesOf(adapter, key, sender, core);
    return complete(suite, suite.encapsulation(pkR, pkS, DHKEM_PARAMS.read(params).ikme), sender ?? key);
  };
  const decapsulate = (key: Key, sender: Key | undefined, enc: Uint8Array, core: Core): Uint8Array => {
    const [suite, pkR, pkS] = partiesOf(adapter, key, sender, core);
    return complete(suite, suite.decapsulation(enc, pkR, pkS), key);
  };
  return {
    settableCtxParams: () => DHKEM_PARAMS.list(),
    encapsulate: (key, params, core) => encapsulate(key, undefined, params, core),
    authEncapsulate: encapsulate,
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
