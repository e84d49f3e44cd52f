// The error queue: ERR_get_error(3).
import type { EvpError } from '../common/errors.js';

const QUEUE_LENGTH = 16;
/** `ERR_LIB_EVP`, in its place above the 23 bits of the reason. */
const LIBRARY = 6 << 23;
/** The bits of a reason that OpenSSL does not take for flags. */
const REASON_MASK = (1 << 18) - 1;

const queue: EvpError[] = [];
/** The error that each number was last given out for. There is one number for each `code`. */
const reported = new Map<number, EvpError>();

/** Adds a failure to the queue, once however many calls it passes through. @internal */
export function queueError(error: EvpError): void {
  if (queue.at(-1) !== error && queue.push(error) > QUEUE_LENGTH) queue.shift();
}

// A hash of the code, so that the number is the same in every run and release.
function numberOf(error: EvpError | undefined): number {
  if (!error) return 0;
  let reason = 0;
  for (const letter of error.code) reason = (31 * reason + letter.charCodeAt(0)) & REASON_MASK;
  reported.set(LIBRARY | reason, error);
  return LIBRARY | reason;
}

/** Takes the oldest error off the queue and gives its number, or 0. Elsewhere, `catch` the `EvpError`. */
export const ERR_get_error = (): number => numberOf(queue.shift());

/** The number of the oldest error, or 0. */
export const ERR_peek_error = (): number => numberOf(queue.at(0));

/** The number of the newest error, or 0. */
export const ERR_peek_last_error = (): number => numberOf(queue.at(-1));

/** Empties the queue. */
export const ERR_clear_error = (): void => void queue.splice(0);

/** `error.code`, or `null` for a number that the queue has not given out. */
export const ERR_reason_error_string = (e: number): string | null => reported.get(e)?.code ?? null;

/** One line with the number, `error.code` and `error.message`. */
export const ERR_error_string = (e: number): string => {
  const error = reported.get(e);
  const digits = (e >>> 0).toString(16).toUpperCase().padStart(8, '0');
  return `error:${digits}:evpkit::${error ? `${error.code}:${error.message}` : 'unknown error'}`;
};

/** Empties the queue and gives a line for each error. */
export const ERR_print_errors = (): string =>
  queue
    .splice(0)
    .map((error) => `${ERR_error_string(numberOf(error))}\n`)
    .join('');
