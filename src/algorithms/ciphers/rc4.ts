import type { Transform } from './block-cipher.js';

/** The RC4 stream, which is its own inverse. */
export function startRc4(key: Uint8Array): Transform {
  const S = Uint8Array.from({ length: 256 }, (_, index) => index);
  for (let i = 0, j = 0; i < 256; i++) {
    j = (j + S[i] + key[i % key.length]) & 0xff;
    [S[i], S[j]] = [S[j], S[i]];
  }
  let [i, j] = [0, 0];
  return (input) =>
    input.map((byte) => {
      i = (i + 1) & 0xff;
      j = (j + S[i]) & 0xff;
      [S[i], S[j]] = [S[j], S[i]];
      return byte ^ S[(S[i] + S[j]) & 0xff];
    });
}
