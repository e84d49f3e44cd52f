import { type ErrorCode, EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import { quote } from '../../common/text.js';
import type { Failure } from './steps.js';

export const PKCS11 = 'pkcs11';

/** What a module answered. The message is the name of the return value, such as `CKR_PIN_INCORRECT`. */
export class CallFailure extends Error {
  readonly code: unknown;
  readonly step: Failure['step'];
  readonly milliseconds: number;
  /** Whether to do the work again might spend a try of the PIN. */
  mayCostTry = false;

  constructor({ message, code, step, milliseconds = 0 }: Failure) {
    // pkcs11js has no name for the first, and leaves the number after some of the others.
    super(
      code === 0x140 || message.endsWith(':320') ? 'CKR_CURVE_NOT_SUPPORTED' : message.replace(/^(CKR_\w+):.*/s, '$1'),
    );
    this.code = code;
    this.step = step;
    this.milliseconds = milliseconds;
  }
}

/** Whether `error` is a module's answer, and one of `values`. */
export function answered(error: unknown, values = /./): error is CallFailure {
  return error instanceof CallFailure && values.test(error.message);
}

/** The result of `task`, or `undefined` if the module answers with one of `values`. */
export function* unless<Result>(values: RegExp, task: Task<Result>): Task<Result | undefined> {
  try {
    return yield* task;
  } catch (error) {
    if (answered(error, values)) return undefined;
    throw error;
  }
}

export const ANYTHING = /./;
export const SESSION_LOST = /SESSION_(HANDLE_INVALID|CLOSED)/;
export const STOPPED = /CRYPTOKI_NOT_INITIALIZED/;
export const TOKEN_LOST = /DEVICE_REMOVED|TOKEN_NOT_(PRESENT|RECOGNIZED)|SLOT_ID_INVALID|CRYPTOKI_NOT_INITIALIZED/;
export const OBJECT_LOST = /(OBJECT|KEY)_HANDLE_INVALID/;
export const NOT_LOGGED_IN = /USER_NOT_LOGGED_IN/;
export const WRONG_PIN = /PIN_(INCORRECT|INVALID|LEN_RANGE|COUNT_LOW)/;
export const LAST_TRY = /PIN_FINAL_TRY/;
export const BAD_TEMPLATE = /ATTRIBUTE_(TYPE_INVALID|VALUE_INVALID|READ_ONLY)|TEMPLATE_IN/;
const BAD_REQUEST =
  /ARGUMENTS_BAD|DATA_(INVALID|LEN_RANGE)|BUFFER_TOO_SMALL|USER_(TYPE_INVALID|ALREADY)|ATTRIBUTE_SENSITIVE/;

/** The return values, the code for them, what follows "The token NAME", and the way out. */
type Meaning = readonly [values: RegExp, code: ErrorCode, what: string, wayOut: string];

const UNSUPPORTED = 'ERR_UNSUPPORTED_ALGORITHM';

const MEANINGS: readonly Meaning[] = [
  [SESSION_LOST, 'ERR_IO', 'was removed or reset while in use', 'Try again'],
  [TOKEN_LOST, 'ERR_IO', 'was removed or reset, or its server has stopped', 'Its keys work again once it is back'],
  [OBJECT_LOST, 'ERR_IO', 'no longer has the key', 'The key was deleted or replaced, or the token removed'],
  [/SESSION_COUNT/, 'ERR_IO', 'has no session to spare', 'Try again once other programs have closed theirs'],
  [
    /USER_NOT_LOGGED_IN|FUNCTION_(CANCELED|REJECTED)/,
    'ERR_INVALID_STATE',
    'wants a touch or a login that it did not get',
    'Try again, and touch it if it blinks',
  ],
  [
    WRONG_PIN,
    'ERR_BAD_PASSPHRASE',
    'refused the PIN, which is wrong or has been changed',
    'A token locks after a few wrong ones, so that PIN will not be sent again. Open a key with the right one',
  ],
  [
    LAST_TRY,
    'ERR_INVALID_STATE',
    'has one try left for its PIN, and the last try is not spent on a stored PIN',
    "Log in once with the token's own tool, or pass a function that asks for the PIN as the passphrase option",
  ],
  [
    /PIN_(LOCKED|EXPIRED|NOT_INITIALIZED)/,
    'ERR_INVALID_STATE',
    'has no usable PIN',
    'Its security officer must set a new one',
  ],
  [
    /KEY_(FUNCTION_NOT_PERMITTED|TYPE_INCONSISTENT)/,
    UNSUPPORTED,
    'does not allow this use of the key',
    'See its "pkcs11.usage"',
  ],
  [
    /MECHANISM_(PARAM_)?INVALID|CURVE_NOT_SUPPORTED|DOMAIN_PARAMS_INVALID|KEY_SIZE_RANGE/,
    UNSUPPORTED,
    'lacks this mechanism, digest, curve or size',
    'Choose another',
  ],
  [
    /FUNCTION_NOT_SUPPORTED|WRITE_PROTECTED|SESSION_READ_ONLY|ACTION_PROHIBITED/,
    UNSUPPORTED,
    'cannot do this through its module',
    "Use the token's own tool",
  ],
];

/** Whether a return value says what went wrong, as `CKR_GENERAL_ERROR` does not. */
export function hasMeaning(error: CallFailure): boolean {
  return MEANINGS.some(([values]) => values.test(error.message));
}

/** Whether it says that a session, the token or a handle has gone. */
export function isLoss({ message }: CallFailure): boolean {
  return [SESSION_LOST, TOKEN_LOST, OBJECT_LOST].some((values) => values.test(message));
}

/** Whether it may be the module or the device that is at fault, and not the request. */
export function isUnexpected(error: CallFailure): boolean {
  return !hasMeaning(error) && !BAD_TEMPLATE.test(error.message) && !BAD_REQUEST.test(error.message);
}

/** A module's answer as an `EvpError`, and anything else as it is. `meaning` is the value to word it by, if not its own. */
export function tokenFailure(label: string, cause: unknown, meaning?: string): unknown {
  if (!answered(cause)) return cause;
  const [, code = 'ERR_PROVIDER_FAILED', what = `failed in the provider "${PKCS11}"`, wayOut = "See its module's log"] =
    MEANINGS.find(([values]) => values.test(meaning ?? cause.message)) ?? [];
  return new EvpError(code, `The token ${quote(label)} ${what} (${cause.message}). ${wayOut}`, { cause });
}

/** The error that passes work to the next provider. `what` follows "The token NAME". */
export function declined(label: string, what: string, cause?: CallFailure): EvpError {
  const value = cause ? ` (${cause.message})` : '';
  return new EvpError(UNSUPPORTED, `The token ${quote(label)} ${what}${value}`, cause && { cause });
}
