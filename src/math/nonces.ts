// Sources of nonce candidates for DSA and ECDSA, to be drawn with `ScalarRange.sample`.
import { sha512 } from '@noble/hashes/sha2.js';
import { expectBytes } from '../common/arguments.js';
import { bigIntToBytes, bytesToBigInt, copyBytes, wipe } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { draw, type RandomSource } from '../common/random.js';
import type { ScalarRange } from './scalar-range.js';

const FRESH_BYTES = 32;

/** That of MD5. A shorter state could be searched for the nonce. */
const SHORTEST_HMAC = 16;

/** Where the counter of a setup starts. That of a signature never gets there, so no digest can give a setup's nonce. */
const SETUP_COUNTER = 2 ** 23;

/** The nonce candidates of one signature. */
export interface Nonces {
  readonly next: RandomSource;
  /** Wipes any state from which a candidate could be found again. */
  wipe(): void;
}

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
export function hedgedNonces(privateKey: Uint8Array, digest: Uint8Array, random: RandomSource, counter = 0): Nonces {
  const next: RandomSource = (length) => {
    const fresh = draw(random, FRESH_BYTES);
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
  return { next, wipe: () => undefined };
}

let setupCount = 0;

/**
 * Hedged nonces for a digest that is not known yet. In its place goes a stamp that need only be unique: the count sets
 * it apart from others of this thread, and the clock and `Math.random` from those of other threads and processes.
 */
export function setupNonces(privateKey: Uint8Array, random: RandomSource): Nonces {
  const stamp = Float64Array.of(++setupCount, Date.now(), Math.random(), Math.random());
  return hedgedNonces(privateKey, new Uint8Array(stamp.buffer), random, SETUP_COUNTER);
}

/** RFC 6979, 3.2. `privateKey` is at the full width of `range`. */
export function deterministicNonces(
  range: ScalarRange,
  privateKey: Uint8Array,
  digest: Uint8Array,
  hmac: Hmac,
): Nonces {
  // 2.3.4, bits2octets. The digest is public.
  const reduced = bigIntToBytes(bytesToBigInt(range.truncate(digest)) % range.order, range.byteLength);
  // Steps b and c take the length of the HMAC, which a caller's digest need not have.
  const size = expectBytes(hmac(Uint8Array.of(0)), 'result of the HMAC').length;
  const [v, k] = [new Uint8Array(size).fill(1), new Uint8Array(size)];
  // The HMAC may be a caller's, so it gets copies, and each of its results is checked.
  const update = (target: Uint8Array, ...more: Uint8Array[]): Uint8Array => {
    const [key, ...parts] = [k, v, ...more].map(copyBytes);
    try {
      const result = expectBytes(hmac(key, ...parts), 'result of the HMAC');
      if (result.length !== size || size < SHORTEST_HMAC)
        throw new EvpError('ERR_PROVIDER_FAILED', `The HMAC must give one length, of at least ${SHORTEST_HMAC} bytes`);
      target.set(result);
      wipe(result);
      return target;
    } finally {
      wipe(key, ...parts);
    }
  };
  const reseed = (marker: number, ...material: Uint8Array[]): void => {
    update(k, Uint8Array.of(marker), ...material);
    update(v);
  };

  let isFirst = true;
  const next: RandomSource = (length) => {
    if (isFirst) {
      // Steps d to g.
      reseed(0, privateKey, reduced);
      reseed(1, privateKey, reduced);
    } else {
      // Step h.3, after a candidate that did not serve.
      reseed(0);
    }
    isFirst = false;
    return fill(length, () => copyBytes(update(v)));
  };
  // Where the HMAC is as long as the order, the last V is the nonce itself.
  return { next, wipe: () => wipe(k, v) };
}
