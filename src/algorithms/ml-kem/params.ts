import { declareParams } from '../../params/table.js';
import { ENCODED_PUBLIC } from '../shared/raw-keys.js';
import { seededKeyParams } from '../shared/seeded-keys.js';

/** EVP_PKEY-ML-KEM(7). */
export const ML_KEM_PARAMS = declareParams({
  ...seededKeyParams({
    seed: 'The 64 secret bytes, d and then z, that both keys follow from.',
    priv: 'The decapsulation key dk of FIPS 203.',
    pub: 'The encapsulation key ek of FIPS 203.',
  }),
  'encoded-pub-key': ENCODED_PUBLIC,
});

/** EVP_KEM-ML-KEM(7). */
export const ML_KEM_OPERATION_PARAMS = declareParams({
  ikme: {
    type: 'octet-string',
    description: 'For tests: the 32 bytes that take the place of randomness. Never use a value twice.',
  },
});
