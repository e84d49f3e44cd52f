import { declareParams } from '../../params/table.js';

/** The declaration of `dhkem-ikm`, for the key types that DHKEM works on. */
export const DHKEM_IKM = {
  type: 'octet-string',
  uses: ['generate'],
  description: "Secret bytes, at least as many as a private key has, that fix the key by RFC 9180's DeriveKeyPair.",
} as const;

/** EVP_KEM-EC(7) and EVP_KEM-X25519(7). */
export const DHKEM_PARAMS = declareParams({
  operation: { type: 'utf8-string', values: ['DHKEM'], description: 'The kind of KEM. There is only this one.' },
  ikme: {
    type: 'octet-string',
    description: 'For tests: bytes that fix the ephemeral key, as `dhkem-ikm` would. Never use a value twice.',
  },
});
