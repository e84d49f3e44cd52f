import { EvpError } from '../common/errors.js';
import { Param } from '../params/param.js';
import { declareParams, requireParam } from '../params/table.js';
import type { KeyCodec, KeyInfo, KeyInfoForm } from './key-codec.js';
import { dumpBytes } from './text-dump.js';

/** What a file can say of a key whose halves are plain octet strings. */
export const RAW_FILE_PARAMS = declareParams({
  seed: { type: 'octet-string' },
  priv: { type: 'octet-string' },
  pub: { type: 'octet-string' },
});

/** The key's bytes. The AlgorithmIdentifier of such a type must have no parameters. */
export function bareKey(type: string, { parameters, key }: KeyInfo): Uint8Array {
  if (!parameters) return key;
  throw new EvpError('ERR_DECODE_FAILED', `Bad ${type} key: its algorithm has parameters, and must have none`);
}

/** A SubjectPublicKeyInfo whose BIT STRING is `pub`. */
export function rawSpkiForm(type: string): KeyInfoForm {
  return {
    read: (info) => [Param.octetString('pub', bareKey(type, info))],
    write: (params) => ({
      parameters: undefined,
      key: requireParam(RAW_FILE_PARAMS.read(params).pub, 'pub', `Writing an ${type} public key`),
    }),
  };
}

/** What `openssl pkey -text` prints, with the type's own labels for the halves. Parameters alone print as nothing. */
export function rawDump(type: string, labels: { priv: string; pub: string }): NonNullable<KeyCodec['text']> {
  return (params, part) => {
    if (part === 'parameters') return '';
    const { seed, priv, pub } = RAW_FILE_PARAMS.read(params);
    const title = `${type} ${part === 'private' ? 'Private' : 'Public'}-Key:\n`;
    return title + dumpBytes('seed:', seed) + dumpBytes(labels.priv, priv) + dumpBytes(labels.pub, pub);
  };
}
