import { wipe } from '../../common/bytes.js';
import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import { KeyPart } from '../../params/selection.js';
import { BackedKey } from '../backed/backed-key.js';
import { cannot } from '../backed/decline.js';
import { derivesRightly, type ExchangeJob } from '../backed/exchange.js';
import { type Answer, callPlatform } from './platform-call.js';
import { TrackRecord } from './track-record.js';

/** The platform's part of a key exchange. */
export interface PlatformDerive<Handle> {
  (peer: BackedKey<Handle>): Answer<Uint8Array>;
  /** Marks a platform's second way to do it, which may run other code and so has a record of its own. */
  readonly form?: string;
}

/**
 * Derives on the platform. The first time, the key also meets a throwaway peer, and the shared code computes the same.
 * For a sealed key it takes the peer's side. Either way, a stranger's key has no say in it.
 */
export function* checkedExchange<Handle>(
  provider: string,
  job: ExchangeJob,
  [key, peer]: readonly [BackedKey<Handle>, BackedKey<Handle>],
  derive: PlatformDerive<Handle>,
  core: Core,
): Task<Uint8Array> {
  const { type } = key;
  key.requireUsable('private', core);
  yield* TrackRecord.of(provider, `derive by ${job.scheme}${derive.form ? ` ${derive.form}` : ''}`).establish(() =>
    derivesRightly(
      key,
      core,
      (other) => callPlatform(provider, () => derive(new BackedKey(type, other))),
      // A public half that is only a placeholder must not be held against the platform.
      (other) =>
        type.manager.has(key.portable, KeyPart.privateKey)
          ? job.portably(key.portable, other)
          : job.portably(other, key.portable),
    ),
  );
  const secret = yield* callPlatform(provider, () => derive(peer));
  if (secret.length === job.length) return job.finish(secret);
  wipe(secret);
  throw cannot(provider, `derive by ${job.scheme}: this platform gave a secret of another length`);
}
