import type { BlockCipher } from './block-cipher.js';
import { overWords, toWords } from './words.js';

const ROUNDS = 8;
const SUBKEYS = 6 * ROUNDS + 4;
const MODULUS = 0x10001;

/** The product modulo 2^16 + 1, where the word 0 stands for 2^16. */
function multiply(left: number, right: number): number {
  return (((left || 0x10000) * (right || 0x10000)) % MODULUS) & 0xffff;
}

/** By Fermat, the power 2^16 - 1. */
function invert(word: number): number {
  let power = word;
  for (let i = 1; i < 16; i++) power = multiply(multiply(power, power), word);
  return power;
}

/** Each eight subkeys are the eight before, rotated left by 25 bits. */
function encryptionKeys(key: Uint8Array): Uint16Array {
  const Z = new Uint16Array(SUBKEYS);
  Z.set(toWords(key, false));
  for (let i = 8; i < SUBKEYS; i++) {
    const earlier = (i & ~7) - 8;
    Z[i] = (Z[earlier + ((i + 1) & 7)] << 9) | (Z[earlier + ((i + 2) & 7)] >> 7);
  }
  return Z;
}

function decryptionKeys(Z: Uint16Array): Uint16Array {
  const inverse = new Uint16Array(SUBKEYS);
  for (let round = 0; round <= ROUNDS; round++) {
    const from = 6 * (ROUNDS - round);
    const swap = round === 0 || round === ROUNDS ? 0 : 1;
    inverse.set([invert(Z[from]), -Z[from + 1 + swap], -Z[from + 2 - swap], invert(Z[from + 3])], 6 * round);
    if (round < ROUNDS) inverse.set(Z.subarray(from - 2, from), 6 * round + 4);
  }
  return inverse;
}

function addKeys(X: Uint16Array, Z: Uint16Array, at: number): void {
  X.set([multiply(X[0], Z[at]), X[1] + Z[at + 1], X[2] + Z[at + 2], multiply(X[3], Z[at + 3])]);
}

function permute(X: Uint16Array, Z: Uint16Array): void {
  for (let at = 0; at < 6 * ROUNDS; at += 6) {
    addKeys(X, Z, at);
    const first = multiply(X[0] ^ X[2], Z[at + 4]);
    const t1 = multiply((first + (X[1] ^ X[3])) & 0xffff, Z[at + 5]);
    const t2 = first + t1;
    X.set([X[0] ^ t1, X[2] ^ t1, X[1] ^ t2, X[3] ^ t2]);
  }
  // The last round does not swap the middle words.
  [X[1], X[2]] = [X[2], X[1]];
  addKeys(X, Z, 6 * ROUNDS);
}

/** Lai and Massey's International Data Encryption Algorithm. */
export const IDEA: BlockCipher = {
  blockSize: 8,
  create(key, direction) {
    const Z = direction === 'encrypt' ? encryptionKeys(key) : decryptionKeys(encryptionKeys(key));
    return overWords(false, (X) => permute(X, Z));
  },
};
