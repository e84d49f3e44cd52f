/**
 * Arithmetic modulo an odd n, which may be secret. Operands are big-endian bytes of any length, and need not be
 * below n. Each result is new, below n and `byteLength` bytes long. On WebAssembly the sequence of operations
 * depends on the size of n and the lengths of the operands alone, and no copy of either outlasts a call.
 */
export interface OddModulus {
  readonly bits: number;
  readonly byteLength: number;
  /**
   * For a secret exponent. Its length shows, so pass it at the width of its range. With `soFar`, which is `base` to
   * the power of an exponent's first bytes, `exponent` is the bytes that follow.
   */
  pow(base: Uint8Array, exponent: Uint8Array, soFar?: Uint8Array): Uint8Array;
  /** Quicker, for a non-negative exponent that anyone may know. The base may still be secret. */
  powPublic(base: Uint8Array, exponent: bigint): Uint8Array;
  multiply(a: Uint8Array, b: Uint8Array): Uint8Array;
  add(a: Uint8Array, b: Uint8Array): Uint8Array;
  subtract(a: Uint8Array, b: Uint8Array): Uint8Array;
  reduce(a: Uint8Array): Uint8Array;
  /** Forgets n. The object is of no more use. */
  wipe(): void;
}
