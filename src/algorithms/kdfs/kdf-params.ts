import { EvpError } from '../../common/errors.js';
import { DIGEST_PARAMS } from '../shared/digest-params.js';

/** What every KDF over a passphrase takes. */
export const PASSPHRASE_DECLARATIONS = {
  pass: { type: 'octet-string', description: 'The passphrase.' },
  salt: { type: 'octet-string', description: 'The salt.' },
} as const;

/** The rounds of a KDF whose caller names none: OpenSSL's `PKCS5_DEFAULT_ITER`. */
export const DEFAULT_ITERATIONS = 2048;

/** What the KDFs that iterate a digest take. */
export const ITERATED_KDF_PARAMS = DIGEST_PARAMS.extend({
  ...PASSPHRASE_DECLARATIONS,
  iter: { type: 'integer', min: 1, description: `The number of rounds. By default ${DEFAULT_ITERATIONS}.` },
});

/** Throws `ERR_INVALID_ARGUMENT` unless the KDF `name` can give `length` bytes. */
export function checkOutputLength(name: string, length: number, longest = Infinity, shortest = 1): void {
  if (length >= shortest && length <= longest) return;
  const range = length < shortest ? `at least ${shortest}` : `at most ${longest}`;
  throw new EvpError('ERR_INVALID_ARGUMENT', `The length of this ${name} output must be ${range}, not ${length}`);
}
