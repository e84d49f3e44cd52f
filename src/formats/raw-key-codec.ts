import { expectChoice } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import { firstName } from '../core/dispatch/names.js';
import { DerReader } from '../encoding/der-reader.js';
import { octetString } from '../encoding/der-writer.js';
import { Param } from '../params/param.js';
import { declareParams, requireParam } from '../params/table.js';
import { jwkBytes, jwkHas, toJwkMember } from './jwk-members.js';
import type { JwkForm, KeyCodec, KeyInfo, KeyInfoForm } from './key-codec.js';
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
function rawSpkiForm(type: string): KeyInfoForm {
  return {
    read: (info) => [Param.octetString('pub', bareKey(type, info))],
    write: (params) => ({
      parameters: undefined,
      key: requireParam(RAW_FILE_PARAMS.read(params).pub, 'pub', `Writing the ${type} public key`),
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

/** What a file says of a key type whose parameters `pub` and `priv` are plain bytes. */
export interface RawKeyFormat {
  /** The key manager's names, separated by colons. */
  readonly names: string;
  readonly oid: string;
  /** How PKCS#8 holds `priv`: inside one more OCTET STRING as for Ed25519 (the default), or bare as for SLH-DSA. */
  readonly privateKey?: 'octet-string' | 'bare' | undefined;
  /** The members that mark its JWK, and the names of those that hold the halves. */
  readonly jwk?: { readonly marks: JwkForm['marks']; readonly pub: string; readonly priv: string } | undefined;
}

/** The codec of such a type. Its algorithm has no parameters, and SubjectPublicKeyInfo holds `pub` bare. */
export function rawKeyCodec({ names, oid, privateKey = 'octet-string', jwk }: RawKeyFormat): KeyCodec {
  const type = firstName(names);
  const what = `the ${type} private key`;
  const isBare = expectChoice(privateKey, ['octet-string', 'bare'], 'privateKey form') === 'bare';
  const unwrap = (key: Uint8Array): Uint8Array =>
    isBare ? key : DerReader.parse(key, what, (reader) => reader.octetString(what));
  const wrap = (priv: Uint8Array): Uint8Array => (isBare ? priv : octetString(priv));
  return {
    names,
    oids: [oid],
    pkcs8: {
      read: (info) =>
        RAW_FILE_PARAMS.write({
          priv: unwrap(bareKey(type, info)),
          pub: info.publicKey,
        }),
      write: (params) => ({
        parameters: undefined,
        key: wrap(requireParam(RAW_FILE_PARAMS.read(params).priv, 'priv', `Writing ${what}`)),
      }),
    },
    spki: rawSpkiForm(type),
    ...(jwk && { jwk: rawJwkForm(jwk, 'priv') }),
    text: rawDump(type, { priv: 'priv:', pub: 'pub:' }),
  };
}

/** A JWK whose private member holds the parameter `secret`. With that, the public member may be absent. */
export function rawJwkForm({ marks, pub, priv }: NonNullable<RawKeyFormat['jwk']>, secret: 'priv' | 'seed'): JwkForm {
  return {
    marks,
    read(jwk) {
      const bytes = jwkHas(jwk, priv) ? jwkBytes(jwk, priv) : undefined;
      return RAW_FILE_PARAMS.write({
        [secret]: bytes,
        pub: !bytes || jwkHas(jwk, pub) ? jwkBytes(jwk, pub) : undefined,
      });
    },
    write(params) {
      const values = RAW_FILE_PARAMS.read(params);
      if (values[secret] || !values.priv)
        return { [pub]: toJwkMember(values.pub), [priv]: toJwkMember(values[secret]) };
      throw new EvpError(
        'ERR_UNSUPPORTED_ALGORITHM',
        'A JWK holds the seed, and this key came without one. Use PEM or DER',
      );
    },
  };
}
