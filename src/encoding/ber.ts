import { EvpError } from '../common/errors.js';
import { enforceLimit, LIMITS } from '../common/limits.js';
import { CONSTRUCTED, Tag } from './der-tags.js';
import { lengthOctets } from './der-writer.js';

const INDEFINITE = 0x80;

/**
 * The first element of `ber`, with the framing that `DerReader` takes: every length definite and in its shortest
 * form, and every OCTET STRING in one piece (X.690, 10.1 and 10.2). PKCS#12 files are BER. `rest` is what follows it.
 */
export function berToDer(ber: Uint8Array): { der: Uint8Array; rest: Uint8Array } {
  // One buffer serves all the elements, of which a stranger may send millions. Only one of 64 KiB or more can grow,
  // by a byte or two when its length becomes definite, and at most 33 of those overlap.
  const der = new Uint8Array(ber.length + (ber.length >> 9));
  let [position, size] = [0, 0];
  const fail = (reason: string): EvpError =>
    new EvpError('ERR_DECODE_FAILED', `Bad BER at byte ${position}: ${reason}`);

  function nextByte(limit: number): number {
    if (position >= limit) throw fail('the element is cut short');
    return ber[position++];
  }

  /** `undefined` for the indefinite form. */
  function readLength(limit: number): number | undefined {
    const form = nextByte(limit);
    if (form === INDEFINITE) return undefined;
    let length = form < INDEFINITE ? form : 0;
    for (let digits = form - INDEFINITE; digits > 0; digits--) length = length * 256 + nextByte(limit);
    if (length > limit - position) throw fail('the element is cut short');
    return length;
  }

  /** Consumes an element, and writes its contents alone. Returns the tag that they have in DER. */
  function copyContents(limit: number, depth: number): number {
    enforceLimit('depth of DER nesting', depth, LIMITS.derDepth);
    const tag = nextByte(limit);
    if ((tag & 0x1f) === 0x1f) throw fail('the element has a tag of several bytes');
    const length = readLength(limit);
    const end = length === undefined ? limit : position + length;
    if (!(tag & CONSTRUCTED)) {
      if (length === undefined) throw fail('a primitive element has an indefinite length');
      while (position < end) der[size++] = ber[position++];
      return tag;
    }
    const isString = tag === (Tag.octetString | CONSTRUCTED);
    while (length === undefined ? ber[position] !== 0 || ber[position + 1] !== 0 : position < end) {
      if (!isString) copyElement(end, depth + 1);
      else if (copyContents(end, depth + 1) !== Tag.octetString) throw fail('a piece of an OCTET STRING is not one');
    }
    if (length === undefined && (position += 2) > limit) throw fail('the element is cut short');
    return isString ? Tag.octetString : tag;
  }

  function copyElement(limit: number, depth: number): void {
    const start = (size += 2);
    der[start - 2] = copyContents(limit, depth);
    const octets = lengthOctets(size - start);
    if (octets.length > 1) der.copyWithin(start + octets.length - 1, start, size);
    octets.forEach((octet, index) => (der[start - 1 + index] = octet));
    size += octets.length - 1;
  }

  copyElement(ber.length, 0);
  return { der: der.subarray(0, size), rest: ber.subarray(position) };
}
