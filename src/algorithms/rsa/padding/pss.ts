// EMSA-PSS (RFC 8017, 9.1). A block is as long as the modulus, and has one bit fewer in use.
import { equalBytes } from '../../../common/bytes.js';
import type { DigestMethod } from '../../../core/dispatch/core.js';
import { applyMask } from './mgf1.js';

const TRAILER = 0xbc;

export interface PssScheme {
  readonly modulusBits: number;
  readonly method: DigestMethod;
  readonly maskMethod: DigestMethod;
}

/** Negative if the modulus is too short even for the digest. */
export function longestSalt(modulusBits: number, method: DigestMethod): number {
  return Math.ceil((modulusBits - 1) / 8) - method.size - 2;
}

/** Views of a block: DB and H. `usedBits` marks those of DB's first byte. */
function partsOf(
  block: Uint8Array,
  { modulusBits, method }: PssScheme,
): { data: Uint8Array; hash: Uint8Array; usedBits: number } {
  const start = block.length - Math.ceil((modulusBits - 1) / 8);
  const end = block.length - 1 - method.size;
  return { data: block.subarray(start, end), hash: block.subarray(end, -1), usedBits: 0xff >> ((1 - modulusBits) & 7) };
}

function saltedHash(method: DigestMethod, digest: Uint8Array, salt: Uint8Array): Uint8Array {
  return method.create().update(new Uint8Array(8)).update(digest).update(salt).final();
}

/** The salt must be no longer than `longestSalt`. */
export function encodePss(scheme: PssScheme, digest: Uint8Array, salt: Uint8Array): Uint8Array {
  const block = new Uint8Array(Math.ceil(scheme.modulusBits / 8));
  const { data, hash, usedBits } = partsOf(block, scheme);
  hash.set(saltedHash(scheme.method, digest, salt));
  data[data.length - salt.length - 1] = 1;
  data.set(salt, data.length - salt.length);
  applyMask(data, hash, scheme.maskMethod);
  data[0] &= usedBits;
  block[block.length - 1] = TRAILER;
  return block;
}

/** The length of the salt if `block` encodes `digest`, and otherwise `undefined`. It overwrites the block. */
export function verifyPss(scheme: PssScheme, digest: Uint8Array, block: Uint8Array): number | undefined {
  const { modulusBits, method, maskMethod } = scheme;
  if (longestSalt(modulusBits, method) < 0 || block.at(-1) !== TRAILER) return undefined;
  if (block[0] >> ((modulusBits - 1) & 7) !== 0) return undefined;
  const { data, hash, usedBits } = partsOf(block, scheme);
  applyMask(data, hash, maskMethod);
  data[0] &= usedBits;
  const separator = data.findIndex((byte) => byte !== 0);
  if (data[separator] !== 1) return undefined;
  const salt = data.subarray(separator + 1);
  return equalBytes(hash, saltedHash(method, digest, salt)) ? salt.length : undefined;
}
