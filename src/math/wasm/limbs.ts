// Between big-endian bytes and limbs in memory. The loops follow the lengths alone, never the values.
import type { Layout } from './kernel.js';

/** Bytes in no simple pattern, for a known-answer test. They differ with the `seed`. */
export function sampleBytes(length: number, seed: number): Uint8Array {
  return new Uint8Array(length).map((_, i) => Math.imul((i + 1) * (i + seed + 1), 0x9e3779b1) >>> 24);
}

/** Writes the limbs of `bytes` from `words[first]` on. Bits beyond the last limb must be zero. */
export function bytesToLimbs(bytes: Uint8Array, words: Int32Array, first: number, { limbs, limbBits }: Layout): void {
  const mask = -1 >>> (32 - limbBits);
  let next = bytes.length - 1;
  // The bits of the last byte read that did not fit the limb before.
  let spare = 0;
  let spareBits = 0;
  for (let i = 0; i < limbs; i++) {
    let limb = spare;
    let filled = spareBits;
    let byte = 0;
    for (; filled < limbBits; filled += 8) {
      byte = next >= 0 ? bytes[next--] : 0;
      limb |= byte << filled;
    }
    words[first + i] = limb & mask;
    spareBits = filled - limbBits;
    spare = byte >> (8 - spareBits);
  }
}

/** The number in the limbs from `words[first]` on, in `length` bytes. */
export function limbsToBytes(
  words: Int32Array,
  first: number,
  { limbs, limbBits }: Layout,
  length: number,
): Uint8Array {
  const bytes = new Uint8Array(length);
  let limb = 0;
  let shift = 0;
  for (let i = length - 1; i >= 0 && limb < limbs; i--) {
    let byte = words[first + limb] >>> shift;
    shift += 8;
    if (shift >= limbBits) {
      shift -= limbBits;
      if (++limb < limbs) byte |= words[first + limb] << (8 - shift);
    }
    bytes[i] = byte;
  }
  return bytes;
}
