import { type ErrorCode, EvpError } from '../common/errors.js';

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

function located({ file, line }: Place, message: string): string {
  return `${file}:${line}: ${message}`;
}
