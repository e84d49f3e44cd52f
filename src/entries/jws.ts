export { type JwsAlgorithm, type JwsHeader, signJws, signJwt } from '../interop/jobs/jws.js';
