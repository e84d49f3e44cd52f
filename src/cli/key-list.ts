// The keys of a file that has several.
import { quote } from '../common/text.js';
import { EvpError, type FingerprintKind, type NamedKey, PKey, Selection } from '../index.js';
import { during } from './errors.js';
import { isStandard, readAll } from './input.js';
import { askPassphrase } from './prompt.js';
import { type KeyRequest, withAnyCipher } from './read-key.js';
import type { Session } from './session.js';
import { note } from './stdio.js';

/** Every key of a file or of standard input, or those of one name. */
export async function readKeys(
  session: Session,
  { from, format, name, passphrase }: Omit<KeyRequest, 'content'>,
): Promise<NamedKey[]> {
  const data = readAll(from);
  const subject = isStandard(from) ? 'standard input' : from;
  let typed: Uint8Array | string | undefined;
  const read = (): Promise<NamedKey[]> =>
    PKey.decodeAllAsync(data, {
      ...session.fetch,
      format,
      name,
      passphrase: passphrase ?? (() => (typed ??= askPassphrase(subject, 'passin'))),
      onRepair: (repair) => repair.name === 'unread-keys' && note(`Warning: ${printable(repair.message)}`),
    });
  try {
    const keys = await withAnyCipher(session, from, read);
    for (const { key } of keys) session.keep(key);
    return keys;
  } catch (error) {
    throw during(`Could not read keys from ${isStandard(from) ? subject : quote(subject)}`, error);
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
