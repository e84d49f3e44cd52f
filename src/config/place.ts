import { type ErrorCode, EvpError } from '../common/errors.js';
import { quote } from '../common/text.js';

/** A line of a config file. */
export interface Place {
  readonly file: string;
  readonly line: number;
}

/** An error that starts with its file and line, in the form that editors follow. */
export function errorAt(place: Place, message: string, code: ErrorCode = 'ERR_INVALID_CONFIG'): EvpError {
  return new EvpError(code, located(place, message));
}

/** Does what a line asks for. A failure keeps its code, and gains the line. */
export async function blame<Result>(place: Place, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof EvpError)) throw error;
    throw new EvpError(error.code, located(place, error.message), { cause: error.cause ?? error });
  }
}

/** A message with its file and line in front. */
export function located({ file, line }: Place, message: string): string {
  return `${file}:${line}: ${message}`;
}

/** Whether text looks like a name. Other text in the place of one may be a PIN that has slipped onto its own line. */
export function isWord(text: string): boolean {
  return /^(?:[A-Za-z][a-z_.-]*|[A-Z_]+)\d{0,2}$/.test(text);
}

/** What a message calls a line's name. No message shows a value, unless it is a path or a query. */
export function nameOf({ name }: { readonly name: string }): string {
  return isWord(name) ? quote(name) : 'this line';
}
