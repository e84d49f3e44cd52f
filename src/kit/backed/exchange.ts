import { equalBytes, wipe } from '../../common/bytes.js';
import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import { KeyPart } from '../../params/selection.js';
import type { BackedKey } from './backed-key.js';

/** What one key exchange needs on any back end. */
export interface ExchangeJob {
  /** All that the back end's behaviour may depend on, such as "ECDH on secp521r1". */
  readonly scheme: string;
  /** That of the secret, with its leading zeros. */
  readonly length: number;
  /** The shared implementation, on key objects of the shared manager. */
  portably(key: unknown, peer: unknown): Uint8Array;
  /** What the caller gets of the secret. */
  finish(secret: Uint8Array): Uint8Array;
}

/** Runs `work` with a new key pair on the key's parameters, as a key object of the shared manager, and then frees it. */
export function* withThrowawayPeer<Result>(
  { type, portable }: BackedKey<unknown>,
  core: Core,
  work: (peer: unknown) => Task<Result>,
): Task<Result> {
  const peer = type.generate({ selection: KeyPart.keypair, params: [], template: portable }, core);
  try {
    return yield* work(peer);
  } finally {
    type.manager.free(peer);
  }
}

/** A secret cannot be verified as a signature can. So a back end meets a throwaway peer, whose side is computed here. */
export function derivesRightly(
  key: BackedKey<unknown>,
  core: Core,
  inBackEnd: (peer: unknown) => Task<Uint8Array>,
  portably: (peer: unknown) => Uint8Array,
): Task<boolean> {
  return withThrowawayPeer(key, core, function* (peer) {
    const secrets: Uint8Array[] = [];
    try {
      secrets.push(portably(peer));
      secrets.push(yield* inBackEnd(peer));
      return equalBytes(secrets[0], secrets[1]);
    } finally {
      wipe(...secrets);
    }
  });
}
