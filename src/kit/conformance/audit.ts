import { type ErrorCode, EvpError } from '../../common/errors.js';
import { messageOf } from '../../common/text.js';

/** The ways in which a provider may turn work down. */
const DECLINES: readonly ErrorCode[] = ['ERR_UNSUPPORTED_ALGORITHM', 'ERR_NOT_APPROVED', 'ERR_NOT_EXPORTABLE'];

/** What a provider may say to parameters that the kit made up. */
const BAD_GUESSES: readonly ErrorCode[] = ['ERR_UNKNOWN_PARAM', 'ERR_MISSING_PARAM', 'ERR_INVALID_PARAM'];

class Skip extends Error {}

/** Runs checks one by one, and keeps their outcomes. */
export class Audit {
  readonly passed: string[] = [];
  readonly skipped: string[] = [];
  readonly breaches: string[] = [];
  readonly #timeout: number;

  constructor(timeout: number) {
    this.#timeout = timeout;
  }

  /** Checks that `subject` must `duty`. Returns what `test` does, or `undefined` unless it passes. */
  async check<Result>(
    subject: string,
    duty: string,
    test: () => Result | Promise<Result>,
  ): Promise<Result | undefined> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<never>((_resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`no answer came in ${this.#timeout} ms`)), this.#timeout);
    });
    const claim = `${subject} must ${duty}`;
    try {
      const result = await Promise.race([test(), late]);
      this.passed.push(claim);
      return result;
    } catch (error) {
      const reason = error instanceof EvpError ? `${error.code}: ${error.message}` : messageOf(error);
      if (error instanceof Skip || hasCode(error, DECLINES)) this.skipped.push(`${claim}: not checked (${reason})`);
      else this.breaches.push(`${claim}, but ${error instanceof EvpError ? `it threw ${reason}` : reason}`);
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  }
}

function hasCode(error: unknown, codes: readonly ErrorCode[]): boolean {
  return error instanceof EvpError && codes.includes(error.code);
}

/** Ends a check with a breach unless `condition` holds. `otherwise` follows the word "but". */
export function demand(condition: boolean, otherwise: string): asserts condition {
  if (!condition) throw new Error(otherwise);
}

/** Ends a check with no verdict. */
export function skip(reason: string): never {
  throw new Skip(reason);
}

/** For work with made-up parameters: if they do not suit the provider, that is no breach. */
export async function guessing<Result>(work: () => Result | Promise<Result>, advice = ''): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (hasCode(error, BAD_GUESSES)) skip(`${messageOf(error)}${advice}`);
    throw error;
  }
}

/** What `work` returns, or `undefined` if it is declined. */
export async function unlessDeclined<Result>(work: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    if (hasCode(error, DECLINES)) return undefined;
    throw error;
  }
}

/** For work with bad input: what it returns, or `undefined` if it throws an `EvpError` of the provider's own. */
export async function unlessRefused<Result>(work: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof EvpError && error.code !== 'ERR_PROVIDER_FAILED') return undefined;
    throw error;
  }
}

/** The result of a synchronous call. A provider that is async only has none to check. */
export function synchronously<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (hasCode(error, ['ERR_ASYNC_ONLY'])) skip('it is async only');
    throw error;
  }
}

/** A copy with one bit changed. */
export function altered(bytes: Uint8Array): Uint8Array {
  return Uint8Array.from(bytes, (byte, index) => (index === bytes.length >> 1 ? byte ^ 1 : byte));
}
