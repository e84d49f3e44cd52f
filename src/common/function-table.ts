import { wrongType } from './arguments.js';
import { EvpError } from './errors.js';
import { nearest, quote } from './text.js';

/** Checks a table of overrides. A misspelt function would never be called, so it throws `ERR_INVALID_ARGUMENT`. */
export function expectFunctions(table: unknown, names: readonly string[], what: string): void {
  if (typeof table !== 'object' || table === null) throw wrongType(what, 'an object of functions', table);
  for (const [name, value] of Object.entries(table)) {
    const isFunction = typeof value === 'function';
    if (isFunction && !names.includes(name)) {
      const advice = `The nearest known one is "${nearest(name, names)}"`;
      throw new EvpError('ERR_INVALID_ARGUMENT', `The ${what} has the unknown function ${quote(name)}. ${advice}`);
    }
    if (names.includes(name) && !isFunction && value !== undefined && value !== null)
      throw wrongType(`${what}'s ${name}`, 'a function', value);
  }
}
