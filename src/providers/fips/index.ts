import { approvedMlDsa } from '../../algorithms/ml-dsa/approved.js';
import { VERSION } from '../../common/version.js';
import { defineProvider } from '../../core/define-provider.js';
import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import type { Provider } from '../../core/provider.js';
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
import { readStrictness, type Strictness, tolerant } from './strictness.js';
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
];

/** What one loading of the provider was asked for. */
interface Settings {
  readonly strictness: Strictness;
}

function algorithmsFor({ strictness }: Settings = { strictness: tolerant }): Algorithms {
  return combineAlgorithms(...FAMILIES.map((family) => family.algorithms(strictness)));
}

/** The shared implementations under a FIPS 140-3 style policy, which the setting `pedantic` tightens. It is not a validated module. */
export default defineProvider<Settings>({
  name: 'fips',
  version: VERSION,
  properties: 'fips=yes',
  selfContained: true,
  init(core, config) {
    applyEngineSetting(core, config);
    return { strictness: readStrictness(config) };
  },
  getParams: (settings?: Settings) => [
    ...engineParams(),
    Param.integer('pedantic', (settings?.strictness ?? tolerant).pedantic),
  ],
  selfTest: (core) =>
    runKnownAnswerTests(
      core,
      FAMILIES.flatMap((family) => family.knownAnswerTests),
    ),
  // A provider that builds on this one may read it as a table.
  algorithms: Object.assign(algorithmsFor, algorithmsFor()),
  // The state is private, and the released type lets one variable hold this provider or `default`.
}) as unknown as Provider<undefined>;
