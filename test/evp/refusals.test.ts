// When every provider refuses, the code and the first sentence are those of the one that understood the request.
import { describe, test } from '@jest/globals';
import { LibContext, PKey } from 'evpkit';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import pkcs11 from 'evpkit/providers/pkcs11';
import { expectError } from '../support/values.js';

describe.each([
  ['default first', [base, defaultProvider, pkcs11]],
  ['default last', [pkcs11, base, defaultProvider]],
])('%s', (_order, providers) => {
  const context = new LibContext({ providers });

  test.each([
    [{ primes: 3, 'pkcs11.label': 'a' }, 'ERR_UNSUPPORTED_ALGORITHM', /^The provider "pkcs11" cannot/],
    [{ 'pkcs11.label': 'a', bitz: 2048 }, 'ERR_UNKNOWN_PARAM', /^Unknown parameter "bitz"/],
    [{ 'pkcs11.lable': 'a' }, 'ERR_UNKNOWN_PARAM', /^Unknown parameter "pkcs11.lable"[^.]*\.[^.]*"pkcs11.label"/],
    [{ bitz: 2048 }, 'ERR_UNKNOWN_PARAM', /^Unknown parameter "bitz"/],
  ])('%j is %s', (params, code, start) => {
    expectError(() => PKey.generate('RSA', params, { context }), code, start);
  });
});
