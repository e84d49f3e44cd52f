// The curves of RFC 7748 and RFC 8032.
import type { EdwardsCurve } from '../../ec/ecx/edwards-formulas.js';
import { ROOT_25519, ROOT_448 } from '../../ec/ecx/square-roots.js';
import { FIELD_25519, FIELD_448 } from '../../math/special-prime-field.js';

/** What a key type on either form of curve says of itself. */
export interface EcxType {
  readonly name: 'X25519' | 'X448' | 'ED25519' | 'ED448';
  readonly oid: string;
  /** Its name in a JWK (RFC 8037), and for EdDSA that of the plain instance. */
  readonly crv: string;
  /** The length of either half, in bytes. */
  readonly keyLength: number;
  /** OpenSSL's figures. */
  readonly bits: number;
  readonly securityBits: number;
}

export const X25519: EcxType = {
  name: 'X25519',
  oid: '1.3.101.110',
  crv: 'X25519',
  keyLength: 32,
  bits: 253,
  securityBits: 128,
};
export const X448: EcxType = {
  name: 'X448',
  oid: '1.3.101.111',
  crv: 'X448',
  keyLength: 56,
  bits: 448,
  securityBits: 224,
};
export const ED25519: EcxType = {
  name: 'ED25519',
  oid: '1.3.101.112',
  crv: 'Ed25519',
  keyLength: 32,
  bits: 256,
  securityBits: 128,
};
export const ED448: EcxType = {
  name: 'ED448',
  oid: '1.3.101.113',
  crv: 'Ed448',
  keyLength: 57,
  bits: 456,
  securityBits: 224,
};

export function namesOf({ name, oid }: EcxType): string {
  return `${name}:${oid}`;
}

/** RFC 8032, section 5.1. */
export const EDWARDS25519: EdwardsCurve = {
  field: FIELD_25519,
  root: ROOT_25519,
  order: 2n ** 252n + 0x14def9dea2f79cd65812631a5cf5d3edn,
  a: -1,
  d: 0x52036cee2b6ffe738cc740797779e89800700a4d4141d8ab75eb4dca135978a3n,
  Gx: 0x216936d3cd6e53fec0a4e231fdd6dc5c692cc7609525a7b2c9562d608f25d51an,
  Gy: 0x6666666666666666666666666666666666666666666666666666666666666658n,
};

/** RFC 8032, section 5.2. */
export const EDWARDS448: EdwardsCurve = {
  field: FIELD_448,
  root: ROOT_448,
  order: 2n ** 446n - 0x8335dc163bb124b65129c96fde933d8d723a70aadc873d6d54a7bb0dn,
  a: 1,
  d: FIELD_448.modulus - 39081n,
  Gx: 0x4f1970c66bed0ded221d15a622bf36da9e146570470f1767ea6de324a3d3a46412ae1af72ab66511433b80e18b00938e2626a82bc70cc05en,
  Gy: 0x693f46716eb6bc248876203756c9c7624bea73736ca3984087789c1e05a0c2d73ad3ff1ce67c39c4fdbd132c4ed7c8ad9808795bf230fa14n,
};

/** RFC 7748, section 5: sets the fixed bits of a scalar, in place. */
export function clamp25519(scalar: Uint8Array): Uint8Array {
  scalar[0] &= 0xf8;
  scalar[31] = (scalar[31] & 0x7f) | 0x40;
  return scalar;
}

/** The same for the larger curves. Ed448's scalar has a 57th byte, which is cleared. */
export function clamp448(scalar: Uint8Array): Uint8Array {
  scalar[0] &= 0xfc;
  scalar[55] |= 0x80;
  scalar.fill(0, 56);
  return scalar;
}
