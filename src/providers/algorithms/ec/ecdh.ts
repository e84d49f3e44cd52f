import { wipe } from '../../../common/bytes.js';
import { EvpError } from '../../../common/errors.js';
import type { Core } from '../../../core/dispatch/core.js';
import type { KeyExchangeDispatch } from '../../../core/dispatch/key-operations.js';
import { type DeclaredValues, declareParams, requireParam } from '../../../params/table.js';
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
  'kdf-type': {
    type: 'utf8-string',
    values: ['', 'X963KDF'],
    description: 'The KDF that the secret goes through; by default none.',
  },
  'kdf-digest': { type: 'utf8-string', description: "The KDF's digest." },
  'kdf-digest-props': { type: 'utf8-string', description: "A property query for fetching the KDF's digest." },
  'kdf-outlen': { type: 'unsigned-integer', min: 1, max: 2 ** 30, description: 'How many bytes the KDF gives.' },
  'kdf-ukm': { type: 'octet-string', description: "The KDF's shared information." },
});

type Values = DeclaredValues<typeof ECDH_PARAMS.declarations>;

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
      return applyKdf(key.deriveSecret(peer, { cofactor }), values, core);
    },
  };
}

/** The secret after any KDF that `values` ask for. */
export function applyKdf(secret: Uint8Array, values: Values, core: Core): Uint8Array {
  const type = values['kdf-type'];
  // Whoever describes a KDF must not get the bare secret for want of its name.
  if (!type && (type === '' || !Object.keys(values).some((name) => name.startsWith('kdf-')))) return secret;
  try {
    const kdf = core.fetch('kdf', requireParam(type, 'kdf-type', 'A KDF'));
    return kdf.derive(Number(requireParam(values['kdf-outlen'], 'kdf-outlen', kdf.name)), {
      digest: requireParam(values['kdf-digest'], 'kdf-digest', kdf.name),
      properties: values['kdf-digest-props'],
      key: secret,
      info: values['kdf-ukm'],
    });
  } finally {
    wipe(secret);
  }
}
