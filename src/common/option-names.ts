import { wrongType } from './arguments.js';
import { EvpError } from './errors.js';
import { namesIn } from './records.js';
import { nearest, quote } from './text.js';
import { warn, type WarningHook } from './warnings.js';

/** What other libraries call an option, where the spelling is no guide. */
const OTHER_NAMES = new Map([
  ['password', ['passphrase']],
  ['pin', ['passphrase']],
  ['type', ['structure']],
  ['query', ['properties']],
  ['provider', ['providers', 'properties']],
]);

const NO_RECORD =
  'The options must name each value, as in { context }, { signal } or { sender }, and not be the value itself';

/** Refuses an option that is not `known`: passed over, a misspelt one would drop a query or a passphrase. Returns the names. */
export function expectOptions(options: unknown, known: readonly string[]): string[] {
  if (options === undefined || options === null) return [];
  if (typeof options !== 'object' || Array.isArray(options)) throw wrongType('options', 'an object', options);
  const names = namesIn(options);
  if (!names) throw new EvpError('ERR_PARAM_TYPE', NO_RECORD);
  const stray = names.find((name) => !known.includes(name));
  if (stray === undefined) return names;
  const meant = OTHER_NAMES.get(stray)?.find((name) => known.includes(name)) ?? nearest(stray, known);
  throw new EvpError('ERR_INVALID_ARGUMENT', `Unknown option ${quote(stray)}. The nearest known one is "${meant}"`);
}

/** Warns of each option that has a value and is not `known`. It is for calls that a release let such options pass in. */
export function warnOfOptions(options: unknown, known: readonly string[], onWarning?: WarningHook): void {
  if (options === undefined || options === null) return;
  const names = namesIn(options);
  if (!names) {
    warn(onWarning, 'WARN_UNUSED_OPTION', NO_RECORD);
    return;
  }
  for (const name of names) {
    if (known.includes(name) || (options as Record<string, unknown>)[name] === undefined) continue;
    warn(
      onWarning,
      'WARN_UNUSED_OPTION',
      `This call ignores the option ${quote(name)}. It takes ${known.join(', ') || 'none'}`,
    );
  }
}
