// Sources of nonce candidates for DSA and ECDSA, to be drawn with `ScalarRange.sample`.
import { sha512 } from '@noble/hashes/sha2.js';
import { expectBytes } from '../common/arguments.js';
import { bigIntToBytes, bytesToBigInt, wipe } from '../common/bytes.js';
import type { RandomSource } from '../common/random.js';
import type { ScalarRange } from './scalar-range.js';

const FRESH_BYTES = 32;

/** HMAC under the signature's digest, over `parts` joined. */
export type Hmac = (key: Uint8Array, ...parts: Uint8Array[]) => Uint8Array;

/** Fills `length` bytes from successive blocks. */
function fill(length: number, nextBlock: () => Uint8Array): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let offset = 0; offset < length;) {
    const block = nextBlock();
    for (let i = 0; i < block.length && offset < length; i++) bytes[offset++] = block[i];
    wipe(block);
  }
  return bytes;
}

/**
 * SHA-512 over the key, fresh randomness, a counter and the digest. A broken generator then gives no
 * repeated or guessable nonce, and a sound one keeps fault attacks on deterministic signing out.
 */
export function hedgedNonces(privateKey: Uint8Array, digest: Uint8Array, random: RandomSource): RandomSource {
  let counter = 0;
  return (length) => {
    const fresh = random(FRESH_BYTES);
    const bytes = fill(length, () => {
      counter++;
      return sha512
        .create()
        .update(privateKey)
        .update(fresh)
        .update(Uint8Array.of(counter >> 16, counter >> 8, counter))
        .update(digest)
        .digest();
    });
    wipe(fresh);
    return bytes;
  };
}

/** RFC 6979, 3.2. `privateKey` is at the full width of `range`. */
export function deterministicNonces(
  range: ScalarRange,
  privateKey: Uint8Array,
  digest: Uint8Array,
  hmac: Hmac,
): RandomSource {
  // 2.3.4, bits2octets. The digest is public.
  const reduced = bigIntToBytes(bytesToBigInt(range.truncate(digest)) % range.order, range.byteLength);
  // Steps b and c take the length of the HMAC, which a caller's digest need not have.
  const size = expectBytes(hmac(Uint8Array.of(0)), 'result of the HMAC').length;
  let v: Uint8Array = new Uint8Array(size).fill(1);
  let k: Uint8Array = new Uint8Array(size);
  const reseed = (marker: number, ...material: Uint8Array[]): void => {
    const previous = k;
    k = hmac(k, v, Uint8Array.of(marker), ...material);
    v = hmac(k, v);
    wipe(previous);
  };
  // Steps d to g.
  reseed(0, privateKey, reduced);
  reseed(1, privateKey, reduced);

  let isFirst = true;
  return (length) => {
    // Step h.3, after a candidate that did not serve.
    if (!isFirst) reseed(0);
    isFirst = false;
    return fill(length, () => new Uint8Array((v = hmac(k, v))));
  };
}
