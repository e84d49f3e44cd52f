import type { Algorithms } from '../../core/dispatch/operations.js';
import type { ParamTable } from '../../params/table.js';
import type { DHKEM_PARAMS } from '../shared/dhkem-params.js';
import type { FIPS_KEY_PARAMS, FIPS_OPERATION_PARAMS } from '../shared/key-params.js';
import { type ECDH_PARAMS, ecdhExchange } from './ecdh.js';
import { type ECDSA_PARAMS, ecdsaSignature } from './ecdsa.js';
import { ecKeyManagement } from './keymgmt.js';
import { EC_NAMES, type EC_PARAMS } from './params.js';
import { type EcPolicy, unrestrictedEc } from './policy.js';

export interface EcKeyTypes {
  EC: {
    keymgmt: ParamTable<typeof EC_PARAMS.declarations & typeof FIPS_KEY_PARAMS>;
    signature: ParamTable<typeof ECDSA_PARAMS.declarations & typeof FIPS_OPERATION_PARAMS>;
    keyexch: ParamTable<typeof ECDH_PARAMS.declarations & typeof FIPS_OPERATION_PARAMS>;
    kem: typeof DHKEM_PARAMS;
  };
}

export function ecAlgorithms(policy: EcPolicy = unrestrictedEc): Algorithms {
  return {
    keymgmt: [
      {
        names: EC_NAMES,
        description: 'Elliptic-curve keys over prime and binary fields',
        dispatch: ecKeyManagement(policy),
      },
    ],
    signature: [{ names: 'ECDSA', dispatch: ecdsaSignature(policy) }],
    keyexch: [{ names: 'ECDH', dispatch: ecdhExchange(policy) }],
  };
}
