import { encodeBase64 } from '../../common/base64.js';
import { EvpError } from '../../common/errors.js';
import { wiping } from '../../common/wiping.js';
import { ANY_KEY_TYPE, type EncoderDispatch } from '../../core/dispatch/key-files.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import { writeSsh } from '../../encoding/ssh-writer.js';
import { KeyPart } from '../../params/selection.js';
import { declareParams } from '../../params/table.js';
import { encodingWithAsyncKdfs } from '../async-kdfs.js';
import type { SshKey } from '../key-codec.js';
import { writeOpensshPrivate } from './openssh-private.js';

const PLAIN_PARAMS = declareParams({
  comment: { type: 'utf8-string', description: "The key's comment, on one line. By default none." },
});

const ENCRYPTED_PARAMS = PLAIN_PARAMS.extend({
  iter: { type: 'integer', min: 1, max: 2 ** 32 - 1, description: 'The rounds of bcrypt. By default 24.' },
});

/** OpenSSH's lines are longer than PEM's. */
function armoured(file: Uint8Array): string {
  const lines = encodeBase64(file).replace(/.{1,70}/g, '$&\n');
  return `-----BEGIN OPENSSH PRIVATE KEY-----\n${lines}-----END OPENSSH PRIVATE KEY-----\n`;
}

/** Writes the key of any type whose codec has `openssh.write`. */
export const opensshContainer: Algorithm<EncoderDispatch> = {
  names: ANY_KEY_TYPE,
  properties: 'fips=yes,input=ssh_fields,output=openssh',
  dispatch: encodingWithAsyncKdfs({
    doesSelection: (selection) => (selection & KeyPart.keypair) !== 0,
    encode(_params, request, core) {
      const takes = (request.isEncrypted ? ENCRYPTED_PARAMS : PLAIN_PARAMS).list();
      const { keyType, publicFields, privateFields } = request.inner?.(takes) as SshKey;
      const { comment = '', iter = 24 } = ENCRYPTED_PARAMS.read(request.params(takes));
      // In authorized_keys, what followed a line break would be another key.
      if (/[\p{Cc}\u2028\u2029]/u.test(comment.replaceAll('\t', '')))
        throw new EvpError('ERR_INVALID_PARAM', 'The comment must hold no line break or other control character');
      const blob = writeSsh(keyType, ...publicFields);
      if (!(request.selection & KeyPart.privateKey))
        return `${[keyType, encodeBase64(blob), comment].filter(Boolean).join(' ')}\n`;
      if (!privateFields)
        throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `The codec of ${keyType} writes only public keys for OpenSSH`);
      return wiping([writeSsh(keyType, ...privateFields, comment)], (secret) =>
        wiping([writeOpensshPrivate(blob, secret, iter, request, core)], armoured),
      );
    },
  }),
};
