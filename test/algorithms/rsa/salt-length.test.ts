import { expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { integer, oid, sequence, tlv } from '../../fuzz/der.js';
import { unhex } from '../../support/values.js';

test.each(['00', '7f', '0080', 'ff', '80', 'ff7f'])(
  'the salt length %s of an RSA-PSS key is written as it was read',
  (digits) => {
    const algorithm = sequence(oid('1.2.840.113549.1.1.10'), sequence(tlv(0xa2, tlv(2, unhex(digits)))));
    const spki = sequence(algorithm, tlv(3, Buffer.of(0), sequence(integer(2n ** 2047n + 1n), integer(65_537))));
    expect(PKey.decode(spki).encode({ format: 'der' })).toEqual(spki);
  },
);
