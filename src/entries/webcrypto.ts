export { type CryptoKeyPurpose, fromCryptoKey, toCryptoKey } from '../interop/crypto-key.js';
export { default } from '../providers/webcrypto/index.js';
