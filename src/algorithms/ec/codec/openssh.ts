import { EvpError } from '../../../common/errors.js';
import type { CurveSet } from '../../../ec/curve-set.js';
import type { SshReader } from '../../../encoding/ssh-reader.js';
import type { OpensshForm } from '../../../formats/key-codec.js';
import { EC_PARAMS } from '../params.js';
import { EcView } from './view.js';

const KEY_TYPES = ['ecdsa-sha2-nistp256', 'ecdsa-sha2-nistp384', 'ecdsa-sha2-nistp521'];

/** RFC 5656, section 3.1. */
function readPoint(reader: SshReader, keyType: string): { group: string; pub: Uint8Array } {
  const curve = reader.text('the curve');
  if (keyType !== `ecdsa-sha2-${curve}`) throw reader.failure(`expected the curve that ${keyType} names`);
  return { group: curve.replace('nistp', 'P-'), pub: reader.bytes('the public key') };
}

export const opensshForm = (curves: CurveSet): OpensshForm => ({
  keyTypes: KEY_TYPES,
  readPublic: (reader, keyType) => EC_PARAMS.write(readPoint(reader, keyType)),
  readPrivate: (reader, keyType) =>
    EC_PARAMS.write({ ...readPoint(reader, keyType), priv: reader.integer('the private key') }),
  write(params) {
    const { group, point, priv } = new EcView(curves, params);
    const curve = group.nistName?.replace('P-', 'nistp') ?? '';
    const keyType = `ecdsa-sha2-${curve}`;
    if (!KEY_TYPES.includes(keyType)) {
      throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `OpenSSH has no name for ${group.toString()}. Use PEM or DER`);
    }
    const publicFields = [curve, point.toBytes('uncompressed')];
    return { keyType, publicFields, privateFields: priv ? [...publicFields, priv] : undefined };
  },
});
