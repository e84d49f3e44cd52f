import { type Mode, runAsync, type Task } from '../../common/task.js';
import type { Core, DigestMethod } from './core.js';

/** The slowest built-in digest takes some milliseconds over this much. */
export const PIECE_BYTES = 1 << 17;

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
  yield runAsync(inPieces(data, update), mode.signal);
}

/** Hands `data` to `take` piece by piece, and can pause after each if there are several. */
export function* inPieces(
  data: Uint8Array,
  take: (piece: Uint8Array, start: number) => void,
  size = PIECE_BYTES,
): Task<void> {
  for (let start = 0; start < data.length; start += size) {
    take(data.subarray(start, start + size), start);
    if (data.length > size) yield;
  }
}

/** For an async call: hands `use` the digest of `data`, at once if it is short, or else after hashing it in pieces. */
export function withDigest<Result>(
  method: DigestMethod,
  data: Uint8Array,
  { signal }: Core,
  use: (digest: Uint8Array) => Result | Promise<Result>,
): Result | Promise<Result> {
  if (data.length <= PIECE_BYTES) return use(method.digest(data));
  const stream = method.create();
  const task = inPieces(data, (piece) => stream.update(piece));
  return runAsync(task, signal).then(() => use(stream.final()));
}
