import { existsSync, statSync } from 'node:fs';
import { quote } from '../common/text.js';
import { type DecodeOptions, EvpError, PKey, Selection } from '../index.js';
import { splitAt } from './arguments.js';
import { during } from './errors.js';
import { isStandard, readAll } from './input.js';
import type { Format } from './options.js';
import { offerPlatformCiphers } from './platform.js';
import { askPassphrase } from './prompt.js';
import type { Session } from './session.js';
import { descriptorOf } from './stdio.js';
import { offerStore } from './stores.js';

const SELECTIONS = {
  key: Selection.keypair,
  'private key': Selection.keypair,
  'public key': Selection.publicKey,
  certificate: Selection.publicKey,
  parameters: Selection.parameters,
} as const;

type Content = keyof typeof SELECTIONS;

/** A key that a command needs. */
export interface KeyRequest {
  /** A path or a URI; by default standard input. */
  readonly from: string | undefined;
  /** What `from` holds, if the command has read it already. */
  readonly data?: Uint8Array | undefined;
  readonly content: Content;
  readonly format?: Format | undefined;
  /** Which of a file's keys. */
  readonly name?: string | undefined;
  /** By default it is asked for, if the key needs one. */
  readonly passphrase?: Uint8Array | undefined;
}

/** Reads a key, and refuses one that is not what was asked for. */
export async function readKey(
  session: Session,
  { from, data, content, format, name, passphrase }: KeyRequest,
): Promise<PKey> {
  const isFile = isStandard(from) || existsSync(from) || /^file:/i.test(from);
  // A URI may hold a PIN, and what is neither a file nor a URI may be a pasted key.
  const subject = isStandard(from) ? 'standard input' : isFile ? from : undefined;
  let typed: Uint8Array | string | undefined;
  const options: DecodeOptions = {
    ...session.fetch,
    format,
    name,
    selection: SELECTIONS[content],
    passphrase:
      passphrase ?? (() => (typed ??= askPassphrase(subject ?? `the ${splitAt(from ?? '', ':')[0]} key`, 'passin'))),
  };
  try {
    if (!isFile) await offerStore(session, from);
    const key = session.keep(await withAnyCipher(session, from, reader(from, data, options)));
    expectContent(key, content, isFile);
    // OpenSSL does not carry the form of a file's generator over to what it makes of the parameters.
    if (content === 'parameters' && key.isA('EC')) key.setParams({ 'point-format': 'uncompressed' });
    return key;
  } catch (error) {
    const source = subject === undefined ? '' : ` from ${isStandard(from) ? subject : quote(subject)}`;
    throw during(`Could not read ${content}${source}`, error);
  }
}

/** The platform's ciphers take time to load, so a key is first tried without them, unless it can be read only once. */
export async function withAnyCipher<Result>(
  { args, fetch }: Session,
  from: string | undefined,
  read: () => Promise<Result>,
): Promise<Result> {
  const isPipe = from !== undefined && existsSync(from) && !statSync(from).isFile();
  if (isPipe) await offerPlatformCiphers(args, fetch.context);
  try {
    return await read();
  } catch (error) {
    const lacksCipher = error instanceof EvpError && error.advice?.kind === 'load-node';
    if (lacksCipher && (await offerPlatformCiphers(args, fetch.context))) return read();
    throw error;
  }
}

function reader(from: string | undefined, data: Uint8Array | undefined, options: DecodeOptions): () => Promise<PKey> {
  if (data || isStandard(from) || descriptorOf(from) !== undefined) {
    const bytes = data ?? readAll(from);
    return () => PKey.decodeAsync(bytes, options);
  }
  // As in OpenSSL, a file wins over a URI of the same spelling.
  return () => PKey.open(/^[^/\\]{2,}:/.test(from) && existsSync(from) ? `./${from}` : from, options);
}

/** Scripts tell a private file from a public one by which of `pkey` and `pkey -pubin` fails on it. */
function expectContent(key: PKey, content: Content, isFile: boolean): void {
  const held = (['private key', 'public key'] as const).find((part) => key.has(SELECTIONS[part])) ?? 'parameters';
  // One URI names both halves of a key on a token, and a PKCS#12 file holds both a key and its certificate.
  const lendsPublicHalf = content === 'certificate' || (content === 'public key' && !isFile);
  if (content === 'key' || held === content || (lendsPublicHalf && held !== 'parameters')) return;
  const advice =
    content === 'public key' && held === 'private key' ? '. `evpkit pkey -pubout` writes its public half' : '';
  throw new EvpError('ERR_INVALID_KEY', `It holds ${held === 'parameters' ? 'only' : 'a'} ${held}${advice}`);
}
