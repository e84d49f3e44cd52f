import { EvpError } from '../../../common/errors.js';
import { jwkBytes, jwkHas, toJwkMember } from '../../../formats/jwk-members.js';
import type { JwkForm, KeyCodec } from '../../../formats/key-codec.js';
import { RAW_FILE_PARAMS, rawDump, rawSpkiForm } from '../../../formats/raw-key-info.js';
import { ML_KEM_VARIANTS } from '../variants.js';
import { ML_KEM_ENCODE_PARAMS, pkcs8Form } from './pkcs8.js';

/** The key type AKP, as Node and Web Crypto write it: the member `priv` is the seed. */
function jwkForm(name: string): JwkForm {
  return {
    marks: { kty: 'AKP', alg: name },
    read(jwk) {
      const seed = jwkHas(jwk, 'priv') ? jwkBytes(jwk, 'priv') : undefined;
      return RAW_FILE_PARAMS.write({ seed, pub: !seed || jwkHas(jwk, 'pub') ? jwkBytes(jwk, 'pub') : undefined });
    },
    write(params) {
      const { seed, priv, pub } = RAW_FILE_PARAMS.read(params);
      if (seed || !priv) return { pub: toJwkMember(pub), priv: toJwkMember(seed) };
      const message = `A JWK holds the seed, and this ${name} key came without one. Use PEM or DER`;
      throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', message);
    },
  };
}

export const mlKemCodecs: readonly KeyCodec[] = ML_KEM_VARIANTS.map((variant) => ({
  names: variant.names,
  encodeParams: ML_KEM_ENCODE_PARAMS,
  oids: [variant.oid],
  pkcs8: pkcs8Form(variant),
  spki: rawSpkiForm(variant.name),
  jwk: jwkForm(variant.name),
  text: rawDump(variant.name, { priv: 'dk:', pub: 'ek:' }),
}));
