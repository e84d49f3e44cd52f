import { expect, jest, test } from '@jest/globals';
import fc from 'fast-check';
import { manifest } from '../../scripts/entry-points.js';
import { BoundedCache } from '../../src/common/bounded-cache.js';
import { bigIntToBytes, bitLength, bytesToBigInt } from '../../src/common/bytes.js';
import { batchedRandom, systemRandom } from '../../src/common/random.js';
import { quote } from '../../src/common/text.js';
import { VERSION } from '../../src/common/version.js';
import { expectError, hex } from '../support/values.js';

test('integers and bytes convert both ways', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 80 }), (bytes) => {
      const value = BigInt(`0x0${hex(bytes)}`);
      expect(bytesToBigInt(bytes)).toBe(value);
      expect(bigIntToBytes(value, bytes.length)).toEqual(bytes);
      expect(bitLength(value)).toBe(value === 0n ? 0 : value.toString(2).length);
    }),
  );
  expectError(() => bigIntToBytes(256n, 1), 'ERR_INVALID_ARGUMENT');
  expectError(() => bigIntToBytes(-1n), 'ERR_INVALID_ARGUMENT');
});

test('a cache stays within its capacity, and keeps what is in use', () => {
  const cache = new BoundedCache(4);
  const favourite = cache.get('favourite', () => ({}));
  for (let i = 0; i < 100; i++) {
    cache.get(i, () => ({}));
    expect(cache.get('favourite', () => ({}))).toBe(favourite);
  }
  expect(cache.size).toBe(4);
});

test('random bytes are fresh at every length, past the quota of one call too', () => {
  expect(systemRandom(32)).not.toEqual(systemRandom(32));
  expect(systemRandom(70_000).subarray(-32)).not.toEqual(new Uint8Array(32));
});

test('quoted text cannot break a line or drive a terminal', () => {
  expect(quote('a\n\u001b[2J\u009b')).toBe('"a\\n\\u001b[2J\\u009b"');
  expect(quote('x'.repeat(1000)).length).toBeLessThan(100);
});

test('providers report the version of the package', () => {
  expect(VERSION).toBe(manifest.version);
});

test('bytes of any length become the number that their hex spells', () => {
  for (const length of [...Array(20).keys(), 511, 512, 513]) {
    const bytes = Buffer.from(Array.from({ length }, (_, i) => 255 - 37 * i));
    expect(bytesToBigInt(bytes)).toBe(BigInt(`0x0${bytes.toString('hex')}`));
  }
});

test("batched random bytes are the platform's, each given once", () => {
  const drawn: number[] = [];
  const real = crypto.getRandomValues.bind(crypto);
  const spy = jest.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => {
    drawn.push(...real(bytes));
    return bytes;
  });
  const given = Array.from({ length: 96 }, () => [...batchedRandom(32)]).flat();
  spy.mockRestore();
  expect(given).toEqual(drawn);
});
