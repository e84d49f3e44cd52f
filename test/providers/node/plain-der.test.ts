import { expect, test } from '@jest/globals';
import { DER } from '@noble/curves/abstract/weierstrass.js';
import { p256, p521 } from '@noble/curves/nist.js';
import fc from 'fast-check';
import { isPlainDer } from '../../../src/providers/node/plain-der.js';
import { hex, unhex } from '../../support/values.js';

const encode = (r, s) => unhex(DER.hexFromSig({ r, s }));

test.each([p256, p521].map(({ Point }) => Point.Fn.ORDER))('only strict DER of numbers in range is plain', (order) => {
  const isRight = (bytes) => {
    try {
      const { r, s } = DER.toSig(bytes);
      return [r, s].every((value) => value > 0n && value < order) && hex(encode(r, s)) === hex(bytes);
    } catch {
      return false;
    }
  };
  expect(isPlainDer(encode(order / 3n, (order / 4n) * 3n), order)).toBe(true);
  const scalar = fc.oneof(fc.bigInt(0n, 2n * order), fc.constantFrom(0n, order - 1n, order, order >> 1n));
  const edit = fc.tuple(
    fc.oneof(fc.nat(6), fc.nat(140)),
    fc.nat(1),
    fc.array(fc.constantFrom(0, 2, 0x20, 0x21, 0x81, 0xff), { maxLength: 1 }),
  );
  fc.assert(
    fc.property(scalar, scalar, fc.array(edit, { maxLength: 2 }), (r, s, edits) => {
      const bytes = [...encode(r, s)];
      for (const [at, removed, added] of edits) bytes.splice(at, removed, ...added);
      return !isPlainDer(Uint8Array.from(bytes), order) || isRight(Uint8Array.from(bytes));
    }),
    { numRuns: 2000 },
  );
});
