// The hash inside bcrypt_pbkdf: Blowfish with the costly key schedule of Provos and Mazières, "A Future-Adaptable
// Password Scheme". The npm package bcrypt-pbkdf has it too, but gives wrong answers on a big-endian processor.
import { bigIntToBytes } from '../../common/bytes.js';
import { utf8ToBytes } from '../../common/unicode.js';
import { pi } from '../../math/constants.js';

/** A state is 18 subkeys, and then four S-boxes of 256 words. */
const SUBKEYS = 18;
const STATE_WORDS = SUBKEYS + 4 * 256;
const REPEATS = 64;
const PLAINTEXT = 'OxychromaticBlowfishSwatDynamite';

/** The fraction of π. */
let initialState: Int32Array | undefined;

function bigEndianWords(bytes: Uint8Array): Int32Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return new Int32Array(bytes.length / 4).map((_, i) => view.getInt32(4 * i));
}

function F(state: Int32Array, x: number): number {
  const a = state[SUBKEYS + (x >>> 24)];
  const b = state[SUBKEYS + 256 + ((x >>> 16) & 0xff)];
  const c = state[SUBKEYS + 512 + ((x >>> 8) & 0xff)];
  const d = state[SUBKEYS + 768 + (x & 0xff)];
  return (((a + b) ^ c) + d) | 0;
}

/** Encrypts one block, into `output[at]` and the word after it. */
function encrypt(state: Int32Array, left: number, right: number, output: Int32Array, at: number): void {
  for (let i = 0; i < 16; i += 2) {
    left ^= state[i];
    right ^= F(state, left) ^ state[i + 1];
    left ^= F(state, right);
  }
  left ^= state[16];
  output[at] = right ^ state[17];
  output[at + 1] = left;
}

/** ExpandKey, for a key and a salt of 16 words each. */
function expand(state: Int32Array, key: Int32Array, salt: Int32Array): void {
  for (let i = 0; i < SUBKEYS; i++) state[i] ^= key[i & 15];
  encrypt(state, salt[0], salt[1], state, 0);
  for (let i = 2; i < STATE_WORDS; i += 2)
    encrypt(state, state[i - 2] ^ salt[i & 15], state[i - 1] ^ salt[(i + 1) & 15], state, i);
}

/** Writes 32 bytes to `output`, from the SHA-512 digests of a passphrase and a salt. */
export function bcryptHash(passDigest: Uint8Array, saltDigest: Uint8Array, output: Uint8Array): void {
  initialState ??= bigEndianWords(bigIntToBytes(pi(32 * STATE_WORDS)).subarray(1));
  const [state, noSalt] = [initialState.slice(), new Int32Array(16)];
  const [pass, salt, text] = [passDigest, saltDigest, utf8ToBytes(PLAINTEXT)].map(bigEndianWords);
  expand(state, pass, salt);
  for (let i = 0; i < REPEATS; i++) {
    expand(state, salt, noSalt);
    expand(state, pass, noSalt);
  }
  for (let at = 0; at < text.length; at += 2)
    for (let i = 0; i < REPEATS; i++) encrypt(state, text[at], text[at + 1], text, at);
  // Unlike bcrypt's own, these words come out little-endian.
  for (let i = 0; i < output.length; i++) output[i] = text[i >> 2] >> (8 * (i & 3));
  for (const secret of [state, pass, salt, text]) secret.fill(0);
}
