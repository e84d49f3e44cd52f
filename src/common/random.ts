import { isBytes, localBytes } from './bytes.js';
import { EvpError } from './errors.js';

/** Gives `length` fresh random bytes. */
export type RandomSource = (length: number) => Uint8Array;

/** Asks a source that may be a caller's. A short answer would make a key or nonce that can be guessed, so it throws. */
export function draw(source: RandomSource, length: number): Uint8Array {
  const bytes = source(length);
  if (isBytes(bytes) && bytes.length >= length) return localBytes(bytes);
  throw new EvpError(
    'ERR_PROVIDER_FAILED',
    `The source of random bytes must give all ${length} that are asked for, in a Uint8Array`,
  );
}

/** The most that `getRandomValues` fills in one call. */
const QUOTA = 65_536;

// A small array lives on the JavaScript heap, and costs more to hand to the platform than to copy into.
const SMALL = 64;
const staging = new Uint8Array(new ArrayBuffer(SMALL));

/** Random bytes from the platform. None is drawn ahead of need, so a snapshot of the process holds none. */
export const systemRandom: RandomSource = (length) => {
  if (length <= SMALL) {
    const small = crypto.getRandomValues(staging).slice(0, length);
    staging.fill(0);
    return small;
  }
  const bytes = new Uint8Array(length);
  for (let offset = 0; offset < length; offset += QUOTA) crypto.getRandomValues(bytes.subarray(offset, offset + QUOTA));
  return bytes;
};

const BATCH_BYTES = 1024;
let batch: Uint8Array = new Uint8Array(0);

/**
 * `systemRandom`, drawn ahead, since one call to the platform costs a fifth of a P-256 signature. Two copies of a
 * snapshot give the same bytes, so they must only be hashed with a key and its message, and never become a secret.
 */
export const batchedRandom: RandomSource = (length) => {
  const source = batch.length >= length ? batch : systemRandom(Math.max(length, BATCH_BYTES));
  batch = source.subarray(length);
  const bytes = source.slice(0, length);
  source.fill(0, 0, length);
  return bytes;
};
