import { EvpError } from '../../common/errors.js';
import type { KeyExchangeDispatch } from '../../core/dispatch/key-operations.js';
import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import { EDDSA_PARAMS } from '../algorithms/ecx/params.js';
import { checkPlainEddsa, ecxKeyType, EDWARDS_NAMES, MONTGOMERY_NAMES, smallOrderPeer } from '../backed/ecx.js';
import { halfFor } from '../backed/signatures.js';
import { keyObjectOf, NODE, type NodeKey, sharedSecret } from './key.js';
import { nodeKeyManagement, withoutOptions } from './keymgmt.js';
import { messageSignature } from './signature.js';

function edwards(curve: string): Algorithms {
  const type = ecxKeyType(curve);
  const dispatch = messageSignature(EDDSA_PARAMS, (use, key, params, core) => {
    checkPlainEddsa(NODE, curve, params);
    return { digest: null, input: { key: keyObjectOf(key, halfFor(use), core) } };
  });
  return { keymgmt: [nodeKeyManagement({ type, plan: withoutOptions })], signature: [{ names: type.names, dispatch }] };
}

const exchange: KeyExchangeDispatch<NodeKey> = {
  derive(key, peer, _params, core) {
    try {
      return sharedSecret(key, peer, core);
    } catch (error) {
      throw error instanceof EvpError ? error : smallOrderPeer(error);
    }
  },
};

function montgomery(curve: string): Algorithms {
  const type = ecxKeyType(curve);
  return {
    keymgmt: [nodeKeyManagement({ type, plan: withoutOptions })],
    keyexch: [{ names: type.names, dispatch: exchange }],
  };
}

export function nodeEcx(): Algorithms {
  return combineAlgorithms(...EDWARDS_NAMES.map(edwards), ...MONTGOMERY_NAMES.map(montgomery));
}
