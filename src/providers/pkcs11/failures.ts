import { type ErrorCode, EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import { returnValueOf } from './cryptoki.js';

export const PKCS11 = 'pkcs11';

interface Meaning {
  readonly values: RegExp;
  readonly code: ErrorCode;
  /** Follows "The token NAME". */
  readonly what: string;
  readonly wayOut: string;
}

/** After these, no session or handle can be trusted. */
const LOST: Meaning = {
  values:
    /DEVICE_REMOVED|TOKEN_NOT_PRESENT|SLOT_ID_INVALID|SESSION_(HANDLE_INVALID|CLOSED)|NOT_LOGGED_IN|CRYPTOKI_NOT_INIT/,
  code: 'ERR_IO',
  what: 'was removed or reset while in use',
  wayOut: 'Put it back and open the key again',
};

const MEANINGS: readonly Meaning[] = [
  LOST,
  {
    values: /PIN_(INCORRECT|INVALID|LEN_RANGE)/,
    code: 'ERR_BAD_PASSPHRASE',
    what: 'refused the PIN',
    wayOut: 'A token locks after a few wrong ones, so that PIN will not be sent again',
  },
  {
    values: /PIN_(LOCKED|EXPIRED|NOT_INITIALIZED)/,
    code: 'ERR_INVALID_STATE',
    what: 'has no usable PIN',
    wayOut: 'Its security officer must set a new one',
  },
  {
    values: /(OBJECT|KEY)_HANDLE_INVALID/,
    code: 'ERR_IO',
    what: 'no longer has the key',
    wayOut: 'The key was deleted, or the token removed',
  },
  {
    values: /KEY_FUNCTION_NOT_PERMITTED/,
    code: 'ERR_UNSUPPORTED_ALGORITHM',
    what: 'does not allow this use of the key',
    wayOut: 'Signing takes CKA_SIGN, and key exchange CKA_DERIVE',
  },
  {
    values: /MECHANISM_INVALID|CURVE_NOT_SUPPORTED|DOMAIN_PARAMS_INVALID|KEY_SIZE_RANGE/,
    code: 'ERR_UNSUPPORTED_ALGORITHM',
    what: 'lacks this mechanism or curve',
    wayOut: 'Choose another',
  },
];

export function meansLoss(error: unknown): boolean {
  return LOST.values.test(returnValueOf(error) ?? '');
}

/** A token's return value as an `EvpError`, and anything else as it is. */
export function tokenFailure(label: string, cause: unknown): unknown {
  const value = returnValueOf(cause);
  if (value === undefined) return cause;
  const {
    code = 'ERR_PROVIDER_FAILED',
    what = `failed in the provider "${PKCS11}"`,
    wayOut = "See its module's log",
  } = MEANINGS.find(({ values }) => values.test(value)) ?? {};
  return new EvpError(code, `The token ${quote(label)} ${what} (${value}). ${wayOut}`, { cause });
}
