// A BIGNUM is a bigint, so only the conversions are needed.
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { expectBigInt, expectBytes, expectLength, expectString } from '../common/arguments.js';
import { bigIntToBytes, bitLength, bytesToBigInt, equalBytes, isBytes, wipe } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { queued } from './conventions.js';

function magnitude(a: bigint): bigint {
  return expectBigInt(a, 'BIGNUM') < 0n ? -a : a;
}

/** Reads big-endian bytes. */
export const BN_bin2bn = queued((s: Uint8Array): bigint => bytesToBigInt(expectBytes(s, 'buffer')));

/** The magnitude in as few big-endian bytes as it takes. */
export const BN_bn2bin = queued((a: bigint): Uint8Array => bigIntToBytes(magnitude(a)));

/** The magnitude in `tolen` big-endian bytes. Throws `ERR_INVALID_ARGUMENT` if it does not fit. */
export const BN_bn2binpad = queued((a: bigint, tolen: number): Uint8Array =>
  bigIntToBytes(magnitude(a), expectLength(tolen, 'length')),
);

/** Whole bytes in upper-case hex. */
export const BN_bn2hex = queued((a: bigint): string => {
  const digits = bytesToHex(BN_bn2bin(a)).toUpperCase() || '0';
  return a < 0n ? `-${digits}` : digits;
});

/** Reads hex digits after an optional minus sign. Throws `ERR_INVALID_ARGUMENT` for anything else. */
export const BN_hex2bn = queued((str: string): bigint => {
  const match = /^(-?)([0-9a-f]+)$/i.exec(expectString(str, 'number'));
  if (!match) throw new EvpError('ERR_INVALID_ARGUMENT', 'The number must be hex digits, with no 0x before them');
  return (match[1] ? -1n : 1n) * BigInt(`0x${match[2]}`);
});

/** The length of the magnitude in bits. */
export const BN_num_bits = queued((a: bigint): number => bitLength(magnitude(a)));

/** The length of the magnitude in bytes. */
export const BN_num_bytes = (a: bigint): number => Math.ceil(BN_num_bits(a) / 8);

/** Nothing: the garbage collector frees a `bigint`. */
export const BN_free: (a: bigint | null) => void = () => undefined;

/** Nothing: a `bigint` cannot be wiped. */
export const BN_clear_free = BN_free;

/** `new Uint8Array(num)` */
export const OPENSSL_zalloc = queued((num: number): Uint8Array => new Uint8Array(expectLength(num, 'length')));
/** `new Uint8Array(num)` */
export const OPENSSL_malloc = OPENSSL_zalloc;

/** 0 if the bytes are equal and 1 if not, in a time that depends on their lengths alone. */
export const CRYPTO_memcmp = queued((a: Uint8Array, b: Uint8Array): number =>
  equalBytes(expectBytes(a, 'buffer'), expectBytes(b, 'buffer')) ? 0 : 1,
);

/** Reads pairs of hex digits, with `sep` allowed between them. For none, `sep` is `'\0'` or empty. */
export const OPENSSL_hexstr2buf_ex = queued((str: string, sep: string): Uint8Array => {
  const runs = expectString(str, 'text').split(expectString(sep, 'separator') || '\0');
  if (runs.every((run) => run.length % 2 === 0 && !/[^0-9a-f]/i.test(run))) return hexToBytes(runs.join(''));
  throw new EvpError('ERR_INVALID_ARGUMENT', 'The text must be pairs of hex digits');
});

/** Reads pairs of hex digits, with colons allowed between them. */
export const OPENSSL_hexstr2buf = (str: string): Uint8Array => OPENSSL_hexstr2buf_ex(str, ':');

/** Nothing: the garbage collector frees bytes and strings. */
export const OPENSSL_free: (addr: Uint8Array | string | null) => void = () => undefined;

/** `bytes.fill(0)` */
export const OPENSSL_cleanse = queued((ptr: Uint8Array): void => wipe(expectBytes(ptr, 'buffer')));

/** `bytes.fill(0)` */
export const OPENSSL_clear_free = (str: Uint8Array | null): void => wipe(isBytes(str) ? str : undefined);
