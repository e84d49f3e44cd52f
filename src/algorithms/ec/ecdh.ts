import { EvpError } from '../../common/errors.js';
import type { KeyExchangeDispatch } from '../../core/dispatch/key-operations.js';
import { declareParams, FLAG } from '../../params/table.js';
import { applyKdf, exchangeKdfParams, wantsKdf } from '../shared/exchange-kdf.js';
import { contentsOf, type EcKeyData } from './key-data.js';
import type { EcPolicy } from './policy.js';

/** EVP_KEYEXCH-ECDH(7). */
export const ECDH_PARAMS = declareParams({
  'ecdh-cofactor-mode': {
    type: 'integer',
    min: -1,
    max: 1,
    description: "1 multiplies by the cofactor, 0 does not, and -1 follows the key's `use-cofactor-flag`.",
  },
  'validate-peer': {
    ...FLAG,
    description:
      '0 skips the check that the peer is in the subgroup. Without the cofactor, that lets it learn a few bits of the key.',
  },
  ...exchangeKdfParams('X963KDF'),
});

export function ecdhExchange(policy: EcPolicy): KeyExchangeDispatch<EcKeyData> {
  const table = ECDH_PARAMS.extend(policy.operationParams);
  return {
    settableCtxParams: () => table.list(),
    derive(data, peerData, params, core) {
      const { key } = contentsOf(data);
      const peer = contentsOf(peerData).key.publicKey;
      if (!peer) throw new EvpError('ERR_INVALID_KEY', 'The peer has no public key');
      const values = ECDH_PARAMS.read(params);
      const mode = values['ecdh-cofactor-mode'] ?? -1;
      const cofactor = mode === -1 ? key.cofactorEcdh : mode === 1;
      policy.approveGroup(key.group, 'derive', params);
      policy.approveExchange(key.group, cofactor);
      const secret = key.deriveSecret(peer, { cofactor, validatePeer: values['validate-peer'] !== 0 });
      return wantsKdf(values) ? applyKdf(secret, values, { info: values['kdf-ukm'] }, core) : secret;
    },
  };
}
