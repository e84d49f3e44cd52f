import { nistDigests } from '../../algorithms/digests/index.js';
import { random } from '../../algorithms/random/index.js';
import { hmac } from '../../algorithms/shared/hmac.js';
import type { KnownAnswerTest } from '../../algorithms/shared/self-test.js';
import { utf8ToBytes } from '../../common/unicode.js';
import { combineAlgorithms } from '../../core/dispatch/operations.js';
import { checkedMacs } from './keyed.js';
import type { ApprovedFamily } from './self-test.js';

function digestOfAbc(name: string, expected: string): KnownAnswerTest {
  return { name, expected, run: (core) => core.fetch('digest', name).digest(utf8ToBytes('abc')) };
}

export const approvedHashes: ApprovedFamily = {
  algorithms: () => combineAlgorithms(nistDigests, checkedMacs(hmac), random),
  knownAnswerTests: [
    digestOfAbc('SHA1', 'a9993e364706816aba3e25717850c26c9cd0d89d'),
    digestOfAbc('SHA2-256', 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'),
    digestOfAbc(
      'SHA2-512',
      'ddaf35a193617abacc417349ae20413112e6fa4e89a97ea20a9eeee64b55d39a2192992a274fc1a836ba3c23a3feebbd454d4423643ce80e2a9ac94fa54ca49f',
    ),
    digestOfAbc('SHA3-256', '3a985da74fe225b2045c172d6bd390bd855f086e3e9d525b46bfe24511431532'),
    {
      // RFC 4231, test case 1.
      name: 'HMAC',
      expected: 'b0344c61d8db38535ca8afceaf0bf12b881dc200c9833da726e9376c2e32cff7',
      run: (core) =>
        core.fetch('mac', 'HMAC').compute(new Uint8Array(20).fill(0x0b), utf8ToBytes('Hi There'), { digest: 'SHA256' }),
    },
  ],
};
