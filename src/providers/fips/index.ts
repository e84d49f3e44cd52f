import { approvedMlDsa } from '../../algorithms/ml-dsa/approved.js';
import { VERSION } from '../../common/version.js';
import { combineAlgorithms } from '../../core/dispatch/operations.js';
import type { Provider } from '../../core/dispatch/provider.js';
import { defineProvider } from '../../core/loading/define-provider.js';
import { Param } from '../../params/param.js';
import { applyEngineSetting, engineParams } from '../engine-params.js';
import { approvedEc } from './ec.js';
import { approvedEcx } from './ecx.js';
import { approvedFfc } from './ffc.js';
import { approvedHashes } from './hashes.js';
import { approvedMac } from './mac.js';
import { approvedMlKem } from './ml-kem.js';
import { approvedRsa } from './rsa.js';
import { type ApprovedFamily, runKnownAnswerTests } from './self-test.js';
import { approvedSlhDsa } from './slh-dsa.js';
import { applyPedanticSetting } from './strictness.js';
import { approvedSymmetric } from './symmetric.js';

const FAMILIES: readonly ApprovedFamily[] = [
  approvedHashes,
  approvedSymmetric,
  approvedMac,
  approvedEc,
  approvedEcx,
  approvedRsa,
  approvedFfc,
  approvedMlKem,
  approvedMlDsa,
  approvedSlhDsa,
];

const algorithms = combineAlgorithms(...FAMILIES.map((family) => family.algorithms()));

/** The shared implementations under a FIPS 140-3 style policy, which the setting `pedantic` tightens. It is not a validated module. */
export default defineProvider<{ isPedantic: boolean }>({
  name: 'fips',
  version: VERSION,
  properties: 'fips=yes',
  selfContained: true,
  settings: ['engine', 'pedantic'],
  init(core, config) {
    applyEngineSetting(core, config);
    return { isPedantic: applyPedanticSetting(core, config) };
  },
  getParams: (state?: { isPedantic: boolean }) => [
    ...engineParams(),
    Param.integer('pedantic', Number(state?.isPedantic ?? 0)),
  ],
  selfTest: (core) =>
    runKnownAnswerTests(
      core,
      FAMILIES.flatMap((family) => family.knownAnswerTests),
    ),
  // One release had a table here and another a function, and a provider that builds on this one may expect either.
  algorithms: Object.assign(() => algorithms, algorithms),
  // The state is private, and the released type lets one variable hold this provider or `default`.
}) as unknown as Provider<undefined>;
