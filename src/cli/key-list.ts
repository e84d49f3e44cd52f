// The keys of a file that has several.
import { type DecodeOptions, EvpError, type FingerprintKind, type NamedKey, PKey, Selection } from '../index.js';
import { during, warning } from './errors.js';
import { nameOf, readAll } from './input.js';
import { type KeyRequest, unlock } from './read-key.js';
import type { Session } from './session.js';

/** Every key of a file or of standard input, or those of one name. `onUnread` hears of a part that is left out. */
export async function readKeys(
  session: Session,
  { from, format, name, passphrase }: Omit<KeyRequest, 'content'>,
  onUnread = warning,
): Promise<NamedKey[]> {
  const data = readAll(from);
  const options: DecodeOptions = {
    ...session.fetch,
    format,
    name,
    onRepair: (repair) => repair.name === 'unread-keys' && onUnread(repair.message),
  };
  try {
    const keys = await unlock(session, { from, passphrase }, (secret) =>
      PKey.decodeAllAsync(data, { ...options, ...secret }),
    );
    for (const { key } of keys) session.keep(key);
    return keys;
  } catch (error) {
    throw during(`Could not read keys from ${nameOf(from)}`, error);
  }
}

/** The type, size, part, fingerprint and name, between tabs. A key that has no such fingerprint gets a dash. */
export function keyLine({ key, name = '' }: NamedKey, kind: FingerprintKind): string {
  const part = key.has(Selection.keypair) ? 'private' : key.has(Selection.publicKey) ? 'public' : 'parameters';
  let fingerprint = '-';
  try {
    if (part !== 'parameters') fingerprint = key.fingerprint(kind);
  } catch (error) {
    if (!(error instanceof EvpError) || error.code !== 'ERR_UNSUPPORTED_ALGORITHM') throw error;
  }
  return `${[key.type, key.bits, part, fingerprint, printable(name)].join('\t')}\n`;
}

/** A name is anybody's text, and must neither forge a line nor steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, (character) => encodeURIComponent(character));
}
