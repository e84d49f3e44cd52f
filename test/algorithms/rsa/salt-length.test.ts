import { expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { integer, oid, sequence, tlv } from '../../fuzz/der.js';
import { expectError, unhex } from '../../support/values.js';

function spkiWith(digits) {
  const algorithm = sequence(oid('1.2.840.113549.1.1.10'), sequence(tlv(0xa2, tlv(2, unhex(digits)))));
  return sequence(algorithm, tlv(3, Buffer.of(0), sequence(integer(2n ** 2047n + 1n), integer(65_537))));
}

test.each(['00', '7f', '0080', '7fffffff'])(
  'the salt length %s of an RSA-PSS key is written as it was read',
  (digits) => {
    expect(PKey.decode(spkiWith(digits)).encode({ format: 'der' })).toEqual(spkiWith(digits));
  },
);

test.each([
  ['ff', -1],
  ['80', -128],
  ['ff7f', -129],
])('the negative salt length %s is read, and never written', (digits, saltlen) => {
  const key = PKey.decode(spkiWith(digits));
  expect(key.getIntParam('saltlen')).toBe(saltlen);
  expectError(() => key.encode({ format: 'der' }), 'ERR_INVALID_KEY');
});

test('a salt length that could not be read back is not written', () => {
  const key = PKey.fromData('RSA-PSS', { n: 2n ** 2047n + 1n, e: 3, saltlen: 2 ** 31 });
  expectError(() => key.encode({ format: 'pem' }), 'ERR_INVALID_KEY');
});
