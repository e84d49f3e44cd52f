export { type KeyPairAlgorithm, type ProviderKeyPair, toCryptoKeyPair } from '../interop/jobs/key-pair.js';
export { crypto } from '../interop/jobs/subtle.js';
