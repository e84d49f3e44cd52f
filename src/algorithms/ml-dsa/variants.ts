import { ml_dsa44, ml_dsa65, ml_dsa87 } from '@noble/post-quantum/ml-dsa.js';
import type { SeededKeyFormat } from '../shared/toolkit.js';

/** A parameter set of FIPS 204, tables 1 and 2. Lengths are in bytes. */
export interface MlDsaVariant extends SeededKeyFormat {
  readonly dsa: typeof ml_dsa44;
  /** The matrix A has k rows and l columns, and the secret coefficients lie within eta of 0. */
  readonly k: number;
  readonly l: number;
  readonly eta: number;
  readonly securityBits: number;
  readonly signatureLength: number;
}

/** The bits that a private key spends on each secret coefficient. */
export const secretBits = (eta: number): number => (eta === 2 ? 3 : 4);

function variant(
  arc: number,
  set: Pick<MlDsaVariant, 'dsa' | 'k' | 'l' | 'eta' | 'securityBits' | 'signatureLength'>,
): MlDsaVariant {
  const { k, l, eta } = set;
  const oid = `2.16.840.1.101.3.4.3.${arc}`;
  return {
    ...set,
    name: `ML-DSA-${k}${l}`,
    names: `ML-DSA-${k}${l}:MLDSA${k}${l}:id-ml-dsa-${k}${l}:${oid}`,
    oid,
    seedLength: 32,
    publicLength: 32 + 320 * k,
    privateLength: 128 + 32 * (k + l) * secretBits(eta) + 416 * k,
  };
}

export const ML_DSA_VARIANTS = [
  variant(17, { dsa: ml_dsa44, k: 4, l: 4, eta: 2, securityBits: 128, signatureLength: 2420 }),
  variant(18, { dsa: ml_dsa65, k: 6, l: 5, eta: 4, securityBits: 192, signatureLength: 3309 }),
  variant(19, { dsa: ml_dsa87, k: 8, l: 7, eta: 2, securityBits: 256, signatureLength: 4627 }),
];
