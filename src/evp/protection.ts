import { wrongType } from '../common/arguments.js';
import { copyBytes, isBytes, localBytes } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { enforceLimit, LIMITS } from '../common/limits.js';
import { messageOf } from '../common/text.js';
import { utf8ToBytes } from '../common/unicode.js';
import type { KdfBudget, Passphrase } from '../core/dispatch/key-files.js';

/** The options that concern encrypted keys. */
export interface ProtectionOptions {
  /** The passphrase or PIN, or a function that is asked for it once, and only if it is needed. */
  readonly passphrase?: Passphrase | (() => Passphrase | undefined) | undefined;
  /** The most KDF rounds that the call may run in all. By default 10 million. */
  readonly maxKdfIterations?: number | undefined;
  /** The most bytes that scrypt may fill in all, 128·n·r·p. By default 256 MiB. */
  readonly maxScryptBytes?: number | undefined;
}

/** What requests to read and to write share. */
export interface Protection extends KdfBudget {
  readonly passphrase: () => Uint8Array;
}

export function protection(options: ProtectionOptions, isAsync = false): Protection {
  const { passphrase } = options;
  // The caller may wipe its bytes as soon as it has the promise.
  let known: Uint8Array | undefined = isAsync && isBytes(passphrase) ? copyBytes(passphrase) : undefined;
  return {
    passphrase: () => (known ??= readPassphrase(passphrase)),
    spendIterations: allowance('number of KDF rounds', options, 'maxKdfIterations', LIMITS.kdfIterations),
    spendScryptBytes: allowance('memory that scrypt fills, in bytes,', options, 'maxScryptBytes', LIMITS.scryptBytes),
  };
}

function readPassphrase(source: ProtectionOptions['passphrase']): Uint8Array {
  let given: unknown;
  try {
    given = typeof source === 'function' ? source() : source;
  } catch (cause) {
    // Left alone, the caller's own error would be blamed on the provider that asked.
    if (cause instanceof EvpError) throw cause;
    throw new EvpError('ERR_PASSPHRASE_REQUIRED', `Could not get the passphrase: ${messageOf(cause)}`, { cause });
  }
  if (typeof given === 'string') return utf8ToBytes(given);
  if (isBytes(given)) return localBytes(given);
  if (given !== undefined && given !== null) throw wrongType('passphrase', 'a string or a Uint8Array', given);
  throw new EvpError('ERR_PASSPHRASE_REQUIRED', 'This key needs a passphrase, and none was given');
}

function allowance(
  what: string,
  options: ProtectionOptions,
  option: 'maxKdfIterations' | 'maxScryptBytes',
  byDefault: number,
): (count: number) => void {
  const limit = options[option] ?? byDefault;
  if (typeof limit !== 'number') throw wrongType(`${option} option`, 'a number', limit);
  if (!(limit >= 0)) throw new EvpError('ERR_INVALID_ARGUMENT', `The ${option} option must be 0 or more`);
  let spent = 0;
  return (count) =>
    enforceLimit(what, (spent += count), limit, { kind: 'raise-limit', text: `The option ${option} raises it` });
}
