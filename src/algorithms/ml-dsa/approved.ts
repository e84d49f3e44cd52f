// ML-DSA as a FIPS provider has it: with an indicator, a test of each new key and a known answer.
import { sha3_256 } from '@noble/hashes/sha3.js';
import {
  type Algorithms,
  combineAlgorithms,
  concatBytes,
  FIPS_KEY_PARAMS,
  type KnownAnswerTest,
  runPairwiseTest,
} from '../shared/toolkit.js';
import { algorithmsOf, keyTypeOf } from './index.js';
import { ML_DSA_VARIANTS, type MlDsaVariant } from './variants.js';

const MESSAGE = Uint8Array.of(1, 2, 3);
const DETERMINISTIC = { extraEntropy: false } as const;

// For ML-DSA-44 and the seed 0, 1, 2 and so on, as SHA3-256 digests: the public key that OpenSSL 3.5 gives,
// and the deterministic signature of MESSAGE, which OpenSSL 3.5 verifies.
const PUBLIC_KEY = '373c7bf2cac5bd2a6c35933bab0fa1c951f22247e1333383fcb618822080373f';
const SIGNATURE = '360ce98d01193b190b698df88679e31be1564182d0f67afb27b3d186983bdf24';

function approved(variant: MlDsaVariant): Algorithms {
  const { name, dsa } = variant;
  const keys = keyTypeOf(variant);
  return algorithmsOf(variant, {
    ...keys,
    params: keys.params.extend({ 'fips-indicator': FIPS_KEY_PARAMS['fips-indicator'] }),
    constants: { ...keys.constants, 'fips-indicator': 1 },
    approveNewKey: (sk, pk, core) =>
      runPairwiseTest(core, name, dsa.sign(MESSAGE, sk, DETERMINISTIC), (signature) =>
        dsa.verify(signature, MESSAGE, pk),
      ),
  });
}

const knownAnswer: KnownAnswerTest = {
  name: 'ML-DSA-44',
  expected: `${PUBLIC_KEY}${SIGNATURE}0100`,
  run() {
    const [{ dsa, seedLength }] = ML_DSA_VARIANTS;
    const { secretKey, publicKey } = dsa.keygen(Uint8Array.from({ length: seedLength }, (_, index) => index));
    const signature = dsa.sign(MESSAGE, secretKey, DETERMINISTIC);
    const verdicts = [MESSAGE, MESSAGE.subarray(1)].map((message) => Number(dsa.verify(signature, message, publicKey)));
    return concatBytes(sha3_256(publicKey), sha3_256(signature), Uint8Array.from(verdicts));
  },
};

export const approvedMlDsa = {
  algorithms: (): Algorithms => combineAlgorithms(...ML_DSA_VARIANTS.map(approved)),
  knownAnswerTests: [knownAnswer],
};
