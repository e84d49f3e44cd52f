import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { decodeBase64, encodeBase64, encodeBase64Url } from '../../src/common/base64.js';

test('base64 agrees with Buffer', () => {
  const agrees = (bytes) => {
    const texts = ['base64', 'base64url'].map((form) => Buffer.from(bytes).toString(form));
    expect([encodeBase64(bytes), encodeBase64Url(bytes)]).toEqual(texts);
    for (const text of texts) expect(Buffer.from(bytes).equals(decodeBase64(text))).toBe(true);
  };
  fc.assert(fc.property(fc.uint8Array(), agrees));
  for (const length of [3072, 3073, 4097, 10_000]) agrees(Uint8Array.from({ length }, (_, i) => i * i + (i >> 8)));
});

test('only a last digit without spare bits is taken', () => {
  for (const start of ['', 'A', 'AA', 'AAA']) {
    for (let code = 0; code < 256; code++) {
      const text = start + String.fromCharCode(code);
      if (/[=_-]/.test(text)) continue;
      const isExact = Buffer.from(text, 'base64').toString('base64').replaceAll('=', '') === text;
      expect([text, decodeBase64(text) !== undefined]).toEqual([text, isExact]);
    }
  }
});

test.each(['AA AA', 'AAAA\n', 'AA==AAAA', 'A===', 'AAA€'])('%j is refused', (text) => {
  expect(decodeBase64(text)).toBeUndefined();
});
