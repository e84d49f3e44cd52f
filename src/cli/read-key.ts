import { existsSync, statSync } from 'node:fs';
import { type DecodeOptions, EvpError, PKey, Selection } from '../index.js';
import { splitAt } from './arguments.js';
import { during, warning } from './errors.js';
import { isStandard, nameOf, readAll } from './input.js';
import type { Format } from './options.js';
import type { Passphrase } from './passphrase.js';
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
  readonly passphrase?: Passphrase | undefined;
}

/** Reads a key, and refuses one that is not what was asked for. */
export async function readKey(
  session: Session,
  { from, data, content, format, name, passphrase }: KeyRequest,
): Promise<PKey> {
  const isFile = namesFile(from);
  const options = { ...session.fetch, format, name, selection: SELECTIONS[content] };
  try {
    if (!isFile) await offerStore(session, from ?? '');
    const read = reader(from, data);
    const key = session.keep(await unlock(session, { from, passphrase }, (secret) => read({ ...options, ...secret })));
    expectContent(key, content, isFile);
    // OpenSSL does not carry the form of a file's generator over to what it makes of the parameters.
    if (content === 'parameters' && key.isA('EC')) key.setParams({ 'point-format': 'uncompressed' });
    return key;
  } catch (error) {
    throw during(`Could not read ${content}${isFile ? ` from ${nameOf(from)}` : ''}`, error);
  }
}

function namesFile(from: string | undefined): boolean {
  return isStandard(from) || existsSync(from) || /^file:/i.test(from);
}

/** Runs `read`, which may be run again, with the passphrase that was given or else a prompt for one. */
export async function unlock<Result>(
  { args, fetch }: Session,
  { from, passphrase }: Pick<KeyRequest, 'from' | 'passphrase'>,
  read: (secret: Pick<DecodeOptions, 'passphrase'>) => Promise<Result>,
): Promise<Result> {
  const isFile = namesFile(from);
  // A URI may hold a PIN.
  const subject = isStandard(from) ? 'standard input' : isFile ? from : `the ${splitAt(from, ':')[0]} key`;
  let known = passphrase;
  const prompt = (): Uint8Array => (known ??= askPassphrase(subject, 'passin')).bytes;

  // The platform's ciphers take time to load, so a key is first tried without them.
  const attempt = async (secret: Uint8Array | typeof prompt): Promise<Result> => {
    try {
      return await read({ passphrase: secret });
    } catch (error) {
      const lacksCipher = error instanceof EvpError && error.advice?.kind === 'load-node';
      if (lacksCipher && (await offerPlatformCiphers(args, fetch.context))) return read({ passphrase: secret });
      throw error;
    }
  };
  try {
    return await attempt(passphrase?.bytes ?? prompt);
  } catch (error) {
    // A token counts wrong PINs, so it gets no second guess.
    if (!isFile || !known?.misread || !(error instanceof EvpError) || error.code !== 'ERR_BAD_PASSPHRASE') throw error;
    const result = await attempt(known.misread.bytes());
    warning(`The passphrase works only when read ${known.misread.as}, as evpkit 0.1.0 read it. Encrypt the key again`);
    return result;
  }
}

function reader(from: string | undefined, data: Uint8Array | undefined): (options: DecodeOptions) => Promise<PKey> {
  // A pipe can be read only once.
  if (data || isStandard(from) || descriptorOf(from) !== undefined || (existsSync(from) && !statSync(from).isFile())) {
    const bytes = data ?? readAll(from);
    return (options) => PKey.decodeAsync(bytes, options);
  }
  // As in OpenSSL, a file wins over a URI of the same spelling.
  return (options) => PKey.open(/^[^/\\]{2,}:/.test(from) && existsSync(from) ? `./${from}` : from, options);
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
