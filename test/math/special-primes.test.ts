// The kernels of 2^255 - 19 and 2^448 - 2^224 - 1, on limbs at the very edges of what an element may have.
import { describe, expect, test } from '@jest/globals';
import { Field } from '@noble/curves/abstract/modular.js';
import fc from 'fast-check';
import { FIELD_25519, FIELD_448 } from '../../src/math/special-prime-field.js';
import { emitModule } from '../../src/math/wasm/engine.js';
import { strideOf } from '../../src/math/wasm/kernel.js';
import { instantiate } from '../../src/math/wasm/platform.js';

const SLACK = 2 ** 16;

const compute = (f, [a, b]) => {
  const factors = [a, f.add(a, b), f.subtract(a, b), f.scale(a, 2), f.scale(f.add(a, b), -1), f.scale(b, -1)];
  factors.push(f.add(f.scale(a, 2), b), f.subtract(f.scale(a, 121_666), f.scale(b, 121_665)));
  const products = factors.flatMap((x, i) => [f.square(x), ...factors.slice(0, i).map((y) => f.multiply(x, y))]);
  return [...products, ...factors];
};

describe.each([
  ['2^255 - 19', FIELD_25519],
  ['2^448 - 2^224 - 1', FIELD_448],
])('modulo %s', (_name, field) => {
  const Fp = Field(field.modulus);
  const reference = {
    add: (a, b) => Fp.add(a, b),
    subtract: (a, b) => Fp.sub(a, b),
    scale: (a, factor) => Fp.create(a * BigInt(factor)),
    multiply: (a, b) => Fp.mul(a, b),
    square: (a) => Fp.sqr(a),
  };
  const { module, layout, end } = emitModule(field, {
    formulas: { all: { widths: [2, 0], compute } },
    lookupWidths: [],
  });
  const { memory, functions } = instantiate(module);
  const { limbs, limbBits } = layout;
  const at = (i) => end + i * strideOf(layout);
  const element = (i) => new Int32Array(memory.buffer, at(i), limbs);
  const valueOf = (words) => [...words].reduce((sum, limb, i) => sum + (BigInt(limb) << BigInt(i * limbBits)), 0n);

  const ranges = Array.from({ length: limbs }, (_, i) =>
    i < limbs - 1 ? [-SLACK, 2 ** limbBits + SLACK] : [0, 2 ** (field.degree - i * limbBits) - 1],
  );
  const spell = (value) => ranges.map((_, i) => Number(BigInt.asUintN(limbBits, value >> BigInt(i * limbBits))));
  const edges = [
    ...[0, 1].map((side) => ranges.map((range) => range[side])),
    ...[0n, 1n, field.modulus - 1n, field.modulus, field.modulus + 1n, (1n << BigInt(field.degree)) - 1n].map(spell),
    [-1, ...spell(0n).slice(1)],
  ];
  const examples = edges.flatMap((a) => edges.map((b) => [a, b]));
  const words = fc.tuple(...ranges.map(([min, max]) => fc.oneof(fc.constantFrom(min, max), fc.integer({ min, max }))));
  const forAll = (check) => fc.assert(fc.property(words, words, check), { examples, numRuns: examples.length + 100 });
  const isElement = (limbs) => ranges.every(([min, max], i) => limbs[i] >= min && limbs[i] <= max);

  test('sums and their products are right, and are elements again', () => {
    forAll((a, b) => {
      element(0).set(a);
      element(1).set(b);
      functions['formula all'](at(0), at(0), 0, 0);
      const expected = compute(reference, [Fp.create(valueOf(a)), Fp.create(valueOf(b))]);
      expect(expected.map((_, i) => isElement(element(i)) && Fp.create(valueOf(element(i))))).toEqual(expected);
    });
  });

  test('every spelling has the right residue, inverse and test for zero', () => {
    forAll((a) => {
      const value = Fp.create(valueOf(a));
      element(0).set(a);
      functions.decode(at(1), at(0));
      functions.invert(at(2), at(0));
      expect([...element(1)]).toEqual(spell(value));
      expect(isElement(element(2)) && Fp.create(valueOf(element(2)))).toBe(value && Fp.inv(value));
      expect(functions.isZero(at(0))).toBe(value === 0n ? -1 : 0);
    });
  });
});
