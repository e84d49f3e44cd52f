import { createPrivateKey, createPublicKey, type KeyObject } from 'node:crypto';
import { wipe } from '../../common/bytes.js';
import type { Core } from '../../core/dispatch/core.js';
import type { BackedKey } from '../../kit/backed/backed-key.js';
import { cannot } from '../../kit/backed/decline.js';
import type { Half } from '../../kit/backed/key-type.js';

export const NODE = 'node';

export type NodeKey = BackedKey<KeyObject>;

/** The `KeyObject` of one half. Throws `ERR_INVALID_KEY` if the key lacks that half, or its halves disagree. */
export function keyObjectOf(key: NodeKey, half: Half, core: Core): KeyObject {
  key.requireUsable(half, core);
  return (key.handles[half] ??= createKeyObject(key, half, core));
}

function createKeyObject(key: NodeKey, half: Half, core: Core): KeyObject {
  const der = key.type.toDer(key.portable, half, core);
  const input = { key: Buffer.from(der.buffer, der.byteOffset, der.length), format: 'der' } as const;
  try {
    return half === 'private'
      ? createPrivateKey({ ...input, type: 'pkcs8' })
      : createPublicKey({ ...input, type: 'spki' });
  } catch (cause) {
    throw cannot(NODE, `use this ${key.type.name} key, which node:crypto refuses`, cause);
  } finally {
    wipe(der);
  }
}

/** The same bytes as a plain `Uint8Array`, so that results compare equal whichever provider made them. */
export function plain(buffer: Buffer): Uint8Array {
  // A slice of a pool would show the caller its neighbours.
  return buffer.length === buffer.buffer.byteLength ? new Uint8Array(buffer.buffer) : new Uint8Array(buffer);
}
