import { isBytes } from '../../common/bytes.js';
import type { DecoderDispatch } from '../../core/dispatch/key-files.js';
import type { PemContents } from '../../encoding/pem-reader.js';
import { KeyPart } from '../../params/selection.js';
import { encodingWithAsyncKdfs } from '../async-kdfs.js';
import { inBlock } from '../damage.js';
import { decryptPem, decryptPkcs8, encryptPem, encryptPkcs8, isKeyShape } from '../encryption/encrypted-keys.js';
import { PBES2_PARAMS } from '../encryption/pbes2.js';
import { PKCS8 } from '../key-info.js';
import { armoured, containerOf, type Wrapping } from './pem-wrapping.js';

/** Opens the EncryptedPrivateKeyInfo that the DER decoder found. */
export const encryptedPkcs8Decoder: DecoderDispatch = {
  decode({ data, label }, request, core) {
    if (!isBytes(data)) return undefined;
    const der = inBlock(label, () => decryptPkcs8(data, () => ({ bytes: request.passphrase() }), request, core));
    return { data: der, input: 'der' };
  },
};

/** Opens the block with a DEK-Info header that the PEM decoder found. */
export const encryptedPemDecoder: DecoderDispatch = {
  decode({ data, label }, request, core) {
    const { bytes, encryption } = data as PemContents;
    return encryption && { data: decryptPem(bytes, encryption, request, core), input: 'der', label };
  },
};

const encryption: Wrapping = {
  properties: ',encrypts=yes',
  parts: KeyPart.privateKey,
  takes: PBES2_PARAMS.list(),
  wrap({ label, der, shape }, output, request, core) {
    if (!request.isEncrypted) return undefined;
    if (PKCS8.labels.includes(label) && PKCS8.shape.test(shape)) {
      const params = request.params(PBES2_PARAMS.list());
      return armoured(output, 'ENCRYPTED PRIVATE KEY', encryptPkcs8(der, params, request, core));
    }
    // A type's own structure can be encrypted only in PEM, which takes none of the parameters of PBES2.
    if (output !== 'pem' || !isKeyShape(shape)) return undefined;
    request.params([]);
    return encryptPem(label, der, request, core);
  },
};

export const encryptingContainers = (['der', 'pem'] as const).flatMap((input) =>
  (['pem', 'der'] as const).map((output) => {
    const container = containerOf(input, output, encryption);
    return { ...container, dispatch: encodingWithAsyncKdfs(container.dispatch) };
  }),
);
