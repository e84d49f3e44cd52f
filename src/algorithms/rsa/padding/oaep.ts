// EME-OAEP (RFC 8017, 7.1). A block is 0 || seed || DB, where DB is Hash(label) || zeros || 1 || message.
import type { DigestMethod } from '../../../core/dispatch/core.js';
import { applyMask } from './mgf1.js';

export interface OaepScheme {
  readonly method: DigestMethod;
  readonly maskMethod: DigestMethod;
  readonly label: Uint8Array;
}

export function oaepOverhead({ method }: Pick<OaepScheme, 'method'>): number {
  return 2 * method.size + 2;
}

function partsOf(block: Uint8Array, { size }: DigestMethod): [seed: Uint8Array, data: Uint8Array] {
  return [block.subarray(1, 1 + size), block.subarray(1 + size)];
}

/** The message must leave room for the overhead. `randomSeed` is as long as a digest. */
export function encodeOaep(
  { method, maskMethod, label }: OaepScheme,
  length: number,
  message: Uint8Array,
  randomSeed: Uint8Array,
): Uint8Array {
  const block = new Uint8Array(length);
  const [seed, data] = partsOf(block, method);
  seed.set(randomSeed);
  data.set(method.digest(label));
  data[data.length - message.length - 1] = 1;
  data.set(message, data.length - message.length);
  applyMask(data, seed, maskMethod);
  applyMask(seed, data, maskMethod);
  return block;
}

/**
 * The message, or `undefined`. It overwrites the block. Every fault takes the same path, because to tell
 * one from another is to decrypt (Manger, "A chosen ciphertext attack on RSA OAEP").
 */
export function decodeOaep({ method, maskMethod, label }: OaepScheme, block: Uint8Array): Uint8Array | undefined {
  const [seed, data] = partsOf(block, method);
  applyMask(seed, data, maskMethod);
  applyMask(data, seed, maskMethod);
  let faults = method.digest(label).reduce((sum, byte, i) => sum | (byte ^ data[i]), block[0]);
  // -1 until the first byte that is not zero, which must be 1.
  let inPadding = -1;
  let start = method.size;
  for (let i = method.size; i < data.length; i++) {
    faults |= inPadding & data[i] & 0xfe;
    start -= inPadding;
    inPadding &= (data[i] - 1) >> 8;
  }
  return (faults | inPadding) === 0 ? data.slice(start) : undefined;
}
