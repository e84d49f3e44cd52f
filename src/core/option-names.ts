import { wrongType } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import { nearest, quote } from '../common/text.js';

/** What other libraries call an option, where the spelling is no guide. */
const OTHER_NAMES = new Map([
  ['password', ['passphrase']],
  ['pin', ['passphrase']],
  ['type', ['structure']],
  ['query', ['properties']],
  ['provider', ['providers', 'properties']],
]);

/** Refuses an option that is not `known`: passed over, a misspelt one would drop a query or a passphrase. */
export function expectOptions(options: unknown, known: readonly string[]): void {
  if (options === undefined || options === null) return;
  if (typeof options !== 'object' || Array.isArray(options)) throw wrongType('options', 'an object', options);
  const names = Object.keys(options);
  if (names.length === 0 && isInstance(options)) {
    throw new EvpError(
      'ERR_PARAM_TYPE',
      'The options must name each value, as in { context }, { signal } or { sender }, and not be the value itself',
    );
  }
  const stray = names.find((name) => !known.includes(name));
  if (stray === undefined) return;
  const meant = OTHER_NAMES.get(stray)?.find((name) => known.includes(name)) ?? nearest(stray, known);
  throw new EvpError('ERR_INVALID_ARGUMENT', `Unknown option ${quote(stray)}. The nearest known one is "${meant}"`);
}

/** Whether a class made it, in this realm or another. */
function isInstance(object: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(object);
  return prototype !== null && Object.getPrototypeOf(prototype) !== null;
}
