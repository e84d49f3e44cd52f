import type { SshReader } from '../../../codec/ssh-reader.js';
import type { OpensshForm } from '../../../formats/key-codec.js';
import { EC_PARAMS } from '../params.js';

/** RFC 5656, section 3.1. */
function readPoint(reader: SshReader, keyType: string): { group: string; pub: Uint8Array } {
  const curve = reader.text('the curve');
  if (keyType !== `ecdsa-sha2-${curve}`) throw reader.failure(`expected the curve that ${keyType} names`);
  return { group: curve.replace('nistp', 'P-'), pub: reader.bytes('the public key') };
}

export const opensshForm: OpensshForm = {
  keyTypes: ['ecdsa-sha2-nistp256', 'ecdsa-sha2-nistp384', 'ecdsa-sha2-nistp521'],
  readPublic: (reader, keyType) => EC_PARAMS.write(readPoint(reader, keyType)),
  readPrivate: (reader, keyType) =>
    EC_PARAMS.write({ ...readPoint(reader, keyType), priv: reader.integer('the private key') }),
};
