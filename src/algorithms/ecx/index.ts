import type { KeyExchangeDispatch } from '../../core/dispatch/key-operations.js';
import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import type { ParamTable } from '../../params/table.js';
import type { DHKEM_PARAMS } from '../shared/dhkem-params.js';
import type { FIPS_KEY_PARAMS } from '../shared/key-params.js';
import { halfOf, type RawKey, rawKeyManagement } from '../shared/raw-keys.js';
import { namesOf } from './curves.js';
import { EDDSA_SCHEMES, type EddsaScheme } from './eddsa-schemes.js';
import { edwardsKeys, exchangePair, montgomeryKeys } from './keymgmt.js';
import { MONTGOMERY_CURVES, type MontgomeryCurve } from './montgomery.js';
import type { EDDSA_PARAMS, EDWARDS_PARAMS, MONTGOMERY_PARAMS } from './params.js';
import { type EddsaPolicy, unrestrictedEddsa } from './policy.js';
import { eddsaSignature } from './signature.js';

interface MontgomeryTables {
  keymgmt: typeof MONTGOMERY_PARAMS;
  kem: typeof DHKEM_PARAMS;
}

interface EdwardsTables {
  keymgmt: ParamTable<typeof EDWARDS_PARAMS.declarations & Pick<typeof FIPS_KEY_PARAMS, 'fips-indicator'>>;
  signature: typeof EDDSA_PARAMS;
}

export interface EcxKeyTypes {
  X25519: MontgomeryTables;
  X448: MontgomeryTables;
  ED25519: EdwardsTables;
  ED448: EdwardsTables;
}

function montgomeryAlgorithms(curve: MontgomeryCurve): Algorithms {
  const names = namesOf(curve.type);
  const exchange: KeyExchangeDispatch<RawKey> = {
    derive: (key, peer) => curve.sharedSecret(exchangePair(curve, key).priv, halfOf(peer, 'pub', 'peer')),
  };
  return {
    keymgmt: [
      { names, description: 'Key-exchange keys of RFC 7748', dispatch: rawKeyManagement(montgomeryKeys(curve)) },
    ],
    keyexch: [{ names, dispatch: exchange }],
  };
}

function schemeAlgorithms(scheme: EddsaScheme, policy: EddsaPolicy): Algorithms {
  const names = namesOf(scheme.type);
  return {
    keymgmt: [
      { names, description: 'Signing keys of RFC 8032', dispatch: rawKeyManagement(edwardsKeys(scheme, policy)) },
    ],
    signature: [{ names, dispatch: eddsaSignature(scheme, policy) }],
  };
}

/** Ed25519 and Ed448. */
export function eddsaAlgorithms(policy: EddsaPolicy): Algorithms {
  return combineAlgorithms(...EDDSA_SCHEMES.map((scheme) => schemeAlgorithms(scheme, policy)));
}

/** Those, with X25519 and X448. */
export function ecxAlgorithms(): Algorithms {
  return combineAlgorithms(...MONTGOMERY_CURVES.map(montgomeryAlgorithms), eddsaAlgorithms(unrestrictedEddsa));
}
