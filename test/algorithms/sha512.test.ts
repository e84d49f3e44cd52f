import { createHash } from 'node:crypto';
import { expect, jest, test } from '@jest/globals';
import { Digest } from 'evpkit';
import fc from 'fast-check';
import { ShaLoops } from '../../src/math/wasm/sha-loops.js';
import { hex } from '../support/values.js';

const DATA = createHash('shake256', { outputLength: 3_000_000 }).digest();
const expected = (data) => createHash('sha512').update(data).digest('hex');

test('SHA-512 agrees with node:crypto however a long message is cut, once its blocks go to WebAssembly', () => {
  const sha512 = Digest.fetch('SHA512');
  expect(hex(sha512.digest(DATA))).toBe(expected(DATA));

  const absorb = jest.spyOn(ShaLoops.prototype, 'absorb');
  const length = fc.oneof(fc.nat(700), fc.nat(40_000), fc.constantFrom(128, 511, 512, 16_384, 16_512));
  fc.assert(
    fc.property(fc.array(length, { maxLength: 6 }), (lengths) => {
      let [stream, end] = [sha512.create(), 0];
      for (const length of lengths) stream = stream.update(DATA.subarray(end, (end += length))).dup();
      expect(hex(stream.final())).toBe(expected(DATA.subarray(0, end)));
    }),
    { seed: 1, numRuns: 200 },
  );
  expect(absorb).toHaveBeenCalled();
});
