import { EvpError } from '../common/errors.js';
import { messageOf } from '../common/text.js';
import { note } from './stdio.js';

/** The library's advice to a programmer, and what it comes to on a command line. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/(?:Load )?evpkit\/providers\/(legacy|fips)/, 'Add -provider $1'],
  [/pass selection: Selection\.publicKey/, 'use -pubout'],
  [/Pass a key to PKey\.decode/, 'Give a key on standard input or in a file'],
  [/Use sign and verify/, 'Add -rawin'],
  [/\. The option max\w+ raises it/, ''],
];

/** The error for a command line that makes no sense. */
export function usageError(message: string): EvpError {
  return new EvpError('ERR_INVALID_ARGUMENT', message);
}

/** `error` with what was being done put in front. */
export function during(what: string, error: unknown): unknown {
  return error instanceof EvpError ? new EvpError(error.code, `${what}: ${error.message}`, { cause: error }) : error;
}

/** Prints an error as one line, whatever a provider or a file name has put into it. */
export function report(prefix: string, error: unknown): void {
  const message = ADVICE.reduce((text, [advice, ours]) => text.replace(advice, ours), messageOf(error));
  note(`${prefix}: ${message.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')}`);
}
