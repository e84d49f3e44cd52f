import { wipe } from '../../common/bytes.js';
import type { Task } from '../../common/task.js';

/** `joinBlocks`, pausing after each block and wherever `next` does. What it has made is wiped if it is cut short. */
export function* joinSlowBlocks(
  length: number,
  next: (counter: number, previous: Uint8Array) => Task<Uint8Array>,
): Task<Uint8Array> {
  const output = new Uint8Array(length);
  let block: Uint8Array = new Uint8Array(0);
  let offset = 0;
  try {
    for (let counter = 1; offset < length; offset += block.length, counter++) {
      if (counter > 1) yield;
      const previous = block;
      block = yield* next(counter, previous);
      output.set(block.subarray(0, length - offset), offset);
      wipe(previous);
    }
    return output;
  } finally {
    wipe(block, output.subarray(0, offset < length ? offset : 0));
  }
}

/** A block of a KDF that has no long loop. */
// eslint-disable-next-line require-yield -- `joinSlowBlocks` pauses between blocks
export function* atOnce(block: Uint8Array): Task<Uint8Array> {
  return block;
}
