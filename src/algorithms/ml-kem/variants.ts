import { ml_kem1024, ml_kem512, ml_kem768 } from '@noble/post-quantum/ml-kem.js';

/** The lengths of d and z together, and of the message m. */
export const SEED_LENGTH = 64;
export const MESSAGE_LENGTH = 32;

/** A parameter set of FIPS 203, section 8. Lengths are in bytes. */
export interface MlKemVariant {
  readonly name: string;
  readonly names: string;
  readonly oid: string;
  readonly kem: typeof ml_kem512;
  readonly bits: number;
  readonly securityBits: number;
  /** The length of a vector of k polynomials, which each of the two keys starts with. */
  readonly vectorLength: number;
  readonly seedLength: number;
  readonly publicLength: number;
  readonly privateLength: number;
  readonly ciphertextLength: number;
}

function variant(k: number, ciphertextLength: number, kem: typeof ml_kem512): MlKemVariant {
  const bits = 256 * k;
  const oid = `2.16.840.1.101.3.4.4.${k - 1}`;
  return {
    name: `ML-KEM-${bits}`,
    names: `ML-KEM-${bits}:MLKEM${bits}:id-alg-ml-kem-${bits}:${oid}`,
    oid,
    kem,
    bits,
    securityBits: 64 * k,
    vectorLength: 384 * k,
    seedLength: SEED_LENGTH,
    publicLength: 384 * k + 32,
    privateLength: 768 * k + 96,
    ciphertextLength,
  };
}

export const ML_KEM_VARIANTS = [variant(2, 768, ml_kem512), variant(3, 1088, ml_kem768), variant(4, 1568, ml_kem1024)];
