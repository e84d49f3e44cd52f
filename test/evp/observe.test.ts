import { expect, test } from '@jest/globals';
import { defaultContext, EvpError, LibContext, PKey } from 'evpkit';
import * as C from 'evpkit/openssl';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import { toyProvider } from '../support/toy.js';
import { expectError, utf8 } from '../support/values.js';

const MESSAGE = utf8('message');

function logged(...providers) {
  const events = [];
  const context = new LibContext({ providers, onOperation: (event) => events.push(event) });
  /** The events of one piece of work, each as a line. */
  const during = async (work) => {
    events.length = 0;
    await work();
    return events.map((event) => Object.values(event).join(' '));
  };
  return { context, events, during };
}

test('each operation is told once, with nothing but names', async () => {
  const { context, events, during } = logged(defaultProvider);
  const ec = PKey.generate('EC', { group: 'P-256' }, { context });
  expect(events).toStrictEqual([{ operation: 'generate', algorithm: 'EC', keyType: 'EC', provider: 'default' }]);
  const rsa = PKey.generate('RSA', { bits: 1024 }, { context });
  const ed = PKey.generate('ED25519', {}, { context });
  const digest = new Uint8Array(32);
  const cases = [
    [() => PKey.generateParametersAsync('EC', { group: 'P-256' }, { context }), ['generateParameters EC EC']],
    [() => ec.check(), ['check EC EC']],
    [async () => ec.verify(MESSAGE, await ec.signAsync(MESSAGE)), ['sign ECDSA EC', 'verify ECDSA EC']],
    [() => ec.verifyDigest(digest, ec.signDigest(digest)), ['signDigest ECDSA EC', 'verifyDigest ECDSA EC']],
    [() => ec.createSigner().update(MESSAGE), []],
    [() => ec.createSigner().update(MESSAGE).signAsync(), ['sign ECDSA EC']],
    [() => ec.createVerifier().update(MESSAGE).verify(digest), ['verify ECDSA EC']],
    [() => ed.createSigner().update(MESSAGE).sign(), ['sign ED25519 ED25519']],
    [() => ec.derive(ec), ['derive ECDH EC']],
    [() => ec.decapsulate(ec.encapsulate().ciphertext), ['encapsulate EC EC', 'decapsulate EC EC']],
    [() => rsa.decrypt(rsa.encrypt(MESSAGE)), ['encrypt RSA RSA', 'decrypt RSA RSA']],
    [() => rsa.verifyRecover(new Uint8Array(128)), ['verifyRecover RSA RSA']],
  ];
  for (const [work, lines] of cases) expect(await during(work)).toEqual(lines.map((line) => `${line} default`));
});

test('the provider is the one that did the work, or that failed', async () => {
  const refuse = (code) => () => {
    throw new EvpError(code, 'refused');
  };
  const signature = { digestSign: refuse('ERR_UNSUPPORTED_ALGORITHM'), digestVerify: refuse('ERR_INVALID_KEY') };
  const { context, during } = logged(toyProvider('home', { signature }).provider, toyProvider('other').provider);
  const key = PKey.generate('TOY', {}, { context });
  expect(await during(() => key.sign(MESSAGE))).toEqual(['sign TOY-SIGNATURE TOY other']);
  expect(await during(() => expectError(() => key.verify(MESSAGE, MESSAGE), 'ERR_INVALID_KEY'))).toEqual([
    'verify TOY-SIGNATURE TOY home ERR_INVALID_KEY',
  ]);
});

test('fips says whether the operation was approved', () => {
  const { context, events } = logged(fips);
  const waiver = { 'key-check': 0 };
  const approval = (work) => (work(), events.at(-1).approved);
  const [strong, weak] = ['P-256', 'P-192'].map((group) => PKey.generate('EC', { group, ...waiver }, { context }));
  expect(events.map(({ approved }) => approved)).toEqual([true, false]);
  expect(approval(() => strong.sign(MESSAGE))).toBe(true);
  expect(approval(() => weak.sign(MESSAGE, waiver))).toBe(false);
  expect(approval(() => strong.sign(MESSAGE, waiver))).toBe(true);
  expect(approval(() => weak.createSigner(waiver).sign())).toBe(false);
  expect(approval(() => weak.verify(MESSAGE, MESSAGE))).toBe(true);
  const tolerated = PKey.decode(PKey.generate('RSA', { bits: 2048, e: 3n }).encode({ format: 'pem' }), {
    context: new LibContext({ providers: [fips, base], onOperation: (event) => events.push(event) }),
  });
  expect(approval(() => tolerated.sign(MESSAGE))).toBe(false);
  expect(approval(() => tolerated.verify(MESSAGE, MESSAGE))).toBe(true);
  expectError(() => strong.createSigner({ digest: 'SHA1' }), 'ERR_NOT_APPROVED');
  expect(events.at(-1)).toMatchObject({ operation: 'sign', approved: false, error: 'ERR_NOT_APPROVED' });
});

test('the default context takes the hook, which hears the C names', () => {
  const events = [];
  defaultContext.onOperation = ({ operation }) => events.push(operation);
  const key = C.EVP_EC_gen('P-256');
  const ctx = C.EVP_MD_CTX_new();
  C.EVP_DigestSignInit_ex(ctx, 'SHA256', null, null, key, null);
  C.EVP_DigestSignUpdate(ctx, MESSAGE);
  C.EVP_DigestSignFinal(ctx);
  defaultContext.onOperation = undefined;
  key.sign(MESSAGE);
  expect(events).toEqual(['generate', 'sign']);
});

test.each([
  ['throws', () => JSON.parse('')],
  ['rejects', () => Promise.reject(new EvpError('ERR_UNSUPPORTED_ALGORITHM', 'no log'))],
])('a hook that %s changes nothing', async (_, onOperation) => {
  const { provider, count } = toyProvider('toy');
  const key = PKey.generate('TOY', {}, { context: new LibContext({ providers: [provider], onOperation }) });
  expect([key.sign(MESSAGE), await key.signAsync(MESSAGE)]).toEqual([utf8('toy'), utf8('toy')]);
  key.free();
  expect([count('digestSign'), count('free')]).toEqual([2, 1]);
});

test('the hook must be a function', () => {
  expectError(() => new LibContext({ onOperation: 'log' }), 'ERR_PARAM_TYPE');
});
