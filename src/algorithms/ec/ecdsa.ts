import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import type { EcKey } from '../../ec/key.js';
import { EcdsaSignature } from '../../ec/signature.js';
import { type DeclaredValues, declareParams, FLAG } from '../../params/table.js';
import { DSS_PARAMS } from '../shared/dss-params.js';
import { dssSignature, type DssStream, missingHalf } from '../shared/dss-signatures.js';
import { contentsOf, type EcKeyData } from './key-data.js';
import type { EcPolicy } from './policy.js';

/** EVP_SIGNATURE-ECDSA(7), and two parameters of our own. */
export const ECDSA_PARAMS = declareParams({
  ...DSS_PARAMS,
  'low-s': { ...FLAG, description: '1 signs with the lower of the two values of s, and verifies only that.' },
});

type Values = DeclaredValues<typeof ECDSA_PARAMS.declarations>;

export function ecdsaSignature(policy: EcPolicy): SignatureDispatch<EcKeyData, DssStream<EcKey, Values>> {
  return dssSignature<EcKeyData, EcKey, Values>({
    name: 'ECDSA',
    params: ECDSA_PARAMS.extend(policy.operationParams),
    approvedKey(data, use, params) {
      const { key } = contentsOf(data);
      policy.approveGroup(key.group, use, params);
      if (use === 'sign' ? key.hasPrivateKey : key.hasPublicKey) return key;
      throw missingHalf('EC', use);
    },
    approveDigest: (digest, use) => policy.approveDigest(digest, use),
    width: (key) => (key.group.orderBits + 7) >> 3,
    sign(key, digest, nonces, values) {
      const signature = key.sign(digest, nonces);
      return values['low-s'] ? signature.withLowS(key.group) : signature;
    },
    verify(key, digest, { r, s }, values) {
      const signature = new EcdsaSignature(r, s);
      return (!values['low-s'] || signature.hasLowS(key.group)) && key.verify(digest, signature);
    },
  });
}
