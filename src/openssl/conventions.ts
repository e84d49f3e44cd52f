// The three shapes that a C function takes here, and the checks that its arguments share.
import { wrongType } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import { queueError } from './err.js';

/** A function whose failure is thrown, and also queued for `ERR_get_error`. @__NO_SIDE_EFFECTS__ */
export function queued<Args extends unknown[], Result>(body: (...args: Args) => Result): (...args: Args) => Result {
  return (...args) => {
    try {
      return body(...args);
    } catch (error) {
      if (error instanceof EvpError) queueError(error);
      throw error;
    }
  };
}

/** A function with nothing to give but C's status. It stays 1, so that a ported `if (!f())` still holds. @__NO_SIDE_EFFECTS__ */
export function status<Args extends unknown[]>(body: (...args: Args) => unknown): (...args: Args) => 1 {
  return queued((...args) => {
    body(...args);
    return 1;
  });
}

/** A check: `false` if `body` finds the key invalid, with the reason queued. @__NO_SIDE_EFFECTS__ */
export function verdict<Args extends unknown[]>(body: (...args: Args) => void): (...args: Args) => boolean {
  return queued((...args) => {
    try {
      body(...args);
      return true;
    } catch (error) {
      if (!(error instanceof EvpError) || error.code !== 'ERR_INVALID_KEY') throw error;
      queueError(error);
      return false;
    }
  });
}

/** Whether an argument is `NULL`. One that is left out counts. */
export function isNull(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** Returns `value` if it is of the C type `name`, and throws `ERR_PARAM_TYPE` if not. */
export function expectType<Value>(value: Value, type: object, name: string): Value {
  if (value instanceof (type as new () => unknown)) return value;
  throw wrongType('argument', `an ${name}`, value);
}

/** Returns `value` if it is a whole number, and throws `ERR_PARAM_TYPE` if not. */
export function expectInt(value: unknown, what: string): number {
  if (Number.isSafeInteger(value)) return value as number;
  throw wrongType(what, 'a whole number', value);
}

/** Returns `value` if it is a function, and throws `ERR_PARAM_TYPE` if not. */
export function expectCallback<Callback>(value: Callback): Callback {
  if (typeof value === 'function') return value;
  throw wrongType('callback', 'a function', value);
}

/** What a caller's function returns where C has a status or a yes-or-no answer. */
export type Answer = boolean | number;

/** Only these two are a yes: C's -1 and a promise are truthy too. */
export function isYes(answer: unknown): boolean {
  return answer === true || answer === 1;
}

/** Whether a caller's function succeeded. It may return C's status, or nothing and throw to fail. */
export function succeeded(result: unknown): boolean {
  return result === undefined || isYes(result);
}

/** The name that a C constant stands for. Throws `ERR_INVALID_ARGUMENT` unless it is one of `constants`. */
export function nameOf<Name extends string>(
  constants: Readonly<Record<Name, number>>,
  value: number,
  expected: string,
): Name {
  const name = (Object.keys(constants) as Name[]).find((each) => constants[each] === value);
  if (name) return name;
  throw new EvpError('ERR_INVALID_ARGUMENT', `Expected ${expected}, not ${expectInt(value, 'constant')}`);
}
