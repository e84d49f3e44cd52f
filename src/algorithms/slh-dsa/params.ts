import { KEY_SIZE_PARAMS } from '../shared/key-params.js';
import { RAW_PRIVATE, RAW_PUBLIC } from '../shared/raw-keys.js';
import { declareParams, FLAG } from '../shared/toolkit.js';

/** EVP_PKEY-SLH-DSA(7). n is 16, 24 or 32, for the sets of 128, 192 and 256 bits. */
export const SLH_DSA_PARAMS = declareParams({
  ...KEY_SIZE_PARAMS,
  seed: {
    ...RAW_PRIVATE,
    uses: ['generate'],
    description: 'The 3n bytes that fix a new key: SK.seed, SK.prf and PK.seed.',
  },
  priv: {
    ...RAW_PRIVATE,
    description: 'The 4n bytes of SK.seed, SK.prf and `pub`. Beside `pub`, the first 2n will do.',
  },
  pub: { ...RAW_PUBLIC, description: 'The 2n bytes of PK.seed and PK.root.' },
  'mandatory-digest': { type: 'utf8-string', uses: ['get'], description: 'Empty, because the set fixes the hash.' },
});

/** EVP_SIGNATURE-SLH-DSA(7). */
export const SLH_DSA_SIGNATURE_PARAMS = declareParams({
  'context-string': { type: 'octet-string', description: 'At most 255 bytes that the signature holds for alone.' },
  deterministic: { ...FLAG, description: '1 signs with PK.seed in place of fresh randomness.' },
  'message-encoding': { ...FLAG, description: "0 takes the message to be the M' of FIPS 205 already. By default 1." },
  'test-entropy': { type: 'octet-string', description: 'For tests: the n bytes that take the place of randomness.' },
  digest: { type: 'utf8-string', description: 'Must be empty or absent.' },
});
