import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { berToDer } from '../../src/codec/ber.js';
import { outline } from '../../src/codec/der-outline.js';
import { DerReader } from '../../src/codec/der-reader.js';
import * as der from '../../src/codec/der-writer.js';
import { expectError, hex, unhex } from '../support/values.js';

const read = (digits, method) => DerReader.parse(unhex(digits), 'it', (reader) => reader[method]('it'));

describe('DER', () => {
  test.each([
    ['integer', 0n, '020100'],
    ['integer', 128n, '02020080'],
    // X.690, 8.19.5.
    ['oid', '2.999.3', '0603883703'],
    ['oid', '1.2.840.10045.2.1', '06072a8648ce3d0201'],
  ])('the %s %s is %s', (method, value, digits) => {
    expect([hex(der[method](value)), read(digits, method)]).toEqual([digits, value]);
  });

  test('an integer of any size survives a round trip', () => {
    fc.assert(fc.property(fc.bigInt(0n, 1n << 3000n), (value) => read(hex(der.integer(value)), 'integer') === value));
  });

  test.each([
    ['integer', '0200', /empty/],
    ['integer', '020180', /negative/],
    ['integer', '02020001', /leading zero/],
    ['integer', '02810101', /shortest form/],
    ['integer', '02010100', /byte 3: expected the end/],
    ['oid', '06028001', /malformed/],
    ['bitString', '030201fe', /whole number/],
    ['element', '308005000000', /indefinite/],
    ['element', '30020405', /byte 2: .*cut short/],
  ])('%s refuses %s', (method, digits, message) => {
    expectError(() => read(digits, method), 'ERR_DECODE_FAILED', message);
  });

  test('an outline names the fields one level deep', () => {
    expect(outline(unhex('300d020101300205000400a0020500'))).toBe('{int seq octets [0]}');
  });
});

describe('BER', () => {
  test.each([
    ['30800201010000', '3003020101'],
    ['3082000402810101', '3003020101'],
    ['2480040101248004010200000401030000', '0403010203'],
    ['3080a08004010100000000', '3005a003040101'],
  ])('%s becomes %s', (ber, expected) => {
    expect(hex(berToDer(unhex(ber)))).toBe(expected);
  });

  test.each(['3080020101', '04800000', '3003020501', '3004308005000000'])('%s is refused', (ber) => {
    expectError(() => berToDer(unhex(ber)), 'ERR_DECODE_FAILED');
  });
});
