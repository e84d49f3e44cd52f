import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import { KeyPart } from '../../params/selection.js';
import type { BackedKey } from './backed-key.js';
import type { KeyType } from './key-type.js';
import { TrackRecord } from './track-record.js';

/** The key that a platform is asked for. */
export interface KeyOrder {
  /** Such as "of 3072 bits". Absent if the type leaves no choice. */
  readonly kind?: string;
  /** Whether a key object of the shared manager is such a key. Absent if its import sees to that. */
  readonly isMetBy?: (portable: unknown) => boolean;
}

/** Declines a new key that is not what was ordered. The first of each kind is also checked to be a sound pair. */
export function* checkedGeneration<Handle>(
  provider: string,
  type: KeyType,
  { kind, isMetBy }: KeyOrder,
  generate: () => Task<BackedKey<Handle>>,
  core: Core,
): Task<BackedKey<Handle>> {
  const record = TrackRecord.of(provider, `make ${type.name} keys${kind ? ` ${kind}` : ''}`);
  let key: BackedKey<Handle> | undefined;
  try {
    key = yield* generate();
    if (!record.isTrusted) type.manager.validate(key.portable, key.portablePart(KeyPart.keypair), 'quick', core);
    record.note(isMetBy?.(key.portable) ?? true);
    key.isPair = true;
    return key;
  } catch (error) {
    if (key) type.manager.free(key.portable);
    // The caller's parameters have been read already, so it is the platform's key that is malformed.
    if (error instanceof EvpError && /^ERR_(INVALID_|DECODE_|MISSING_)/.test(error.code)) record.note(false);
    throw error;
  }
}
