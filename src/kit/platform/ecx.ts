import type { MontgomeryCurve } from '../../algorithms/ecx/montgomery.js';
import { halfOf, type RawKey } from '../../algorithms/shared/raw-keys.js';
import { equalBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import { BackedKey } from '../backed/backed-key.js';
import { cannot } from '../backed/decline.js';
import { reduced } from '../backed/ecx.js';
import type { ExchangeJob } from '../backed/exchange.js';
import { checkedExchange } from './checked-exchange.js';
import type { Answer } from './platform-call.js';

/** X25519 or X448 by `derive`, which is the platform's. */
export function* montgomeryExchange<Handle>(
  provider: string,
  curve: MontgomeryCurve,
  [key, peer]: readonly [BackedKey<Handle>, BackedKey<Handle>],
  derive: (peer: BackedKey<Handle>) => Answer<Uint8Array>,
  core: Core,
): Task<Uint8Array> {
  const { name, keyLength } = curve.type;
  const publicOf = (portable: unknown): Uint8Array => halfOf(portable as RawKey, 'pub', 'peer');
  const job: ExchangeJob = {
    scheme: name,
    length: keyLength,
    portably: (own, other) =>
      curve.sharedSecret(halfOf(own as RawKey, 'priv', `${curve.type.name} key`), publicOf(other)),
    finish(secret) {
      if (!equalBytes(secret, new Uint8Array(keyLength))) return secret;
      throw cannot(provider, 'give a secret of zeros');
    },
  };
  const u = publicOf(peer.portable);
  // RFC 7748, section 5, has the receiver mask and reduce u. Doing it here leaves nothing to the platform.
  const pub = reduced(curve, u);
  const plain = equalBytes(pub, u) ? peer : new BackedKey<Handle>(peer.type, { pub });
  try {
    return yield* checkedExchange(provider, job, [key, plain], derive, core);
  } catch (error) {
    // Platforms refuse a peer of small order in the words that they refuse anything else in. This throws for one.
    if (error instanceof EvpError && error.code === 'ERR_UNSUPPORTED_ALGORITHM')
      curve.sharedSecret(new Uint8Array(keyLength), u);
    throw error;
  }
}
