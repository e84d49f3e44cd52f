import { createHmac, randomBytes } from 'node:crypto';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import { answered, type CallFailure, isUnexpected, WRONG_PIN } from './failures.js';
import type { Pkcs11Uri } from './uri.js';

const LONGEST_PIN = 1024;

export interface Pin {
  readonly value: string;
  /** The `pin-source` that it was read from. */
  readonly source?: string | undefined;
}

/** The ways in which one call may come by a PIN. Each gives `undefined` if it has none. */
export interface PinOffer {
  stored(): Pin | undefined;
  /** Asks the caller's function, behind which there may be a person. */
  asked(): Pin | undefined;
  /** Where a PIN could have been given. */
  readonly places: string;
}

/** The PIN that a URI holds or points to. */
export function pinOf({ 'pin-source': source, 'pin-value': value }: Pkcs11Uri): Pin | undefined {
  if (source !== undefined) return { value: readPin(source), source };
  return value === undefined ? undefined : { value };
}

/** The PIN as its file has it now. A pipe is not read twice, and a file may have been deleted once it was read. */
export function refreshed(pin: Pin): Pin {
  const { source } = pin;
  try {
    return source !== undefined && statSync(pathOf(source)).isFile()
      ? { value: readPin(source) || pin.value, source }
      : pin;
  } catch {
    return pin;
  }
}

function pathOf(source: string): string {
  return /^file:\//i.test(source) ? fileURLToPath(source) : source.replace(/^file:/i, '');
}

/** The file's first line. An error names no path, since that may be a PIN under the wrong attribute. */
function readPin(source: string): string {
  const buffer = Buffer.alloc(LONGEST_PIN);
  let file: number | undefined;
  try {
    file = openSync(pathOf(source), 'r');
    return buffer.toString('utf8', 0, readSync(file, buffer)).split(/\r?\n/)[0];
  } catch (error) {
    const { code = 'an unknown fault' } = error as { code?: string };
    throw new EvpError(
      code === 'ENOENT' ? 'ERR_NOT_FOUND' : 'ERR_IO',
      `Cannot read the file that "pin-source" names: ${code}`,
    );
  } finally {
    wipe(buffer);
    if (file !== undefined) closeSync(file);
  }
}

/** Whether `error` is from a login, and leaves it open whether the token has counted a wrong PIN. */
export function isUnclear(error: unknown): error is CallFailure {
  return answered(error) && error.step === 'C_Login' && (isUnexpected(error) || error.message === 'CKR_DEVICE_REMOVED');
}

/** The PINs that one token has refused, known by a keyed hash. It outlives sessions and contexts. */
export class PinRecord {
  static readonly #records = new Map<string, PinRecord>();
  readonly #key = randomBytes(32);
  readonly #refusals = new Map<string, CallFailure>();
  readonly #doubted = new Set<string>();

  static of(token: string): PinRecord {
    const record = PinRecord.#records.get(token) ?? new PinRecord();
    PinRecord.#records.set(token, record);
    return record;
  }

  fingerprint({ value }: Pin): string {
    return createHmac('sha256', this.#key).update(value).digest('hex');
  }

  refusalOf(pin: Pin): CallFailure | undefined {
    return this.#refusals.get(this.fingerprint(pin));
  }

  /** Whether the last login with `pin` had an unclear end. */
  doubts(pin: Pin): boolean {
    return this.#doubted.has(this.fingerprint(pin));
  }

  /** Runs `login`, unless the token has refused this PIN since it last took one: then it fails as it did before. */
  *present<Result>(pin: Pin, login: Task<Result>): Task<Result> {
    const fingerprint = this.fingerprint(pin);
    const refusal = this.#refusals.get(fingerprint);
    if (refusal) throw refusal;
    try {
      const result = yield* login;
      this.#refusals.clear();
      this.#doubted.clear();
      return result;
    } catch (error) {
      if (answered(error, WRONG_PIN)) this.#refusals.set(fingerprint, error);
      else if (isUnclear(error)) this.#doubted.add(fingerprint);
      throw error;
    }
  }
}
