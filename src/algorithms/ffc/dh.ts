import { bigIntToBytes, equalBytes, wipe } from '../../common/bytes.js';
import { runSync, type Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KeyExchangeDispatch } from '../../core/dispatch/key-operations.js';
import { sliced } from '../../core/dispatch/twins.js';
import { powInSlices } from '../../math/mod-exp.js';
import type { Param } from '../../params/param.js';
import { declareParams, FLAG } from '../../params/table.js';
import { applyKdf, exchangeKdfParams, wantsKdf } from '../shared/exchange-kdf.js';
import { type Domain, invalidKey } from './domain.js';
import { type FfcKey, type FfcKeyData, keyOf, publicHalf } from './key.js';
import type { FfcPolicy } from './policy.js';
import { checkPublicKey } from './validate.js';
import { X942KDF_PARAMS } from './x942-kdf.js';

/** EVP_KEYEXCH-DH(7). */
export const DH_EXCHANGE_PARAMS = declareParams({
  pad: { ...FLAG, description: '1 keeps the leading zeros of the secret, as a KDF always does. By default they go.' },
  ...exchangeKdfParams('X942KDF-ASN1'),
  cekalg: X942KDF_PARAMS.declarations.cekalg,
});

export function dhExchange(policy: FfcPolicy): KeyExchangeDispatch<FfcKeyData> {
  const table = DH_EXCHANGE_PARAMS.extend(policy.operationParams);
  return {
    settableCtxParams: () => table.list(),
    ...sliced('derive', function* (data: FfcKeyData, peerData: FfcKeyData, params: readonly Param[], core: Core) {
      const key = keyOf(data);
      policy.approveDomain(key.domain, 'derive', params, core);
      if (wantsKdf(DH_EXCHANGE_PARAMS.read(params))) policy.approveKdf(params, core);
      return finishSecret(yield* exchange(key, keyOf(peerData)), params, core);
    }),
  };
}

/** SP 800-56A rev. 3, 5.7.1.1, after a full check of the peer's key. The result has the length of p. */
export function sharedSecret(key: FfcKey, peer: FfcKey): Uint8Array {
  return runSync(exchange(key, peer));
}

function* exchange({ domain, priv }: FfcKey, peer: FfcKey): Task<Uint8Array> {
  if (!priv) throw invalidKey(`To derive takes a private key, and this ${domain.type} key has none`);
  const pub = yield* publicHalf(peer);
  if (pub === undefined) throw invalidKey('The peer has no public key');
  if (!domain.equals(peer.domain)) throw invalidKey("The peer's key has other domain parameters than this key");
  yield* checkPublicKey(domain, pub, "peer's public key");
  return unguessable(domain, yield* powInSlices(domain.modulus, bigIntToBytes(pub), priv));
}

/** Step 2 of the same. Returns `secret`. */
export function unguessable(domain: Domain, secret: Uint8Array): Uint8Array {
  if (![0n, 1n, domain.p - 1n].some((value) => equalBytes(secret, bigIntToBytes(value, secret.length)))) return secret;
  throw invalidKey("The shared secret is one that anyone can guess. Check the peer's key and the domain parameters");
}

/** What the caller gets of a secret at the length of p. */
export function finishSecret(secret: Uint8Array, params: readonly Param[], core: Core): Uint8Array {
  const values = DH_EXCHANGE_PARAMS.read(params);
  if (wantsKdf(values)) return applyKdf(secret, values, { ukm: values['kdf-ukm'], cekalg: values.cekalg }, core);
  if (values.pad) return secret;
  // The length of the result shows something of the secret, which is why new protocols pad.
  const result = secret.slice(secret.findIndex((byte) => byte !== 0));
  wipe(secret);
  return result;
}
