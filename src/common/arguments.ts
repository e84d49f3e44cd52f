import { isBytes, localBytes } from './bytes.js';
import { EvpError } from './errors.js';
import { kindOf } from './text.js';

const WAYS_TO_BYTES: Partial<Record<string, string>> = {
  'a string': ' (TextEncoder makes one from text)',
  'an ArrayBuffer': ' (wrap it in new Uint8Array)',
};

/** The error for an argument of the wrong JavaScript type. It never shows the value. */
export function wrongType(what: string, expected: string, value: unknown): EvpError {
  return new EvpError('ERR_PARAM_TYPE', `The ${what} must be ${expected}, not ${kindOf(value)}`);
}

/** Returns `value` as this realm's `Uint8Array`, and throws `ERR_PARAM_TYPE` if it is no realm's. */
export function expectBytes(value: unknown, what: string): Uint8Array {
  if (isBytes(value)) return localBytes(value);
  throw wrongType(what, `a Uint8Array${WAYS_TO_BYTES[kindOf(value)] ?? ''}`, value);
}

/** `wrongType` where a key is wanted. One of another copy of evpkit, which may be any release, is known by its methods. */
export function notAKey(what: string, value: unknown, ownClass: object, expected = 'a PKey'): EvpError {
  const { toDataAsync } = Object(value) as { toDataAsync?: unknown };
  if (typeof toDataAsync !== 'function' || value instanceof (ownClass as new () => unknown)) {
    return wrongType(what, expected, value);
  }
  return new EvpError(
    'ERR_PARAM_TYPE',
    `The ${what} is a PKey from another copy of evpkit. Install one copy (see npm ls evpkit), ` +
      'or move the key with encode and PKey.decode',
  );
}

/** Returns `value` if it is a string, and throws `ERR_PARAM_TYPE` if not. */
export function expectString(value: unknown, what: string): string {
  if (typeof value === 'string') return value;
  throw wrongType(what, 'a string', value);
}

/** Throws `ERR_PARAM_TYPE` unless `value` is an array. */
export function expectArray(value: unknown, what: string): void {
  if (!Array.isArray(value)) throw wrongType(what, 'an array', value);
}

/** Returns `value` if it is a whole number of bytes that an array can hold. */
export function expectLength(value: unknown, what: string): number {
  if (typeof value !== 'number') throw wrongType(what, 'a number', value);
  if (Number.isInteger(value) && value >= 0 && value < 2 ** 31) return value;
  throw new EvpError('ERR_INVALID_ARGUMENT', `The ${what} must be a whole number from 0 to 2^31 - 1`);
}

/** Returns `value` if it is one of `choices`, and throws `ERR_INVALID_ARGUMENT` if not. */
export function expectChoice<Choice extends string>(value: unknown, choices: readonly Choice[], what: string): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw new EvpError('ERR_INVALID_ARGUMENT', `The ${what} must be one of ${choices.join(', ')}`);
}

/** Returns `value` if it is a bigint, and throws `ERR_PARAM_TYPE` if not. */
export function expectBigInt(value: unknown, what: string): bigint {
  if (typeof value === 'bigint') return value;
  throw wrongType(what, 'a bigint', value);
}

/** Throws `ERR_PARAM_TYPE` unless `value` is a function. */
export function expectFunction(value: unknown, what: string): void {
  if (typeof value !== 'function') throw wrongType(what, 'a function', value);
}
