export { type KeyPairAlgorithm, type ProviderKeyPair, toCryptoKeyPair } from '../interop/subtle/key-pair.js';
export { crypto } from '../interop/subtle/subtle.js';
