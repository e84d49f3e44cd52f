import { mlKemAlgorithms } from '../../algorithms/ml-kem/index.js';
import { MESSAGE_LENGTH, ML_KEM_VARIANTS, SEED_LENGTH } from '../../algorithms/ml-kem/variants.js';
import { runPairwiseTest } from '../../algorithms/shared/self-test.js';
import { concatBytes, equalBytes } from '../../common/bytes.js';
import { randomSource } from '../../core/methods/random-source.js';
import { fipsRawKeyPolicy } from './policy.js';
import type { ApprovedFamily } from './self-test.js';

// What OpenSSL 3.5 gives for ML-KEM-512 when the seed and m are the bytes 0, 1, 2 and so on:
// the secret, and the one that stands in for it when the ciphertext's first bit is flipped.
const SECRET = '40a832e418f10e1000bda5faef8f682e85039dc6572dad28e436b65021031b6f';
const REJECTION = '237613cd21e778aef215c907c6fd1fd6f6333303275e0fb132b6ec78b3f81fa4';

export const approvedMlKem: ApprovedFamily = {
  algorithms: () =>
    mlKemAlgorithms({
      ...fipsRawKeyPolicy,
      // FIPS 203, section 7.1.
      approveNewKey({ name, kem }, priv, pub, core) {
        const { cipherText, sharedSecret } = kem.encapsulate(pub, randomSource(core)(MESSAGE_LENGTH));
        runPairwiseTest(core, name, kem.decapsulate(cipherText, priv), (secret) => equalBytes(secret, sharedSecret));
      },
    }),
  knownAnswerTests: [
    {
      // The secret depends on all of the public key, and the rejection on all of the ciphertext.
      name: 'ML-KEM-512',
      expected: SECRET + SECRET + REJECTION,
      run() {
        const [{ kem }] = ML_KEM_VARIANTS;
        const seed = Uint8Array.from({ length: SEED_LENGTH }, (_, index) => index);
        const { secretKey, publicKey } = kem.keygen(seed);
        const { cipherText, sharedSecret } = kem.encapsulate(publicKey, seed.subarray(0, MESSAGE_LENGTH));
        const recovered = kem.decapsulate(cipherText, secretKey);
        cipherText[0] ^= 1;
        return concatBytes(sharedSecret, recovered, kem.decapsulate(cipherText, secretKey));
      },
    },
  ],
};
