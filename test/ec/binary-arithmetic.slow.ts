import { createECDH } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { bigIntToBytes, bytesToBigInt } from '../../src/common/bytes.js';
import { BINARY_FAMILY } from '../../src/ec/binary-family.js';
import { BUILT_IN_CURVES, EcGroup } from '../../src/ec/built-in-curves.js';
import { Curve } from '../../src/ec/curve.js';
import { TauAdic } from '../../src/ec/tau-adic.js';
import { createBigIntEngine, createWasmEngine } from '../../src/math/engine.js';

const BINARY = BUILT_IN_CURVES.entries
  .filter(({ constants }) => constants.family === BINARY_FAMILY && constants.order % 2n === 1n)
  .map(({ constants }) => constants.name);
const curveNamed = (name) => EcGroup.curveOf(EcGroup.fromName(name));
const hex = (point) => point && Buffer.concat([Uint8Array.of(4), point.x, point.y]).toString('hex');

function multipleByNode(name, k) {
  if (k === 0n) return undefined;
  const ecdh = createECDH(name);
  ecdh.setPrivateKey(bigIntToBytes(k));
  return ecdh.getPublicKey('hex');
}

function pointsFrom({ equation }, xs) {
  const bytes = (value) => bigIntToBytes(value, equation.field.byteLength);
  return xs.flatMap((x) =>
    [0, 1]
      .map((bit) => equation.decompress(x, bit))
      .flatMap((y) => (y === undefined ? [] : { x: bytes(x), y: bytes(y) })),
  );
}

const SAMPLE = ['sect163k1', 'sect283k1', 'sect571k1', 'sect233r1', 'c2pnb176v1', 'c2tnb191v2'];

describe.each(process.env.EVPKIT_EXHAUSTIVE ? BINARY : SAMPLE)('on %s', (name) => {
  const curve = curveNamed(name);
  const { order, byteLength, orderBytes } = curve.range;
  const bytes = (k) => bigIntToBytes(k, byteLength);
  const expected = (k) => multipleByNode(name, k % order);
  const scalar = fc.oneof(fc.bigInt(1n, 70n), fc.bigInt(order - 70n, order - 1n), fc.bigInt(1n, order - 1n));

  test("the generator's table agrees with node:crypto, near 0 and near n too", () => {
    const points = curve.createArithmetic(createWasmEngine);
    points.precompute();
    const examples = [0n, 32n, 33n, order - 1n, order, order + 1n, 2n ** BigInt(8 * byteLength) - 1n].map((k) => [k]);
    fc.assert(
      fc.property(scalar, (k) => hex(points.multiplyGenerator(bytes(k))) === expected(k)),
      { numRuns: 16, examples },
    );
  });

  test('so do sums that cancel or coincide, before there are tables and after', () => {
    const points = curve.createArithmetic(createWasmEngine);
    const d = order / 7n;
    const point = points.multiply(bytes(d), curve.generator);
    fc.assert(
      fc.property(scalar, scalar, (u, v) => {
        for (const w of [v, 0n, (d * u) % order, order - ((d * u) % order)])
          expect(hex(points.sumOfMultiples([{ scalar: bytes(u), point }], bytes(w)))).toBe(expected(d * u + w));
      }),
      { numRuns: 8 },
    );
  });

  test('in and outside the subgroup, the trace test and public multiples agree with the ladder', () => {
    const points = curve.createArithmetic(createWasmEngine);
    const xs = Array.from({ length: 8 }, (_, i) => BigInt(i) ** 41n % curve.equation.field.size);
    const verdicts = [curve.generator, ...pointsFrom(curve, xs)].map((point) => {
      const k = bytes((bytesToBigInt(point.y) * order) / curve.equation.field.size);
      expect(hex(points.sumOfMultiples([{ scalar: k, point }]))).toBe(hex(points.multiply(k, point)));
      expect(points.isInSubgroup(point)).toBe(!points.multiply(orderBytes, point));
      return points.isInSubgroup(point);
    });
    expect(new Set(verdicts).size).toBe(2);
  });
});

// The orders are from the recurrence for Koblitz curves: 44 = 4 * 11 and 142 = 2 * 71.
describe.each([
  [0b100101n, 0n, 11n, 4n],
  [0b10000011n, 1n, 71n, 2n],
])('every point of the Koblitz curve modulo %d', (p, a, order, cofactor) => {
  const equation = BINARY_FAMILY.equation(p, a, 1n);
  const all = pointsFrom(
    { equation },
    Array.from({ length: Number(equation.field.size) }, (_, x) => BigInt(x)),
  );
  const ladder = new Curve(equation, all[0], order, 0n, false).createArithmetic(createWasmEngine);
  const inSubgroup = all.map((point) => !ladder.multiply(bigIntToBytes(order), point));
  const generator = all[inSubgroup.indexOf(true)];

  test.each([
    ['WebAssembly', createWasmEngine, 24],
    ['BigInt', createBigIntEngine, 3],
  ])('gets from τ, the tables and the trace what the ladder gives, on %s', (_engine, factory, count) => {
    expect([all.length + 1, inSubgroup.filter(Boolean).length + 1]).toEqual([order * cofactor, order].map(Number));
    const points = new Curve(equation, generator, order, cofactor, true).createArithmetic(factory);
    expect(all.map((point) => points.isInSubgroup(point))).toEqual(inSubgroup);
    const results = (arithmetic) =>
      all.flatMap((point, i) =>
        Array.from({ length: count }, (_, j) => {
          const [u, w] = [Uint8Array.of(11 * j + i), Uint8Array.of(j * i)];
          const terms = [{ scalar: u, point }];
          return hex(
            arithmetic === points
              ? points.sumOfMultiples(terms, w)
              : ladder.sumOfMultiples([...terms, { scalar: w, point: generator }]),
          );
        }),
      );
    expect(results(points)).toEqual(results(ladder));
  });
});

describe.each([0n, 1n])('the τ-adic form where a = %d', (a) => {
  const mu = a === 1n ? 1n : -1n;
  const tauAdic = new TauAdic(a, 163);
  const evaluate = (digits, valueOf) =>
    digits.reduceRight(
      ([r0, r1], digit) => {
        const [v0, v1] = digit === 0 ? [0n, 0n] : valueOf(Math.abs(digit)).map((v) => (digit < 0 ? -v : v));
        return [v0 - 2n * r1, v1 + r0 + mu * r1];
      },
      [0n, 0n],
    );
  const valueOf = (digit) => evaluate(tauAdic.digitForms[digit >> 1], () => [1n, 0n]);

  test('of a short scalar has its value', () => {
    for (let k = 0n; k < 600n; k++) expect(evaluate(tauAdic.form(k), valueOf)).toEqual([k, 0n]);
  });

  test('of any scalar is short and sparse', () => {
    fc.assert(
      fc.property(fc.bigInt(0n, 2n ** 400n), (k) => {
        const digits = tauAdic.form(k);
        return (
          digits.length < 163 + 10 && digits.every((digit, i) => !digit || !digits.slice(i + 1, i + 5).some(Boolean))
        );
      }),
      { numRuns: 200 },
    );
  });
});
