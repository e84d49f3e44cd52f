import type { KeyExchangeDispatch } from '../../core/dispatch/key-operations.js';
import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import { EDDSA_PARAMS } from '../algorithms/ecx/params.js';
import { honourOnly } from '../backed/decline.js';
import { checkPlainEddsa, ecxKeyType, EDWARDS_NAMES, MONTGOMERY_NAMES, smallOrderPeer } from '../backed/ecx.js';
import { deriveBits, isOperationError, WEBCRYPTO, type WebKey } from './key.js';
import { webKeyManagement } from './keymgmt.js';
import { webSignature } from './signature.js';
import type { WebKeyType } from './web-key-type.js';

function kindFor(name: string): WebKeyType {
  return {
    type: ecxKeyType(name),
    purposes: () => [{ name }],
    plan({ params }) {
      honourOnly(WEBCRYPTO, params, []);
      return { algorithm: { name } };
    },
  };
}

function edwards(name: string): Algorithms {
  const kind = kindFor(name);
  const dispatch = webSignature(EDDSA_PARAMS, (_use, _key, params) => {
    checkPlainEddsa(WEBCRYPTO, name, params);
    return { purpose: { name } };
  });
  return { keymgmt: [webKeyManagement(kind)], signature: [{ names: kind.type.names, dispatch }] };
}

function montgomery(name: string): Algorithms {
  const kind = kindFor(name);
  const dispatch: KeyExchangeDispatch<WebKey> = {
    deriveAsync: (key, peer, _params, core) =>
      deriveBits(key, peer, { name }, name === 'X448' ? 56 : 32, core).catch((error: unknown) => {
        throw isOperationError(error) ? smallOrderPeer(error) : error;
      }),
  };
  return { keymgmt: [webKeyManagement(kind)], keyexch: [{ names: kind.type.names, dispatch }] };
}

/** A platform that lacks one of the curves says so when it is first asked, and the work is declined then. */
export function webEcx(): Algorithms {
  return combineAlgorithms(...EDWARDS_NAMES.map(edwards), ...MONTGOMERY_NAMES.map(montgomery));
}
