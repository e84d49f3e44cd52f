import { EvpError } from '../common/errors.js';
import { enforceLimit } from '../common/limits.js';
import { utf8ToText } from '../common/unicode.js';

/** A key has a dozen. The limit bounds the nesting too. */
const MOST_ITEMS = 256;

const SIMPLE = [false, true, null, undefined];

/** The one item that `bytes` hold, in as much of RFC 8949 as keys use: no tags, floats or indefinite lengths. */
export function readCbor(bytes: Uint8Array): unknown {
  let [position, items] = [0, 0];
  const fail = (reason: string): EvpError =>
    new EvpError('ERR_DECODE_FAILED', `Bad CBOR at byte ${position}: ${reason}`);

  function take(length: number): Uint8Array {
    if (length > bytes.length - position) throw fail('the item is cut short');
    return bytes.subarray(position, (position += length));
  }

  function item(): unknown {
    enforceLimit('number of items in the CBOR', ++items, MOST_ITEMS);
    const [head] = take(1);
    const [major, minor] = [head >> 5, head & 0x1f];
    if (major === 7 && minor >= 20 && minor < 24) return SIMPLE[minor - 20];
    if (major > 5 || minor > 27) throw fail('expected an integer, a string, an array or a map, of definite length');
    const value = minor < 24 ? minor : take(2 ** (minor - 24)).reduce((sum, byte) => sum * 256 + byte, 0);
    if (major < 2) return major === 0 ? value : -1 - value;
    if (major < 4) return major === 2 ? take(value) : utf8ToText(take(value));
    if (value > bytes.length - position) throw fail('the item is cut short');
    if (major === 4) return Array.from({ length: value }, item);
    const map = new Map(Array.from({ length: value }, () => [item(), item()]));
    if (map.size < value) throw fail('the map has a label twice');
    return map;
  }

  const value = item();
  if (position < bytes.length) throw fail('expected the end, found more');
  return value;
}

/** Whether `bytes` start with a small map whose first label is a small integer, as a COSE key does and no text. */
export function startsLikeCose([head, label]: Uint8Array): boolean {
  return head >= 0xa2 && head <= 0xb0 && ((label >= 1 && label <= 5) || (label >= 0x20 && label <= 0x28));
}
