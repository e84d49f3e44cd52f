/**
 * Whether a signature is surely the DER of two integers in [1, order - 1]. It reads no number, since that would
 * add a fifth to the time of a verification. It may say no to a right one.
 */
export function isPlainDer(signature: Uint8Array, order: bigint): boolean {
  const start = signature[1] === 0x81 && signature[2] > 0x7f ? 3 : 2;
  const isFramed = signature[0] === 0x30 && signature[start - 1] === signature.length - start;
  if (!isFramed || (start === 2 && signature[1] > 0x7f)) return false;
  const middle = integerEnd(signature, start, order);
  return middle > 0 && integerEnd(signature, middle, order) === signature.length;
}

/** Where the integer at `at` ends, or 0 unless it is minimal, positive, and by its first bytes below `order`. */
function integerEnd(bytes: Uint8Array, at: number, order: bigint): number {
  const [length, first] = [bytes[at + 1], at + 2];
  const end = first + length;
  if (bytes[at] !== 2 || !(length >= 4 && length <= 0x7f && end <= bytes.length)) return 0;
  if (bytes[first] > 0x7f || (bytes[first] === 0 && bytes[first + 1] <= 0x7f)) return 0;
  const head = (bytes[first] << 24) | (bytes[first + 1] << 16) | (bytes[first + 2] << 8) | bytes[first + 3];
  return head < order >> BigInt(8 * (length - 4)) ? end : 0;
}
