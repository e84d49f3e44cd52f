import { concatBytes, equalBytes } from '../../../common/bytes.js';
import { wiping } from '../../../common/wiping.js';
import type { KeyCodec, OpensshForm } from '../../../formats/key-codec.js';
import { RAW_FILE_PARAMS, rawKeyCodec } from '../../../formats/raw-key-codec.js';
import { requireParam } from '../../../params/table.js';
import { type EcxType, namesOf } from '../curves.js';

/** RFC 8709, section 4. The private field is the private key, and then the public key once more. */
function opensshForm({ name, keyLength }: EcxType): OpensshForm {
  const keyType = `ssh-${name.toLowerCase()}`;
  return {
    keyTypes: [keyType],
    readPublic: (reader) => RAW_FILE_PARAMS.write({ pub: reader.bytes('the public key') }),
    readPrivate(reader) {
      const [pub, both] = [reader.bytes('the public key'), reader.bytes('the private key')];
      if (!equalBytes(both.subarray(keyLength), pub))
        throw reader.failure('expected the public key after the private key');
      return RAW_FILE_PARAMS.write({ priv: both.subarray(0, keyLength), pub });
    },
    readPutty(reader) {
      const [pub, secret] = [reader.bytes('the public key'), reader.bytes('the private key')];
      // To PuTTY this is a little-endian number, and older versions drop the zeros at its end.
      const zeros = new Uint8Array(Math.max(0, keyLength - secret.length));
      return wiping([concatBytes(secret, zeros)], (priv) => RAW_FILE_PARAMS.write({ priv, pub }));
    },
    write(params) {
      const { priv, ...values } = RAW_FILE_PARAMS.read(params);
      const pub = requireParam(values.pub, 'pub', `Writing the ${name} key`);
      return { keyType, publicFields: [pub], privateFields: priv && [pub, concatBytes(priv, pub)] };
    },
  };
}

/** RFC 8410, and RFC 8037, section 2. */
export function ecxCodec(type: EcxType): KeyCodec {
  const jwk = { marks: { kty: 'OKP', crv: type.crv }, pub: 'x', priv: 'd' };
  const codec = rawKeyCodec({ names: namesOf(type), oid: type.oid, jwk });
  return type.name.startsWith('ED') ? { ...codec, openssh: opensshForm(type) } : codec;
}
