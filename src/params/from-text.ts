import { hexToBytes } from '@noble/hashes/utils.js';
import { expectString } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import { quote } from '../common/text.js';
import { utf8ToBytes } from '../common/unicode.js';
import { convertValue, findByKey, unknownParam } from './convert.js';
import type { ParamDescriptor, TypedParam } from './types.js';

const HEX_PREFIX = 'hex';

/** Reads a parameter from text, by the rules of `OSSL_PARAM_allocate_from_text`. */
export function paramFromText(descriptors: readonly ParamDescriptor[], key: string, text: string): TypedParam {
  expectString(text, 'parameter text');
  const exact = findByKey(descriptors, expectString(key, 'parameter name'));
  const isHex = !exact && key.startsWith(HEX_PREFIX);
  const descriptor = isHex ? findByKey(descriptors, key.slice(HEX_PREFIX.length)) : exact;
  if (!descriptor) throw unknownParam(key, descriptors);
  return convertValue(descriptor, parse(descriptor, text, isHex));
}

function parse({ key, type }: ParamDescriptor, text: string, isHex: boolean): unknown {
  const malformed = (expected: string): EvpError =>
    new EvpError('ERR_INVALID_PARAM', `The text for the parameter ${quote(key)} must be ${expected}`);

  if (type === 'utf8-string') {
    if (isHex) throw malformed('plain: a string has no hex form');
    return text;
  }
  if (type === 'octet-string') {
    if (!isHex) return utf8ToBytes(text);
    const digits = text.replace(/(?<=[0-9a-f]{2}):/gi, '');
    if (digits.length % 2 !== 0 || /[^0-9a-f]/i.test(digits)) throw malformed('pairs of hex digits');
    return hexToBytes(digits);
  }
  const match = (isHex ? /^(-?)([0-9a-f]+)$/i : /^(-?)(0x[0-9a-f]+|[0-9]+)$/i).exec(text);
  if (!match) throw malformed(isHex ? 'a hex integer' : 'a decimal integer, or a hex one after 0x');
  const magnitude = BigInt(isHex ? `0x${match[2]}` : match[2]);
  return match[1] ? -magnitude : magnitude;
}
