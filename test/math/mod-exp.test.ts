import { getDiffieHellman } from 'node:crypto';
import { describe, expect, jest, test } from '@jest/globals';
import { pow } from '@noble/curves/abstract/modular.js';
import fc from 'fast-check';
import { bigIntToBytes, bytesToBigInt } from '../../src/common/bytes.js';
import { systemRandom } from '../../src/common/random.js';
import { runSync } from '../../src/common/task.js';
import { BigIntModulus, oddModulus } from '../../src/math/mod-exp.js';
import { smallFactor, testPrime } from '../../src/math/primes.js';
import { wideLayout } from '../../src/math/wasm/wide-kernel.js';
import { machineFor, WideMachine } from '../../src/math/wasm/wide-machine.js';
import { expectError } from '../support/values.js';

const ones = (bits) => (1n << BigInt(bits)) - 1n;
const bytes = (maxLength) => fc.uint8Array({ maxLength, size: 'max' });

function expectAgreement(make, n, a, b, exponent) {
  const modulus = make(n);
  const [x, y, k] = [a, b, exponent].map(bytesToBigInt);
  const power = pow(x % n, k, n) % n;
  const results = [
    [modulus.pow(a, exponent), power],
    [modulus.powPublic(a, k), power],
    [modulus.multiply(a, b), (x * y) % n],
    [modulus.add(a, b), (x + y) % n],
    [modulus.subtract(a, b), (((x - y) % n) + n) % n],
    [modulus.reduce(a), x % n],
  ];
  for (const [actual, expected] of results) expect(actual).toEqual(bigIntToBytes(expected, bigIntToBytes(n).length));
}

describe.each([
  ['WebAssembly', oddModulus],
  ['BigInt', (n) => new BigIntModulus(n)],
])('arithmetic on %s', (_name, make) => {
  test('is right for operands of any length', () => {
    const moduli = bytes(140).map((value) => bytesToBigInt(value) | 3n);
    fc.assert(fc.property(moduli, bytes(300), bytes(300), bytes(64), (...args) => expectAgreement(make, ...args)));
  });

  // The last size of each limb width fills the columns most.
  test.each([2, 346, 347, 1738, 1739, 7054, 7055, 16_384])('is right with every one of %i bits set', (bits) => {
    const n = ones(bits);
    const [minusOne, large] = [n - 1n, ones(bits + 200)].map((value) => bigIntToBytes(value));
    expectAgreement(make, n, minusOne, minusOne, Uint8Array.of(0xff));
    expectAgreement(make, n, large, bigIntToBytes(n), Uint8Array.of(0, 0x80));
    expectAgreement(make, (1n << BigInt(bits - 1)) + 1n, large, minusOne, new Uint8Array());
  });
});

test.each([
  [1738, 29],
  [7054, 28],
  [16_384, 27],
])('no column overflows when all limbs of %i bits are full', (bits, limbBits) => {
  const layout = wideLayout(bits);
  expect(layout.limbBits).toBe(limbBits);
  const full = (topBits) => [...Array(layout.limbs - 1).fill(2 ** limbBits - 1), 2 ** topBits - 1];
  const machine = new WideMachine(layout);
  machine.load(Int32Array.from(full(limbBits - 2)));
  const [a, product, square] = [machine.allocate(full(limbBits - 2)), machine.allocate(), machine.allocate()];
  machine.multiply(product, a, a);
  machine.square(square, a);
  // a is n itself, so the product is a multiple of n.
  for (const result of [product, square]) {
    machine.least(result);
    expect(machine.limbs(result).some(Boolean)).toBe(false);
  }
});

test.each([0n, 1n, 2n, 1n << 64n])('%i is refused as a modulus', (n) => {
  expectError(() => oddModulus(n), 'ERR_INVALID_KEY');
});

describe('secrets', () => {
  const machine = () => machineFor(wideLayout(1024));

  /** Every call of the machine, with its addresses. The index of a lookup, which only makes a mask, is left out. */
  function trace(work) {
    const calls = [];
    const target = machine();
    const spies = ['multiply', 'square', 'lookup', 'add', 'subtract', 'limbs'].map((name) => {
      const original = target[name];
      return jest.spyOn(target, name).mockImplementation((...args) => {
        calls.push(`${name} ${args.slice(0, 3)}`);
        return original.apply(target, args);
      });
    });
    work();
    for (const spy of spies) spy.mockRestore();
    return calls.join('\n');
  }

  test('the sequence of operations depends on neither the exponent, the base nor the modulus', () => {
    const sequence = (n, base, exponent) =>
      trace(() => oddModulus(n).pow(bigIntToBytes(base, 256), bigIntToBytes(exponent, 128)));
    const expected = sequence(ones(1024), 0n, 0n);
    expect(expected.match(/square/g).length).toBeGreaterThan(1000);
    expect(sequence((1n << 1023n) + 1n, ones(2048), ones(1024))).toBe(expected);
    const below = (bits) => fc.bigInt(0n, ones(bits));
    fc.assert(
      fc.property(
        below(1024),
        below(2048),
        below(1024),
        (n, x, k) => sequence(n | (1n << 1023n) | 1n, x, k) === expected,
      ),
      { numRuns: 8 },
    );
  });

  test('that of a public exponent does depend on it, so the trace can tell', () => {
    const sequence = (exponent) => trace(() => oddModulus(ones(1024)).powPublic(Uint8Array.of(2), exponent));
    expect(sequence(0x10001n)).not.toBe(sequence(0x10003n));
  });

  test('nothing stays in memory, and a wiped modulus does no more work', () => {
    const modulus = oddModulus(ones(1024) - 2n);
    modulus.pow(systemRandom(128), systemRandom(128));
    expect(machine().words.some(Boolean)).toBe(false);
    modulus.wipe();
    expectError(() => modulus.reduce(Uint8Array.of(1)), 'ERR_KEY_FREED');
  });
});

describe('primes', () => {
  const isPrime = (value) => runSync(testPrime(value, systemRandom, 16));

  test('there are 1229 below 10,000', () => {
    expect(Array.from({ length: 10_000 }, (_, i) => BigInt(i)).filter(isPrime)).toHaveLength(1229);
  });

  test('known primes pass', () => {
    const oakley = bytesToBigInt(getDiffieHellman('modp2').getPrime());
    expect([ones(127), ones(521), oakley, oakley >> 1n, (1n << 224n) - (1n << 96n) + 1n].every(isPrime)).toBe(true);
  });

  // The second is a strong pseudoprime to each prime base up to 23.
  test.each([8209n ** 2n, 3_825_123_056_546_413_051n, ones(127) * ones(89), ones(67)])('%i fails', (value) => {
    expect([smallFactor(value), isPrime(value)]).toEqual([undefined, false]);
  });
});
