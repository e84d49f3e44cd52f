/** Which way a cipher runs. */
export type Direction = 'encrypt' | 'decrypt';

/** Turns input into as much output. It may keep state from one call to the next, and never changes its input. */
export type Transform = (input: Uint8Array) => Uint8Array;

/** A keyed permutation of blocks. */
export interface BlockCipher {
  readonly blockSize: number;
  /** The permutation of one block. Only RC2 heeds `keyBits`, the effective length of the key. */
  create(key: Uint8Array, direction: Direction, keyBits: number): Transform;
}
