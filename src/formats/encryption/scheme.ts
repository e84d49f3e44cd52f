import { EvpError } from '../../common/errors.js';
import { wiping } from '../../common/wiping.js';
import type { CipherMethod, Core, Primitives } from '../../core/dispatch/core.js';
import type { Params } from '../../params/types.js';
import { missingAlgorithm } from './missing-algorithm.js';

/** The cipher for a caller who gives a passphrase and names none. */
export const DEFAULT_CIPHER = 'AES-256-CBC';

/** A passphrase, in the two forms that schemes take. */
export interface Password {
  readonly bytes: Uint8Array;
  /** As a BMPString, if a PKCS#12 MAC has shown which of several spellings the file's writer used. */
  readonly bmp?: Uint8Array | undefined;
}

/** A way to encrypt under a passphrase. Its algorithms are fetched and its cost is allowed, so only the work is left. */
export interface Scheme {
  readonly cipher: CipherMethod;
  readonly cipherParams?: Params | undefined;
  derive(password: Password): { key: Uint8Array; iv: Uint8Array };
}

/** `core.fetch`, with an error that says what a key file wanted and where to get it. */
export function fetchFor<Op extends keyof Primitives>(core: Core, operation: Op, name: string): Primitives[Op] {
  try {
    return core.fetch(operation, name);
  } catch (error) {
    if (!(error instanceof EvpError) || error.code !== 'ERR_UNSUPPORTED_ALGORITHM') throw error;
    throw missingAlgorithm(operation, name, error);
  }
}

export function badPassphrase(): EvpError {
  return new EvpError('ERR_BAD_PASSPHRASE', 'The passphrase is wrong, or the encrypted data is damaged');
}

/** What `attempt` makes of the first of several guesses that is right. If none is, it throws the first failure. */
export function withFirstRight<Guess, Value>(guesses: Iterable<Guess>, attempt: (guess: Guess) => Value): Value {
  let failure: EvpError | undefined;
  for (const guess of guesses) {
    try {
      return attempt(guess);
    } catch (error) {
      if (!(error instanceof EvpError)) throw error;
      // To run out of KDF rounds on a further guess says nothing of the file.
      if (failure && error.code === 'ERR_LIMIT_EXCEEDED') break;
      if (error.code !== 'ERR_BAD_PASSPHRASE') throw error;
      failure ??= error;
    }
  }
  throw failure ?? badPassphrase();
}

function run(direction: 'encrypt' | 'decrypt', scheme: Scheme, password: Password, data: Uint8Array): Uint8Array {
  const { key, iv } = scheme.derive(password);
  return wiping([key], () => scheme.cipher[direction](key, iv, data, scheme.cipherParams));
}

export function encrypt(scheme: Scheme, passphrase: Uint8Array, plaintext: Uint8Array): Uint8Array {
  return run('encrypt', scheme, { bytes: passphrase }, plaintext);
}

/**
 * Decrypts, and returns what `check` makes of the plaintext. One wrong passphrase in 256 gives valid padding,
 * so a plaintext that `check` refuses counts as a wrong passphrase too.
 */
export function decrypt<Value>(
  scheme: Scheme,
  password: () => Password,
  ciphertext: Uint8Array,
  check: (plaintext: Uint8Array) => Value,
): Value {
  const { name, blockSize } = scheme.cipher;
  if (ciphertext.length === 0 || ciphertext.length % blockSize !== 0) {
    throw new EvpError(
      'ERR_DECODE_FAILED',
      `Expected whole blocks of ${name} in the encrypted data, found ${ciphertext.length} bytes`,
    );
  }
  const given = password();
  try {
    return check(run('decrypt', scheme, given, ciphertext));
  } catch (error) {
    const isNoise = error instanceof EvpError && ['ERR_DECRYPT_FAILED', 'ERR_DECODE_FAILED'].includes(error.code);
    throw isNoise ? badPassphrase() : error;
  }
}
