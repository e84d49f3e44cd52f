// Text to bytes and back. Jest's jsdom has neither TextEncoder nor TextDecoder, so only this file names them.
/* eslint-disable no-restricted-globals */
import { type Bytes, equalBytes, localBytes, wipe } from './bytes.js';

const REPLACEMENT = '\ufffd';

let encoder: TextEncoder | undefined;
let utf8: TextDecoder | undefined;

function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, REPLACEMENT);
}

/** The UTF-8 of `text`. A lone surrogate becomes U+FFFD. */
export function utf8ToBytes(text: string): Bytes {
  // Under Jest the encoder is another realm's.
  if (typeof TextEncoder === 'function') return localBytes((encoder ??= new TextEncoder()).encode(text)) as Bytes;
  const octets = encodeURIComponent(wellFormed(text)).match(/%..|./g) ?? [];
  return Uint8Array.from(octets, (octet) => (octet.length > 1 ? parseInt(octet.slice(1), 16) : octet.charCodeAt(0)));
}

/** Reads UTF-8, and keeps a byte-order mark. Bytes that are not UTF-8 become U+FFFD. */
export function utf8ToText(bytes: Uint8Array): string {
  if (typeof TextDecoder === 'function') return (utf8 ??= new TextDecoder('utf-8', { ignoreBOM: true })).decode(bytes);
  let text = '';
  for (let at = 0; at < bytes.length;) {
    // The Unicode Standard, table 3-7. The longest start of a well-formed sequence becomes one U+FFFD.
    const lead = bytes[at++];
    let missing = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    if (missing === 0) {
      text += lead < 0x80 ? String.fromCharCode(lead) : REPLACEMENT;
      continue;
    }
    let point = lead & (0x3f >> missing);
    let least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    for (; missing > 0 && bytes[at] >= least && bytes[at] <= most; missing--) {
      point = (point << 6) | (bytes[at++] & 0x3f);
      [least, most] = [0x80, 0xbf];
    }
    text += missing === 0 ? String.fromCodePoint(point) : REPLACEMENT;
  }
  return text;
}

/** As `utf8ToText`, but `undefined` if the bytes are not UTF-8. */
export function strictUtf8ToText(bytes: Uint8Array): string | undefined {
  const text = utf8ToText(bytes);
  const again = utf8ToBytes(text);
  const isExact = equalBytes(again, bytes);
  wipe(again);
  return isExact ? text : undefined;
}

/** Reads UTF-16, and keeps a byte-order mark. A lone surrogate or a last odd byte becomes U+FFFD. */
export function utf16ToText(bytes: Uint8Array, encoding: 'utf-16le' | 'utf-16be'): string {
  if (typeof TextDecoder === 'function') return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const high = Number(encoding === 'utf-16le');
  let text = '';
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    text += String.fromCharCode((bytes[at + high] << 8) | bytes[at + 1 - high]);
  }
  return wellFormed(bytes.length % 2 === 0 ? text : text.replace(/[\ud800-\udbff]$/, '') + REPLACEMENT);
}

/** Reads a legacy encoding by its name in the Encoding Standard, or gives `undefined` if the platform lacks it. */
export function legacyToText(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    // Unless it streams, Node 20 reads windows-1252 as Latin-1.
    return new TextDecoder(encoding).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}
