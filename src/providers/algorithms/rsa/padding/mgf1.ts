import { wipe } from '../../../../common/bytes.js';
import type { DigestMethod } from '../../../../core/dispatch/core.js';

/** Exclusive-ors `target` with MGF1 of `seed` (RFC 8017, B.2.1). */
export function applyMask(target: Uint8Array, seed: Uint8Array, method: DigestMethod): void {
  const counter = new Uint8Array(4);
  for (let block = 0, offset = 0; offset < target.length; block++) {
    new DataView(counter.buffer).setUint32(0, block);
    const mask = method.create().update(seed).update(counter).final();
    for (let i = 0; i < mask.length && offset < target.length; i++) target[offset++] ^= mask[i];
    wipe(mask);
  }
}
