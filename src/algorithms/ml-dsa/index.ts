// This folder imports only what `evpkit/provider` exports, so it is also the model for a key type of one's own.
import {
  type Algorithms,
  combineAlgorithms,
  defineKeyCodec,
  type FIPS_KEY_PARAMS,
  type ParamTable,
  rawKeyManagement,
  seededKeyCodec,
  seededKeys,
  type SeededKeyType,
  sized,
} from '../shared/toolkit.js';
import { ML_DSA_PARAMS, type ML_DSA_SIGNATURE_PARAMS } from './params.js';
import { mlDsaSignature } from './signature.js';
import { checkPrivateKey } from './validate.js';
import { ML_DSA_VARIANTS, type MlDsaVariant } from './variants.js';

interface MlDsaTables {
  keymgmt: ParamTable<typeof ML_DSA_PARAMS.declarations & Pick<typeof FIPS_KEY_PARAMS, 'fips-indicator'>>;
  signature: typeof ML_DSA_SIGNATURE_PARAMS;
}

// A package of one's own adds to `KeyTypes` in the module 'evpkit'.
declare module '../../core/key-types.js' {
  interface BuiltInKeyTypes {
    'ML-DSA-44': MlDsaTables;
    'ML-DSA-65': MlDsaTables;
    'ML-DSA-87': MlDsaTables;
  }
}

/** EVP_KEYMGMT-ML-DSA(7). */
export function keyTypeOf(variant: MlDsaVariant): SeededKeyType {
  const { name, dsa, seedLength, publicLength, securityBits, signatureLength } = variant;
  return {
    name,
    seedLength,
    params: ML_DSA_PARAMS,
    constants: {
      bits: 8 * publicLength,
      'security-bits': securityBits,
      'max-size': signatureLength,
      'mandatory-digest': '',
    },
    expand: (seed) => dsa.keygen(seed),
    checkPrivateKey: (sk) => checkPrivateKey(variant, sk),
    // Any bytes of the right length are a public key.
    checkPublicKey: (pk) => sized(pk, publicLength, `${name} public key`),
  };
}

export function algorithmsOf(variant: MlDsaVariant, keys: SeededKeyType): Algorithms {
  const { names } = variant;
  return {
    keymgmt: [
      { names, description: 'Module-lattice signing keys of FIPS 204', dispatch: rawKeyManagement(seededKeys(keys)) },
    ],
    signature: [{ names, dispatch: mlDsaSignature(variant) }],
  };
}

/** ML-DSA-44, -65 and -87 keys, with their signatures and file formats. */
export const mlDsa: Algorithms = combineAlgorithms(
  ...ML_DSA_VARIANTS.flatMap((variant) => [
    algorithmsOf(variant, keyTypeOf(variant)),
    defineKeyCodec(seededKeyCodec(variant, 'ml-dsa.output_formats', { priv: 'priv:', pub: 'pub:' })),
  ]),
);
