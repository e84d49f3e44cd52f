import { existsSync } from 'node:fs';
import { quote } from '../common/text.js';
import { type DecodeOptions, EvpError, PKey, Selection } from '../index.js';
import { splitAt } from './arguments.js';
import { during } from './errors.js';
import { isStandard, readAll } from './input.js';
import type { Format } from './options.js';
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
  /** By default it is asked for, if the key needs one. */
  readonly passphrase?: Uint8Array | undefined;
}

/** Reads a key, and refuses one that is not what was asked for. */
export async function readKey(
  session: Session,
  { from, data, content, format, passphrase }: KeyRequest,
): Promise<PKey> {
  const isFile = isStandard(from) || existsSync(from) || /^file:/i.test(from);
  // A URI may hold a PIN, and what is neither a file nor a URI may be a pasted key.
  const subject = isStandard(from) ? 'standard input' : isFile ? from : undefined;
  const options: DecodeOptions = {
    ...session.fetch,
    format,
    selection: SELECTIONS[content],
    passphrase: passphrase ?? (() => askPassphrase(subject ?? `the ${splitAt(from ?? '', ':')[0]} key`, 'passin')),
  };
  try {
    if (!isFile) await offerStore(session, from);
    const key = session.keep(await (data ? PKey.decodeAsync(data, options) : open(from, options)));
    expectContent(key, content, isFile);
    // OpenSSL does not carry the form of a file's generator over to what it makes of the parameters.
    if (content === 'parameters' && key.isA('EC')) key.setParams({ 'point-format': 'uncompressed' });
    return key;
  } catch (error) {
    const source = subject === undefined ? '' : ` from ${isStandard(from) ? subject : quote(subject)}`;
    throw during(`Could not read ${content}${source}`, error);
  }
}

function open(from: string | undefined, options: DecodeOptions): Promise<PKey> {
  if (isStandard(from) || descriptorOf(from) !== undefined) return PKey.decodeAsync(readAll(from), options);
  // As in OpenSSL, a file wins over a URI of the same spelling.
  return PKey.open(/^[^/\\]{2,}:/.test(from) && existsSync(from) ? `./${from}` : from, options);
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
