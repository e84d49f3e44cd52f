export { type JwkSet, type JwkSetEntry, toJwkSet } from '../interop/jobs/jwk-set.js';
export type { JwsAlgorithm } from '../interop/jobs/jws-algorithms.js';
export { type JwsHeader, signJws, signJwt } from '../interop/jobs/jws.js';
