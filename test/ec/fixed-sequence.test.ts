// Two halves of one argument: the calls into the engine do not depend on a secret scalar, but for a flag or an
// index, and inside the engine neither those nor any value in memory can steer a branch or an address.
import { createHash } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { bigIntToBytes } from '../../src/common/bytes.js';
import { binaryProgram } from '../../src/ec/binary-formulas.js';
import { EcGroup } from '../../src/ec/built-in-curves.js';
import { primeProgram } from '../../src/ec/prime-formulas.js';
import { ScalarArithmetic } from '../../src/ec/scalar-arithmetic.js';
import { emitModule } from '../../src/math/wasm/engine.js';
import { recorder, withMemory } from '../support/engines.js';
import { findLeaks } from '../support/taint.js';

const CURVES = ['P-256', 'P-521', 'secp256k1', 'brainpoolP256r1', 'secp112r2', 'K-283', 'K-571', 'B-163'];
const curveNamed = (name) => EcGroup.curveOf(EcGroup.fromName(name));

function scalarsFor({ order, bits, byteLength }) {
  const scrambled = BigInt(`0x${createHash('shake256', { outputLength: 80 }).digest('hex')}`) % order;
  const top = 1n << BigInt(bits - 1);
  return [1n, 2n, 32n, order - 1n, order - 2n, top, top - 1n, top / 3n, scrambled].map((value) =>
    bigIntToBytes(value, byteLength),
  );
}

describe.each(CURVES)('on %s', (name) => {
  const curve = curveNamed(name);
  const scalars = scalarsFor(curve.range);

  test('very different scalars give one sequence of calls, which ends with a wipe', () => {
    const { factory, record } = recorder();
    const [points, modOrder] = [curve.createArithmetic(factory), new ScalarArithmetic(factory, curve.range.order)];
    points.precompute();
    expect(record(() => points.multiplyGenerator(scalars[0]))).toMatch(/^(?![^]*(step|double))[^]*lookup/);
    const actions = [
      (k) => points.multiply(k, curve.generator),
      (k) => points.multiplyGenerator(k),
      (k) => modOrder.signature(modOrder.invert(k), scalars[0], scalars[1], k),
    ];
    for (const action of actions) {
      const sequences = scalars.map((scalar) => record(() => action(scalar)));
      expect(new Set(sequences).size).toBe(1);
      expect(sequences[0]).toMatch(/invert[^]*wipe$/);
    }
  });

  test('no secret reaches a branch or an address in the generated code', () => {
    const { field, a, b } = curve.equation;
    const program = field.kind === 'prime' ? primeProgram({ p: field.modulus, a }) : binaryProgram(a, b);
    const bytes = emitModule(field, program).module.toBytes();
    const lastIsSecret = [
      ...Object.keys(program.formulas).map((key) => `formula ${key}`),
      ...program.lookupWidths.map((width) => `lookup ${width}`),
    ];
    for (const entry of lastIsSecret) expect(findLeaks(bytes, entry, [false, false, false, true])).toEqual([]);
    for (const entry of ['encode', 'decode', 'invert', 'isZero']) expect(findLeaks(bytes, entry, [])).toEqual([]);
  });
});

test('both checks can fail', () => {
  const curve = curveNamed('P-256');
  const { factory, record } = recorder();
  const points = curve.createArithmetic(factory);
  const forPublicScalars = scalarsFor(curve.range).map((scalar) =>
    record(() => points.sumOfMultiples([{ scalar, point: curve.generator }])),
  );
  expect(new Set(forPublicScalars).size).toBe(forPublicScalars.length);

  const bytes = emitModule(
    curve.equation.field,
    primeProgram({ p: curve.equation.field.modulus, a: 0n }),
  ).module.toBytes();
  expect(findLeaks(bytes, 'lookup 2', [false, true, true, false]).sort()).toEqual([
    'a branch to depth 0',
    'an address',
  ]);
});

test.each(['P-256', 'K-283'])("on %s the engine's memory is the same after any scalar", (name) => {
  const curve = curveNamed(name);
  const [points, memory] = withMemory((factory) => curve.createArithmetic(factory));
  points.precompute();
  const digest = () => createHash('sha256').update(new Uint8Array(memory.buffer)).digest('hex');
  points.multiply(Uint8Array.of(1), curve.generator);
  const images = scalarsFor(curve.range).map((scalar) => {
    points.multiplyGenerator(scalar);
    const afterTable = digest();
    points.multiply(scalar, curve.generator);
    return afterTable + digest();
  });
  expect(new Set(images).size).toBe(1);
});
