import { EvpError } from '../common/errors.js';
import { enforceLimit, LIMITS } from '../common/limits.js';
import { CONSTRUCTED, Tag } from './der-tags.js';
import { element } from './der-writer.js';

const INDEFINITE = 0x80;

/**
 * The first element of `ber`, with the framing that `DerReader` takes: every length definite and in its shortest
 * form, and every OCTET STRING in one piece (X.690, 10.1 and 10.2). PKCS#12 files are BER.
 */
export function berToDer(ber: Uint8Array): Uint8Array {
  let position = 0;
  const fail = (reason: string): EvpError =>
    new EvpError('ERR_DECODE_FAILED', `Bad BER at byte ${position}: ${reason}`);

  function take(count: number, limit: number): Uint8Array {
    if (count > limit - position) throw fail('the element is cut short');
    return ber.subarray(position, (position += count));
  }

  function next(limit: number, depth: number): { tag: number; contents: Uint8Array } {
    enforceLimit('depth of DER nesting', depth, LIMITS.derDepth);
    const [tag, form] = take(2, limit);
    const isIndefinite = form === INDEFINITE;
    const length = form < INDEFINITE ? form : take(form - INDEFINITE, limit).reduce((sum, byte) => sum * 256 + byte, 0);
    if (!(tag & CONSTRUCTED)) {
      if (isIndefinite) throw fail('a primitive element has an indefinite length');
      return { tag, contents: take(length, limit) };
    }
    if (length > limit - position) throw fail('the element is cut short');
    const end = isIndefinite ? limit : position + length;
    const isString = tag === (Tag.octetString | CONSTRUCTED);
    const parts: Uint8Array[] = [];
    while (isIndefinite ? ber[position] !== 0 || ber[position + 1] !== 0 : position < end) {
      const inner = next(end, depth + 1);
      parts.push(isString ? inner.contents : element(inner.tag, inner.contents));
    }
    if (isIndefinite) take(2, limit);
    return { tag: isString ? Tag.octetString : tag, contents: joinParts(parts) };
  }

  const { tag, contents } = next(ber.length, 0);
  return element(tag, contents);
}

/** `concatBytes` for more parts than a call can take as arguments. */
export function joinParts(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}
