// Both engines against noble, on the inputs that honest keys and signatures never give.
import { describe, expect, jest, test } from '@jest/globals';
import { ed25519, x25519 } from '@noble/curves/ed25519.js';
import { ed448, x448 } from '@noble/curves/ed448.js';
import { bytesToNumberBE, bytesToNumberLE, numberToBytesBE, numberToBytesLE } from '@noble/curves/utils.js';
import fc from 'fast-check';
import { EDWARDS25519, EDWARDS448 } from '../../../src/algorithms/ecx/curves.js';
import { ed25519 as algorithms } from '../../../src/algorithms/ecx/index.js';
import { CURVE25519, CURVE448 } from '../../../src/algorithms/ecx/montgomery.js';
import { expansionOf } from '../../../src/algorithms/shared/raw-keys.js';
import { EdwardsPoints } from '../../../src/ec/ecx/edwards-points.js';
import { Ladder } from '../../../src/ec/ecx/ladder.js';
import { Scalars } from '../../../src/ec/ecx/scalars.js';
import { IDLE_AFTER, KEY_TABLES } from '../../../src/ec/key-tables.js';
import { createBigIntEngine, createWasmEngine } from '../../../src/math/engine.js';
import { withMemory } from '../../support/engines.js';
import { unhex } from '../../support/values.js';

const ENGINES = [
  ['WebAssembly', createWasmEngine, 10],
  ['BigInt', createBigIntEngine, 1],
];

const bytesOf = (length) => fc.uint8Array({ minLength: length, maxLength: length });

function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

describe.each([
  ['X25519', CURVE25519, x25519, ['e0eb7a7c3b41b8ae1656e3faf19fc46ada098deb9c32b1fd866205165f49b800']],
  ['X448', CURVE448, x448, []],
])('%s', (_name, { type: { keyLength }, field, a24, clamp }, noble, ofOrderEight) => {
  test.each(ENGINES)('on %s reads u as noble does, and gives zeros where noble refuses', (_engine, factory, runs) => {
    const ladder = new Ladder(factory, field, a24);
    const p = field.modulus;
    const edges = [0n, 1n, 2n, p - 1n, p, p + 1n, p + 2n, (1n << BigInt(8 * keyLength)) - 1n];
    const us = [...edges.map((u) => numberToBytesLE(u, keyLength)), ...ofOrderEight.map(unhex)];
    const examples = us.map((u, i) => [new Uint8Array(keyLength).fill(-(i % 2)), u]);
    fc.assert(
      fc.property(bytesOf(keyLength), bytesOf(keyLength), (scalar, u) => {
        const expected = attempt(() => noble.scalarMult(scalar, u)) ?? new Uint8Array(keyLength);
        expect([...ladder.multiply(clamp(scalar.slice()), u)]).toEqual([...expected]);
      }),
      { examples, numRuns: examples.length + runs },
    );
  });
});

describe.each([
  ['Ed25519', EDWARDS25519, ed25519.Point, 'c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac037a'],
  ['Ed448', EDWARDS448, ed448.Point, '00'.repeat(57)],
])('%s', (_name, curve, Point, torsion) => {
  const { p, n } = Point.CURVE();
  const length = Point.Fp.BYTES;
  const scalarLength = Math.ceil(n.toString(16).length / 2);
  const scalar = (value) => numberToBytesBE(value, scalarLength);
  const T = Point.fromBytes(unhex(torsion));
  const times = (value) => Point.BASE.multiplyUnsafe(value);

  /** An equation that holds without the cofactor, for a key outside the main subgroup. */
  function equation(a, S, k) {
    const A = times(a).add(T);
    return { S: scalar(S), k: scalar(k), A: A.toBytes(), R: times(S).subtract(A.multiplyUnsafe(k)).toBytes() };
  }

  describe.each(ENGINES)('on %s', (_engine, factory, runs) => {
    test('multiplies the generator, before and after its table is built', () => {
      const points = new EdwardsPoints(factory, curve, 'canonical');
      const edges = [0n, 1n, 16n, 17n, n - 1n, n / 3n];
      for (const value of [...edges, n / 5n, n / 7n, ...edges])
        expect([...points.multiplyGenerator(scalar(value))]).toEqual([...times(value).toBytes()]);
    });

    test('decodes strictly and leniently, and knows the main subgroup', () => {
      const [strict, lenient] = ['canonical', 'lenient'].map((rule) => new EdwardsPoints(factory, curve, rule));
      const signBit = 1n << BigInt(8 * length - 1);
      const ys = [0n, 1n, 2n, 3n, p - 1n, p, p + 1n, p + 3n, signBit - 1n, Point.BASE.y, Point.BASE.add(T).y];
      const examples = ys.flatMap((y) => [y, y | signBit]).map((value) => [numberToBytesLE(value, length)]);
      const encoded = fc.bigInt({ min: 0n, max: p }).map((y) => numberToBytesLE(y, length));
      fc.assert(
        fc.property(encoded, (bytes) => {
          const point = attempt(() => Point.fromBytes(bytes));
          expect(strict.isCanonical(bytes)).toBe(point !== undefined);
          expect(strict.hasPrimeOrder(bytes)).toBe(point !== undefined && !point.is0() && point.isTorsionFree());
          if (curve !== EDWARDS25519) return;
          const A = attempt(() => Point.fromBytes(bytes, true));
          const R = (A ?? Point.ZERO).negate().toBytes();
          expect(lenient.holdsExactly({ S: scalar(0n), k: scalar(1n), A: bytes, R })).toBe(A !== undefined);
        }),
        { examples, numRuns: examples.length + runs },
      );
    });

    test('judges alike before and after a key has earned its table', () => {
      const points = new EdwardsPoints(factory, curve, 'canonical');
      const cases = [equation(5n, n - 1n, n - 1n), equation(5n, 0n, 0n), equation(5n, n / 3n, n / 7n)];
      const { A } = cases[0];
      for (let round = 0; round < 4; round++) {
        for (const each of cases) {
          const R = Point.fromBytes(each.R).add(T).toBytes();
          expect(points.holdsExactly({ ...each, A })).toBe(true);
          expect(points.holdsExactly({ ...each, A, R })).toBe(false);
        }
      }
    });

    test('computes modulo the order', () => {
      const scalars = new Scalars(factory, n);
      const examples = [0, 0xff].map((byte) => [new Uint8Array(2 * length).fill(byte), n - 1n, n - 1n]);
      const residue = fc.bigInt({ min: 0n, max: n - 1n });
      fc.assert(
        fc.property(bytesOf(2 * length), residue, residue, (digest, b, c) => {
          const a = scalars.reduce(digest);
          expect(bytesToNumberBE(a)).toBe(bytesToNumberLE(digest) % n);
          expect(bytesToNumberBE(scalars.multiplyAdd(a, scalar(b), scalar(c)))).toBe((bytesToNumberBE(a) * b + c) % n);
        }),
        { examples },
      );
      const read = (value) => scalars.decode(numberToBytesLE(value, length));
      for (const value of [0n, n - 256n, n - 1n]) expect(bytesToNumberBE(read(value))).toBe(value);
      for (const value of [n, n + 1n, n + 255n, 1n << BigInt(8 * length - 1)]) expect(read(value)).toBeUndefined();
    });
  });

  test('frequent keys displace each other, and do not grow memory', () => {
    const [points, memory] = withMemory((factory) => new EdwardsPoints(factory, curve, 'canonical'));
    const cases = Array.from({ length: KEY_TABLES + 8 }, (_, i) => equation(BigInt(i + 1), n - 3n, 1n << 200n));
    const use = (each) => expect(Array.from({ length: 14 }, () => points.holdsExactly(each))).not.toContain(false);
    cases.slice(0, KEY_TABLES).forEach(use);
    const { byteLength } = memory.buffer;
    for (let i = 0; i < IDLE_AFTER; i++) points.holdsExactly(cases[0]);
    [...cases.slice(KEY_TABLES), ...cases.slice(0, 4)].forEach(use);
    expect(memory.buffer.byteLength).toBe(byteLength);
  });

  test('a memory that cannot grow does without tables', () => {
    const points = new EdwardsPoints(createWasmEngine, curve, 'canonical');
    const grow = jest.spyOn(WebAssembly.Memory.prototype, 'grow').mockImplementation(() => {
      throw new RangeError('refused');
    });
    try {
      for (let a = 1n; a < 10n; a++) {
        const each = equation(a, n - a, 3n);
        for (let use = 0; use < 13; use++) expect(points.holdsExactly(each)).toBe(true);
        expect([...points.multiplyGenerator(scalar(n - a))]).toEqual([...times(n - a).toBytes()]);
      }
      expect(grow.mock.calls.length).toBeGreaterThan(1);
    } finally {
      grow.mockRestore();
    }
  });
});

test("a key's expanded form is kept, and wiped with the key", () => {
  const key = { priv: new Uint8Array(32) };
  const [secret] = expansionOf(key.priv, () => [Uint8Array.of(7)]);
  expect(expansionOf(key.priv, () => [])[0]).toBe(secret);
  algorithms.keymgmt[0].dispatch.free(key);
  expect([...secret]).toEqual([0]);
});
