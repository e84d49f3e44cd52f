// RSASVE (SP 800-56B rev. 2, 7.2.1): the secret is a random number, and the ciphertext is its plain encryption.
import { bytesToBigInt, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KemDispatch } from '../../core/dispatch/key-operations.js';
import { sliced } from '../../core/dispatch/twins.js';
import { randomSource } from '../../core/methods/random-source.js';
import { ScalarRange } from '../../math/scalar-range.js';
import type { Param } from '../../params/param.js';
import { declareParams } from '../../params/table.js';
import { decryptBlock } from './cipher.js';
import { keyOf, type RsaKeyData } from './key-data.js';
import type { RsaPolicy } from './policy.js';

/** EVP_KEM-RSA(7). */
export const RSA_KEM_PARAMS = declareParams({
  operation: { type: 'utf8-string', values: ['RSASVE'], description: 'The scheme; there is only one.' },
});

export function rsaKem(policy: RsaPolicy): KemDispatch<RsaKeyData> {
  const table = RSA_KEM_PARAMS.extend(policy.operationParams);
  return {
    settableCtxParams: () => table.list(),
    encapsulate(data, params, core) {
      const key = keyOf(data);
      policy.approveKey(key, 'encrypt', params, core);
      // From 2 to n - 2: one more than a scalar from 1 to n - 3.
      const scalar = new ScalarRange(key.n - 2n).sample(randomSource(core));
      const secret = key.modulus.add(scalar, Uint8Array.of(1));
      wipe(scalar);
      return { ciphertext: key.publicOperation(secret), secret };
    },
    ...sliced('decapsulate', (data: RsaKeyData, ciphertext: Uint8Array, params: readonly Param[], core: Core) => {
      const key = keyOf(data);
      key.requirePrivateKey('decapsulate');
      policy.approveKey(key, 'decrypt', params, core);
      if (ciphertext.length === key.byteLength && [0n, 1n, key.n - 1n].includes(bytesToBigInt(ciphertext)))
        throw new EvpError('ERR_DECRYPT_FAILED', 'The ciphertext is 0, 1 or n - 1, which hides nothing');
      return decryptBlock(key, ciphertext, core);
    }),
  };
}
