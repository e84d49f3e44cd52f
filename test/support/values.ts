import { expect, jest } from '@jest/globals';
import { EvpError } from '../../src/common/errors.js';

export const hex = (bytes) => Buffer.from(bytes).toString('hex');
export const unhex = (text) => Uint8Array.from(Buffer.from(text, 'hex'));
export const utf8 = (text) => Uint8Array.from(Buffer.from(text));

/** Parameters as a record, for comparisons in which order means nothing. */
export const record = (params) => Object.fromEntries(params.map(({ key, value }) => [key, value]));

function assertError(error, code, message?) {
  if (!(error instanceof EvpError)) throw error;
  expect({ code: error.code, message: error.message }).toEqual({
    code,
    message: expect.stringMatching(message ?? /./),
  });
  return error;
}

/** Asserts that `action` throws an `EvpError` with this code, and returns the error. */
export function expectError(action, code, message?) {
  try {
    action();
  } catch (error) {
    return assertError(error, code, message);
  }
  throw new Error(`Expected ${code}, but nothing was thrown`);
}

/** The same for a promise. */
export function expectRejection(promise, code, message?) {
  return promise.then(
    () => Promise.reject(new Error(`Expected ${code}, but the promise was fulfilled`)),
    (error) => assertError(error, code, message),
  );
}

/** For a file whose tests answer a provider's calls by hand: stops the clock, so that no async call has to queue. */
export function neverQueue() {
  jest.spyOn(performance, 'now').mockReturnValue(0);
}
