// ECDSA, by SEC 1 v2, 4.1. The key and the nonce stay in bytes and limbs; only r and s, which are public, meet BigInt.
import { bigIntToBytes, bytesToBigInt, wipe } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import type { SignaturePair } from '../encoding/dss-signature.js';
import type { Nonces } from '../math/nonces.js';
import type { Coordinates } from './arithmetic.js';
import type { Curve } from './curve.js';

/** On a sound curve a second nonce is all but never needed. */
const TRIES = 64;

/** The part of a signature that does not depend on the message. */
export interface Commitment {
  readonly r: bigint;
  readonly inverseK: Uint8Array;
}

/** 4.1.3, steps 1 to 3. Takes a nonce in range, and wipes it. Gives `undefined` if r is 0. */
export function commit(curve: Curve, k: Uint8Array): Commitment | undefined {
  const inverseK = curve.scalars.invert(k);
  const point = curve.points.multiplyGenerator(k);
  wipe(k);
  const r = point ? bytesToBigInt(point.x) % curve.range.order : 0n;
  return r === 0n ? undefined : { r, inverseK };
}

/** 4.1.3, steps 5 and 6. Wipes the commitment. Gives `undefined` if s is 0. */
export function respond(
  curve: Curve,
  d: Uint8Array,
  digest: Uint8Array,
  { r, inverseK }: Commitment,
): SignaturePair | undefined {
  const s = bytesToBigInt(curve.scalars.signature(inverseK, curve.range.truncate(digest), bigIntToBytes(r), d));
  wipe(inverseK);
  return s === 0n ? undefined : { r, s };
}

/** Draws nonces until `use` accepts one, and wipes their source. */
export function withNonce<Result>(
  curve: Curve,
  nonces: Nonces,
  use: (commitment: Commitment) => Result | undefined,
): Result {
  try {
    for (let attempt = 0; attempt < TRIES; attempt++) {
      const commitment = commit(curve, curve.range.sample(nonces.next));
      const result = commitment && use(commitment);
      if (result) return result;
    }
  } finally {
    nonces.wipe();
  }
  throw new EvpError('ERR_INVALID_KEY', 'No nonce gives a signature on this curve. Check its parameters');
}

export function verify(curve: Curve, publicKey: Coordinates, digest: Uint8Array, pair: SignaturePair): boolean {
  return noncePoint(curve, publicKey, digest, pair) !== undefined;
}

/** The point R that a right signature was made with, as verification finds it. `undefined` for a wrong one. */
export function noncePoint(
  curve: Curve,
  publicKey: Coordinates,
  digest: Uint8Array,
  { r, s }: SignaturePair,
): Coordinates | undefined {
  const { range, scalars } = curve;
  // 4.1.4, step 1: r and s lie in [1, n-1].
  if (r < 1n || s < 1n || r >= range.order || s >= range.order) return undefined;
  // Steps 3 to 5.
  const [u1, u2] = scalars.quotients(bigIntToBytes(s), range.truncate(digest), bigIntToBytes(r));
  const point = curve.points.sumOfMultiples([{ scalar: u2, point: publicKey }], u1);
  // Steps 6 to 8.
  return point && bytesToBigInt(point.x) % range.order === r ? point : undefined;
}
