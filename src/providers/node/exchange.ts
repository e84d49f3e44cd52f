import { diffieHellman } from 'node:crypto';
import { runAsync, runSync, type Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KeyExchangeDispatch } from '../../core/dispatch/key-operations.js';
import { twins } from '../../core/dispatch/twins.js';
import type { Answer } from '../../kit/platform/platform-call.js';
import type { Param } from '../../params/param.js';
import { inBackground } from './background.js';
import { keyObjectOf, type NodeKey, plain } from './key.js';

/** One kind of key exchange, with its checks around `derive`, which is the platform's part. */
type Exchange = (
  keys: readonly [NodeKey, NodeKey],
  derive: (peer: NodeKey) => Answer<Uint8Array>,
  params: readonly Param[],
  core: Core,
) => Task<Uint8Array>;

/** `derive` and `deriveAsync`. */
export function nodeExchange(exchange: Exchange): KeyExchangeDispatch<NodeKey> {
  type Arguments = [key: NodeKey, peer: NodeKey, params: readonly Param[], core: Core];
  const pair = (key: NodeKey, peer: NodeKey, core: Core): Parameters<typeof diffieHellman>[0] => ({
    privateKey: keyObjectOf(key, 'private', core),
    publicKey: keyObjectOf(peer, 'public', core),
  });
  return twins<'derive', Arguments, Uint8Array>(
    'derive',
    (key, peer, params, core) =>
      runSync(exchange([key, peer], (other) => plain(diffieHellman(pair(key, other, core))), params, core)),
    (key, peer, params, core) => {
      const derive = (other: NodeKey): Promise<Uint8Array> =>
        inBackground(diffieHellman, pair(key, other, core)).then(plain);
      return runAsync(exchange([key, peer], Object.assign(derive, { form: 'in the background' }), params, core));
    },
  );
}
