import { wrongType } from '../../common/arguments.js';
import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import { BUILT_IN_CURVES } from '../../ec/built-in-curves.js';
import { CurveSet } from '../../ec/curve-set.js';
import type { EcCurve } from '../../ec/curves/constants.js';
import { defineKeyCodec } from '../../formats/define-key-codec.js';
import type { ParamTable } from '../../params/table.js';
import type { DHKEM_PARAMS } from '../shared/dhkem-params.js';
import type { FIPS_KEY_PARAMS, FIPS_OPERATION_PARAMS } from '../shared/key-params.js';
import { ecCodec } from './codec/index.js';
import { NistSuite } from './dhkem-suite.js';
import { type ECDH_PARAMS, ecdhExchange } from './ecdh.js';
import { type ECDSA_PARAMS, ecdsaSignature } from './ecdsa.js';
import { ecKeyManagement } from './keymgmt.js';
import { EC_NAMES, type EC_PARAMS } from './params.js';
import { type EcPolicy, unrestrictedEc } from './policy.js';

declare module '../../core/key-types.js' {
  interface BuiltInKeyTypes {
    EC: {
      keymgmt: ParamTable<typeof EC_PARAMS.declarations & typeof FIPS_KEY_PARAMS>;
      signature: ParamTable<typeof ECDSA_PARAMS.declarations & typeof FIPS_OPERATION_PARAMS>;
      keyexch: ParamTable<typeof ECDH_PARAMS.declarations & typeof FIPS_OPERATION_PARAMS>;
      kem: typeof DHKEM_PARAMS;
    };
  }
}

export function ecAlgorithms(policy: EcPolicy): Algorithms {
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

/** The policy that refuses nothing, on every curve. */
export const wholeEc: EcPolicy = {
  ...unrestrictedEc,
  curves: BUILT_IN_CURVES,
  derivePrivateKey: (group, ikm, core) => new NistSuite(group, core).derivePrivateKey(ikm, 'dhkem-ikm'),
};

/** The file formats of EC keys on every curve. */
export const ecFiles: Algorithms = defineKeyCodec(ecCodec(BUILT_IN_CURVES));

/** EC keys with ECDSA, ECDH and their file formats, on every named curve and on explicit ones. */
export const ec: Algorithms = combineAlgorithms(ecAlgorithms(wholeEc), ecFiles);

/** The same as `ec`, on these curves alone and without `dhkem-ikm`. It declines a key on any other. Throws `ERR_PARAM_TYPE` for what is no curve. */
export function ecOn(...chosen: readonly [EcCurve, ...EcCurve[]]): Algorithms {
  for (const curve of chosen.length > 0 ? chosen : [undefined]) {
    if (!curve?.family) throw wrongType('curve', 'one that evpkit/algorithms exports, such as p256', curve);
  }
  const curves = new CurveSet(chosen);
  return combineAlgorithms(ecAlgorithms({ ...unrestrictedEc, curves }), defineKeyCodec(ecCodec(curves)));
}
