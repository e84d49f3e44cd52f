// The containers do no cryptography of their own, so `fips=yes` allows them. What they fetch is under the caller's query.
import type { DecoderDispatch } from '../core/dispatch/key-files.js';
import { type Algorithms, combineAlgorithms } from '../core/dispatch/operations.js';
import { decodingWithAsyncKdfs } from './async-kdfs.js';
import { base64Decoder } from './containers/base64.js';
import { coseDecoder } from './containers/cose.js';
import { csrDecoder } from './containers/csr.js';
import { derDecoder } from './containers/der.js';
import { encryptedPemDecoder, encryptedPkcs8Decoder, encryptingContainers } from './containers/encrypted.js';
import { foreignDecoder } from './containers/foreign.js';
import { jwkDecoder } from './containers/jwk.js';
import { looseDerDecoder } from './containers/loose-der.js';
import { opensshContainer } from './containers/openssh-writer.js';
import { opensshDecoder } from './containers/openssh.js';
import { parsedObjectDecoder } from './containers/parsed-object.js';
import { pemBundleDecoder } from './containers/pem-bundle.js';
import { pemContainers } from './containers/pem-wrapping.js';
import { pemDecoder } from './containers/pem.js';
import { pkcs12Container } from './containers/pkcs12-writer.js';
import { pkcs12Decoder } from './containers/pkcs12.js';
import { pkcs7Decoder } from './containers/pkcs7.js';
import { ppkDecoder } from './containers/ppk.js';
import { opensshAeads } from './encryption/openssh-aeads.js';
import { fileStoreDispatch } from './file-store.js';

function reading(names: string, input: string, dispatch: DecoderDispatch): Algorithms {
  return { decoder: [{ names, properties: `fips=yes,input=${input}`, dispatch }] };
}

/** Reads and writes PKCS#12. It needs `derFiles`, and the ciphers, KDFs and digests that a file names. */
export const pkcs12Files: Algorithms = {
  ...reading('PKCS12:P12', 'pkcs12', decodingWithAsyncKdfs(pkcs12Decoder)),
  encoder: [pkcs12Container],
};

/** Reads DER: PKCS#8, SubjectPublicKeyInfo, certificates and the key types' own structures. */
export const derFiles: Algorithms = reading('DER', 'der', derDecoder);

/** Reads a JWK as an object, as text or in a set. */
export const jwkFiles: Algorithms = reading('JWK', 'jwk', jwkDecoder);

/** Reads PEM, and writes it for a key type that writes DER alone. It needs `derFiles`. */
export const pemFiles: Algorithms = { ...reading('PEM', 'pem', pemDecoder), encoder: pemContainers };

/** Reads and writes OpenSSH's keys. Private ones need `pemFiles`, and encrypted ones `bcryptPbkdf` and `aes`. */
export const opensshFiles: Algorithms = {
  ...reading('OpenSSH', 'openssh', opensshDecoder),
  encoder: [opensshContainer],
  cipher: opensshAeads,
};

/** Lets `pemFiles` give every key of a bundle, or one by name, and a key's metadata. */
export const pemBundles: Algorithms = reading('PEMBundle', 'pem_bundle,nested=yes', pemBundleDecoder);

/** Reads PuTTY's private keys. It needs `hmac` and `nistDigests`, and for encrypted ones `aes` and `argon2` or `ppk2Kdf`. */
export const puttyFiles: Algorithms = reading('PPK:PuTTY', 'ppk', ppkDecoder);

/** Reads the key of a certificate request. List it before `derFiles`, which it needs. */
export const csrFiles: Algorithms = reading('CSR', 'der', csrDecoder);

/** Reads the keys of the certificates in PKCS#7. List it before `derFiles`, which it needs. */
export const pkcs7Files: Algorithms = reading('PKCS7', 'der', pkcs7Decoder);

/** Reads a COSE key, as passkeys give it. It needs `jwkFiles`. */
export const coseFiles: Algorithms = reading('COSE', 'cose', coseDecoder);

/** Repairs BER lengths, an RSA modulus without its sign byte, and bytes after a certificate. List it after `derFiles`, which it needs. */
export const looseDerFiles: Algorithms = reading('BER', 'der,unlisted', looseDerDecoder);

/** Finds PEM among the members of an object, such as a Google service account. It needs `pemFiles`. */
export const parsedObjects: Algorithms = reading('Object', 'object,unlisted', parsedObjectDecoder);

/** Names the formats that are not read, such as JKS, and says how to convert them. List it first. */
export const foreignFiles: Algorithms = reading('Foreign', 'foreign,unlisted', foreignDecoder);

/** Takes base64 or hex off any of the other formats. */
export const base64Files: Algorithms = reading('Base64', 'base64', base64Decoder);

/** Reads and writes PKCS#8 and PEM under a passphrase. It needs the ciphers, KDFs and digests that a file names. */
export const encryptedFiles: Algorithms = combineAlgorithms(
  reading('EncryptedPrivateKeyInfo', 'encrypted_pkcs8,nested=yes', decodingWithAsyncKdfs(encryptedPkcs8Decoder)),
  reading('EncryptedPEM', 'encrypted_pem,nested=yes', decodingWithAsyncKdfs(encryptedPemDecoder)),
  { encoder: encryptingContainers },
);

/** Lets `PKey.open` take a path or a `file:` URI. */
export const fileStore: Algorithms = {
  store: [{ names: 'file', properties: 'fips=yes', dispatch: fileStoreDispatch }],
};

/** Every container. They are tried in this order: those that the first bytes mark, then those that must be searched for. */
export const allFiles: Algorithms = combineAlgorithms(
  foreignFiles,
  pkcs12Files,
  csrFiles,
  pkcs7Files,
  derFiles,
  looseDerFiles,
  coseFiles,
  parsedObjects,
  jwkFiles,
  pemFiles,
  pemBundles,
  opensshFiles,
  puttyFiles,
  base64Files,
  encryptedFiles,
  fileStore,
);
