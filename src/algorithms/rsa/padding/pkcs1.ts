// The paddings of PKCS#1 v1.5. Nothing here parses one: a verifier makes the block anew, and compares.
import { wipe } from '../../../common/bytes.js';
import { EvpError } from '../../../common/errors.js';
import type { RandomSource } from '../../../common/random.js';
import type { DigestMethod } from '../../../core/dispatch/core.js';
import { octetString, sequence } from '../../../encoding/der-writer.js';
import { digestId, writeDigestId } from '../digest-ids.js';

/** Three fixed bytes, and at least eight of filler. */
export const PKCS1_OVERHEAD = 11;

/** 0 || type || filler || 0 || payload */
function frame(length: number, type: 1 | 2, payload: Uint8Array): Uint8Array {
  const block = new Uint8Array(length).fill(0xff, 2, length - payload.length - 1);
  block[1] = type;
  block.set(payload, length - payload.length);
  return block;
}

/** DigestInfo ::= SEQUENCE { digestAlgorithm AlgorithmIdentifier, digest OCTET STRING } */
export function digestInfo(names: readonly string[], digest: Uint8Array): Uint8Array {
  return sequence(writeDigestId(digestId(names)), octetString(digest));
}

/**
 * EMSA-PKCS1-v1_5 (RFC 8017, 9.2), or `undefined` if `length` is too short. Without a method the digest goes in bare,
 * as does the MD5-SHA1 of TLS 1.1 (RFC 4346, 4.7).
 */
export function encodePkcs1Signature(
  length: number,
  method: DigestMethod | undefined,
  digest: Uint8Array,
): Uint8Array | undefined {
  const payload = method && !method.isA('MD5-SHA1') ? digestInfo(method.names, digest) : digest;
  return payload.length + PKCS1_OVERHEAD > length ? undefined : frame(length, 1, payload);
}

/** EME-PKCS1-v1_5 (RFC 8017, 7.2.1). The message must leave room for the overhead. */
export function encodePkcs1Message(length: number, message: Uint8Array, random: RandomSource): Uint8Array {
  const count = length - message.length - 3;
  // One byte in 256 is a zero, and is dropped.
  const drawn = random(2 * count + 32);
  const filler = drawn.filter((byte) => byte !== 0);
  if (filler.length < count) throw new EvpError('ERR_PROVIDER_FAILED', 'The source of random bytes gives zeros');
  const block = frame(length, 2, message);
  block.set(filler.subarray(0, count), 2);
  wipe(drawn, filler);
  return block;
}
