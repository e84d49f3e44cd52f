import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import type { EcKey } from '../../ec/key.js';
import { type DeclaredValues, declareParams, FLAG } from '../../params/table.js';
import { DSS_PARAMS } from '../shared/dss-params.js';
import { dssSignature, type DssStream, missingHalf } from '../shared/dss-signatures.js';
import { contentsOf, type EcKeyData } from './key-data.js';
import type { EcPolicy } from './policy.js';
import { checkForm, ECDSA_FORMATS, verifySignature, writeSignature } from './signature-format.js';

/** EVP_SIGNATURE-ECDSA(7), and two parameters of our own. */
export const ECDSA_PARAMS = declareParams({
  ...DSS_PARAMS,
  'signature-format': {
    type: 'utf8-string',
    values: ECDSA_FORMATS,
    description: 'How r and s are written; by default `der`. `recoverable` is r, a low s and a recovery id.',
  },
  'low-s': { ...FLAG, description: '1 signs with the lower of the two values of s, and verifies only that.' },
});

type Values = DeclaredValues<typeof ECDSA_PARAMS.declarations>;

export function ecdsaSignature(policy: EcPolicy): SignatureDispatch<EcKeyData, DssStream<EcKey, Values>> {
  return dssSignature<EcKeyData, EcKey, Values>({
    name: 'ECDSA',
    params: ECDSA_PARAMS.extend(policy.operationParams),
    approvedKey(data, use, params, values) {
      const { key } = contentsOf(data);
      policy.approveGroup(key.group, use, params);
      checkForm(key.group, values);
      if (use === 'sign' ? key.hasPrivateKey : key.hasPublicKey) return key;
      throw missingHalf('EC', use);
    },
    approveDigest: (digest, use) => policy.approveDigest(digest, use),
    sign: (key, digest, nonces, values) => writeSignature(key, digest, key.sign(digest, nonces), values),
    verify: verifySignature,
  });
}
