import {
  slh_dsa_sha2_128f,
  slh_dsa_sha2_128s,
  slh_dsa_sha2_192f,
  slh_dsa_sha2_192s,
  slh_dsa_sha2_256f,
  slh_dsa_sha2_256s,
  slh_dsa_shake_128f,
  slh_dsa_shake_128s,
  slh_dsa_shake_192f,
  slh_dsa_shake_192s,
  slh_dsa_shake_256f,
  slh_dsa_shake_256s,
  type SphincsSigner,
} from '@noble/post-quantum/slh-dsa.js';

/** A parameter set of FIPS 205, table 2. */
export interface SlhDsaVariant {
  readonly name: string;
  readonly names: string;
  readonly oid: string;
  readonly dsa: SphincsSigner;
  /** The bytes in each part of a private key: SK.seed, SK.prf, PK.seed and PK.root. The last two are the public key. */
  readonly n: number;
  readonly signatureLength: number;
}

function variant(arc: number, set: string, dsa: SphincsSigner): SlhDsaVariant {
  const [name, oid] = [`SLH-DSA-${set}`, `2.16.840.1.101.3.4.3.${arc}`];
  const names = `${name}:id-${name.toLowerCase()}:${oid}`;
  return { name, names, oid, dsa, n: dsa.securityLevel / 8, signatureLength: dsa.lengths.signature as number };
}

export const SLH_DSA_VARIANTS = [
  variant(20, 'SHA2-128s', slh_dsa_sha2_128s),
  variant(21, 'SHA2-128f', slh_dsa_sha2_128f),
  variant(22, 'SHA2-192s', slh_dsa_sha2_192s),
  variant(23, 'SHA2-192f', slh_dsa_sha2_192f),
  variant(24, 'SHA2-256s', slh_dsa_sha2_256s),
  variant(25, 'SHA2-256f', slh_dsa_sha2_256f),
  variant(26, 'SHAKE-128s', slh_dsa_shake_128s),
  variant(27, 'SHAKE-128f', slh_dsa_shake_128f),
  variant(28, 'SHAKE-192s', slh_dsa_shake_192s),
  variant(29, 'SHAKE-192f', slh_dsa_shake_192f),
  variant(30, 'SHAKE-256s', slh_dsa_shake_256s),
  variant(31, 'SHAKE-256f', slh_dsa_shake_256f),
];
