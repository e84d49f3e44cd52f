// The argument of test/ec/fixed-sequence.test.ts, for the curves of RFC 7748 and RFC 8032.
import { createHash } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { EDWARDS25519, EDWARDS448 } from '../../../src/algorithms/ecx/curves.js';
import { CURVE25519, CURVE448 } from '../../../src/algorithms/ecx/montgomery.js';
import { bigIntToBytes } from '../../../src/common/bytes.js';
import { edwardsProgram } from '../../../src/ec/ecx/edwards-formulas.js';
import { EdwardsPoints } from '../../../src/ec/ecx/edwards-points.js';
import { Ladder, ladderProgram } from '../../../src/ec/ecx/ladder.js';
import { SCALAR_PROGRAM, Scalars } from '../../../src/ec/ecx/scalars.js';
import { PrimeField } from '../../../src/math/prime-field.js';
import { emitModule } from '../../../src/math/wasm/engine.js';
import { recorder, withMemory } from '../../support/engines.js';
import { findLeaks } from '../../support/taint.js';

/** Bytes that are all alike, and scrambled ones. */
const secrets = (length) => [
  ...[0x00, 0xff, 0x55, 0x10].map((byte) => new Uint8Array(length).fill(byte)),
  new Uint8Array(createHash('shake256', { outputLength: length }).digest()),
];

/** Every input gives the same calls, ending with a wipe, and leaves the same memory. */
function expectOneSequence(build, inputs, action) {
  const { factory, record } = recorder();
  const recorded = build(factory);
  const sequences = inputs.map((input) => record(() => action(recorded, input)));
  expect(new Set(sequences).size).toBe(1);
  expect(sequences[0]).toMatch(/read[^]*wipe$/);

  const [arithmetic, memory] = withMemory(build);
  const images = inputs.map((input) => {
    action(arithmetic, input);
    return createHash('sha256').update(new Uint8Array(memory.buffer)).digest('hex');
  });
  expect(new Set(images).size).toBe(1);
}

function expectNoLeaks(field, program) {
  const bytes = emitModule(field, program).module.toBytes();
  const lastIsSecret = [
    ...Object.keys(program.formulas).map((name) => `formula ${name}`),
    ...program.lookupWidths.map((width) => `lookup ${width}`),
  ];
  for (const entry of lastIsSecret) expect(findLeaks(bytes, entry, [false, false, false, true])).toEqual([]);
  for (const entry of ['encode', 'decode', 'isZero', ...(program.neverInverts ? [] : ['invert'])])
    expect(findLeaks(bytes, entry, [])).toEqual([]);
}

describe.each([
  ['X25519', CURVE25519],
  ['X448', CURVE448],
])('%s', (_name, { type, field, a24, clamp }) => {
  test('takes one sequence for any scalar and any u', () => {
    const all = secrets(type.keyLength);
    const pairs = all.flatMap((scalar) => [all[0], all[4]].map((u) => [clamp(scalar.slice()), u]));
    expectOneSequence(
      (factory) => new Ladder(factory, field, a24),
      pairs,
      (ladder, [scalar, u]) => ladder.multiply(scalar, u),
    );
  });

  test('lets no secret reach a branch or an address', () => expectNoLeaks(field, ladderProgram(a24)));
});

describe.each([
  ['Ed25519', EDWARDS25519, 64],
  ['Ed448', EDWARDS448, 114],
])('%s', (_name, curve, digestLength) => {
  const { order } = curve;
  const { length } = bigIntToBytes(order);
  const scalars = [0n, 1n, 16n, order - 1n, order / 3n, order >> 1n].map((value) => bigIntToBytes(value, length));

  test.each([
    ['before', 0],
    ['after', 20],
  ])("multiplies in one sequence %s the generator's table is built", (_when, earlierUses) => {
    const build = (factory) => {
      const points = new EdwardsPoints(factory, curve, 'canonical');
      for (let i = 0; i < earlierUses; i++) points.multiplyGenerator(scalars[1]);
      return points;
    };
    expectOneSequence(build, scalars, (points, scalar) => points.multiplyGenerator(scalar));
  });

  test('computes modulo the order in one sequence', () => {
    const build = (factory) => new Scalars(factory, order);
    expectOneSequence(build, secrets(digestLength), (modOrder, digest) => modOrder.reduce(digest));
    expectOneSequence(build, scalars, (modOrder, secret) => modOrder.multiplyAdd(scalars[4], secret, secret));
  });

  test('lets no secret reach a branch or an address', () => {
    expectNoLeaks(curve.field, edwardsProgram(curve));
    expectNoLeaks(new PrimeField(order), SCALAR_PROGRAM);
  });
});
