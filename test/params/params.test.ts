import { describe, expect, test } from '@jest/globals';
import { Param, Selection } from 'evpkit';
import { declareParams, FLAG, KeyPart } from 'evpkit/provider';
import { expectError, record, unhex, utf8 } from '../support/values.js';

const TABLE = declareParams({
  count: { type: 'integer', min: -5, max: 300 },
  flag: FLAG,
  size: { type: 'unsigned-integer' },
  shape: { type: 'utf8-string', values: ['Round', 'square'] },
  salt: { type: 'octet-string' },
  secret: { type: 'octet-string', part: KeyPart.privateKey, uses: ['import'] },
});
const DESCRIPTORS = TABLE.list();

describe('conversion from a record', () => {
  test.each([
    [{ count: 3n }, { count: 3 }],
    [{ flag: true }, { flag: 1 }],
    [{ size: 7 }, { size: 7n }],
    [{ size: unhex('0100') }, { size: 256n }],
    [{ shape: 'ROUND', salt: undefined }, { shape: 'Round' }],
  ])('takes case %#', (input, expected) => {
    expect(record(Param.from(DESCRIPTORS, input))).toEqual(expected);
  });

  test.each([
    [{ count: '3' }, 'ERR_PARAM_TYPE'],
    [{ count: true }, 'ERR_PARAM_TYPE'],
    [{ salt: 'text' }, 'ERR_PARAM_TYPE'],
    [{ shape: null }, 'ERR_PARAM_TYPE'],
    [new Map(), 'ERR_PARAM_TYPE'],
    [[null], 'ERR_PARAM_TYPE'],
    [[Param.octetString('size', unhex('01'))], 'ERR_PARAM_TYPE'],
    [{ count: 301 }, 'ERR_INVALID_PARAM'],
    [{ count: 1.5 }, 'ERR_INVALID_PARAM'],
    [{ size: -1 }, 'ERR_INVALID_PARAM'],
    [{ size: 2 ** 53 }, 'ERR_INVALID_PARAM'],
    [{ shape: 'oval' }, 'ERR_INVALID_PARAM'],
    [[Param.integer('count', 1), Param.integer('count', 2)], 'ERR_INVALID_PARAM'],
  ])('refuses case %#', (input, code) => {
    expectError(() => Param.from(DESCRIPTORS, input), code);
  });

  test('names the nearest known parameter', () => {
    expectError(() => Param.from(DESCRIPTORS, { slat: unhex('00') }), 'ERR_UNKNOWN_PARAM', /"slat".*"salt"/);
  });

  test('shares no memory with a Buffer', () => {
    const salt = Buffer.from([1, 2]);
    const [param] = Param.from(DESCRIPTORS, { salt });
    salt.fill(0);
    expect(param.value).toEqual(unhex('0102'));
  });

  test('never shows a value of the wrong type', () => {
    expect(expectError(() => Param.from(DESCRIPTORS, { size: 'c0ffee' }), 'ERR_PARAM_TYPE').message).not.toContain(
      'c0ffee',
    );
  });
});

describe('conversion from text', () => {
  test.each([
    ['count', '-4', -4],
    ['count', '0x10', 16],
    ['hexcount', '10', 16],
    ['size', '18446744073709551617', 2n ** 64n + 1n],
    ['salt', 'ab', utf8('ab')],
    ['hexsalt', 'AB:cd', unhex('abcd')],
    ['shape', 'square', 'square'],
  ])('reads %s=%s', (key, text, value) => {
    expect(Param.fromText(DESCRIPTORS, key, text).value).toEqual(value);
  });

  test.each([
    ['count', ''],
    ['count', '12x'],
    ['count', '999'],
    ['size', '-1'],
    ['hexsalt', 'abc'],
    ['hexshape', '00'],
  ])('refuses %s=%s', (key, text) => {
    expectError(() => Param.fromText(DESCRIPTORS, key, text), 'ERR_INVALID_PARAM');
  });
});

test('lists follow from the declarations', () => {
  expect(TABLE.list('import', Selection.keypair)).toEqual([{ key: 'secret', type: 'octet-string' }]);
  expect(TABLE.list('import', Selection.publicKey)).toEqual([]);
});

test('a table computes only the values that are wanted', () => {
  const salt = () => {
    throw new Error('not wanted');
  };
  expect(TABLE.write({ count: () => 2, salt }, ['count', 'size'])).toEqual([
    { key: 'count', type: 'integer', value: 2 },
  ]);
});
