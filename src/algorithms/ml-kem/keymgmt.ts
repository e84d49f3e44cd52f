import { equalBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { KeyPart } from '../../params/selection.js';
import { requireParam } from '../../params/table.js';
import { randomSource } from '../random/index.js';
import { approved, givenPublicKey, halfOf, mismatchedHalves, type RawKeyType, sized } from '../shared/raw-keys.js';
import { ML_KEM_PARAMS } from './params.js';
import type { MlKemPolicy } from './policy.js';
import { checkPrivateKey, checkPublicKey } from './validate.js';
import { type MlKemVariant, SEED_LENGTH } from './variants.js';

/** EVP_KEYMGMT-ML-KEM(7), under a policy. As in OpenSSL, a key is checked in full as it is imported. */
export function mlKemKeys(variant: MlKemVariant, policy: MlKemPolicy): RawKeyType {
  const { name, kem, bits, securityBits, ciphertextLength } = variant;
  const owner = `${name} key`;
  const expand = (seed: Uint8Array): { seed: Uint8Array; priv: Uint8Array; pub: Uint8Array } => {
    const { secretKey, publicKey } = kem.keygen(sized(seed, SEED_LENGTH, `${name} seed`));
    return { seed, priv: secretKey, pub: publicKey };
  };
  return {
    params: ML_KEM_PARAMS.extend(policy.keyParams),
    constants: { bits, 'security-bits': securityBits, 'max-size': ciphertextLength, ...policy.keyValues },

    import(params) {
      const values = ML_KEM_PARAMS.read(params);
      const { seed, priv } = values;
      const pub = givenPublicKey(values);
      const key = seed ? expand(seed) : priv && { priv, pub: checkPrivateKey(variant, priv) };
      if (!key)
        return { pub: checkPublicKey(variant, requireParam(pub, 'pub', `Without "seed" or "priv", an ${owner}`)) };
      return approved(key, () => {
        if (priv && !equalBytes(priv, key.priv)) {
          throw new EvpError('ERR_INVALID_KEY', `The ${name} private key is not the one that its seed gives`);
        }
        if (pub && !equalBytes(pub, key.pub)) throw mismatchedHalves(name);
      });
    },

    generate(params, core) {
      const { seed } = ML_KEM_PARAMS.read(params);
      const key = expand(
        sized(seed, SEED_LENGTH, 'parameter "seed"', 'ERR_INVALID_PARAM') ?? randomSource(core)(SEED_LENGTH),
      );
      return approved(key, () => policy.approveNewKey(variant, key.priv, key.pub, core));
    },

    changed(key, params) {
      if (key.pub) {
        const message = `An ${owner} cannot change. Set the public key on an empty one from generateParameters`;
        throw new EvpError('ERR_INVALID_STATE', message);
      }
      const pub = givenPublicKey(ML_KEM_PARAMS.read(params));
      return { pub: pub && checkPublicKey(variant, pub) };
    },

    validate(key, selection) {
      if (selection & KeyPart.privateKey) checkPrivateKey(variant, halfOf(key, 'priv', owner));
      else if (selection & KeyPart.publicKey) checkPublicKey(variant, halfOf(key, 'pub', owner));
    },
  };
}
