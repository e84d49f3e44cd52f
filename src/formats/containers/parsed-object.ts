import { isBytes } from '../../common/bytes.js';
import { enforceLimit, LIMITS } from '../../common/limits.js';
import { utf8ToBytes } from '../../common/unicode.js';
import type { DecoderDispatch } from '../../core/dispatch/key-files.js';

/** A service account has a dozen. The limit ends the search of an object that holds itself. */
const MOST_MEMBERS = 4096;

/** Finds the PEM in an object that is no JWK, such as a Google service account that `JSON.parse` has read. */
export const parsedObjectDecoder: DecoderDispatch = {
  decode({ data }, { repair }) {
    if (isBytes(data) || 'kty' in data || Array.isArray((data as { keys?: unknown }).keys)) return undefined;
    const values: unknown[] = [data];
    const texts: string[] = [];
    let size = 0;
    for (const value of values) {
      if (typeof value === 'string') {
        enforceLimit('size of the object, in characters,', (size += value.length), LIMITS.fileBytes);
        if (value.includes('-----BEGIN ')) texts.push(value.trim());
      } else if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)) {
        const members: unknown[] = Object.values(value);
        enforceLimit('number of members in the object', values.length + members.length, MOST_MEMBERS);
        values.push(...members);
      }
    }
    if (texts.length === 0) return undefined;
    repair('in-object', 'it is an object, of which a member holds PEM');
    return { data: utf8ToBytes(texts.join('\n')), input: 'pem' };
  },
};
