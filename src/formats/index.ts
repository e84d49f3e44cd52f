// The containers do no cryptography of their own, so `fips=yes` allows them. What they fetch is under the caller's query.
import type { DecoderDispatch } from '../core/dispatch/key-files.js';
import { type Algorithms, combineAlgorithms } from '../core/dispatch/operations.js';
import { decodingWithAsyncKdfs } from './async-kdfs.js';
import { base64Decoder } from './containers/base64.js';
import { derDecoder } from './containers/der.js';
import { encryptedPemDecoder, encryptedPkcs8Decoder, encryptingContainers } from './containers/encrypted.js';
import { jwkDecoder } from './containers/jwk.js';
import { opensshContainer } from './containers/openssh-writer.js';
import { opensshDecoder } from './containers/openssh.js';
import { pemContainers } from './containers/pem-wrapping.js';
import { pemDecoder } from './containers/pem.js';
import { pkcs12Decoder } from './containers/pkcs12.js';
import { fileStoreDispatch } from './file-store.js';

function reading(names: string, input: string, dispatch: DecoderDispatch): Algorithms {
  return { decoder: [{ names, properties: `fips=yes,input=${input}`, dispatch }] };
}

/** Reads PKCS#12. It needs `derFiles`, and the ciphers, KDFs and digests that a file names. */
export const pkcs12Files: Algorithms = reading('PKCS12:P12', 'pkcs12', decodingWithAsyncKdfs(pkcs12Decoder));

/** Reads DER: PKCS#8, SubjectPublicKeyInfo, certificates and the key types' own structures. */
export const derFiles: Algorithms = reading('DER', 'der', derDecoder);

/** Reads a JWK as an object, as text or in a set. */
export const jwkFiles: Algorithms = reading('JWK', 'jwk', jwkDecoder);

/** Reads PEM, and writes it for a key type that writes DER alone. It needs `derFiles`. */
export const pemFiles: Algorithms = { ...reading('PEM', 'pem', pemDecoder), encoder: pemContainers };

/** Reads and writes OpenSSH's keys. To read private ones it needs `pemFiles`. */
export const opensshFiles: Algorithms = {
  ...reading('OpenSSH', 'openssh', opensshDecoder),
  encoder: [opensshContainer],
};

/** Takes base64 or hex off any of the other formats. */
export const base64Files: Algorithms = reading('Base64', 'base64', base64Decoder);

/** Reads and writes PKCS#8 and PEM under a passphrase. It needs the ciphers, KDFs and digests that a file names. */
export const encryptedFiles: Algorithms = combineAlgorithms(
  reading('EncryptedPrivateKeyInfo', 'encrypted_pkcs8,nested=yes', decodingWithAsyncKdfs(encryptedPkcs8Decoder)),
  reading('EncryptedPEM', 'encrypted_pem,nested=yes', encryptedPemDecoder),
  { encoder: encryptingContainers },
);

/** Lets `PKey.open` take a path or a `file:` URI. */
export const fileStore: Algorithms = {
  store: [{ names: 'file', properties: 'fips=yes', dispatch: fileStoreDispatch }],
};

/** Every container. They are tried in this order: those that the first bytes mark, then those that must be searched for. */
export const allFiles: Algorithms = combineAlgorithms(
  pkcs12Files,
  derFiles,
  jwkFiles,
  pemFiles,
  opensshFiles,
  base64Files,
  encryptedFiles,
  fileStore,
);
