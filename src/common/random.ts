/** Gives `length` fresh random bytes. */
export type RandomSource = (length: number) => Uint8Array;

/** The most that `getRandomValues` fills in one call. */
const QUOTA = 65_536;

/** Random bytes from the platform. */
export const systemRandom: RandomSource = (length) => {
  const bytes = new Uint8Array(length);
  for (let offset = 0; offset < length; offset += QUOTA) crypto.getRandomValues(bytes.subarray(offset, offset + QUOTA));
  return bytes;
};
