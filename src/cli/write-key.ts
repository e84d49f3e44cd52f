import { isBytes } from '../common/bytes.js';
import { Cipher, type EncodeOptions, Encoder, type ParamRecord, type PKey, Selection } from '../index.js';
import { usageError, warning } from './errors.js';
import type { Format } from './options.js';
import type { Passphrase } from './passphrase.js';
import { askNewPassphrase } from './prompt.js';
import type { Session } from './session.js';

/** How to write a key. */
export type KeyOutput = Omit<EncodeOptions<Format | 'text' | 'openssh' | 'jwk' | 'pkcs12'>, 'selection'> & {
  readonly selection: Selection;
};

/** Writes the selected parts of a key to the command's output. */
export async function writeKey(session: Session, key: PKey, output: KeyOutput, out = session.out): Promise<void> {
  const { structure, passphrase } = output;
  if (structure === 'traditional' && passphrase?.length === 0 && typeof passphrase !== 'function') {
    throw usageError('The passphrase is empty, and would protect nothing');
  }
  const encoded = await key.encodeAsync({ ...session.fetch, properties: writingQuery(session, key), ...output });
  const data = typeof encoded === 'string' || isBytes(encoded) ? encoded : `${JSON.stringify(encoded, undefined, 2)}\n`;
  if (output.selection === Selection.keypair) out.writeSecret(data);
  else out.write(data);
}

/**
 * A query such as `provider=fips` picks who makes the key, and in OpenSSL does not stop another from writing it. So a
 * clause that no encoder meets becomes a preference. The others still decide what may encrypt the key.
 */
function writingQuery({ fetch }: Session, key: PKey): string | undefined {
  const { context } = fetch;
  const isMet = (clauses: readonly string[]): boolean =>
    Encoder.list({ context, properties: clauses.join(',') }).some((encoder) => encoder.isA(key.type));
  const given = fetch.properties?.match(/(?:[^,'"]|'[^']*'|"[^"]*")+/g) ?? [];
  if (given.length === 0 || isMet(given)) return fetch.properties;
  const clauses: string[] = [];
  for (const clause of given) clauses.push(isMet([...clauses, clause]) ? clause : clause.replace(/^\s*\??/, '?'));
  // A query that allows only approved ciphers must not end up allowing MD5 to make their key.
  const ciphers = Cipher.list(fetch);
  const isApproved = ciphers.length > 0 && ciphers.every(({ properties }) => /(?:^|,)fips=yes/.test(properties));
  return (isApproved ? [...clauses.filter((clause) => !/^[\s?-]*fips\b/i.test(clause)), 'fips=yes'] : clauses).join(
    ',',
  );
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

/** The options that encrypt a private key. As in OpenSSL there are none without a cipher, even with a passphrase. */
export function encryption(
  session: Session,
  passphrase: Passphrase | undefined,
  { option = 'passout', question = 'Enter PEM pass phrase:' } = {},
): Pick<KeyOutput, 'cipher' | 'passphrase'> {
  const cipher = session.algorithm()?.name;
  const isGiven = session.args.has(option);
  if (cipher) return { cipher, passphrase: passphrase?.bytes ?? (() => askNewPassphrase(question, option)) };
  if (isGiven) warning(`The -${option} option is ignored without a cipher option`);
  return {};
}

/** For `ec` and `genpkey`, where OpenSSL writes such a key in the clear with no warning, and so scripts do not know. */
export function refuseClear({ args }: Session, passphrase: Passphrase | undefined, option: string): void {
  if (args.algorithms.length > 0 || !passphrase?.bytes.length) return;
  throw usageError(`-${option} needs a cipher, such as -aes256. Without one the key would be written in the clear`);
}

/** The options for `PEM_write_bio_PrivateKey_traditional`, on the way to which a key in OpenSSL loses its point format. */
export function traditionalPem(key: PKey, params: ParamRecord): Pick<KeyOutput, 'structure' | 'params'> {
  if (key.isA('RSA-PSS')) warning('The traditional form loses what restricts an RSA-PSS key to PSS');
  return { structure: 'traditional', params: rewritten(key, params, { 'point-format': 'uncompressed' }) };
}
