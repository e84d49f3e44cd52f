// A private key that comes without its seed holds tr and t0, which follow from the rest of it. With either one damaged
// it makes signatures that do not verify, and with t0 only some of the time. So both are checked in full.
import { shake128, shake256 } from '@noble/hashes/sha3.js';
import { equalBytes, EvpError, sized } from '../shared/toolkit.js';
import { type MlDsaVariant, secretBits } from './variants.js';

const Q = 8_380_417;
const ZETA = 1753;
const N = 256;
/** The bits of t that the public key leaves to t0. */
const D = 13;

/** Reads polynomials whose coefficients have a number of bits each: FIPS 204, algorithm 18. */
function unpacker(bytes: Uint8Array): (count: number, bits: number) => Int32Array[] {
  let position = 0;
  const next = (bits: number): number => {
    const [index, shift] = [position >> 3, position & 7];
    position += bits;
    return ((bytes[index] | (bytes[index + 1] << 8) | (bytes[index + 2] << 16)) >> shift) & ((1 << bits) - 1);
  };
  return (count, bits) => Array.from({ length: count }, () => Int32Array.from({ length: N }, () => next(bits)));
}

/** The points at which the NTT evaluates a polynomial, in its order: section 2.5. */
function nttPoints(): Int32Array {
  const points = new Int32Array(N);
  for (let i = 0, power = ZETA; i < N; i++, power = (((power * ZETA) % Q) * ZETA) % Q) {
    let reversed = 0;
    for (let bit = 0; bit < 8; bit++) reversed |= ((i >> bit) & 1) << (7 - bit);
    points[reversed] = power;
  }
  return points;
}

/** An entry of the matrix A, which is drawn as its NTT: algorithms 30 and 32. */
function matrixEntry(rho: Uint8Array, row: number, column: number): number[] {
  const stream = shake128.create().update(rho).update(Uint8Array.of(column, row));
  const values: number[] = [];
  while (values.length < N) {
    const [low, middle, high] = stream.xof(3);
    const value = low | (middle << 8) | ((high & 0x7f) << 16);
    if (value < Q) values.push(value);
  }
  return values;
}

/** Whether A·s1 + s2 = t1·2^d + t0 (algorithm 6, steps 5 and 6), compared at each point of the NTT. */
function isConsistent({ k, l, eta }: MlDsaVariant, sk: Uint8Array, pk: Uint8Array): boolean {
  const fromPrivate = unpacker(sk.subarray(128));
  // Algorithm 24 stores eta - s, and 2^(d-1) - t0.
  const [s1, s2, t0] = [fromPrivate(l, secretBits(eta)), fromPrivate(k, secretBits(eta)), fromPrivate(k, D)];
  const t1 = unpacker(pk.subarray(32))(k, 23 - D);
  const points = nttPoints();
  const ntt = (coefficient: (i: number) => number): Int32Array =>
    points.map((point) => {
      let sum = 0;
      for (let i = N - 1; i >= 0; i--) sum = (sum * point + coefficient(i)) % Q;
      return sum;
    });
  const s1Hat = s1.map((stored) => ntt((i) => eta - stored[i]));
  const holds = t1.map((high, row) => {
    const rest = ntt((i) => eta - s2[row][i] - (high[i] << D) - ((1 << (D - 1)) - t0[row][i]));
    const entries = s1Hat.map((_, column) => matrixEntry(pk.subarray(0, 32), row, column));
    return rest.every((value, i) => entries.reduce((sum, entry, j) => sum + entry[i] * s1Hat[j][i], value) % Q === 0);
  });
  for (const secret of [...s1, ...s2, ...t0, ...s1Hat]) secret.fill(0);
  return holds.every(Boolean);
}

/** Returns the public key of `sk`, or throws `ERR_INVALID_KEY`. */
export function checkPrivateKey(variant: MlDsaVariant, sk: Uint8Array): Uint8Array {
  const { name, dsa, privateLength } = variant;
  const damaged = (reason: string): EvpError =>
    new EvpError('ERR_INVALID_KEY', `The ${name} private key is damaged: ${reason}`);
  sized(sk, privateLength, `${name} private key`);
  let pk: Uint8Array;
  try {
    pk = dsa.getPublicKey(sk);
  } catch {
    throw damaged('it has a coefficient out of range');
  }
  if (!equalBytes(shake256(pk, { dkLen: 64 }), sk.subarray(64, 128)))
    throw damaged('the hash of its public key is wrong');
  if (!isConsistent(variant, sk, pk)) throw damaged('its t0 does not follow from its secrets');
  return pk;
}
