import { existsSync } from 'node:fs';
import { EvpError, PKey, Selection, type StoreEntry } from '../../index.js';
import { splitAt } from '../arguments.js';
import { defineCommand } from '../command.js';
import { during, usageError } from '../errors.js';
import { printable, readKeys } from '../key-list.js';
import * as shared from '../options.js';
import { readPassphrase } from '../passphrase.js';
import { askPassphrase } from '../prompt.js';
import { readKey } from '../read-key.js';
import type { Session } from '../session.js';
import { offerStore } from '../stores.js';
import { rewritten, writeKey } from '../write-key.js';

const KEYS_ONLY = { help: 'The stores here hold keys alone', refused: true };

const OPTIONS = {
  keys: { help: 'Leave out all but private keys' },
  alias: { value: 'name', help: 'List only the keys of this name' },
  r: { help: 'Open each key that is listed, and write its public half' },
  passin: shared.PASSIN,
  out: shared.OUT,
  text: { help: "Print each key's components" },
  noout: { help: 'Do not write encoded keys' },
  certs: KEYS_ONLY,
  crls: KEYS_ONLY,
  subject: { ...KEYS_ONLY, value: 'name' },
  issuer: { ...KEYS_ONLY, value: 'name' },
  serial: { ...KEYS_ONLY, value: 'number' },
  fingerprint: { value: 'hex', help: 'Name the key in the URI', refused: true },
  ...shared.COMMON_OPTIONS,
};

type StoreSession = Session<keyof typeof OPTIONS>;

/** openssl-storeutl(1), for keys. */
export default defineCommand({
  operands: 'uri',
  options: OPTIONS,

  async run(session) {
    const { args, out } = session;
    if (args.operands.length !== 1) throw usageError('Give one URI or file, after the options');
    const [uri] = args.operands;
    let passphrase = readPassphrase('passin', args.get('passin'));
    const prompt = (): Uint8Array =>
      (passphrase ??= askPassphrase(`the ${splitAt(uri, ':')[0]} store`, 'passin')).bytes;
    if (existsSync(uri)) {
      const keys = await readKeys(session, { from: uri, name: args.get('alias'), passphrase });
      return show(
        session,
        keys.map(({ key }) => key),
        '',
      );
    }
    const entries = await list(session, uri, passphrase?.bytes ?? prompt);
    if (!entries) {
      if (args.has('alias')) throw usageError('-alias needs a store that lists its keys');
      return show(session, [await readKey(session, { from: uri, content: 'key', passphrase })], '');
    }
    // Without -r, entries are only named, as -noout asks.
    const [alias, opens] = [args.get('alias'), args.has('r'), args.has('noout')];
    const wanted = entries.filter(({ name }) => alias === undefined || name === alias);
    for (const [index, entry] of wanted.entries()) {
      const description = [entry.type, entry.name].filter(Boolean).join(' ');
      out.write(`${index}: Name: ${printable(entry.uri)}\n${description && `${printable(description)}\n`}`);
      if (opens) await show(session, [await readKey(session, { from: entry.uri, content: 'key', passphrase })], '  ');
    }
    out.write(`Total found: ${wanted.length}\n`);
    return true;
  },
});

/** `undefined` for a store that only opens keys. */
async function list(
  session: StoreSession,
  uri: string,
  passphrase: Uint8Array | (() => Uint8Array),
): Promise<StoreEntry[] | undefined> {
  try {
    await offerStore(session, uri);
    return await PKey.list(uri, { ...session.fetch, passphrase });
  } catch (error) {
    if (error instanceof EvpError && error.code === 'ERR_UNSUPPORTED_ALGORITHM') return undefined;
    throw during('Could not list the keys', error);
  }
}

async function show(session: StoreSession, keys: readonly PKey[], indent: string): Promise<boolean> {
  const { args, out } = session;
  const [onlyPrivate, prints, encodes] = [args.has('keys'), args.has('text'), !args.has('noout')];
  const wanted = keys.filter((key) => key.has(Selection.keypair) || !onlyPrivate);
  for (const [index, key] of wanted.entries()) {
    const [isPrivate, isPublic] = [key.has(Selection.keypair), key.has(Selection.publicKey)];
    out.write(`${indent}${index}: ${isPrivate ? 'Pkey' : isPublic ? 'Public key' : 'Parameters'}\n`);
    // Listing a store must not copy private keys out of it.
    const isSecret = isPrivate && indent === '' && (await isExportable(key));
    const selection = isSecret ? Selection.keypair : isPublic ? Selection.publicKey : Selection.parameters;
    if (prints) await writeKey(session, key, { format: 'text', selection, params: rewritten(key, {}) });
    if (encodes) await writeKey(session, key, { format: 'pem', selection, params: rewritten(key, {}) });
  }
  out.write(`${indent}Total found: ${wanted.length}\n`);
  return true;
}

async function isExportable(key: PKey): Promise<boolean> {
  try {
    await key.toDataAsync();
    return true;
  } catch (error) {
    if (error instanceof EvpError && error.code === 'ERR_NOT_EXPORTABLE') return false;
    throw error;
  }
}
