import { EDDSA_SCHEMES, type EddsaScheme } from '../../algorithms/ecx/eddsa-schemes.js';
import { MONTGOMERY_CURVES, type MontgomeryCurve } from '../../algorithms/ecx/montgomery.js';
import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import { edwardsKeyType, montgomeryKeyType, planEddsa, sharedEddsa } from '../../kit/backed/ecx.js';
import { halfFor } from '../../kit/backed/signatures.js';
import { montgomeryExchange } from '../../kit/platform/ecx.js';
import { nodeExchange } from './exchange.js';
import { keyObjectOf, NODE } from './key.js';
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
  const dispatch = nodeExchange((keys, derive, _params, core) => montgomeryExchange(NODE, curve, keys, derive, core));
  return { keymgmt: [nodeKeyManagement({ type, plan: withoutOptions })], keyexch: [{ names: type.names, dispatch }] };
}

export function nodeEcx(): Algorithms {
  return combineAlgorithms(...EDDSA_SCHEMES.map(edwards), ...MONTGOMERY_CURVES.map(montgomery));
}
