import type { KEMPrepared } from '@noble/post-quantum/ml-kem.js';
import { wiping } from '../../common/wiping.js';
import type { KemDispatch } from '../../core/dispatch/key-operations.js';
import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import { randomSource } from '../../core/methods/random-source.js';
import { defineKeyCodec } from '../../formats/define-key-codec.js';
import { seededKeyCodec } from '../../formats/seeded-key-codec.js';
import type { ParamTable } from '../../params/table.js';
import type { FIPS_KEY_PARAMS } from '../shared/key-params.js';
import { halfOf, type RawKey, rawKeyManagement, type RawKeyType, sized } from '../shared/raw-keys.js';
import { seededKeys } from '../shared/seeded-keys.js';
import { ML_KEM_OPERATION_PARAMS, ML_KEM_PARAMS } from './params.js';
import { type MlKemPolicy, unrestrictedMlKem } from './policy.js';
import { checkPrivateKey, checkPublicKey } from './validate.js';
import { MESSAGE_LENGTH, ML_KEM_VARIANTS, type MlKemVariant } from './variants.js';

interface MlKemTables {
  keymgmt: ParamTable<typeof ML_KEM_PARAMS.declarations & Pick<typeof FIPS_KEY_PARAMS, 'fips-indicator'>>;
  kem: typeof ML_KEM_OPERATION_PARAMS;
}

declare module '../../core/key-types.js' {
  interface BuiltInKeyTypes {
    'ML-KEM-512': MlKemTables;
    'ML-KEM-768': MlKemTables;
    'ML-KEM-1024': MlKemTables;
  }
}

function encapsulation({ name, kem, ciphertextLength }: MlKemVariant): KemDispatch<RawKey> {
  // Half of an operation is to draw the matrix A from the public key, whose bytes never change. Many keys serve only
  // once, so the first use leaves `null`, and the second keeps the matrix. Nothing in it is secret.
  const preparedKeys = new WeakMap<Uint8Array, KEMPrepared | null>();
  const prepared = (ek: Uint8Array): KEMPrepared | null => {
    let result = preparedKeys.get(ek);
    if (!result) preparedKeys.set(ek, (result = result === null ? kem.prepare(ek) : null));
    return result;
  };
  return {
    settableCtxParams: () => ML_KEM_OPERATION_PARAMS.list(),
    encapsulate(key, params, core) {
      const ek = halfOf(key, 'pub', `${name} key`);
      const { ikme = randomSource(core)(MESSAGE_LENGTH) } = ML_KEM_OPERATION_PARAMS.read(params);
      sized(ikme, MESSAGE_LENGTH, 'parameter "ikme"', 'ERR_INVALID_PARAM');
      const { cipherText, sharedSecret } = wiping(
        [ikme],
        (m) => prepared(ek)?.encapsulate(m) ?? kem.encapsulate(ek, m),
      );
      return { ciphertext: cipherText, secret: sharedSecret };
    },
    decapsulate(key, ciphertext) {
      sized(ciphertext, ciphertextLength, `${name} ciphertext`, 'ERR_INVALID_ARGUMENT');
      const dk = halfOf(key, 'priv', `${name} key`);
      return (prepared(halfOf(key, 'pub', `${name} key`)) ?? kem).decapsulate(ciphertext, dk);
    },
  };
}

export function mlKemAlgorithms(policy: MlKemPolicy): Algorithms {
  return {
    keymgmt: ML_KEM_VARIANTS.map((variant) => ({
      names: variant.names,
      description: 'Module-lattice keys of FIPS 203',
      dispatch: rawKeyManagement(mlKemKeys(variant, policy)),
    })),
    kem: ML_KEM_VARIANTS.map((variant) => ({ names: variant.names, dispatch: encapsulation(variant) })),
  };
}

export const mlKemFiles: Algorithms = combineAlgorithms(
  ...ML_KEM_VARIANTS.map((variant) =>
    defineKeyCodec(seededKeyCodec(variant, 'ml-kem.output_formats', { priv: 'dk:', pub: 'ek:' })),
  ),
);

/** ML-KEM-512, -768 and -1024 keys, with their KEM and file formats. */
export const mlKem: Algorithms = combineAlgorithms(mlKemAlgorithms(unrestrictedMlKem), mlKemFiles);

/** EVP_KEYMGMT-ML-KEM(7), under a policy. */
function mlKemKeys(variant: MlKemVariant, policy: MlKemPolicy): RawKeyType {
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
