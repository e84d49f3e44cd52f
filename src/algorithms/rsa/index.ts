import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import { defineKeyCodec } from '../../formats/define-key-codec.js';
import type { ParamTable } from '../../params/table.js';
import type { FIPS_KEY_PARAMS, FIPS_OPERATION_PARAMS } from '../shared/key-params.js';
import { type RSA_CIPHER_PARAMS, rsaCipher } from './cipher.js';
import { rsaCodecs } from './codec/index.js';
import { type RSA_KEM_PARAMS, rsaKem } from './kem.js';
import { rsaKeyManagement } from './keymgmt.js';
import { RSA_NAMES, type RSA_PARAMS, RSA_PSS_NAMES, type RSA_PSS_PARAMS } from './params.js';
import { type RsaPolicy, unrestrictedRsa } from './policy.js';
import type { RSA_SIGNATURE_PARAMS } from './signature-params.js';
import { rsaSignature } from './signature.js';

type SignatureTable = ParamTable<typeof RSA_SIGNATURE_PARAMS.declarations & typeof FIPS_OPERATION_PARAMS>;

declare module '../../core/key-types.js' {
  interface BuiltInKeyTypes {
    RSA: {
      keymgmt: ParamTable<typeof RSA_PARAMS.declarations & typeof FIPS_KEY_PARAMS>;
      signature: SignatureTable;
      asymCipher: ParamTable<typeof RSA_CIPHER_PARAMS.declarations & typeof FIPS_OPERATION_PARAMS>;
      kem: ParamTable<typeof RSA_KEM_PARAMS.declarations & typeof FIPS_OPERATION_PARAMS>;
    };
    'RSA-PSS': {
      keymgmt: ParamTable<typeof RSA_PSS_PARAMS.declarations & typeof FIPS_KEY_PARAMS>;
      signature: SignatureTable;
    };
  }
}

export function rsaAlgorithms(policy: RsaPolicy): Algorithms {
  return {
    keymgmt: [
      { names: RSA_NAMES, description: 'RSA keys', dispatch: rsaKeyManagement('RSA', policy) },
      {
        names: RSA_PSS_NAMES,
        description: 'RSA keys for PSS signatures alone',
        dispatch: rsaKeyManagement('RSA-PSS', policy),
      },
    ],
    signature: [{ names: RSA_NAMES, dispatch: rsaSignature(policy) }],
    asymCipher: [{ names: RSA_NAMES, dispatch: rsaCipher(policy) }],
    kem: [{ names: RSA_NAMES, dispatch: rsaKem(policy) }],
  };
}

export const rsaFiles: Algorithms = combineAlgorithms(...rsaCodecs.map(defineKeyCodec));

/** RSA and RSA-PSS keys, with their signatures, encryption, KEM and file formats. */
export const rsa: Algorithms = combineAlgorithms(rsaAlgorithms(unrestrictedRsa), rsaFiles);
