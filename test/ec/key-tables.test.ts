import { generateKeyPairSync, sign } from 'node:crypto';
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { p256 } from '@noble/curves/nist.js';
import fc from 'fast-check';
import { bigIntToBytes, bytesToBigInt } from '../../src/common/bytes.js';
import { BUILT_IN_CURVES, EcGroup } from '../../src/ec/built-in-curves.js';
import { IDLE_AFTER, KEY_TABLES, KeyTables, USES_BEFORE_TABLE } from '../../src/ec/key-tables.js';
import { EcKey } from '../../src/ec/key.js';
import { PointTable } from '../../src/ec/point-table.js';
import { EcdsaSignature } from '../../src/ec/signature.js';
import { PKey } from '../../src/index.js';
import { createBigIntEngine, createWasmEngine } from '../../src/math/engine.js';

const ENOUGH = USES_BEFORE_TABLE + 1;
const MESSAGE = Uint8Array.of(1, 2, 3);
const repeat = (count, action) => Array.from({ length: count }, (_, i) => action(i));

afterEach(() => void jest.restoreAllMocks());

describe('the choice of keys', () => {
  function subject() {
    const counts = { made: 0, filled: 0 };
    const tables = new KeyTables(
      () => ({ number: counts.made++ }),
      (table, key) => (counts.filled++, (table.key = key), !key.isUnfit),
    );
    const use = (key, times = 1) => repeat(times, () => tables.use(key)).at(-1);
    return { counts, use };
  }

  test('a key earns a table by uses that come close together', () => {
    const { use } = subject();
    const [busy, rare] = [{}, {}];
    expect([use(busy, ENOUGH - 1), use(busy)?.key === busy]).toEqual([undefined, true]);
    for (let i = 0; i < 2 * ENOUGH; i++) {
      expect(use(rare)).toBeUndefined();
      use(busy, IDLE_AFTER);
    }
  });

  test("strangers' keys take no busy key's table, and cause a bounded number of builds", () => {
    const { counts, use } = subject();
    const busy = repeat(16, () => ({}));
    const held = busy.map((key) => use(key, ENOUGH));
    const [rounds, strangers] = [20, 60];
    for (let round = 0; round < rounds; round++) {
      repeat(strangers, () => use({}, ENOUGH));
      expect(busy.every((key, i) => use(key) === held[i] && held[i].key === key)).toBe(true);
    }
    expect(counts.made).toBe(KEY_TABLES);
    expect(counts.filled).toBeLessThan(KEY_TABLES * (1 + (rounds * strangers * ENOUGH) / IDLE_AFTER));
  });

  test('an idle key gives way, and a key that can have no table holds none', () => {
    const { counts, use } = subject();
    expect(use({ isUnfit: true }, 100 * ENOUGH)).toBeUndefined();
    expect(counts.made).toBe(1);
    const first = repeat(KEY_TABLES, () => ({}));
    expect(first.map((key) => use(key, ENOUGH)?.key === key)).not.toContain(false);
    const late = {};
    expect([use(late, ENOUGH), use(late, IDLE_AFTER)?.key === late, use(first[0])]).toEqual([
      undefined,
      true,
      undefined,
    ]);
  });

  test("no key is ever given another's table", () => {
    const burst = fc.tuple(fc.nat(2 * KEY_TABLES), fc.constantFrom(1, ENOUGH, ENOUGH, ENOUGH, 100));
    fc.assert(
      fc.property(fc.array(burst, { minLength: 150, maxLength: 300 }), (bursts) => {
        const { counts, use } = subject();
        const keys = repeat(2 * KEY_TABLES + 1, (i) => ({ isUnfit: i % 9 === 0 }));
        const isSound = ([i, times]) => {
          const table = use(keys[i], times);
          return !table || (table.key === keys[i] && !keys[i].isUnfit);
        };
        return bursts.every(isSound) && counts.made <= KEY_TABLES;
      }),
      { numRuns: 5 },
    );
  });
});

test.each([
  ['WebAssembly', createWasmEngine],
  ['BigInt', createBigIntEngine],
])("sums from a key's table agree with noble on %s, also where they cancel or coincide", (_engine, factory) => {
  const curve = EcGroup.curveOf(EcGroup.fromName('P-256'));
  const { order } = curve.range;
  const bytes = (k) => bigIntToBytes(k, 32);
  const points = curve.createArithmetic(factory);
  points.precompute();
  const build = jest.spyOn(PointTable.prototype, 'build');
  const scalar = fc.oneof(fc.bigInt(0n, 70n), fc.bigInt(order - 70n, order - 1n), fc.bigInt(0n, order - 1n));
  // Under the key 1, the two tables hold the same points.
  for (const d of [1n, 0xfedcba9876543210fedcba9876543210fedcba9876543210n]) {
    const point = points.multiplyGenerator(bytes(d));
    const sum = (u, w) => points.sumOfMultiples([{ scalar: bytes(u), point }], bytes(w));
    repeat(ENOUGH, () => sum(1n, 1n));
    fc.assert(
      fc.property(scalar, scalar, (u, v) => {
        for (const w of [v, 0n, (d * u) % order, order - ((d * u) % order)]) {
          const [got, k] = [sum(u, w), (d * u + w) % order];
          expect(got && { x: bytesToBigInt(got.x), y: bytesToBigInt(got.y) }).toEqual(
            k === 0n ? undefined : p256.Point.BASE.multiply(k).toAffine(),
          );
        }
      }),
      {
        numRuns: 8,
        examples: [
          [0n, 0n],
          [5n, 5n],
        ],
      },
    );
  }
  expect(build.mock.results.map(({ value }) => value)).toEqual([true, true]);
});

describe('through the API', () => {
  function signer(namedCurve) {
    const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve });
    const key = PKey.decode(publicKey.export({ format: 'der', type: 'spki' }));
    return { key, signature: sign('sha256', MESSAGE, privateKey) };
  }

  function expectVerdicts(key, right, wrong) {
    const verdicts = repeat(2 * ENOUGH, () => [key.verify(MESSAGE, right), key.verify(MESSAGE, wrong)].join());
    expect(new Set(verdicts)).toEqual(new Set(['true,false']));
  }

  test.each(['prime256v1', 'sect163k1'])('on %s a key whose public half changes leaves its table behind', (name) => {
    const [one, other] = [signer(name), signer(name)];
    expectVerdicts(one.key, one.signature, other.signature);
    one.key.setParams({ 'encoded-pub-key': other.key.encodedPublicKey() });
    expectVerdicts(one.key, other.signature, one.signature);

    const key = new EcKey(EcGroup.fromName(name));
    const digest = new Uint8Array(20).fill(9);
    let stale = new EcdsaSignature(1n, 1n);
    for (const d of [5n, 6n]) {
      const fresh = key.setPrivateKey(d).sign(digest);
      expect(repeat(ENOUGH, () => key.verify(digest, fresh) && !key.verify(digest, stale))).not.toContain(false);
      stale = fresh;
    }
  });

  test('a key is right after its table has gone to another, and after its engine has been evicted', () => {
    const name = 'secp112r1';
    const [one, other, third] = repeat(3, () => signer(name));
    expectVerdicts(one.key, one.signature, other.signature);
    const build = jest.spyOn(PointTable.prototype, 'build');
    repeat(IDLE_AFTER, () => other.key.verify(MESSAGE, other.signature));
    expectVerdicts(third.key, third.signature, one.signature);
    expectVerdicts(one.key, one.signature, third.signature);
    expect(build).toHaveBeenCalledTimes(3);

    const curve = EcGroup.curveOf(EcGroup.fromName(name));
    const before = curve.points;
    for (const entry of BUILT_IN_CURVES.entries.filter(({ curve: each }) => each !== curve && each.range.bits <= 239))
      void entry.curve.points;
    expect(curve.points).not.toBe(before);
    expectVerdicts(one.key, one.signature, third.signature);
  });

  test.each(['secp384r1', 'sect233k1'])(
    'on %s a memory that cannot grow does without, and is not asked again',
    (name) => {
      EcGroup.fromName(name).precompute();
      const grow = jest.spyOn(WebAssembly.Memory.prototype, 'grow').mockImplementation(() => {
        throw new RangeError('refused');
      });
      const signers = repeat(4, () => signer(name));
      signers.forEach(({ key, signature }, i) => expectVerdicts(key, signature, signers.at(i - 1).signature));
      expect(grow).toHaveBeenCalledTimes(1);
    },
  );
});
