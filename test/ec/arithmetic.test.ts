import { spawnSync } from 'node:child_process';
import { describe, expect, test } from '@jest/globals';
import { brainpoolP256r1 } from '@noble/curves/misc.js';
import { p256, p384, p521 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import fc from 'fast-check';
import { bigIntToBytes, bytesToBigInt } from '../../src/common/bytes.js';
import { BINARY_FAMILY } from '../../src/ec/binary-family.js';
import { BUILT_IN_CURVES, EcGroup } from '../../src/ec/built-in-curves.js';
import { Curve } from '../../src/ec/curve.js';
import { createEquation } from '../../src/ec/equation.js';
import { checkCurve } from '../../src/ec/explicit-curve.js';
import { PRIME_FAMILY } from '../../src/ec/prime-family.js';
import { BigIntEngine } from '../../src/math/bigint-engine.js';
import { WasmEngine } from '../../src/math/wasm/engine.js';
import { ROOT } from '../support/outside.js';

const ENGINES = [
  ['WebAssembly', WasmEngine],
  ['BigInt', BigIntEngine],
];
const arithmeticOf = (curve, Engine) => curve.createArithmetic((field, program) => new Engine(field, program));
const numbers = (point) => point && { x: bytesToBigInt(point.x), y: bytesToBigInt(point.y) };

describe.each(Object.entries({ 'P-256': p256, 'P-384': p384, 'P-521': p521, secp256k1, brainpoolP256r1 }))(
  '%s against noble',
  (name, { Point }) => {
    const curve = EcGroup.curveOf(EcGroup.fromName(name));
    const { order, byteLength } = curve.range;
    const bytes = (k) => bigIntToBytes(k, byteLength);
    const expected = (k) => (k % order === 0n ? undefined : Point.BASE.multiply(k % order).toAffine());

    test('scalars near 0 and near n, with and without the table', () => {
      const points = arithmeticOf(curve, WasmEngine);
      points.precompute();
      const edges = Array.from({ length: 70 }, (_, i) => [BigInt(i), order + 3n - BigInt(i)]).flat();
      for (const k of [...edges, 2n ** BigInt(8 * byteLength) - 1n]) {
        const want = expected(k);
        expect([points.multiply(bytes(k), curve.generator), points.multiplyGenerator(bytes(k))].map(numbers)).toEqual([
          want,
          want,
        ]);
      }
    });

    test.each(ENGINES)('random scalars, and sums that cancel or coincide, on %s', (_engine, Engine) => {
      const points = arithmeticOf(curve, Engine);
      const scalar = fc.bigInt({ min: 1n, max: order - 1n });
      fc.assert(
        fc.property(scalar, scalar, scalar, (d, u, v) => {
          const point = points.multiplyGenerator(bytes(d));
          expect(numbers(points.multiply(bytes(u), point))).toEqual(expected(d * u));
          for (const w of [v, 0n, (d * u) % order, order - ((d * u) % order)]) {
            expect(numbers(points.sumOfMultiples([{ scalar: bytes(u), point }], bytes(w)))).toEqual(
              expected(d * u + w),
            );
          }
        }),
        { numRuns: 4 },
      );
    });
  },
);

test("secp256k1's split of a public scalar agrees with noble where a half is zero, short or negative", () => {
  const { Point } = secp256k1;
  const { generator, range, points } = EcGroup.curveOf(EcGroup.fromName('secp256k1'));
  const lambda = 0x5363ad4cc05c30e0a5261c028812645a122e22ea20816678df02967c1b23bd72n;
  const half = fc.oneof(fc.bigInt(-2n, 2n), fc.bigInt(-(2n ** 129n), 2n ** 129n));
  fc.assert(
    fc.property(half, half, (low, high) => {
      const k = Point.Fn.create(low + high * lambda);
      expect(
        numbers(points.sumOfMultiples([{ scalar: bigIntToBytes(k, range.byteLength), point: generator }])),
      ).toEqual(k === 0n ? undefined : Point.BASE.multiply(k).toAffine());
    }),
  );
});

/** The group law as textbooks give it, with a case for each exception. */
function textbookSum({ field: f, a, negate }, P, Q) {
  if (!P || !Q) return P ?? Q;
  if (P.x === Q.x && Q.y === negate(P.x, P.y)) return undefined;
  const divide = (top, bottom) => f.multiply(top, f.invert(bottom));
  const chord = divide(f.subtract(Q.y, P.y), f.subtract(Q.x, P.x));
  if (f.kind === 'binary') {
    const slope = P.x === Q.x ? P.x ^ divide(P.y, P.x) : chord;
    const x = f.square(slope) ^ slope ^ P.x ^ Q.x ^ a;
    return { x, y: f.multiply(slope, P.x ^ x) ^ x ^ P.y };
  }
  const slope = P.x === Q.x ? divide(3n * P.x ** 2n + a, 2n * P.y) : chord;
  const x = f.reduce(slope ** 2n - P.x - Q.x);
  return { x, y: f.reduce(slope * (P.x - x) - P.y) };
}

// On a curve this small, every exceptional case and every small subgroup comes up all the time.
describe.each([
  ['prime-field', 23n, 1n, 1n],
  ['prime-field', 19n, 16n, 0n],
  ['prime-field', 31n, 0n, 1n],
  ['characteristic-two-field', 0b10011n, 8n, 9n],
  ['characteristic-two-field', 0b100101n, 0n, 1n],
])('every point of the curve over the %s %d', (fieldType, p, a, b) => {
  const equation = createEquation(fieldType === 'prime-field' ? PRIME_FAMILY : BINARY_FAMILY, p, a, b);
  const elements = Array.from({ length: Number(equation.field.size) }, (_, i) => BigInt(i));
  const all = elements.flatMap((x) => elements.filter((y) => equation.holdsFor(x, y)).map((y) => ({ x, y })));
  const coordinates = ({ x, y }) => ({ x: bigIntToBytes(x, 1), y: bigIntToBytes(y, 1) });
  const multiplesOf = (P) =>
    Array.from({ length: 80 }).reduce((list) => [...list, textbookSum(equation, list.at(-1), P)], [undefined]);

  test.each(ENGINES)('multiplies and adds as the textbook says on %s', (_engine, Engine) => {
    const generator = all.at(-1);
    const points = arithmeticOf(new Curve(equation, coordinates(generator), BigInt(all.length + 1), 1n, false), Engine);
    const ofGenerator = multiplesOf(generator);
    for (const P of all) {
      const want = multiplesOf(P);
      const point = coordinates(P);
      expect(want.map((_, k) => numbers(points.multiply(Uint8Array.of(k), point)))).toEqual(want);
      const sums = want.map((_, k) =>
        numbers(points.sumOfMultiples([{ scalar: Uint8Array.of(k), point }], Uint8Array.of((3 * k) % 41))),
      );
      expect(sums).toEqual(want.map((multiple, k) => textbookSum(equation, multiple, ofGenerator[(3 * k) % 41])));
    }
    expect(ofGenerator.map((_, k) => numbers(points.multiplyGenerator(Uint8Array.of(k))))).toEqual(ofGenerator);
  });

  test('compresses and comes back', () => {
    expect(all.map(({ x, y }) => ({ x, y: equation.decompress(x, equation.compress(x, y)) }))).toEqual(all);
  });
});

test('every built-in curve but the Oakley ones passes the checks that explicit parameters get', () => {
  const failing = BUILT_IN_CURVES.entries.filter(({ curve: { equation, generator, range, cofactor } }) => {
    expect(equation.holdsFor(bytesToBigInt(generator.x), bytesToBigInt(generator.y))).toBe(true);
    try {
      checkCurve(new Curve(equation, generator, range.order, cofactor, false));
      return false;
    } catch (error) {
      expect(error).toMatchObject({ code: 'ERR_INVALID_KEY', message: expect.stringMatching(/order.*prime/) });
      return true;
    }
  });
  expect(failing.map(({ constants }) => constants.name)).toEqual(['Oakley-EC2N-3', 'Oakley-EC2N-4']);
  expect(BUILT_IN_CURVES.entries).toHaveLength(82);
});

test('the NIST curves can all keep their engines, and the whole table cannot', () => {
  const nist = BUILT_IN_CURVES.entries.filter(({ constants }) => constants.nistName);
  const enginesOf = (entries) => entries.map(({ curve }) => curve.points);
  const kept = (entries) => {
    const before = enginesOf(entries);
    return enginesOf(entries).filter((points, i) => points === before[i]).length;
  };
  expect(kept(nist)).toBe(15);
  expect(kept(BUILT_IN_CURVES.entries.slice(0, 40))).toBeLessThan(25);
});

test.each([
  [[], 'webassembly'],
  [['--jitless'], 'bigint'],
])('under the flags %j the engine is %s, and agrees with node:crypto', (flags, engine) => {
  const program = `
    import { createECDH } from 'node:crypto';
    import { defaultContext, PKey } from 'evpkit';
    const agrees = ['prime256v1', 'sect163k1'].map((group) => {
      const key = PKey.generate('EC', { group });
      const peer = createECDH(group);
      const secret = key.derive(PKey.fromData('EC', { group, pub: peer.generateKeys() }));
      return peer.computeSecret(key.encodedPublicKey()).equals(secret) && key.verify(secret, key.sign(secret));
    });
    console.log(defaultContext.providers[0].getParams().engine, agrees.join());`;
  const { stdout } = spawnSync(process.execPath, [...flags, '--input-type=module', '-e', program], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect(stdout).toBe(`${engine} true,true\n`);
});
