// Writes PKCS#12 as `openssl pkcs12 -export` does in OpenSSL 3 (RFC 7292).
import { joinParts } from '../../common/bytes.js';
import { enforceLimit, LIMITS } from '../../common/limits.js';
import { utf8ToBytes } from '../../common/unicode.js';
import type { Core } from '../../core/dispatch/core.js';
import { ANY_KEY_TYPE, type EncoderDispatch, type WriteRequest } from '../../core/dispatch/key-files.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import { writeAlgorithm } from '../../encoding/algorithm-identifier.js';
import { primitiveTag, Tag } from '../../encoding/der-tags.js';
import { element, explicit, integer, octetString, oid, sequence } from '../../encoding/der-writer.js';
import { KeyPart } from '../../params/selection.js';
import { declareParams } from '../../params/table.js';
import { encodingWithAsyncKdfs } from '../async-kdfs.js';
import { toBmpString } from '../encryption/bmp-string.js';
import { encryptPkcs8 } from '../encryption/encrypted-keys.js';
import { newAlgorithm, readScheme } from '../encryption/pbe.js';
import { PBES2_PARAMS } from '../encryption/pbes2.js';
import { encrypt } from '../encryption/scheme.js';
import { PKCS8 } from '../key-info.js';
import { certificatesIn } from './pem-certificates.js';
import { blockOf } from './pem-wrapping.js';
import { writeMacData } from './pkcs12-mac.js';
import * as Oid from './pkcs12-oids.js';

/** OpenSSL's PKCS12_DEFAULT_ITER. */
const DEFAULT_ROUNDS = 2048;

/** What ties the key to its certificate. The file has one key, so any value will do. */
const KEY_ID = Uint8Array.of(1);

const PKCS12_PARAMS = declareParams({
  name: { type: 'utf8-string', description: "The key's alias. By default that of its metadata." },
  'kdf-iter': { type: 'integer', min: 1, description: 'The rounds for each cipher and for the MAC. By default 2,048.' },
  pbe: { type: 'utf8-string', description: 'A weak scheme in place of PBES2, with SHA-1 for the MAC.' },
});

/** Writes the key of any type that has PKCS#8. */
export const pkcs12Container: Algorithm<EncoderDispatch> = {
  names: ANY_KEY_TYPE,
  properties: 'fips=yes,input=der,output=pkcs12,encrypts=yes',
  dispatch: encodingWithAsyncKdfs({
    doesSelection: (selection) => (selection & KeyPart.privateKey) !== 0,
    encode(_params, request, core) {
      const written = request.inner?.(PKCS12_PARAMS.list()) ?? '';
      const block = blockOf(written, request);
      return block && PKCS8.shape.test(block.shape) ? writePfx(block.der, request, core) : written;
    },
  }),
};

/** PFX ::= SEQUENCE { version INTEGER (3), authSafe ContentInfo, macData MacData } */
function writePfx(key: Uint8Array, request: WriteRequest, core: Core): Uint8Array {
  const settings = PKCS12_PARAMS.read(request.params(PKCS12_PARAMS.list()));
  const { name = request.metadata?.name, 'kdf-iter': rounds = DEFAULT_ROUNDS, pbe } = settings;
  const protection = PBES2_PARAMS.write({ 'kdf-iter': rounds, pbe });
  const chain = request.chain?.(certificatesIn) ?? [];
  const attributes = attributesOf(name);

  const certificateBags = chain.map((der, index) =>
    typed(Oid.CERT_BAG, typed(Oid.X509_CERTIFICATE, octetString(der)), index === 0 ? attributes : undefined),
  );
  const encryptedSafe = (bags: Uint8Array): Uint8Array => {
    const algorithm = newAlgorithm(request.cipher, protection, core);
    const data = encrypt(readScheme(algorithm, request, core), request.passphrase(), bags);
    const info = sequence(
      oid(Oid.DATA),
      writeAlgorithm(algorithm.oid, algorithm.parameters),
      element(primitiveTag(0), data),
    );
    return typed(Oid.ENCRYPTED_DATA, sequence(integer(0), info));
  };
  const keyBag = typed(Oid.SHROUDED_KEY_BAG, encryptPkcs8(key, protection, request, core), attributes);
  const safes = sequence(
    chain.length > 0 ? encryptedSafe(sequence(joinParts(certificateBags))) : undefined,
    typed(Oid.DATA, octetString(sequence(keyBag))),
  );
  const macData = writeMacData(safes, pbe === undefined ? Oid.SHA256 : Oid.SHA1, rounds, request, core);
  const file = sequence(integer(3), typed(Oid.DATA, octetString(safes)), macData);
  enforceLimit('size of the key file, in bytes,', file.length, LIMITS.fileBytes);
  return file;
}

/** A ContentInfo, SafeBag or CertBag: SEQUENCE { type OBJECT IDENTIFIER, value [0] EXPLICIT ANY, attributes OPTIONAL } */
function typed(type: string, value: Uint8Array, attributes?: Uint8Array): Uint8Array {
  return sequence(oid(type), explicit(0, value), attributes);
}

/** DER sorts a SET OF by its encodings. The identifier's is the shorter, so it comes first. */
function attributesOf(name: string | undefined): Uint8Array {
  const attribute = (type: string, value: Uint8Array): Uint8Array => sequence(oid(type), element(Tag.set, value));
  const alias = name ? element(Tag.bmpString, toBmpString(utf8ToBytes(name)).subarray(0, -2)) : undefined;
  return element(
    Tag.set,
    attribute(Oid.LOCAL_KEY_ID, octetString(KEY_ID)),
    alias && attribute(Oid.FRIENDLY_NAME, alias),
  );
}
