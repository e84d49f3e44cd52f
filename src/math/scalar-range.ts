import { bigIntToBytes, bitLength, wipe } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { draw, type RandomSource } from '../common/random.js';

/** At least a quarter of all candidates are in range, so only a broken source runs out of tries. */
const TRIES = 500;

/** The scalars 1 to n - 1 of a group of order n, as big-endian bytes that no branch depends on. */
export class ScalarRange {
  readonly order: bigint;
  readonly bits: number;
  readonly byteLength: number;
  readonly orderBytes: Uint8Array;

  constructor(order: bigint) {
    this.order = order;
    this.bits = bitLength(order);
    this.byteLength = Math.ceil(this.bits / 8);
    this.orderBytes = bigIntToBytes(order, this.byteLength);
  }

  /** Whether a scalar of `byteLength` bytes lies in [1, n - 1]. */
  contains(scalar: Uint8Array): boolean {
    let borrow = 0;
    let any = 0;
    for (let i = this.byteLength - 1; i >= 0; i--) {
      borrow = (scalar[i] - this.orderBytes[i] - borrow) >>> 31;
      any |= scalar[i];
    }
    return (borrow & (-any >>> 31)) === 1;
  }

  /** A copy at full width, or `undefined` if the number is out of range. Leading zeros may be missing or extra. */
  fit(bytes: Uint8Array): Uint8Array | undefined {
    const extra = bytes.length - this.byteLength;
    const scalar = new Uint8Array(this.byteLength);
    let overflow = 0;
    for (let i = 0; i < bytes.length; i++) {
      if (i < extra) overflow |= bytes[i];
      else scalar[i - extra] = bytes[i];
    }
    if (this.contains(scalar) && overflow === 0) return scalar;
    wipe(scalar);
    return undefined;
  }

  /** The leftmost `bits` bits, at full width: bits2int of RFC 6979, 2.3.2. */
  truncate(bytes: Uint8Array): Uint8Array {
    const result = new Uint8Array(this.byteLength);
    if (bytes.length < this.byteLength) {
      result.set(bytes, this.byteLength - bytes.length);
      return result;
    }
    const shift = 8 * this.byteLength - this.bits;
    for (let i = 0, window = 0; i < this.byteLength; i++) {
      window = (window << 8) | bytes[i];
      result[i] = window >>> shift;
    }
    return result;
  }

  /** A uniform scalar, by testing candidates (FIPS 186-5, A.2.2). A rejected one says nothing of the one kept. */
  sample(source: RandomSource): Uint8Array {
    for (let attempt = 0; attempt < TRIES; attempt++) {
      const bytes = draw(source, this.byteLength);
      const scalar = this.truncate(bytes);
      wipe(bytes);
      if (this.contains(scalar)) return scalar;
    }
    throw new EvpError('ERR_PROVIDER_FAILED', 'The source of random bytes gives no scalar in range');
  }
}
