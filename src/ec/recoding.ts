// Big-endian scalars as signed digits.

/** `width` bits, at most 9, from bit `position` up. Bits outside the scalar are 0, and `position` may be -1. */
export function bitsAt(scalar: Uint8Array, position: number, width: number): number {
  const index = scalar.length - 1 - (position >> 3);
  const low = index >= 0 && index < scalar.length ? scalar[index] : 0;
  const high = index >= 1 ? scalar[index - 1] : 0;
  return (((high << 8) | low) >> (position & 7)) & ((1 << width) - 1);
}

/** How many Booth digits a scalar of `byteLength` bytes has. The last must see a zero bit on top. */
export function windowCount(byteLength: number, width: number): number {
  return (((8 * byteLength) / width) | 0) + 1;
}

/** Booth's digit number `window`, in [-2^(width-1), 2^(width-1)]. It takes no branch on the scalar. */
export function boothDigit(scalar: Uint8Array, window: number, width: number): number {
  const bits = bitsAt(scalar, window * width - 1, width + 1);
  return ((bits + 1) >> 1) - ((bits >> width) << width);
}

/** 1 for a negative digit and 0 otherwise, with no branch. */
export function signBit(digit: number): number {
  return digit >>> 31;
}

/** The absolute value, with no branch. */
export function magnitude(digit: number): number {
  return (digit ^ (digit >> 31)) - (digit >> 31);
}

/** The non-adjacent form with odd digits below 2^(width-1), lowest first. For public scalars only. */
export function nonAdjacentForm(scalar: Uint8Array, width: number): Int8Array {
  const digits = new Int8Array(8 * scalar.length + 1);
  for (let position = 0, carry = 0; position < digits.length;) {
    const window = bitsAt(scalar, position, width) + carry;
    if (window & 1) {
      carry = window >> (width - 1);
      digits[position] = window - (carry << width);
      position += width;
    } else {
      position++;
    }
  }
  return digits;
}
