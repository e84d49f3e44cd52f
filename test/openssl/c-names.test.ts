// The suites share one file so that the last test can see every call that they made.
import { expect, test } from '@jest/globals';
import * as names from 'evpkit/openssl';
import { describeWith, OPENSSL } from '../support/outside.js';
import { IN_SLOW_PROGRAMS, LIBCRYPTO } from './libcrypto.js';
import { completed } from './recorded.js';
import './suites/c-provider.js';
import './suites/constants.js';
import './suites/contexts.js';
import './suites/ec-group.js';
import './suites/ec-key.js';
import './suites/ec-point.js';
import './suites/ecdsa.js';
import './suites/examples.js';
import './suites/given.js';
import './suites/key-files.js';
import './suites/keymgmt.js';
import './suites/operations.js';
import './suites/params.js';
import './suites/pkey.js';
import './suites/programs.js';

// Some functions are only tested against the command or libcrypto. programs.slow.ts has this test for its own.
describeWith([OPENSSL, LIBCRYPTO], 'after all the suites', () => {
  test('every exported function has been called, and has returned', () => {
    const functions = Object.keys(names).filter((name) => typeof names[name] === 'function');
    expect(functions.filter((name) => !completed.has(name) && !IN_SLOW_PROGRAMS.has(name))).toEqual([]);
  });
});
