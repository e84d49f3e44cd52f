import { sha3_256 } from '@noble/hashes/sha3.js';
import { FIPS_KEY_PARAMS } from '../../algorithms/shared/key-params.js';
import { approved, halfOf } from '../../algorithms/shared/raw-keys.js';
import { type KnownAnswerTest, runPairwiseTest } from '../../algorithms/shared/self-test.js';
import { slhDsaAlgorithms } from '../../algorithms/slh-dsa/index.js';
import { publicKeyFromSeeds, slhDsaKeys } from '../../algorithms/slh-dsa/keymgmt.js';
import { SLH_DSA_VARIANTS, type SlhDsaVariant } from '../../algorithms/slh-dsa/variants.js';
import { concatBytes, equalBytes } from '../../common/bytes.js';
import type { Core, ProviderHandle } from '../../core/dispatch/core.js';
import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import { type ApprovedFamily, runKnownAnswerTests, SAMPLE } from './self-test.js';

// The cheapest set of each hash, with the seed 0, 1, 2 and so on. `root` is PK.root, and `signature` the SHA3-256 digest
// of the deterministic signature of SAMPLE. OpenSSL 3.5 verifies that signature, and its own with the key verify too.
const KNOWN_ANSWERS = {
  SHA2: {
    root: '3b56e816847f000386aeec2e2bb9e1b5',
    signature: 'ddcfb35c028e1eeccf27d697e6c3a4dfbf2f07a59352158821fff5df49fddc73',
  },
  SHAKE: {
    root: 'a90e4715b9a925c332801767fd786371',
    signature: '14b0d070f7f3c6d8d079ab595257ffbbdc11efd5afa8da407d312cb22cdf5960',
  },
};

type Hash = keyof typeof KNOWN_ANSWERS;

function knownAnswer(hash: Hash): KnownAnswerTest {
  const [{ name, dsa, n }] = SLH_DSA_VARIANTS.filter((variant) => variant.name === `SLH-DSA-${hash}-128f`);
  const { root, signature } = KNOWN_ANSWERS[hash];
  return {
    name,
    expected: `${root}${signature}0100`,
    run() {
      const { secretKey, publicKey } = dsa.keygen(Uint8Array.from({ length: 3 * n }, (_, index) => index));
      const made = dsa.sign(SAMPLE, secretKey, { extraEntropy: false });
      const verdicts = [SAMPLE, SAMPLE.subarray(1)].map((message) => Number(dsa.verify(made, message, publicKey)));
      return concatBytes(publicKey.subarray(n), sha3_256(made), Uint8Array.from(verdicts));
    },
  };
}

/** For each hash, the loadings of the provider that have passed its test. */
const tested = { SHA2: new WeakSet<ProviderHandle>(), SHAKE: new WeakSet<ProviderHandle>() };

function approvedSet(variant: SlhDsaVariant): Algorithms {
  const { name } = variant;
  const keys = slhDsaKeys(variant);
  const hash = name.includes('SHAKE') ? 'SHAKE' : 'SHA2';
  const testOnce = (core: Core): void => {
    if (!tested[hash].has(core.provider)) runKnownAnswerTests(core, [knownAnswer(hash)]);
    tested[hash].add(core.provider);
  };
  return slhDsaAlgorithms(variant, {
    ...keys,
    params: keys.params.extend({ 'fips-indicator': FIPS_KEY_PARAMS['fips-indicator'] }),
    constants: { ...keys.constants, 'fips-indicator': 1 },
    import(params, core) {
      testOnce(core);
      return keys.import(params, core);
    },
    generate(params, core) {
      testOnce(core);
      const key = keys.generate(params, core);
      // Signing would cost eight times as much as this, or more.
      const derived = publicKeyFromSeeds(variant, halfOf(key, 'priv', name));
      return approved(key, () =>
        runPairwiseTest(core, name, derived, (pub) => equalBytes(pub, halfOf(key, 'pub', name))),
      );
    },
  });
}

/** Its known answers take longer than all the others together, so each waits for the first key that needs it. */
export const approvedSlhDsa: ApprovedFamily = {
  algorithms: () => combineAlgorithms(...SLH_DSA_VARIANTS.map(approvedSet)),
  knownAnswerTests: [],
};
