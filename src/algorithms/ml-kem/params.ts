import { declareParams } from '../../params/table.js';
import { KEY_SIZE_PARAMS } from '../shared/key-params.js';
import { ENCODED_PUBLIC, RAW_PRIVATE, RAW_PUBLIC } from '../shared/raw-keys.js';

/** EVP_PKEY-ML-KEM(7). */
export const ML_KEM_PARAMS = declareParams({
  ...KEY_SIZE_PARAMS,
  seed: {
    ...RAW_PRIVATE,
    uses: ['get', 'import', 'export', 'generate'],
    description: 'The 64 secret bytes, d and then z, that both keys follow from.',
  },
  priv: { ...RAW_PRIVATE, description: 'The decapsulation key dk of FIPS 203.' },
  pub: { ...RAW_PUBLIC, description: 'The encapsulation key ek of FIPS 203.' },
  'encoded-pub-key': ENCODED_PUBLIC,
});

/** EVP_KEM-ML-KEM(7). */
export const ML_KEM_OPERATION_PARAMS = declareParams({
  ikme: {
    type: 'octet-string',
    description: 'For tests: the 32 bytes that take the place of randomness. Never use a value twice.',
  },
});
