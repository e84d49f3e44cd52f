// The signatures of ANSI X9.31. Of a value and its negative modulo n, the smaller is sent.
import { bigIntToBytes, bytesToBigInt } from '../../../common/bytes.js';
import { EvpError } from '../../../common/errors.js';
import type { DigestMethod } from '../../../core/dispatch/core.js';

const HASH_IDS = { SHA1: 0x33, 'SHA2-256': 0x34, 'SHA2-512': 0x35, 'SHA2-384': 0x36 };

/** 6B BB … BA || digest || hash id || CC, or `undefined` if `length` is too short. */
export function encodeX931(
  length: number,
  method: DigestMethod | undefined,
  digest: Uint8Array,
): Uint8Array | undefined {
  const id = Object.entries(HASH_IDS).find(([name]) => method?.isA(name))?.[1];
  if (id === undefined)
    throw new EvpError('ERR_INVALID_PARAM', `X9.31 needs "digest" to be one of ${Object.keys(HASH_IDS).join(', ')}`);
  const start = length - digest.length - 2;
  if (start < 1) return undefined;
  // The header is counted in half bytes: a 6, any number of Bs, and an A.
  const block = new Uint8Array(length).fill(0xbb);
  block[0] ^= 0xd0;
  block[start - 1] ^= 0x01;
  block.set([...digest, id, 0xcc], start);
  return block;
}

/** The smaller of a public `value` and n - value. */
export function smallerSign(value: Uint8Array, n: bigint): Uint8Array {
  const number = bytesToBigInt(value);
  return 2n * number < n ? value : bigIntToBytes(n - number, value.length);
}

/** Whichever of a public `value` and n - value ends as a block does. n is odd, so only one can. */
export function x931Block(value: Uint8Array, n: bigint): Uint8Array {
  return value.at(-1) === 0xcc ? value : bigIntToBytes(n - bytesToBigInt(value), value.length);
}
