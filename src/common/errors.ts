/** The stable reason for a failure. docs/reference/errors.md explains each. */
export type ErrorCode =
  | 'ERR_ABORTED'
  | 'ERR_ACCESS_DENIED'
  | 'ERR_ASYNC_ONLY'
  | 'ERR_BAD_PASSPHRASE'
  | 'ERR_DECODE_FAILED'
  | 'ERR_DECRYPT_FAILED'
  | 'ERR_INVALID_ARGUMENT'
  | 'ERR_INVALID_CONFIG'
  | 'ERR_INVALID_KEY'
  | 'ERR_INVALID_PARAM'
  | 'ERR_INVALID_PROVIDER'
  | 'ERR_INVALID_QUERY'
  | 'ERR_INVALID_STATE'
  | 'ERR_INVALID_URI'
  | 'ERR_IO'
  | 'ERR_KEY_DISABLED'
  | 'ERR_KEY_FREED'
  | 'ERR_LIMIT_EXCEEDED'
  | 'ERR_MISSING_PARAM'
  | 'ERR_NOT_APPROVED'
  | 'ERR_NOT_EXPORTABLE'
  | 'ERR_NOT_FOUND'
  | 'ERR_PARAM_TYPE'
  | 'ERR_PASSPHRASE_REQUIRED'
  | 'ERR_PROVIDER_FAILED'
  | 'ERR_SELF_TEST_FAILED'
  | 'ERR_THROTTLED'
  | 'ERR_UNKNOWN_PARAM'
  | 'ERR_UNSUPPORTED_ALGORITHM';

/** The words of a message that speak to a programmer, so that a tool can put its own in their place. */
export interface Advice {
  readonly kind:
    'load-fips' | 'load-legacy' | 'load-node' | 'public-only' | 'decode-text' | 'whole-message' | 'raise-limit';
  /** As they stand in the message. */
  readonly text: string;
}

// A provider package may bring its own copy of evpkit, and its errors must keep their codes.
const BRAND = Symbol.for('evpkit.EvpError');

/** Every failure in evpkit. Branch on `code`; the message is for people and never holds a secret. */
export class EvpError extends Error {
  readonly code: ErrorCode;
  /** The way out that the message names, if any. An error that quotes its cause has the advice of that. */
  declare readonly advice?: Advice;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown; advice?: Advice | undefined }) {
    super(message, options);
    // Code that handles cancellation looks for the name that the platform uses.
    this.name = code === 'ERR_ABORTED' ? 'AbortError' : 'EvpError';
    this.code = code;
    const advice = options?.advice ?? (options?.cause instanceof EvpError ? options.cause.advice : undefined);
    if (advice && message.includes(advice.text)) this.advice = advice;
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== EvpError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

/** The error for an operation that `signal` cancelled. */
export function abortError(signal: AbortSignal): EvpError {
  return new EvpError('ERR_ABORTED', 'The operation was aborted', { cause: signal.reason });
}

/** Throws `ERR_ABORTED` if `signal` has fired. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortError(signal);
}

/** Whether `error` is, or quotes, a stack overflow. One can strike anywhere, so it says nothing of the work that it ended. */
export function isStackOverflow(error: unknown): boolean {
  // No engine gives it a class of its own. Nor will a pattern do: V8 may abort if it compiles one with no stack left.
  const message = String((error as Partial<Error> | undefined)?.message);
  return message.includes('call stack size') || message.includes('too much recursion');
}

/** Does work whose failure has nobody to go to, or would hide a result or an earlier failure. */
export function quietly(work: () => void): void {
  try {
    work();
  } catch {
    // It has had its chance.
  }
}
