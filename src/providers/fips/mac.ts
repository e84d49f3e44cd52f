import { hexToBytes } from '@noble/hashes/utils.js';
import { nistMacAlgorithms } from '../../algorithms/mac/index.js';
import { FIPS_OPERATION_PARAMS } from '../../algorithms/shared/key-params.js';
import { checkedMacs } from './keyed.js';
import { approveStrength, fipsRawKeyPolicy, indicatorFor } from './policy.js';
import type { ApprovedFamily } from './self-test.js';

/** The provider has no cipher but AES, so CMAC needs no rule of its own. */
export const approvedMac: ApprovedFamily = {
  algorithms: () =>
    checkedMacs(
      nistMacAlgorithms({
        keyParams: fipsRawKeyPolicy.keyParams,
        operationParams: FIPS_OPERATION_PARAMS,
        describe: (secret) => indicatorFor(8 * secret.length),
        approveSigning: (type, secret, params) => approveStrength(`this ${type} key`, 8 * secret.length, params),
      }),
    ),
  knownAnswerTests: [
    {
      // RFC 4493, section 4, example 2.
      name: 'CMAC',
      expected: '070a16b46b4d4144f79bdd9dd04a287c',
      run: (core) =>
        core
          .fetch('mac', 'CMAC')
          .compute(hexToBytes('2b7e151628aed2a6abf7158809cf4f3c'), hexToBytes('6bc1bee22e409f96e93d7e117393172a'), {
            cipher: 'AES-128-CBC',
          }),
    },
  ],
};
