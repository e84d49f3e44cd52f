import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import { KeyPart } from '../../params/selection.js';
import type { BackedKey } from '../backed/backed-key.js';
import type { KeyOrder, KeyType } from '../backed/key-type.js';
import { TrackRecord } from './track-record.js';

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
