import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { DerReader } from '../../src/encoding/der-reader.js';
import * as der from '../../src/encoding/der-writer.js';
import { expectError, hex, unhex } from '../support/values.js';

const read = (digits, method) => DerReader.parse(unhex(digits), 'the input', (reader) => reader[method]('the field'));

test("X.690's examples are written as it gives them", () => {
  expect(hex(der.oid('2.999.3'))).toBe('0603883703');
  expect(read('0603883703', 'oid')).toBe('2.999.3');
  expect(hex(der.octetString(new Uint8Array(201)).subarray(0, 3))).toBe('0481c9');
  expect([0, 127, 128].map((value) => hex(der.integer(value)))).toEqual(['020100', '02017f', '02020080']);
});

test('what is written reads back', () => {
  fc.assert(
    fc.property(
      fc.bigInt({ min: 0n, max: 2n ** 1100n }),
      fc.uint8Array({ maxLength: 300, size: 'max' }),
      (value, bytes) => {
        const encoded = der.sequence(der.integer(value), undefined, der.bitString(bytes));
        const fields = DerReader.parse(encoded, 'all', (outer) =>
          outer.sequence('pair', (pair) => [pair.integer('a'), pair.bitString('b')]),
        );
        expect(fields).toEqual([value, bytes]);
      },
    ),
  );
});

test.each([
  ['0200', 'integer', /empty/],
  ['02020001', 'integer', /leading zero/],
  ['020180', 'integer', /negative/],
  ['02810101', 'integer', /shortest/],
  ['0280010000', 'integer', /indefinite/],
  ['020201', 'integer', /cut short/],
  ['02010100', 'integer', /byte 3: .*end/],
  ['040101', 'integer', /INTEGER.*field.*OCTET STRING/],
  ['06028001', 'oid', /malformed/],
  ['060181', 'oid', /malformed/],
  ['03020100', 'bitString', /whole number/],
])('%s is refused as %s', (digits, method, reason) => {
  expectError(() => read(digits, method), 'ERR_DECODE_FAILED', reason);
});

test('nesting stops at 32 levels', () => {
  const nest = (depth) => (depth === 0 ? der.nullValue() : der.sequence(nest(depth - 1)));
  const depthOf = (reader) =>
    reader.peek() === 0x30 ? 1 + reader.sequence('level', depthOf) : (reader.null('core'), 0);
  expect(DerReader.parse(nest(32), 'all', depthOf)).toBe(32);
  expectError(() => DerReader.parse(nest(33), 'all', depthOf), 'ERR_LIMIT_EXCEEDED');
});
