import { equalBytes, wipe } from '../../common/bytes.js';
import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import { KeyPart } from '../../params/selection.js';
import { BackedKey } from './backed-key.js';
import { cannot } from './decline.js';
import { type Answer, ask } from './platform-call.js';
import { TrackRecord } from './track-record.js';

/** What one key exchange needs on any platform. */
export interface ExchangeJob {
  /** All that the platform's behaviour may depend on, such as "ECDH on secp521r1". */
  readonly scheme: string;
  /** That of the secret, with its leading zeros. */
  readonly length: number;
  /** The shared implementation, on key objects of the shared manager. */
  portably(key: unknown, peer: unknown): Uint8Array;
  /** What the caller gets of the secret. */
  finish(secret: Uint8Array): Uint8Array;
}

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
  yield* TrackRecord.of(provider, `derive by ${job.scheme}${derive.form ? ` ${derive.form}` : ''}`).establish(
    function* () {
      const other = type.generate({ selection: KeyPart.keypair, params: [], template: key.portable }, core);
      const secrets: Uint8Array[] = [];
      try {
        secrets.push(yield* ask(provider, () => derive(new BackedKey(type, other))));
        // A public half that is only a placeholder must not be held against the platform.
        const isSealed = !type.manager.has(key.portable, KeyPart.privateKey);
        secrets.push(isSealed ? job.portably(other, key.portable) : job.portably(key.portable, other));
        return equalBytes(secrets[0], secrets[1]);
      } finally {
        wipe(...secrets);
        type.manager.free(other);
      }
    },
  );
  const secret = yield* ask(provider, () => derive(peer));
  if (secret.length === job.length) return job.finish(secret);
  wipe(secret);
  throw cannot(provider, `derive by ${job.scheme}: this platform gave a secret of another length`);
}
