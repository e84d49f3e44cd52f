import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { strictUtf8ToText, utf16ToText, utf8ToBytes, utf8ToText } from '../../src/common/unicode.js';

const { TextDecoder, TextEncoder } = globalThis;
const check = (arbitrary, holds) => fc.assert(fc.property(arbitrary, holds), { seed: 1, numRuns: 2000 });
// The bytes at which UTF-8 and UTF-16 change their rules.
const EDGES = [
  ...[0, 0x25, 0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbd, 0xbf, 0xc1, 0xc2],
  ...[0xd8, 0xdb, 0xdc, 0xdf, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5, 0xfe, 0xff],
];
const bytes = fc.array(fc.constantFrom(...EDGES)).map((list) => Uint8Array.from(list));
const text = fc.string({
  unit: fc.oneof(fc.constantFrom('%', '\n', '\ud800', '\udfff'), fc.string({ unit: 'binary' })),
});

describe('without TextEncoder and TextDecoder', () => {
  beforeAll(() => void Object.assign(globalThis, { TextDecoder: undefined, TextEncoder: undefined }));
  afterAll(() => void Object.assign(globalThis, { TextDecoder, TextEncoder }));

  test('text encodes as TextEncoder has it, and comes back', () => {
    check(text, (given) => {
      const encoded = utf8ToBytes(given);
      return Buffer.from(given).equals(encoded) && strictUtf8ToText(encoded) === Buffer.from(given).toString();
    });
  });

  test('any bytes decode as TextDecoder has them', () => {
    const theirs = (given, encoding) => new TextDecoder(encoding, { ignoreBOM: true }).decode(given);
    check(bytes, (given) => utf8ToText(given) === theirs(given, 'utf-8'));
    for (const encoding of ['utf-16le', 'utf-16be']) {
      check(bytes, (given) => utf16ToText(given, encoding) === theirs(given, encoding));
    }
  });

  test('strict decoding refuses what is not UTF-8', () => {
    for (const hex of ['c080', 'eda080', 'f09080', 'ff'])
      expect(strictUtf8ToText(Buffer.from(hex, 'hex'))).toBeUndefined();
  });
});
