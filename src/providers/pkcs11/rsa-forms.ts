// RSA's digests and numbers as tokens spell them.
import type { DigestMethod } from '../../core/dispatch/core.js';
import { cannot } from '../../kit/backed/decline.js';
import { PKCS11 } from './failures.js';

/** The `CKM_` of each digest, and the `CKG_` of MGF1 over it. */
const DIGESTS: readonly (readonly [name: string, mechanism: number, mgf: number])[] = [
  ['SHA1', 0x220, 1],
  ['SHA256', 0x250, 2],
  ['SHA384', 0x260, 3],
  ['SHA512', 0x270, 4],
  ['SHA224', 0x255, 5],
  ['SHA3-224', 0x2b5, 6],
  ['SHA3-256', 0x2b0, 7],
  ['SHA3-384', 0x2c0, 8],
  ['SHA3-512', 0x2d0, 9],
];

/** The fields that the parameters of PSS and of OAEP share. */
export function digestFields(scheme: { method: DigestMethod; maskMethod: DigestMethod }): {
  hashAlg: number;
  mgf: number;
} {
  const [[, hashAlg], [, , mgf]] = [scheme.method, scheme.maskMethod].map((method) => {
    const row = DIGESTS.find(([name]) => method.isA(name));
    if (row) return row;
    throw cannot(PKCS11, `have a token use ${method.name} in a padding`);
  });
  return { hashAlg, mgf };
}

/** Some tokens drop the leading zeros of a number. */
export function widened(number: Uint8Array, length: number): Uint8Array {
  if (number.length >= length) return number;
  const wide = new Uint8Array(length);
  wide.set(number, length - number.length);
  number.fill(0);
  return wide;
}
