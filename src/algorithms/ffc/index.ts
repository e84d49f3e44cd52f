import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import { defineKeyCodec } from '../../formats/define-key-codec.js';
import type { KeyCodec } from '../../formats/key-codec.js';
import type { ParamTable } from '../../params/table.js';
import type { FIPS_KEY_PARAMS, FIPS_OPERATION_PARAMS } from '../shared/key-params.js';
import { dhCodecs } from './codec/dh.js';
import { dsaCodec } from './codec/dsa.js';
import { type DH_EXCHANGE_PARAMS, dhExchange } from './dh.js';
import { type DSA_SIGNATURE_PARAMS, dsaSignature } from './dsa.js';
import { ffcKeyManagement } from './keymgmt.js';
import { type DH_PARAMS, type DHX_PARAMS, type DSA_PARAMS, FFC_NAMES } from './params.js';
import { type FfcPolicy, unrestrictedFfc } from './policy.js';
import { x942KdfAlgorithm } from './x942-kdf.js';

type KeyTable<Table extends ParamTable> = ParamTable<Table['declarations'] & typeof FIPS_KEY_PARAMS>;
type ExchangeTable = ParamTable<typeof DH_EXCHANGE_PARAMS.declarations & typeof FIPS_OPERATION_PARAMS>;

declare module '../../core/key-types.js' {
  interface BuiltInKeyTypes {
    DSA: {
      keymgmt: KeyTable<typeof DSA_PARAMS>;
      signature: ParamTable<typeof DSA_SIGNATURE_PARAMS.declarations & typeof FIPS_OPERATION_PARAMS>;
    };
    DH: { keymgmt: KeyTable<typeof DH_PARAMS>; keyexch: ExchangeTable };
    DHX: { keymgmt: KeyTable<typeof DHX_PARAMS>; keyexch: ExchangeTable };
  }
}

export function ffcAlgorithms(policy: FfcPolicy): Algorithms {
  return {
    keymgmt: [
      { names: FFC_NAMES.DSA, description: 'DSA keys', dispatch: ffcKeyManagement('DSA', policy) },
      { names: FFC_NAMES.DH, description: 'PKCS #3 Diffie-Hellman keys', dispatch: ffcKeyManagement('DH', policy) },
      { names: FFC_NAMES.DHX, description: 'X9.42 Diffie-Hellman keys', dispatch: ffcKeyManagement('DHX', policy) },
    ],
    signature: [{ names: FFC_NAMES.DSA, dispatch: dsaSignature(policy) }],
    keyexch: [{ names: FFC_NAMES.DH, dispatch: dhExchange(policy) }],
    kdf: [x942KdfAlgorithm],
  };
}

const ffcCodecs: readonly KeyCodec[] = [dsaCodec, ...dhCodecs];

export const ffcFiles: Algorithms = combineAlgorithms(...ffcCodecs.map(defineKeyCodec));

/** DSA, DH and DHX keys, with their operations and file formats. */
export const dsaAndDh: Algorithms = combineAlgorithms(ffcAlgorithms(unrestrictedFfc), ffcFiles);
