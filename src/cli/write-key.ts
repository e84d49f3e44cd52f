import { type EncodeOptions, Encoder, type MethodInfo, type ParamRecord, type PKey, Selection } from '../index.js';
import { usageError } from './errors.js';
import type { Format } from './options.js';
import { askNewPassphrase } from './prompt.js';
import type { Session } from './session.js';
import { note } from './stdio.js';

/** How to write a key. */
export type KeyOutput = Omit<EncodeOptions<Format | 'text' | 'openssh'>, 'selection'> & {
  readonly selection: Selection;
};

/** Writes the selected parts of a key to the command's output. */
export async function writeKey(session: Session, key: PKey, output: KeyOutput, out = session.out): Promise<void> {
  const { structure, passphrase } = output;
  if (structure === 'traditional' && passphrase?.length === 0 && typeof passphrase !== 'function') {
    throw usageError('The passphrase is empty, and would protect nothing');
  }
  // A query such as `provider=fips` picks who makes the key. In OpenSSL it does not stop another from writing it.
  const { context } = session.fetch;
  const fetch = Encoder.list(session.fetch).some((encoder) => encoder.isA(key.type)) ? session.fetch : { context };
  const data = await key.encodeAsync({ ...fetch, ...output });
  if (output.selection === Selection.keypair) out.writeSecret(data);
  else out.write(data);
}

/**
 * Settings for writing a key that was read. The library keeps the form of an explicit generator, where OpenSSL
 * forgets it; a script that identifies keys by a hash of this output must get the same hash from both.
 */
export function rewritten(key: PKey, params: ParamRecord, ecDefaults?: ParamRecord): ParamRecord {
  if (!key.isA('EC')) return params;
  const given = Object.entries(params).filter(([, value]) => value !== undefined);
  return { 'generator-format': params['point-format'] ?? 'uncompressed', ...ecDefaults, ...Object.fromEntries(given) };
}

/** The structure of a private key in DER, as `i2d_PrivateKey` picks it. For other types it is PKCS#8. */
export function derStructure(key: PKey): string | undefined {
  return ['EC', 'RSA', 'DSA'].includes(key.type) ? 'traditional' : undefined;
}

/** The options that encrypt a private key. Without a cipher there are none, whatever passphrase was given. */
export function encryption(
  cipher: MethodInfo | undefined,
  passphrase: Uint8Array | undefined,
  option: string,
  question = 'Enter PEM pass phrase:',
): Pick<KeyOutput, 'cipher' | 'passphrase'> {
  return cipher ? { cipher: cipher.name, passphrase: passphrase ?? (() => askNewPassphrase(question, option)) } : {};
}

/** The options for `PEM_write_bio_PrivateKey_traditional`, on the way to which a key in OpenSSL loses its point format. */
export function traditionalPem(key: PKey, params: ParamRecord): Pick<KeyOutput, 'structure' | 'params'> {
  if (key.isA('RSA-PSS')) note('Warning: The traditional form loses what restricts an RSA-PSS key to PSS');
  return { structure: 'traditional', params: rewritten(key, params, { 'point-format': 'uncompressed' }) };
}

/** Says so if a passphrase was given for a key that will be written in the clear. */
export function warnIfClear({ args }: Session, cipher: MethodInfo | undefined): void {
  if (!cipher && args.has('passout')) note('Warning: The -passout option is ignored without a cipher option');
}
