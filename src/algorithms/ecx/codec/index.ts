import { DerReader } from '../../../codec/der-reader.js';
import { octetString } from '../../../codec/der-writer.js';
import { equalBytes } from '../../../common/bytes.js';
import { jwkBytes, jwkHas, toJwkMember } from '../../../formats/jwk-members.js';
import type { JwkForm, KeyCodec, KeyInfoForm, OpensshForm } from '../../../formats/key-codec.js';
import { bareKey, RAW_FILE_PARAMS, rawDump, rawSpkiForm } from '../../../formats/raw-key-info.js';
import { requireParam } from '../../../params/table.js';
import { type EcxType, ED25519, ED448, namesOf, X25519, X448 } from '../curves.js';

/** RFC 8410, section 7: CurvePrivateKey ::= OCTET STRING */
function pkcs8Form({ name }: EcxType): KeyInfoForm {
  const what = 'the CurvePrivateKey';
  return {
    read: (info) =>
      RAW_FILE_PARAMS.write({
        priv: DerReader.parse(bareKey(name, info), what, (reader) => reader.octetString(what)),
        pub: info.publicKey,
      }),
    write: (params) => ({
      parameters: undefined,
      key: octetString(requireParam(RAW_FILE_PARAMS.read(params).priv, 'priv', `Writing an ${name} private key`)),
    }),
  };
}

/** RFC 8037, section 2. */
function jwkForm({ crv }: EcxType): JwkForm {
  return {
    marks: { kty: 'OKP', crv },
    read(jwk) {
      const priv = jwkHas(jwk, 'd') ? jwkBytes(jwk, 'd') : undefined;
      return RAW_FILE_PARAMS.write({ priv, pub: !priv || jwkHas(jwk, 'x') ? jwkBytes(jwk, 'x') : undefined });
    },
    write(params) {
      const { pub, priv } = RAW_FILE_PARAMS.read(params);
      return { x: toJwkMember(pub), d: toJwkMember(priv) };
    },
  };
}

/** RFC 8709, section 4. The private field is the private key, and then the public key once more. */
function opensshForm({ name, keyLength }: EcxType): OpensshForm {
  return {
    keyTypes: [`ssh-${name.toLowerCase()}`],
    readPublic: (reader) => RAW_FILE_PARAMS.write({ pub: reader.bytes('the public key') }),
    readPrivate(reader) {
      const [pub, both] = [reader.bytes('the public key'), reader.bytes('the private key')];
      if (!equalBytes(both.subarray(keyLength), pub))
        throw reader.failure('expected the public key after the private key');
      return RAW_FILE_PARAMS.write({ priv: both.subarray(0, keyLength), pub });
    },
  };
}

function codecFor(type: EcxType): KeyCodec {
  return {
    names: namesOf(type),
    oids: [type.oid],
    pkcs8: pkcs8Form(type),
    spki: rawSpkiForm(type.name),
    jwk: jwkForm(type),
    text: rawDump(type.name, { priv: 'priv:', pub: 'pub:' }),
  };
}

export const ecxCodecs: readonly KeyCodec[] = [
  ...[X25519, X448].map(codecFor),
  ...[ED25519, ED448].map((type) => ({ ...codecFor(type), openssh: opensshForm(type) })),
];
