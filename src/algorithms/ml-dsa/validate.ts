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
  const next = (bits: number): Int32Array => {
    const polynomial = new Int32Array(N);
    for (let i = 0; i < N; i++, position += bits) {
      const index = position >> 3;
      const window = bytes[index] | (bytes[index + 1] << 8) | (bytes[index + 2] << 16);
      polynomial[i] = (window >> (position & 7)) & ((1 << bits) - 1);
    }
    return polynomial;
  };
  return (count, bits) => Array.from({ length: count }, () => next(bits));
}

/** An integer below 2^53 modulo q, within q/2 of 0. */
const reduce = (value: number): number => value - Q * Math.round(value / Q);

/** Appendix B: the powers of ζ, in bit-reversed order. */
function zetas(): Int32Array {
  const powers = new Int32Array(N);
  for (let i = 0, power = 1; i < N; i++, power = reduce(power * ZETA)) {
    let reversed = 0;
    for (let bit = 0; bit < 8; bit++) reversed |= ((i >> bit) & 1) << (7 - bit);
    powers[reversed] = power;
  }
  return powers;
}

/** Algorithm 41, in place. The sums are left unreduced, so a coefficient may grow by 4q. */
function ntt(w: Int32Array, powers: Int32Array): void {
  for (let length = N / 2, m = 1; length >= 1; length >>= 1) {
    for (let start = 0; start < N; start += 2 * length, m++) {
      for (let j = start; j < start + length; j++) {
        const t = reduce(powers[m] * w[j + length]);
        w[j + length] = w[j] - t;
        w[j] += t;
      }
    }
  }
}

/** Adds `factor` times an entry of the matrix A, which is drawn as its NTT: algorithms 30 and 32. */
function addProduct(sum: Int32Array, factor: Int32Array, rho: Uint8Array, row: number, column: number): void {
  const stream = shake128.create().update(rho).update(Uint8Array.of(column, row));
  const block = new Uint8Array(shake128.blockLen);
  for (let i = 0, at = 0; i < N; at = (at + 3) % block.length) {
    if (at === 0) stream.xofInto(block);
    const value = block[at] | (block[at + 1] << 8) | ((block[at + 2] & 0x7f) << 16);
    if (value >= Q) continue;
    sum[i] = reduce(sum[i] + value * factor[i]);
    i++;
  }
}

/** Whether A·s1 + s2 = t1·2^d + t0 (algorithm 6, steps 5 and 6), compared at each point of the NTT. */
function isConsistent({ k, l, eta }: MlDsaVariant, sk: Uint8Array, pk: Uint8Array): boolean {
  const fromPrivate = unpacker(sk.subarray(128));
  const [s1, s2, t0] = [fromPrivate(l, secretBits(eta)), fromPrivate(k, secretBits(eta)), fromPrivate(k, D)];
  const t1 = unpacker(pk.subarray(32))(k, 23 - D);
  const powers = zetas();
  // Algorithm 24 stores eta - s, and 2^(d-1) - t0.
  for (const s of [...s1, ...s2]) for (let i = 0; i < N; i++) s[i] = eta - s[i];
  for (const s of s1) ntt(s, powers);
  const holds = s2.map((rest, row) => {
    for (let i = 0; i < N; i++) rest[i] -= (t1[row][i] << D) + (1 << (D - 1)) - t0[row][i];
    ntt(rest, powers);
    s1.forEach((factor, column) => addProduct(rest, factor, pk.subarray(0, 32), row, column));
    return rest.every((value) => value === 0);
  });
  for (const secret of [...s1, ...s2, ...t0]) secret.fill(0);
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
