import { generateKeyPairSync } from 'node:crypto';
import { inspect } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { LibContext, PKey } from 'evpkit';
import { declareParams } from 'evpkit/provider';
import { keySchema, paramsSchema } from 'evpkit/zod';
import * as z from 'zod';
import { derivedProvider } from '../kit/support.js';
import { expectError } from '../support/values.js';

const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const pem = privateKey.export({ type: 'pkcs8', format: 'pem' });
const spki = publicKey.export({ type: 'spki', format: 'pem' });
const jwk = privateKey.export({ format: 'jwk' });
const encrypted = privateKey.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-128-cbc', passphrase: 'sesame' });

/** The issues, once it is seen that nothing in the error holds `secret`. */
function issuesOf(schema, input, secret) {
  const { error } = schema.safeParse(input, { reportInput: true });
  expect(inspect([error, error.issues], { depth: null, showHidden: true })).not.toContain(secret);
  expect(error.issues.filter((issue) => issue.input !== undefined)).toEqual([]);
  return error.issues;
}

describe('keySchema', () => {
  test.each([
    ['PEM', pem],
    ['PEM on one line', pem.replaceAll('\n', '\\n')],
    ['DER', privateKey.export({ type: 'pkcs8', format: 'der' })],
    ['a JWK', jwk],
    ['the text of a JWK', JSON.stringify(jwk)],
    ['encrypted PEM', encrypted],
  ])('reads %s among other settings', (_, KEY) => {
    const settings = z.object({
      KEY: keySchema({ type: 'EC', private: true, passphrase: 'sesame' }),
      NEXT_KEY: keySchema().optional(),
    });
    expect(settings.parse({ KEY }).KEY.encode({ format: 'jwk' })).toEqual(jwk);
  });

  test.each([
    ['no value', {}, undefined, 'ERR_DECODE_FAILED'],
    ['a password', {}, 'hunter2', 'ERR_DECODE_FAILED'],
    ['a path', {}, 'hunter2.pem', 'ERR_DECODE_FAILED'],
    ['a JWK of no type', {}, { ...jwk, kty: 'hunter2' }, 'ERR_UNSUPPORTED_ALGORITHM'],
    ['a number', {}, 5, 'ERR_PARAM_TYPE'],
    ['no passphrase', {}, encrypted, 'ERR_PASSPHRASE_REQUIRED'],
    ['a wrong passphrase', { passphrase: 'hunter2' }, encrypted, 'ERR_BAD_PASSPHRASE'],
    ['another type', { type: 'RSA' }, { ...jwk, kid: 'hunter2' }, 'ERR_INVALID_KEY'],
    ['a public key', { private: true }, spki, 'ERR_INVALID_KEY'],
    ['a private key', { private: false }, pem, 'ERR_INVALID_KEY'],
    ['parameters', {}, PKey.generateParameters('EC', { group: 'P-256' }).encode({ format: 'pem' }), 'ERR_INVALID_KEY'],
  ])('refuses %s, and does not show it', (_, options, KEY, code) => {
    const issues = issuesOf(z.object({ KEY: keySchema(options) }), KEY === undefined ? {} : { KEY }, 'hunter2');
    expect(issues).toMatchObject([{ path: ['KEY'], params: { code } }]);
  });

  test('refuses a misspelt option at once', () => {
    expectError(() => keySchema({ privat: true }), 'ERR_INVALID_ARGUMENT');
    expectError(() => keySchema({ private: 'false' }), 'ERR_PARAM_TYPE');
  });
});

describe('paramsSchema', () => {
  test('gives what the call takes', () => {
    const key = PKey.generate('EC', paramsSchema('EC', 'generate').parse({ group: 'P-384', encoding: undefined }));
    key.setParams(paramsSchema('EC', 'set').parse({ 'point-format': 'COMPRESSED' }));
    const data = Object.fromEntries(key.toData().map(({ key: name, value }) => [name, value]));
    expect(data['point-format']).toBe('compressed');
    expect(PKey.fromData('EC', paramsSchema('EC', 'import').parse(data)).equals(key)).toBe(true);
  });

  test('names each fault, and shows no value', () => {
    const schema = paramsSchema('EC', 'import');
    const issues = issuesOf(schema, { priv: 'hunter2', 'point-format': 'hunter2', grup: 'hunter2' }, 'hunter2');
    expect(issues.map(({ path, keys }) => path[0] ?? keys[0]).sort()).toEqual(['grup', 'point-format', 'priv']);
    expect(issues.at(-1).message).toContain('"group"');
    expect(issuesOf(schema, 'hunter2', 'hunter2')).toHaveLength(1);
  });

  test("has a third party's parameters", () => {
    const own = declareParams({ rounds: { type: 'integer', min: 1, max: 9 } });
    const provider = derivedProvider({ keymgmt: 'EC' }, { keymgmt: () => ({ genSettableParams: () => own.list() }) });
    const schema = paramsSchema('EC', 'generate', { context: new LibContext({ providers: [provider] }) });
    const inputs = [{ rounds: 9 }, { rounds: 10 }, { group: 'P-256' }];
    expect(inputs.map((input) => schema.safeParse(input).success)).toEqual([true, false, false]);
  });

  test('refuses an unknown type or use at once', () => {
    expectError(() => paramsSchema('NONE', 'generate'), 'ERR_UNSUPPORTED_ALGORITHM');
    expectError(() => paramsSchema('EC', 'get'), 'ERR_INVALID_ARGUMENT');
  });
});
