// Programs in C and their ports, and what a port meets that its program cannot show.
import { expect, test } from '@jest/globals';
import { LibContext, PKey } from 'evpkit';
import { defineProvider } from 'evpkit/provider';
import defaultProvider from 'evpkit/providers/default';
import { describeWith } from '../../support/outside.js';
import { expectError } from '../../support/values.js';
import { LIBCRYPTO, readProgram, runC, runPort } from '../libcrypto.js';
import methods from '../ports/methods.js';
import newer from '../ports/newer.js';
import { c, MESSAGE } from '../recorded.js';

describeWith([LIBCRYPTO], 'against libcrypto', () => {
  test('a port prints what methods.c prints', () => {
    expect(runPort(methods)).toEqual(runC(readProgram('methods.c')));
  });
});

test('a port prints what newer.c printed with OpenSSL 3.5', () => {
  expect(runPort(newer)).toEqual(readProgram('newer.txt').trim().split('\n'));
});

test.each(['RSA', 'EC', 'ED25519', 'DH'])('%s lists each parameter once, though two providers have it', (type) => {
  const libctx = c.OSSL_LIB_CTX_new();
  for (const name of ['default', 'fips']) c.OSSL_PROVIDER_load(libctx, name);
  const ctx = c.EVP_PKEY_CTX_new_from_name(libctx, type, null);
  c.EVP_PKEY_keygen_init(ctx);
  for (const list of [c.EVP_PKEY_fromdata_settable(ctx, c.EVP_PKEY_KEYPAIR), c.EVP_PKEY_CTX_settable_params(ctx)]) {
    const keys = list.map(({ key }) => key);
    expect(keys).toEqual([...new Set(keys)]);
  }
});

test('an encoder that was given a cipher never writes the key in the clear', () => {
  const key = c.EVP_EC_gen('P-256');
  const ctx = c.OSSL_ENCODER_CTX_new_for_pkey(key, c.EVP_PKEY_KEYPAIR, 'PEM', null, null);
  c.OSSL_ENCODER_CTX_set_cipher(ctx, 'AES-128-CBC', null);
  expectError(() => c.OSSL_ENCODER_to_data(ctx), 'ERR_PASSPHRASE_REQUIRED');
  c.OSSL_ENCODER_CTX_set_passphrase(ctx, 'secret');
  c.OSSL_ENCODER_CTX_set_output_type(ctx, 'DER');
  c.OSSL_ENCODER_CTX_set_output_structure(ctx, 'type-specific');
  expectError(() => c.OSSL_ENCODER_to_data(ctx), 'ERR_INVALID_ARGUMENT');
  c.OSSL_ENCODER_CTX_set_output_type(ctx, 'PEM');
  expectError(() => c.OSSL_ENCODER_CTX_set_cipher(ctx, 'nonesuch', null), 'ERR_UNSUPPORTED_ALGORITHM');
  expectError(() => c.OSSL_ENCODER_to_data(ctx), 'ERR_UNSUPPORTED_ALGORITHM');
});

test("a provider's store opens if it is synchronous, and a wrong passphrase fails the load", () => {
  const key = PKey.generate('EC', { group: 'P-256' });
  const data = Buffer.from(key.encode({ format: 'pem', structure: 'sec1', passphrase: 'secret' }));
  const store = [
    { names: 'now', dispatch: { open: () => ({ data }) } },
    { names: 'later', dispatch: { openAsync: () => Promise.resolve({ data }) } },
  ];
  const libctx = new LibContext({
    providers: [defaultProvider, defineProvider({ name: 'own', algorithms: { store } })],
  });
  const info = c.OSSL_STORE_load(c.OSSL_STORE_open_ex('now:', libctx, null, (_, u) => u, 'secret'));
  expect(c.OSSL_STORE_INFO_get0_PKEY(info).equals(key)).toBe(true);
  const passedOver = c.OSSL_STORE_open_ex('now:', libctx, null, null, 'secret', null, () => null);
  expect(c.OSSL_STORE_load(passedOver)).toBeNull();

  const ctx = c.OSSL_STORE_open_ex('now:', libctx, null, null, 'wrong');
  expectError(() => c.OSSL_STORE_load(ctx), 'ERR_BAD_PASSPHRASE');
  expect([c.OSSL_STORE_error(ctx), c.OSSL_STORE_eof(ctx)]).toEqual([true, true]);
  expectError(() => c.OSSL_STORE_open_ex('later:', libctx, null), 'ERR_ASYNC_ONLY');
});

test('an EVP_MD_CTX keeps its key alive from one init to the next', () => {
  const [key, ctx] = [c.EVP_EC_gen('P-256'), c.EVP_MD_CTX_new()];
  c.EVP_DigestSignInit(ctx, c.EVP_sha256(), key);
  c.EVP_PKEY_free(key);
  c.EVP_DigestSignInit(ctx, null, null);
  expect(key.verify(MESSAGE, c.EVP_DigestSign(ctx, MESSAGE))).toBe(true);
  c.EVP_MD_CTX_free(ctx);
  expectError(() => key.bits, 'ERR_KEY_FREED');
});
