import { hexToBytes } from '@noble/hashes/utils.js';
import type { BlockCipher } from './block-cipher.js';
import { overWords, toWords } from './words.js';

const PITABLE =
  'd978f9c419ddb5ed28e9fd794aa0d89dc67e37832b76538e624c6488448bfba2179a59f587b34f1361456d8d09817d32' +
  'bd8f40eb86b77b0bf09521225c6b4e8254d66593ce60b21c7356c014a78cf1dc1275ca1f3bbee4d1423dd430a33cb626' +
  '6fbf0eda4669075727f21d9bbc944303f811c7f690ef3ee706c3d52fc8661ed708e8eade8052eef784aa72ac354d6a2a' +
  '961ad2715a1549744b9fd05e0418a4ecc2e0416e0f51cbcc2491af50a1f47039997c3a8523b8b47afc02365b25559731' +
  '2d5dfa98e38a92ae05df2910676cbac9d300e6cfe19ea82c6316013f58e289a90d38341bab33ffb0bb480c5fb9b1cd2e' +
  'c5f3db47e5a59c770aa62068fe7fc1ad';

const ROTATIONS = [1, 2, 3, 5];

/** The mixing rounds that a mashing round comes before. */
const MASHED = [5, 11];

/** RFC 2268, section 2. */
function expandKey(key: Uint8Array, keyBits: number): Uint16Array {
  const pi = hexToBytes(PITABLE);
  const L = new Uint8Array(128);
  const T8 = Math.ceil(keyBits / 8);
  L.set(key);
  for (let i = key.length; i < 128; i++) L[i] = pi[(L[i - 1] + L[i - key.length]) & 0xff];
  L[128 - T8] = pi[L[128 - T8] & (0xff >> (8 * T8 - keyBits))];
  for (let i = 127 - T8; i >= 0; i--) L[i] = pi[L[i + 1] ^ L[i + T8]];
  return toWords(L, true);
}

function mixture(R: Uint16Array, i: number): number {
  return (R[(i + 3) & 3] & R[(i + 2) & 3]) + (~R[(i + 3) & 3] & R[(i + 1) & 3]);
}

function rotate(word: number, count: number): number {
  return (word << count) | (word >> (16 - count));
}

/** Section 3. */
function encrypt(K: Uint16Array, R: Uint16Array): void {
  for (let round = 0; round < 16; round++) {
    if (MASHED.includes(round)) for (let i = 0; i < 4; i++) R[i] += K[R[(i + 3) & 3] & 63];
    for (let i = 0; i < 4; i++) R[i] = rotate((R[i] + K[4 * round + i] + mixture(R, i)) & 0xffff, ROTATIONS[i]);
  }
}

/** Section 4. */
function decrypt(K: Uint16Array, R: Uint16Array): void {
  for (let round = 15; round >= 0; round--) {
    for (let i = 3; i >= 0; i--) R[i] = rotate(R[i], 16 - ROTATIONS[i]) - K[4 * round + i] - mixture(R, i);
    if (MASHED.includes(round)) for (let i = 3; i >= 0; i--) R[i] -= K[R[(i + 3) & 3] & 63];
  }
}

/** RFC 2268. */
export const RC2: BlockCipher = {
  blockSize: 8,
  create(key, direction, keyBits) {
    const K = expandKey(key, keyBits);
    return overWords(true, (R) => (direction === 'encrypt' ? encrypt : decrypt)(K, R));
  },
};
