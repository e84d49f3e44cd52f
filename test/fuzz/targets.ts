// A target takes an empty folder and returns `inputs`, an arbitrary, and `run`, which throws if an input shows a fault.
// Otherwise `run` returns something truthy if the input was accepted, which tells whether the inputs reach deep.
export { points, signatures } from './ec.js';
export { encrypted } from './encrypted.js';
export { der, jwk, pasted } from './key-files.js';
export { openssh } from './openssh.js';
export { ber, bundles, cose, csr, foreign, pkcs7 } from './other-files.js';
export { ppk, sshCertificates, sshEncrypted } from './ssh-files.js';
export { config, parameters, queries, uris } from './settings.js';
