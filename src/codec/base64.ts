import { base64nopad } from '@scure/base';
import { replaceEach } from './pasted-text.js';

/** The bytes of base64 or base64url, padded or not, or `undefined` if `text` is neither. */
export function decodeBase64(text: string): Uint8Array | undefined {
  const end = text.length - (text.endsWith('==') ? 2 : Number(text.endsWith('=')));
  try {
    return base64nopad.decode(replaceEach(text.slice(0, end), /[-_]/g, (digit) => (digit === '-' ? '+' : '/')));
  } catch {
    // The library's message would show a character of what may be a secret.
    return undefined;
  }
}
