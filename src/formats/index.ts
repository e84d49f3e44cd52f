import type { Algorithms } from '../core/dispatch/operations.js';
import { base64Decoder } from './containers/base64.js';
import { derDecoder } from './containers/der.js';
import { jwkDecoder } from './containers/jwk.js';
import { opensshDecoder } from './containers/openssh.js';
import { pemDecoder } from './containers/pem.js';
import { pkcs12Decoder } from './containers/pkcs12.js';
import { encodersOf } from './encoders.js';
import { fileStore } from './file-store.js';
import { KEY_CODECS } from './key-codecs.js';

/** These do no cryptography of their own, so `fips=yes` allows them. What they fetch is under the caller's query. */
export const keyFileAlgorithms: Algorithms = {
  encoder: KEY_CODECS.flatMap(encodersOf),
  // Tried in this order: the formats that the first bytes mark, and then those that must be searched for.
  decoder: [
    { names: 'PKCS12:P12', properties: 'fips=yes,input=pkcs12', dispatch: pkcs12Decoder },
    { names: 'DER', properties: 'fips=yes,input=der', dispatch: derDecoder },
    { names: 'JWK', properties: 'fips=yes,input=jwk', dispatch: jwkDecoder },
    { names: 'PEM', properties: 'fips=yes,input=pem', dispatch: pemDecoder },
    { names: 'OpenSSH', properties: 'fips=yes,input=openssh', dispatch: opensshDecoder },
    { names: 'Base64', properties: 'fips=yes,input=base64', dispatch: base64Decoder },
  ],
  store: [{ names: 'file', properties: 'fips=yes', dispatch: fileStore }],
};
