import type { RawKeyType } from '../shared/raw-keys.js';
import { seededKeys } from '../shared/seeded-keys.js';
import { ML_KEM_PARAMS } from './params.js';
import type { MlKemPolicy } from './policy.js';
import { checkPrivateKey, checkPublicKey } from './validate.js';
import type { MlKemVariant } from './variants.js';

/** EVP_KEYMGMT-ML-KEM(7), under a policy. */
export function mlKemKeys(variant: MlKemVariant, policy: MlKemPolicy): RawKeyType {
  const { name, kem, bits, securityBits, ciphertextLength, seedLength } = variant;
  return seededKeys({
    name,
    seedLength,
    params: ML_KEM_PARAMS.extend(policy.keyParams),
    constants: { bits, 'security-bits': securityBits, 'max-size': ciphertextLength, ...policy.keyValues },
    expand: (seed) => kem.keygen(seed),
    checkPrivateKey: (priv) => checkPrivateKey(variant, priv),
    checkPublicKey: (pub) => checkPublicKey(variant, pub),
    approveNewKey: (priv, pub, core) => policy.approveNewKey(variant, priv, pub, core),
  });
}
