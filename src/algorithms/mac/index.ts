import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import { declareParams, type ParamTable } from '../../params/table.js';
import { HMAC_PARAMS } from '../shared/hmac.js';
import type { FIPS_KEY_PARAMS, FIPS_OPERATION_PARAMS } from '../shared/key-params.js';
import { cmac, CMAC_PARAMS } from './cmac.js';
import {
  CMAC_KEY_PARAMS,
  MAC_KEY_PARAMS,
  macKeyAlgorithms,
  type MacKeyType,
  type MacPolicy,
  unrestrictedMac,
} from './keys.js';
import { poly1305, POLY1305_KEY_LENGTH } from './poly1305.js';
import { sipHash, SIPHASH_KEY_LENGTH, SIPHASH_PARAMS } from './siphash.js';

const NO_PARAMS = declareParams({});

type Indicator = Pick<typeof FIPS_KEY_PARAMS, 'fips-indicator'>;

declare module '../../core/key-types.js' {
  interface BuiltInKeyTypes {
    HMAC: {
      keymgmt: ParamTable<typeof MAC_KEY_PARAMS.declarations & Indicator>;
      signature: ParamTable<typeof HMAC_PARAMS.declarations & typeof FIPS_OPERATION_PARAMS>;
    };
    CMAC: {
      keymgmt: ParamTable<typeof CMAC_KEY_PARAMS.declarations & Indicator>;
      signature: ParamTable<typeof CMAC_PARAMS.declarations & typeof FIPS_OPERATION_PARAMS>;
    };
    POLY1305: { keymgmt: typeof MAC_KEY_PARAMS; signature: typeof NO_PARAMS };
    SIPHASH: { keymgmt: typeof MAC_KEY_PARAMS; signature: typeof SIPHASH_PARAMS };
  }
}

const NIST_KEYS: readonly MacKeyType[] = [
  { name: 'HMAC', keyParams: MAC_KEY_PARAMS, macParams: HMAC_PARAMS, defaults: { digest: 'SHA256' } },
  { name: 'CMAC', keyParams: CMAC_KEY_PARAMS, macParams: CMAC_PARAMS },
];

const OTHER_KEYS: readonly MacKeyType[] = [
  { name: 'POLY1305', keyParams: MAC_KEY_PARAMS, macParams: NO_PARAMS, keyLength: POLY1305_KEY_LENGTH },
  { name: 'SIPHASH', keyParams: MAC_KEY_PARAMS, macParams: SIPHASH_PARAMS, keyLength: SIPHASH_KEY_LENGTH },
];

/** CMAC, and the keys for it and for HMAC, whose method is in hmac.ts. */
export function nistMacAlgorithms(policy: MacPolicy): Algorithms {
  return { mac: [{ names: 'CMAC', dispatch: cmac }], ...macKeyAlgorithms(NIST_KEYS, policy) };
}

/** HMAC, CMAC, Poly1305 and SipHash keys, and the last three as MACs. HMAC keys need `hmac`. */
export const macKeys: Algorithms = combineAlgorithms(
  nistMacAlgorithms(unrestrictedMac),
  macKeyAlgorithms(OTHER_KEYS, unrestrictedMac),
  {
    mac: [
      { names: 'POLY1305', dispatch: poly1305 },
      { names: 'SIPHASH', dispatch: sipHash },
    ],
  },
);
