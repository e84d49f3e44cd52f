import { expectBigInt, expectBytes } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import { largestDerSize, pairFromDer, pairFromP1363, pairToDer, pairToP1363 } from '../encoding/dss-signature.js';
import { EcGroup } from './group.js';

/** The pair (r, s): `ECDSA_SIG`. It never changes. */
export class EcdsaSignature {
  readonly r: bigint;
  readonly s: bigint;

  /** Throws `ERR_INVALID_ARGUMENT` for a negative value. The range is checked when it is verified. */
  constructor(r: bigint, s: bigint) {
    this.r = expectBigInt(r, 'value r');
    this.s = expectBigInt(s, 'value s');
    if (r < 0n || s < 0n) throw new EvpError('ERR_INVALID_ARGUMENT', 'The values r and s may not be negative');
    Object.freeze(this);
  }

  /** `d2i_ECDSA_SIG`, but strict. Throws `ERR_DECODE_FAILED`. */
  static fromDer(bytes: Uint8Array): EcdsaSignature {
    const { r, s } = pairFromDer(expectBytes(bytes, 'signature'));
    return new EcdsaSignature(r, s);
  }

  /** From r and s at the width of the group's order. Throws `ERR_DECODE_FAILED`. */
  static fromP1363(group: EcGroup, bytes: Uint8Array): EcdsaSignature {
    const { r, s } = pairFromP1363(expectBytes(bytes, 'signature'), EcGroup.curveOf(group).range.byteLength);
    return new EcdsaSignature(r, s);
  }

  /** The most bytes that a DER signature takes in this group: `ECDSA_size`. */
  static maxSize(group: EcGroup): number {
    return largestDerSize(EcGroup.curveOf(group).range.order);
  }

  /** `i2d_ECDSA_SIG` */
  toDer(): Uint8Array {
    return pairToDer(this);
  }

  /** r and then s, each at the width of the group's order. Throws `ERR_INVALID_ARGUMENT` if one is wider. */
  toP1363(group: EcGroup): Uint8Array {
    return pairToP1363(this, EcGroup.curveOf(group).range.byteLength);
  }

  /** Whether s is in the lower half of its range. Both (r, s) and (r, n - s) verify. */
  hasLowS(group: EcGroup): boolean {
    return this.s <= EcGroup.curveOf(group).range.order >> 1n;
  }

  /** Whichever of (r, s) and (r, n - s) has the lower s. */
  withLowS(group: EcGroup): EcdsaSignature {
    return this.hasLowS(group) ? this : new EcdsaSignature(this.r, group.order - this.s);
  }
}
