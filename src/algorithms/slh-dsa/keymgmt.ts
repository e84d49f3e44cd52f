import { wiping } from '../../common/wiping.js';
import { mismatchedHalves } from '../shared/raw-keys.js';
import {
  concatBytes,
  equalBytes,
  EvpError,
  halfOf,
  KeyPart,
  randomSource,
  type RawKeyType,
  requireParam,
  sized,
  wipe,
} from '../shared/toolkit.js';
import { SLH_DSA_PARAMS } from './params.js';
import type { SlhDsaVariant } from './variants.js';

/** The public key that the seeds in `priv` give: FIPS 205, algorithm 18. It costs as much as a new key. */
export function publicKeyFromSeeds({ dsa, n }: SlhDsaVariant, priv: Uint8Array): Uint8Array {
  const { secretKey, publicKey } = dsa.keygen(priv.subarray(0, 3 * n));
  wipe(secretKey);
  return publicKey;
}

/** Throws `ERR_INVALID_KEY` unless PK.root follows from the rest of `priv`. */
export function checkRoot(variant: SlhDsaVariant, priv: Uint8Array): void {
  if (equalBytes(publicKeyFromSeeds(variant, priv), priv.subarray(2 * variant.n))) return;
  throw new EvpError('ERR_INVALID_KEY', `The ${variant.name} private key is damaged: its seeds do not give its root`);
}

/** EVP_KEYMGMT-SLH-DSA(7). As in OpenSSL, an import does not compute the root, which can take a second. */
export function slhDsaKeys(variant: SlhDsaVariant): RawKeyType {
  const { name, dsa, n, signatureLength } = variant;
  const owner = `${name} key`;
  return {
    params: SLH_DSA_PARAMS,
    constants: { bits: 16 * n, 'security-bits': 8 * n, 'max-size': signatureLength, 'mandatory-digest': '' },

    import(params) {
      const { priv: given, pub } = SLH_DSA_PARAMS.read(params);
      sized(pub, 2 * n, `${name} public key`);
      if (!given) return { pub: requireParam(pub, 'pub', `Without "priv", an ${owner}`) };
      const priv = pub && given.length === 2 * n ? wiping([given], () => concatBytes(given, pub)) : given;
      const own = sized(priv, 4 * n, `${name} private key`).slice(2 * n);
      if (pub && !equalBytes(pub, own)) throw mismatchedHalves(name);
      return { priv, pub: own };
    },

    generate(params, core) {
      const { seed = randomSource(core)(3 * n) } = SLH_DSA_PARAMS.read(params);
      sized(seed, 3 * n, 'parameter "seed"', 'ERR_INVALID_PARAM');
      const { secretKey, publicKey } = wiping([seed], () => dsa.keygen(seed));
      return { priv: secretKey, pub: publicKey };
    },

    // Nothing is settable.
    changed: ({ priv, pub }) => ({ priv: priv?.slice(), pub }),

    validate(key, selection, isQuick) {
      // Any bytes of the right length are a public key.
      if (selection & KeyPart.publicKey) halfOf(key, 'pub', owner);
      if (!(selection & KeyPart.privateKey)) return;
      const priv = halfOf(key, 'priv', owner);
      if (!isQuick) checkRoot(variant, priv);
    },
  };
}
