import type { KeyExchangeDispatch } from '../../core/dispatch/key-operations.js';
import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import { defineKeyCodec } from '../../formats/define-key-codec.js';
import type { ParamTable } from '../../params/table.js';
import type { DHKEM_PARAMS } from '../shared/dhkem-params.js';
import type { FIPS_KEY_PARAMS } from '../shared/key-params.js';
import { halfOf, type RawKey, rawKeyManagement } from '../shared/raw-keys.js';
import { ecxCodec } from './codec/index.js';
import { type EcxType, ED25519, ED448, namesOf, X25519, X448 } from './curves.js';
import { ed25519 as ED25519_SCHEME, ed448 as ED448_SCHEME, EDDSA_SCHEMES, type EddsaScheme } from './eddsa-schemes.js';
import { edwardsKeys, montgomeryKeys } from './keymgmt.js';
import { CURVE25519, CURVE448, type MontgomeryCurve } from './montgomery.js';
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

declare module '../../core/key-types.js' {
  interface BuiltInKeyTypes {
    X25519: MontgomeryTables;
    X448: MontgomeryTables;
    ED25519: EdwardsTables;
    ED448: EdwardsTables;
  }
}

function montgomeryAlgorithms(curve: MontgomeryCurve): Algorithms {
  const names = namesOf(curve.type);
  const exchange: KeyExchangeDispatch<RawKey> = {
    derive: (key, peer) =>
      curve.sharedSecret(halfOf(key, 'priv', `${curve.type.name} key`), halfOf(peer, 'pub', 'peer')),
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

const filesOf = (type: EcxType): Algorithms => defineKeyCodec(ecxCodec(type));

const x25519Files = filesOf(X25519);
const x448Files = filesOf(X448);
const ed25519Files = filesOf(ED25519);
const ed448Files = filesOf(ED448);

export const ecxFiles: Algorithms = combineAlgorithms(x25519Files, x448Files, ed25519Files, ed448Files);

/** X25519 keys, with their key exchange and file formats. */
export const x25519: Algorithms = combineAlgorithms(montgomeryAlgorithms(CURVE25519), x25519Files);

/** X448 keys, with their key exchange and file formats. */
export const x448: Algorithms = combineAlgorithms(montgomeryAlgorithms(CURVE448), x448Files);

/** Ed25519 keys, with their signatures and file formats. It needs `sha512`. */
export const ed25519: Algorithms = combineAlgorithms(schemeAlgorithms(ED25519_SCHEME, unrestrictedEddsa), ed25519Files);

/** Ed448 keys, with their signatures and file formats. */
export const ed448: Algorithms = combineAlgorithms(schemeAlgorithms(ED448_SCHEME, unrestrictedEddsa), ed448Files);

/** All four. */
export const ecx: Algorithms = combineAlgorithms(x25519, x448, ed25519, ed448);
