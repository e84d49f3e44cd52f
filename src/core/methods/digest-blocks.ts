import { wipe } from '../../common/bytes.js';
import type { DigestMethod } from '../dispatch/core.js';

/** The first `length` bytes of the blocks that `next` makes, counting from 1. Each also gets the one before. */
export function joinBlocks(length: number, next: (counter: number, previous: Uint8Array) => Uint8Array): Uint8Array {
  const output = new Uint8Array(length);
  let block: Uint8Array = new Uint8Array(0);
  for (let offset = 0, counter = 1; offset < length; offset += block.length, counter++) {
    const previous = block;
    block = next(counter, previous);
    output.set(block.subarray(0, length - offset), offset);
    wipe(previous);
  }
  wipe(block);
  return output;
}

/** A counter as four big-endian bytes. */
export function counterBytes(counter: number): Uint8Array {
  return Uint8Array.of(counter >>> 24, counter >>> 16, counter >>> 8, counter);
}

/** The digest of `parts`, joined. */
export function hashParts(digest: DigestMethod, ...parts: Uint8Array[]): Uint8Array {
  return parts.reduce((stream, part) => stream.update(part), digest.create()).final();
}
