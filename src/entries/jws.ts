export { type JwkSet, type JwkSetEntry, toJwkSet } from '../interop/jws/jwk-set.js';
export type { JwsAlgorithm } from '../interop/jws/algorithms.js';
export { type JwsHeader, signJws, signJwt } from '../interop/jws/sign.js';
