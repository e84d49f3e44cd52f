import { base64 } from '@scure/base';
import { writeSsh } from '../../codec/ssh-writer.js';
import { ANY_KEY_TYPE, type EncoderDispatch } from '../../core/dispatch/key-files.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import { KeyPart } from '../../params/selection.js';
import type { SshKey } from '../key-codec.js';

/** Writes the key of any type whose codec has `openssh.write`. */
export const opensshContainer: Algorithm<EncoderDispatch> = {
  names: ANY_KEY_TYPE,
  properties: 'fips=yes,input=ssh_fields,output=openssh',
  dispatch: {
    doesSelection: (selection) => (selection & KeyPart.keypair) === KeyPart.publicKey,
    encode(_params, request) {
      const { keyType, publicFields } = request.inner?.() as SshKey;
      return `${keyType} ${base64.encode(writeSsh(keyType, ...publicFields))}\n`;
    },
  },
};
