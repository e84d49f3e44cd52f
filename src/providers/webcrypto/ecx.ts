import { EDDSA_SCHEMES, type EddsaScheme } from '../../algorithms/ecx/eddsa-schemes.js';
import { MONTGOMERY_CURVES, type MontgomeryCurve } from '../../algorithms/ecx/montgomery.js';
import { runAsync } from '../../common/task.js';
import type { KeyExchangeDispatch } from '../../core/dispatch/key-operations.js';
import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import { honourOnly } from '../../kit/backed/decline.js';
import { backedDhkem } from '../../kit/backed/dhkem.js';
import { edwardsKeyType, montgomeryKeyType, planEddsa, sharedEddsa } from '../../kit/backed/ecx.js';
import type { KeyType } from '../../kit/backed/key-type.js';
import { montgomeryExchange } from '../../kit/platform/ecx.js';
import { deriveBits, WEBCRYPTO, type WebKey } from './key.js';
import { webKeyManagement } from './keymgmt.js';
import { webSignature } from './signature.js';
import type { WebKeyType } from './web-key-type.js';

function kindFor(type: KeyType, name: string): WebKeyType {
  return {
    type,
    purposes: () => [{ name }],
    plan({ params }) {
      honourOnly(WEBCRYPTO, params, []);
      return { algorithm: { name } };
    },
  };
}

function edwards(scheme: EddsaScheme): Algorithms {
  const name = scheme.type.crv;
  const kind = kindFor(edwardsKeyType(scheme), name);
  const dispatch = webSignature(sharedEddsa(scheme), (_use, _key, params, core) => ({
    ...planEddsa(WEBCRYPTO, scheme, params, core),
    purpose: { name },
  }));
  return { keymgmt: [webKeyManagement(kind)], signature: [{ names: kind.type.names, dispatch }] };
}

function montgomery(curve: MontgomeryCurve): Algorithms {
  const { name, keyLength } = curve.type;
  const kind = kindFor(montgomeryKeyType(curve), name);
  const dispatch: KeyExchangeDispatch<WebKey> = {
    deriveAsync(key, peer, _params, core) {
      const derive = (other: WebKey): Promise<Uint8Array> => deriveBits(key, other, { name }, keyLength, core);
      return runAsync(montgomeryExchange(WEBCRYPTO, curve, [key, peer], derive, core));
    },
  };
  const { names } = kind.type;
  return {
    keymgmt: [webKeyManagement(kind)],
    keyexch: [{ names, dispatch }],
    kem: [{ names, dispatch: backedDhkem({ provider: WEBCRYPTO, exchange: dispatch }) }],
  };
}

/** A platform that lacks one of the curves says so when it is first asked, and the work is declined then. */
export function webEcx(): Algorithms {
  return combineAlgorithms(...EDDSA_SCHEMES.map(edwards), ...MONTGOMERY_CURVES.map(montgomery));
}
