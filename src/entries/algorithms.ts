// The default provider's parts, for `combineAlgorithms`. A bundle holds only those that are imported.
export { aes } from '../algorithms/ciphers/aes.js';
export { tripleDes } from '../algorithms/ciphers/des.js';
export { dhkem } from '../algorithms/dhkem/index.js';
export { nistDigests, olderDigests, sha1, sha256, sha384, sha512 } from '../algorithms/digests/index.js';
export { ec, ecOn } from '../algorithms/ec/index.js';
export { ed25519, ed448, x25519, x448 } from '../algorithms/ecx/index.js';
export { dsaAndDh } from '../algorithms/ffc/index.js';
export {
  allKdfs,
  argon2,
  bcryptPbkdf,
  hkdf,
  pbkdf2,
  pkcs12Kdf,
  ppk2Kdf,
  scrypt,
  x963Kdf,
} from '../algorithms/kdfs/index.js';
export { macKeys } from '../algorithms/mac/index.js';
export { mlDsa } from '../algorithms/ml-dsa/index.js';
export { mlKem } from '../algorithms/ml-kem/index.js';
export { random } from '../algorithms/random/index.js';
export { rsa } from '../algorithms/rsa/index.js';
export { hmac } from '../algorithms/shared/hmac.js';
export { slhDsa } from '../algorithms/slh-dsa/index.js';
export * from '../ec/curves/binary-other.js';
export * from '../ec/curves/binary-secg.js';
export * from '../ec/curves/brainpool.js';
export type { EcCurve } from '../ec/curves/constants.js';
export * from '../ec/curves/prime.js';
export { prime256v1 as p256, secp384r1 as p384, secp521r1 as p521 } from '../ec/curves/prime.js';
export * from '../formats/index.js';
export { defaultAlgorithms } from '../providers/default.js';
