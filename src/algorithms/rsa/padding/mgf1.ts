import { wipe } from '../../../common/bytes.js';
import type { DigestMethod } from '../../../core/dispatch/core.js';
import { counterBytes } from '../../../core/methods/digest-blocks.js';

/** Exclusive-ors `target` with MGF1 of `seed` (RFC 8017, B.2.1). */
export function applyMask(target: Uint8Array, seed: Uint8Array, method: DigestMethod): void {
  for (let block = 0, offset = 0; offset < target.length; block++) {
    const mask = method.create().update(seed).update(counterBytes(block)).final();
    for (let i = 0; i < mask.length && offset < target.length; i++) target[offset++] ^= mask[i];
    wipe(mask);
  }
}
