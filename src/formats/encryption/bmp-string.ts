import { strictUtf8ToText } from '../../common/unicode.js';

/** A passphrase as PKCS#12 takes it: UTF-16BE with a terminator (RFC 7292, appendix B.1). */
export function toBmpString(passphrase: Uint8Array): Uint8Array {
  const text = strictUtf8ToText(passphrase);
  if (text === undefined) return widen(passphrase);
  const view = new DataView(new ArrayBuffer(2 * text.length + 2));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i));
  return new Uint8Array(view.buffer);
}

/** The same, taking each byte for a character, as OpenSSL did before 1.1.0 and does for what is not UTF-8. */
export function widen(passphrase: Uint8Array): Uint8Array {
  const wide = new Uint8Array(2 * passphrase.length + 2);
  passphrase.forEach((byte, index) => (wide[2 * index + 1] = byte));
  return wide;
}
