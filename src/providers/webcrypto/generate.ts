import { runAsync } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { Generation } from '../../kit/backed/key-type.js';
import { checkedGeneration } from '../../kit/platform/checked-generation.js';
import { callPlatform } from '../../kit/platform/platform-call.js';
import { type CryptoKeys, idOf, type ImportAlgorithm, usagesOf, WEBCRYPTO, type WebKey, withSubtle } from './key.js';
import { fromExtractable } from './load.js';
import type { WebKeyType } from './web-key-type.js';

export async function generateKey(
  kind: WebKeyType,
  generation: Generation,
  isExtractable: boolean,
  core: Core,
): Promise<WebKey> {
  const { algorithm, settings, order = {} } = kind.plan(generation, core);
  const usages = [...usagesOf(algorithm, 'private'), ...usagesOf(algorithm, 'public')];
  const make = async (): Promise<WebKey> => {
    const pair = (await withSubtle((subtle) => subtle.generateKey(algorithm, true, usages))) as CryptoKeyPair;
    const key = await fromExtractable(kind, isExtractable ? pair.privateKey : pair.publicKey, core, settings);
    return isExtractable ? key : key.seal(await sealedCopies(pair.privateKey, kind.purposes(key.portable)));
  };
  return runAsync(checkedGeneration(WEBCRYPTO, kind.type, order, () => callPlatform(WEBCRYPTO, make), core));
}

/**
 * A key that is born non-extractable serves one purpose alone. Wrapping an extractable one under a throwaway
 * key gives a non-extractable copy for each purpose, and the private key never reaches JavaScript in the clear.
 */
function sealedCopies(privateKey: CryptoKey, purposes: readonly ImportAlgorithm[]): Promise<CryptoKeys> {
  return withSubtle(async (subtle) => {
    const wrapper = await subtle.generateKey({ name: 'AES-GCM', length: 256 }, false, ['wrapKey', 'unwrapKey']);
    // The wrapping key encrypts once, so a fixed nonce is safe.
    const mode = { name: 'AES-GCM', iv: new Uint8Array(12) };
    const wrapped = await subtle.wrapKey('pkcs8', privateKey, wrapper, mode);
    return copiesFor(purposes, (purpose) =>
      subtle.unwrapKey('pkcs8', wrapped, wrapper, mode, purpose, false, usagesOf(purpose, 'private')),
    );
  });
}

/** A `CryptoKey` for each purpose, once all are made. */
export async function copiesFor(
  purposes: readonly ImportAlgorithm[],
  make: (purpose: ImportAlgorithm) => Promise<CryptoKey>,
): Promise<CryptoKeys> {
  const keys = new Map(purposes.map((purpose) => [idOf(purpose), make(purpose)]));
  await Promise.all(keys.values());
  return keys;
}
