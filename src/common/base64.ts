// RFC 4648, on the platform's `atob` and `btoa`.
import type { Bytes } from './bytes.js';
import { utf8ToBytes } from './unicode.js';

/** A call takes only so many arguments. */
const BYTES_AT_ONCE = 4096;

/** `bytes` in base64, padded. */
export function encodeBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += BYTES_AT_ONCE) {
    // A view of a small array costs twice what all the rest does.
    const piece = bytes.length > BYTES_AT_ONCE ? bytes.subarray(start, start + BYTES_AT_ONCE) : bytes;
    binary += String.fromCharCode.apply(null, piece as unknown as number[]);
  }
  return btoa(binary);
}

/** `bytes` in base64url, without padding. */
export function encodeBase64Url(bytes: Uint8Array): string {
  return urlSafe(encodeBase64(bytes));
}

/** The UTF-8 of `text` in base64url, without padding. */
export function textToBase64Url(text: string): string {
  // ASCII is its own UTF-8, and needs no bytes to be made.
  return /[^\0-\x7f]/.test(text) ? encodeBase64Url(utf8ToBytes(text)) : urlSafe(btoa(text));
}

function urlSafe(base64: string): string {
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** What the last digit may be, by the number of digits modulo 4. */
const LAST_DIGITS = [/^/, /$./, /[AQgw]/, /[AEIMQUYcgkosw048]/];

/** The bytes of base64 or base64url, padded or not, or `undefined` if `text` is neither. */
export function decodeBase64(text: string): Bytes | undefined {
  const digits = text.slice(0, text.length - (text.endsWith('==') ? 2 : Number(text.endsWith('='))));
  // `atob` would skip white space, and ignore bits that are left over in the last digit.
  if (/[^\w+/-]/.test(digits) || !LAST_DIGITS[digits.length % 4].test(digits.slice(-1))) return undefined;
  const bytes = new Uint8Array((3 * digits.length) >> 2);
  // In pieces, since a replacement keeps every match in memory.
  for (let start = 0, at = 0; start < digits.length; start += BYTES_AT_ONCE) {
    const binary = atob(
      digits
        .slice(start, start + BYTES_AT_ONCE)
        .replaceAll('-', '+')
        .replaceAll('_', '/'),
    );
    for (let i = 0; i < binary.length; i++) bytes[at++] = binary.charCodeAt(i);
  }
  return bytes;
}
