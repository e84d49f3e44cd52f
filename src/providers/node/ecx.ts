import { EDDSA_SCHEMES, type EddsaScheme } from '../../algorithms/ecx/eddsa-schemes.js';
import { MONTGOMERY_CURVES, type MontgomeryCurve } from '../../algorithms/ecx/montgomery.js';
import type { KeyExchangeDispatch } from '../../core/dispatch/key-operations.js';
import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import { runSync } from '../../core/task.js';
import { edwardsKeyType, montgomeryExchange, montgomeryKeyType, planEddsa, sharedEddsa } from '../../kit/backed/ecx.js';
import { halfFor } from '../../kit/backed/signatures.js';
import { exchangeWith, keyObjectOf, NODE, type NodeKey } from './key.js';
import { nodeKeyManagement, withoutOptions } from './keymgmt.js';
import { messageSignature } from './signature.js';

function edwards(scheme: EddsaScheme): Algorithms {
  const type = edwardsKeyType(scheme);
  const dispatch = messageSignature(sharedEddsa(scheme), (use, key, params, core) =>
    Object.assign(planEddsa(NODE, scheme, params, core), { digest: null, input: keyObjectOf(key, halfFor(use), core) }),
  );
  return { keymgmt: [nodeKeyManagement({ type, plan: withoutOptions })], signature: [{ names: type.names, dispatch }] };
}

function montgomery(curve: MontgomeryCurve): Algorithms {
  const type = montgomeryKeyType(curve);
  const dispatch: KeyExchangeDispatch<NodeKey> = {
    derive: (key, peer, _params, core) =>
      runSync(montgomeryExchange(NODE, curve, [key, peer], exchangeWith(key, core), core)),
  };
  return { keymgmt: [nodeKeyManagement({ type, plan: withoutOptions })], keyexch: [{ names: type.names, dispatch }] };
}

export function nodeEcx(): Algorithms {
  return combineAlgorithms(...EDDSA_SCHEMES.map(edwards), ...MONTGOMERY_CURVES.map(montgomery));
}
