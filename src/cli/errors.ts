import { type Advice, EvpError } from '../common/errors.js';
import { messageOf } from '../common/text.js';
import { note } from './stdio.js';

/** What the library's advice to a programmer comes to on a command line. Without words, its sentence is left out. */
const WORDS: Record<Advice['kind'], string | undefined> = {
  'load-fips': 'Add -provider fips',
  'load-legacy': 'Add -provider legacy',
  'load-node': 'Add -provider node',
  'public-only': 'use -pubout',
  'decode-text': 'Give a key on standard input or in a file',
  'whole-message': 'Add -rawin',
  'raise-limit': undefined,
};

/** The error for a command line that makes no sense. */
export function usageError(message: string): EvpError {
  return new EvpError('ERR_INVALID_ARGUMENT', message);
}

/** `error` with what was being done put in front. */
export function during(what: string, error: unknown): unknown {
  return error instanceof EvpError ? new EvpError(error.code, `${what}: ${error.message}`, { cause: error }) : error;
}

/** Prints an error. */
export function report(prefix: string, error: unknown): void {
  note(`${prefix}: ${oneLine(reworded(error))}`);
}

/** Prints a warning: the command's own, or one from its context. */
export function warning(message: string): void {
  note(`Warning: ${oneLine(message)}`);
}

/** Whatever a provider or a file name has put into a message, it must neither forge a line nor steer the terminal. */
function oneLine(message: string): string {
  return message.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}

function reworded(error: unknown): string {
  if (!(error instanceof EvpError) || !error.advice) return messageOf(error);
  const { kind, text } = error.advice;
  const words = WORDS[kind];
  return words === undefined ? error.message.replace(`. ${text}`, '') : error.message.replace(text, words);
}
