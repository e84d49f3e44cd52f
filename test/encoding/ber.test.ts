import { expect, test } from '@jest/globals';
import { berToDer } from '../../src/encoding/ber.js';
import { octets, sequence } from '../fuzz/der.js';
import { expectError, hex, unhex } from '../support/values.js';

test.each([
  ['an indefinite length', '308005000000', '30020500'],
  ['a length that is not in its shortest form', '308200040481010a', '300304010a'],
  ['a string in pieces, and pieces in pieces', '248004010a240604010b04010c0000', '04030a0b0c'],
  ['an empty string in no pieces', '2400', '0400'],
])('%s becomes DER', (_what, ber, der) => {
  const converted = berToDer(unhex(`${ber}ff`));
  expect([hex(converted.der), hex(converted.rest)]).toEqual([der, 'ff']);
});

test.each([127, 128, 255, 256, 65_530, 65_536])('lengths grow where they must, around %i bytes', (size) => {
  const string = octets(Buffer.alloc(size, 'abc'));
  const levels = Array.from({ length: 32 });
  const ber = Buffer.concat([Buffer.alloc(64, '3080', 'hex'), string, Buffer.alloc(64)]);
  expect(berToDer(ber).der).toEqual(levels.reduce((inner) => sequence(inner), string));
});

test.each([
  ['2403020101', /piece/],
  ['30041f810100', /several bytes/],
  ['04800000', /primitive.*indefinite/],
  ['30800500', /cut short/],
  ['300330800000', /cut short/],
  ['3088ffffffffffffffff', /cut short/],
])('%s is refused', (ber, message) => {
  expectError(() => berToDer(unhex(ber)), 'ERR_DECODE_FAILED', message);
});
