import { VERSION } from '../../common/version.js';
import { defineProvider } from '../../core/define-provider.js';
import { combineAlgorithms } from '../../core/dispatch/operations.js';
import { engineParams } from '../engine-params.js';
import { approvedEc } from './ec.js';
import { approvedEcx } from './ecx.js';
import { approvedFfc } from './ffc.js';
import { approvedHashes } from './hashes.js';
import { approvedMac } from './mac.js';
import { approvedMlKem } from './ml-kem.js';
import { approvedRsa } from './rsa.js';
import { runKnownAnswerTests } from './self-test.js';
import { approvedSymmetric } from './symmetric.js';

const FAMILIES = [
  approvedHashes,
  approvedSymmetric,
  approvedMac,
  approvedEc,
  approvedEcx,
  approvedRsa,
  approvedFfc,
  approvedMlKem,
];

/** The shared implementations under a FIPS 140-3 style policy. It is not a validated module. */
export default defineProvider({
  name: 'fips',
  version: VERSION,
  properties: 'fips=yes',
  selfContained: true,
  getParams: engineParams,
  selfTest: (core) =>
    runKnownAnswerTests(
      core,
      FAMILIES.flatMap((family) => family.knownAnswerTests),
    ),
  algorithms: combineAlgorithms(...FAMILIES.map((family) => family.algorithms)),
});
