import { inspect } from 'node:util';
import { expect, test } from '@jest/globals';
import * as z from 'zod/mini';
import { EvpError } from '../../src/common/errors.js';
import { readReply, readSettings, text } from '../../src/providers/schemas.js';

const SECRET = 'hunter2-secret';
const SETTINGS = z
  .partial(z.object({ pin: text, source: text, tries: z.number(), mode: z.enum(['a', 'b']) }))
  .check(z.refine(({ pin, source }) => !pin || !source, 'give both a PIN and its source'));
const REPLY = z.object({ keys: z.array(z.object({ size: z.number() })) });
const fail = (reason: string) => new EvpError('ERR_PROVIDER_FAILED', reason);

function thrownBy(work: () => unknown) {
  try {
    work();
  } catch (error) {
    expect(inspect(error, { depth: null, showHidden: true })).not.toContain(SECRET);
    return error;
  }
}

test('settings that fit come back, less the undefined ones', () => {
  expect(readSettings('p', SETTINGS, { pin: SECRET, tries: undefined, other: undefined })).toStrictEqual({
    pin: SECRET,
  });
});

test.each([
  [{ pni: SECRET }, 'have no "pni". The nearest is "pin"'],
  [{ pin: [SECRET] }, 'must have some text for "pin", not an array'],
  [{ pin: '' }, 'must have some text for "pin"'],
  [{ tries: SECRET }, 'must have a number for "tries", not a string'],
  [{ mode: SECRET }, 'must have one of a, b for "mode"'],
  [{ pin: SECRET, source: SECRET }, 'give both a PIN and its source'],
])('the settings %j are refused by name, and not by value', (config, reason) => {
  expect(thrownBy(() => readSettings('p', SETTINGS, config))).toMatchObject({
    code: 'ERR_INVALID_CONFIG',
    message: `The settings of the provider "p" ${reason}`,
  });
});

test.each([
  [SECRET, 'be an object, not a string'],
  [{}, 'have an array for "keys"'],
  [{ keys: [{ size: 1 }, { size: SECRET }] }, 'have a number for "keys.1.size", not a string'],
])('the reply %j is refused by its field', (reply, reason) => {
  expect(thrownBy(() => readReply(REPLY, reply, fail))).toMatchObject({
    message: `the reply is malformed: it must ${reason}`,
  });
});

test("an application's own wording of zod's issues is not used", () => {
  z.config({ customError: ({ input }) => String(input) });
  const error = thrownBy(() => readSettings('p', SETTINGS, { tries: SECRET }));
  z.config({ customError: undefined });
  expect(error).toMatchObject({ code: 'ERR_INVALID_CONFIG' });
});
