import { generatePrimeSync } from 'node:crypto';
import { describe, expect, jest, test } from '@jest/globals';
import { Field as nobleField } from '@noble/curves/abstract/modular.js';
import fc from 'fast-check';
import { bigIntToBytes, bytesToBigInt } from '../../src/common/bytes.js';
import { BUILT_IN_CURVES } from '../../src/ec/built-in-curves.js';
import { BigIntEngine } from '../../src/math/bigint-engine.js';
import { BinaryField } from '../../src/math/binary-field.js';
import { isProbablePrime, modInverse } from '../../src/math/integers.js';
import { PrimeField } from '../../src/math/prime-field.js';
import { WasmEngine } from '../../src/math/wasm/engine.js';
import { layOut } from '../../src/math/wasm/montgomery.js';
import { expectError } from '../support/values.js';

const everything = {
  widths: [2, 0],
  compute: (f, [a, b], _, flag) => [
    f.multiply(a, b),
    f.square(f.subtract(a, b)),
    f.add(a, b),
    f.subtract(f.scale(a, 13), f.scale(b, 24)),
    f.scale(a, -1),
    f.select(f.isZero(f.subtract(a, b)), f.constant(1n), f.constant(0n)),
    f.select(f.both(flag, f.isZero(f.add(a, b))), b, a),
  ],
};
const RESULTS = 7;

/** Runs `everything` twice, the second time on its own first results, and inverts. */
function calculator(Engine, field) {
  const engine = new Engine(field, { formulas: { everything }, lookupWidths: [] });
  const first = engine.allocate(RESULTS);
  const at = (i) => first + i * engine.stride;
  const readAll = () => Array.from({ length: RESULTS }, (_, i) => bytesToBigInt(engine.read(at(i))));
  return (a, b, flag) => {
    [a, b].forEach((value, i) => engine.write(at(i), bigIntToBytes(value)));
    engine.invert(at(2), at(0));
    const inverse = bytesToBigInt(engine.read(at(2)));
    const rounds = [0, 1].map(() => (engine.routines.everything(first, first, 0, flag), readAll()));
    return { inverse, rounds };
  };
}

function edgeValues(field) {
  const { size, degree } = field;
  const values = [0n, 1n, 2n, size - 1n, size - 2n, size >> 1n, (1n << BigInt(degree)) - 1n, 1n << BigInt(degree - 1)];
  if (field.kind === 'binary') return values;
  // The values whose Montgomery form has limbs of all ones.
  const { limbs, limbBits } = layOut(field.modulus);
  const inverseR = modInverse(1n << BigInt(limbs * limbBits), size);
  return [...values, ...[(1n << BigInt(degree - 1)) - 1n, size - 1n].map((form) => (form * inverseR) % size)];
}

function expectEnginesAgree(field, numRuns) {
  const [fast, reference] = [WasmEngine, BigIntEngine].map((Engine) => calculator(Engine, field));
  const edges = edgeValues(field);
  const value = fc.oneof(fc.constantFrom(...edges), fc.bigInt({ min: 0n, max: field.size - 1n }));
  const examples = edges.flatMap((edge) => [
    [edge, edge, 0],
    [edge, field.subtract(0n, field.reduce(edge)), 1],
  ]);
  fc.assert(
    fc.property(value, value, fc.constantFrom(0, 1), (a, b, flag) => {
      expect(fast(a, b, flag)).toEqual(reference(a, b, flag));
    }),
    { numRuns: examples.length + numRuns, examples },
  );
}

describe('the WebAssembly engine agrees with the BigInt one', () => {
  test.each(BUILT_IN_CURVES.entries.map((entry) => [entry.constants.name, entry]))(
    'in the fields of %s',
    (_name, { curve }) => {
      expectEnginesAgree(curve.equation.field, 12);
      if (curve.range.order % 2n === 1n) expectEnginesAgree(new PrimeField(curve.range.order), 12);
    },
  );

  test('on primes at each size where the layout changes', () => {
    const sizes = [
      3, 5, 17, 22, 23, 24, 29, 30, 45, 46, 47, 56, 57, 58, 59, 85, 86, 88, 89, 114, 115, 259, 260, 433, 660, 661, 662,
    ];
    const prime = (bits, step) => {
      let candidate = step > 0 ? (1n << BigInt(bits - 1)) + 1n : (1n << BigInt(bits)) - 1n;
      while (!isProbablePrime(candidate, 8)) candidate += step;
      return candidate;
    };
    for (const bits of sizes) for (const step of [2n, -2n]) expectEnginesAgree(new PrimeField(prime(bits, step)), 10);
    expectEnginesAgree(new PrimeField(3n), 10);
  });

  test('on composite moduli, where 0 stands for the inverse of a zero divisor', () => {
    for (const modulus of [9n, 15n, 255n, 3n ** 40n, 2n ** 256n - 1n, 2n ** 660n - 1n])
      expectEnginesAgree(new PrimeField(modulus), 30);
  });

  test.each([
    [2, 1],
    [7, 6],
    [32, 7, 3, 2],
    [63, 62],
    [64, 4, 3, 1],
    [127, 126],
    [128, 127, 126, 121],
  ])('on the polynomial of degree %i', (...exponents) => {
    const field = new BinaryField(exponents.reduce((sum, exponent) => sum | (1n << BigInt(exponent)), 1n));
    expect(field.isField()).toBe(true);
    expectEnginesAgree(field, 30);
  });
});

test('a table read gives the entry asked for, or zeros', () => {
  const engine = new WasmEngine(new PrimeField(2n ** 127n - 1n), { formulas: { everything }, lookupWidths: [1] });
  const result = engine.allocate(1);
  const table = engine.reserve(5);
  for (let i = 0; i < 5; i++) engine.write(table + i * engine.stride, Uint8Array.of(10 + i));
  const found = [0, 1, 2, 5].map(
    (index) => (engine.lookup(result, table, 1, 5, index), bytesToBigInt(engine.read(result))),
  );
  expect(found).toEqual([0n, 10n, 11n, 14n]);
});

test('a platform with no room for another memory is told the way out', () => {
  const instance = jest.spyOn(WebAssembly, 'Instance').mockImplementation(() => {
    throw new RangeError('Out of memory');
  });
  try {
    expectError(() => calculator(WasmEngine, new PrimeField(23n)), 'ERR_PROVIDER_FAILED', 'ulimit -v');
  } finally {
    instance.mockRestore();
  }
});

describe('the BigInt fields', () => {
  // P-224's prime is 1 modulo 2^96, the worst case for square roots.
  test.each([2n ** 224n - 2n ** 96n + 1n, 2n ** 255n - 19n, 2n ** 521n - 1n])(
    'invert and take roots as noble does, case %#',
    (p) => {
      const [ours, noble] = [new PrimeField(p), nobleField(p)];
      fc.assert(
        fc.property(fc.bigInt({ min: 1n, max: p - 1n }), (a) => {
          expect(ours.invert(a)).toBe(noble.inv(a));
          const root = ours.squareRoot(a);
          expect(root && noble.sqr(root)).toBe(noble.pow(a, p >> 1n) === 1n ? a : undefined);
        }),
        { numRuns: 15 },
      );
    },
  );

  test('multiply as FIPS 197 does in GF(2^8), and solve half of all quadratics there', () => {
    const field = new BinaryField(0x11bn);
    expect([field.multiply(0x57n, 0x83n), field.multiply(0x57n, 0x13n), field.invert(0x53n)]).toEqual([
      0xc1n,
      0xfen,
      0xcan,
    ]);
    expect(
      Array.from({ length: 256 }, (_, c) => field.solveQuadratic(BigInt(c))).filter((z) => z !== undefined),
    ).toHaveLength(128);
  });

  test('tell a field from a ring', () => {
    // Gauss's formula gives 30 irreducible polynomials of degree 8.
    expect(
      Array.from({ length: 128 }, (_, i) => new BinaryField(BigInt(257 + 2 * i))).filter((field) => field.isField()),
    ).toHaveLength(30);
    // A Carmichael number, and a strong pseudoprime to the bases 2, 3, 5 and 7.
    expect(
      [561n, 3215031751n, generatePrimeSync(200, { bigint: true })].map((n) => new PrimeField(n).isField()),
    ).toEqual([false, false, true]);
  });
});
