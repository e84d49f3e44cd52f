import { describe, expect, test } from '@jest/globals';
import { LibContext, PKey } from 'evpkit';
import { toyProvider } from '../support/toy.js';
import { expectError } from '../support/values.js';

function keysOf(keymgmt, ...all) {
  const context = new LibContext({ providers: [toyProvider('toy', { keymgmt }).provider] });
  return all.map((params) => PKey.fromData('TOY', params, { context }));
}

const secret = (byte, colour = 'red') => ({ colour, priv: Uint8Array.of(byte) });
const colourOnly = (key) => [{ key: 'colour', type: 'utf8-string', value: key.colour }];

describe('keys of a provider with no match', () => {
  test('are compared by their exports', () => {
    const [one, same, other, blue] = keysOf({}, secret(1), secret(1), secret(2), secret(1, 'blue'));
    expect([same, other, blue].map((key) => one.equals(key))).toEqual([true, false, false]);
    expect([same, other, blue].map((key) => one.parametersEqual(key))).toEqual([true, true, false]);
  });

  test.each([
    ['nothing', { export: () => [] }],
    ['the domain alone', { export: colourOnly }],
    ['nothing, and admits to no half', { export: () => [], has: (_key, selection) => !(selection & 3) }],
    ['not at all', { export: undefined, exportTypes: undefined }],
  ])('equal only themselves if it exports %s', (_, keymgmt) => {
    const [one, other] = keysOf(keymgmt, secret(1), secret(2));
    expectError(() => one.equals(other), 'ERR_NOT_EXPORTABLE');
    expect([one.equals(one), one.parametersEqual(one)]).toEqual([true, true]);
    one.free();
    expectError(() => one.equals(one), 'ERR_KEY_FREED');
  });

  test('are equal if an export that ignores its selection holds all that can be imported', () => {
    const types = () => [{ key: 'colour', type: 'utf8-string' }];
    const [one, same] = keysOf(
      { export: colourOnly, importTypes: types, has: () => true },
      { colour: 'red' },
      { colour: 'red' },
    );
    expect(one.equals(same)).toBe(true);
  });

  test('do not have the same parameters for being hidden', () => {
    const [red, blue] = keysOf({ export: () => [] }, secret(1), secret(1, 'blue'));
    expectError(() => red.parametersEqual(blue), 'ERR_NOT_EXPORTABLE');
  });

  test('differ if the little that is exported does', () => {
    const [red, blue] = keysOf({ export: colourOnly }, secret(1), secret(1, 'blue'));
    expect(red.equals(blue)).toBe(false);
  });
});
