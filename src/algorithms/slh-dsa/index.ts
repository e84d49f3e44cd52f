import {
  type Algorithms,
  combineAlgorithms,
  defineKeyCodec,
  type FIPS_KEY_PARAMS,
  type ParamTable,
  rawKeyCodec,
  rawKeyManagement,
  type RawKeyType,
} from '../shared/toolkit.js';
import { slhDsaKeys } from './keymgmt.js';
import type { SLH_DSA_PARAMS, SLH_DSA_SIGNATURE_PARAMS } from './params.js';
import { slhDsaSignature } from './signature.js';
import { SLH_DSA_VARIANTS, type SlhDsaVariant } from './variants.js';

interface SlhDsaTables {
  keymgmt: ParamTable<typeof SLH_DSA_PARAMS.declarations & Pick<typeof FIPS_KEY_PARAMS, 'fips-indicator'>>;
  signature: typeof SLH_DSA_SIGNATURE_PARAMS;
}

declare module '../../core/key-types.js' {
  interface BuiltInKeyTypes {
    'SLH-DSA-SHA2-128S': SlhDsaTables;
    'SLH-DSA-SHA2-128F': SlhDsaTables;
    'SLH-DSA-SHA2-192S': SlhDsaTables;
    'SLH-DSA-SHA2-192F': SlhDsaTables;
    'SLH-DSA-SHA2-256S': SlhDsaTables;
    'SLH-DSA-SHA2-256F': SlhDsaTables;
    'SLH-DSA-SHAKE-128S': SlhDsaTables;
    'SLH-DSA-SHAKE-128F': SlhDsaTables;
    'SLH-DSA-SHAKE-192S': SlhDsaTables;
    'SLH-DSA-SHAKE-192F': SlhDsaTables;
    'SLH-DSA-SHAKE-256S': SlhDsaTables;
    'SLH-DSA-SHAKE-256F': SlhDsaTables;
  }
}

export function slhDsaAlgorithms(variant: SlhDsaVariant, keys: RawKeyType): Algorithms {
  const { names } = variant;
  return {
    keymgmt: [{ names, description: 'Hash-based signing keys of FIPS 205', dispatch: rawKeyManagement(keys) }],
    signature: [{ names, dispatch: slhDsaSignature(variant) }],
  };
}

/** PKCS#8 and SubjectPublicKeyInfo by RFC 9909, and the JWK that Node writes. */
function files({ name, names, oid }: SlhDsaVariant): Algorithms {
  const jwk = { marks: { kty: 'AKP', alg: name }, pub: 'pub', priv: 'priv' };
  return defineKeyCodec(rawKeyCodec({ names, oid, privateKey: 'bare', jwk }));
}

/** The 12 types of SLH-DSA keys, with their signatures and file formats. */
export const slhDsa: Algorithms = combineAlgorithms(
  ...SLH_DSA_VARIANTS.flatMap((variant) => [slhDsaAlgorithms(variant, slhDsaKeys(variant)), files(variant)]),
);
