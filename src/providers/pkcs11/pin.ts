import { createHmac, randomBytes } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { returnValueOf } from './cryptoki.js';
import type { Pkcs11Uri } from './uri.js';

const LONGEST_PIN = 1024;

/** The PIN that a URI holds or points to. */
export function pinOf(uri: Pkcs11Uri): string | undefined {
  const source = uri['pin-source'];
  return source === undefined ? uri['pin-value'] : readPin(source);
}

/** The file's first line. An error names no path, since that may be a PIN under the wrong attribute. */
function readPin(source: string): string {
  const buffer = Buffer.alloc(LONGEST_PIN);
  let file: number | undefined;
  try {
    file = openSync(/^file:\//i.test(source) ? fileURLToPath(source) : source.replace(/^file:/i, ''), 'r');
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

/** The PINs that one token has refused, known by a keyed hash. It outlives sessions and contexts. */
export class PinRecord {
  static readonly #records = new Map<string, PinRecord>();
  readonly #key = randomBytes(32);
  readonly #refusals = new Map<string, unknown>();

  static of(token: string): PinRecord {
    const record = PinRecord.#records.get(token) ?? new PinRecord();
    PinRecord.#records.set(token, record);
    return record;
  }

  fingerprint(pin: string): string {
    return createHmac('sha256', this.#key).update(pin).digest('hex');
  }

  /** Calls `login`, unless the token has refused this PIN since it last took one: then it fails as it did before. */
  present(pin: string, login: () => void): void {
    const fingerprint = this.fingerprint(pin);
    if (this.#refusals.has(fingerprint)) throw this.#refusals.get(fingerprint);
    try {
      login();
      this.#refusals.clear();
    } catch (error) {
      if (returnValueOf(error) === 'CKR_PIN_INCORRECT') this.#refusals.set(fingerprint, error);
      throw error;
    }
  }
}
