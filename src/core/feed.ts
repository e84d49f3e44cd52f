import { throwIfAborted } from '../common/errors.js';
import { pacer } from '../common/turns.js';
import type { Mode, Task } from './task.js';

/** The slowest built-in digest takes some milliseconds over this much. */
const PIECE_BYTES = 1 << 17;

/** Whether an async call would hold the thread too long by hashing `data` in one go. */
export function isLong({ isAsync }: Mode, data: Uint8Array): boolean {
  return isAsync && data.length > PIECE_BYTES;
}

/** Hands `data` to a stream: whole, or if it `isLong` in pieces, between which the event loop turns. */
export function* feed(mode: Mode, data: Uint8Array, update: (piece: Uint8Array) => void): Task<void> {
  if (!isLong(mode, data)) {
    update(data);
    return;
  }
  const pause = pacer();
  for (let start = 0; start < data.length; start += PIECE_BYTES) {
    throwIfAborted(mode.signal);
    update(data.subarray(start, start + PIECE_BYTES));
    const turn = pause();
    if (turn) yield turn;
  }
}
