import { declareParams, FLAG, seededKeyParams } from '../shared/toolkit.js';

/** EVP_PKEY-ML-DSA(7). */
export const ML_DSA_PARAMS = declareParams({
  ...seededKeyParams({
    seed: 'The 32 secret bytes that both keys follow from.',
    priv: 'The private key sk of FIPS 204.',
    pub: 'The public key pk of FIPS 204.',
  }),
  'mandatory-digest': {
    type: 'utf8-string',
    uses: ['get'],
    description: 'Empty, because the scheme has its own hash.',
  },
});

/** EVP_SIGNATURE-ML-DSA(7). */
export const ML_DSA_SIGNATURE_PARAMS = declareParams({
  'context-string': {
    type: 'octet-string',
    description: 'Up to 255 bytes that the signature is bound to. By default none.',
  },
  deterministic: { ...FLAG, description: '1 signs without fresh randomness.' },
  'message-encoding': { ...FLAG, description: "0 takes the message to be the M' of FIPS 204 already. By default 1." },
  mu: { ...FLAG, description: '1 takes the message to be the 64 bytes of μ.' },
  'test-entropy': { type: 'octet-string', description: 'For tests: the 32 bytes that take the place of randomness.' },
  digest: { type: 'utf8-string', description: 'Must be empty or absent.' },
});
