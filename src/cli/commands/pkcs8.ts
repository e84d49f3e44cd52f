import { DerReader, Tag } from '../../entries/provider.js';
import { EvpError, type ParamRecord, Selection } from '../../index.js';
import { defineCommand } from '../command.js';
import { usageError, warning } from '../errors.js';
import { readAll } from '../input.js';
import * as shared from '../options.js';
import { type Passphrase, readPassphrases } from '../passphrase.js';
import { askNewPassphrase } from '../prompt.js';
import { readKey } from '../read-key.js';
import type { Session } from '../session.js';
import { derStructure, type KeyOutput, rewritten, traditionalPem, writeKey } from '../write-key.js';

const OPTIONS = {
  topk8: { help: 'Read any private key and write PKCS#8. Without it, read PKCS#8 and write the key in the clear' },
  nocrypt: { help: 'The PKCS#8 is not encrypted' },
  in: shared.KEY_FILE_OPTIONS.in,
  inform: { value: 'PEM|DER', help: "The input's format; by default PEM, and with -topk8 it is detected" },
  passin: shared.PASSIN,
  out: shared.OUT,
  outform: shared.OUTFORM,
  passout: shared.PASSOUT,
  traditional: { help: "Without -topk8, write PEM in the key type's own structure" },
  v2: { value: 'cipher', help: 'The cipher; by default aes-256-cbc' },
  v2prf: { value: 'name', help: 'The function in PBKDF2; by default hmacWithSHA256' },
  v1: { value: 'scheme', help: 'Encrypt by a weak scheme from before PBES2, such as PBE-SHA1-3DES' },
  iter: { value: 'count', help: 'The rounds of PBKDF2; by default 600000' },
  noiter: { help: 'Run one round of PBKDF2' },
  scrypt: { help: 'Stretch the passphrase with scrypt, not PBKDF2' },
  scrypt_N: { value: 'cost', help: 'The cost of scrypt; by default 16384' },
  scrypt_r: { value: 'size', help: 'The block size of scrypt; by default 8' },
  scrypt_p: { value: 'count', help: 'The passes of scrypt; by default 1' },
  ...shared.RANDOM_OPTIONS,
  ...shared.COMMON_OPTIONS,
};

type Pkcs8Session = Session<keyof typeof OPTIONS>;

/** openssl-pkcs8(1) */
export default defineCommand({
  options: OPTIONS,

  async run(session) {
    const { args } = session;
    const format = shared.formatOption(args, 'outform') ?? 'pem';
    const inform = shared.formatOption(args, 'inform');
    const encrypts = args.has('topk8') && !args.has('nocrypt');
    const idle = encrypts ? [] : (['passout', 'v1', 'v2', 'scrypt'] as const).filter((name) => args.has(name));
    for (const name of idle) warning(`The -${name} option is ignored. Only -topk8 without -nocrypt encrypts`);
    const [passphrase, passout] = readPassphrases(session);
    const secret = encrypts ? protection(session, passout) : {};

    const from = args.get('in');
    const data = args.has('topk8') ? undefined : pkcs8In(readAll(from), inform, !args.has('nocrypt'));
    const key = await readKey(session, { from, data, content: 'private key', format: inform, passphrase });
    const output = { format, selection: Selection.keypair, ...secret, params: rewritten(key, secret.params ?? {}) };
    if (args.has('topk8')) await writeKey(session, key, output);
    else if (format === 'der') await writeKey(session, key, { ...output, structure: derStructure(key) });
    else await writeKey(session, key, { ...output, ...(args.has('traditional') && traditionalPem(key, {})) });
    return true;
  },
});

/** The options that each way of encrypting has no use for. */
const RIVALS = {
  v1: ['v2', 'v2prf', 'scrypt'],
  scrypt: ['iter', 'noiter', 'v2prf'],
} as const;

function protection(
  { args }: Pkcs8Session,
  passout: Passphrase | undefined,
): Pick<KeyOutput, 'cipher' | 'passphrase'> & { params?: ParamRecord } {
  for (const option of ['v1', 'scrypt'] as const) {
    const rival = args.has(option) && args.last(...RIVALS[option]);
    if (rival) throw usageError(`-${option} and -${rival} cannot be used together`);
  }
  const cost = args.last('scrypt_N', 'scrypt_r', 'scrypt_p');
  if (cost && !args.has('scrypt')) throw usageError(`-${cost} goes with -scrypt only`);
  return {
    cipher: args.get('v2'),
    passphrase: args.has('passout') ? passout?.bytes : () => askNewPassphrase('Enter Encryption Password:', 'passout'),
    params: {
      pbe: args.get('v1'),
      kdf: args.has('scrypt') ? 'SCRYPT' : undefined,
      'scrypt-n': shared.countOption(args, 'scrypt_N'),
      'scrypt-r': shared.countOption(args, 'scrypt_r'),
      'scrypt-p': shared.countOption(args, 'scrypt_p'),
      'kdf-iter': args.last('iter', 'noiter') === 'noiter' ? 1 : shared.countOption(args, 'iter'),
      'kdf-digest': args.get('v2prf')?.replace(/^hmacWith/i, ''),
    },
  };
}

/** Scripts tell whether a file is PKCS#8, and whether it is encrypted, by whether this command fails on it. */
function pkcs8In(data: Uint8Array, format: shared.Format | undefined, isEncrypted: boolean): Uint8Array {
  const label = isEncrypted ? 'ENCRYPTED PRIVATE KEY' : 'PRIVATE KEY';
  if (format === 'der' && labelOf(data) === label) return data;
  // Another key may come first in the file, so the others are given a label that no decoder reads.
  const text = Buffer.from(data).toString('latin1');
  if (format !== 'der' && text.includes(`-BEGIN ${label}-`)) {
    const hidden = text.replace(/(?<=-(?:BEGIN|END) )[A-Z -]*PRIVATE KEY(?=-)/g, (each) =>
      each === label ? each : 'OTHER',
    );
    return Buffer.from(hidden, 'latin1');
  }
  const wayOut = isEncrypted ? 'For one in the clear, add -nocrypt' : 'For an encrypted one, leave out -nocrypt';
  throw new EvpError(
    'ERR_DECODE_FAILED',
    `Expected a PKCS#8 ${label} as ${(format ?? 'pem').toUpperCase()}. ${wayOut}. To convert another form, add -topk8`,
  );
}

/** PKCS#8 starts with its algorithm, after a version if it is not encrypted. No type's own structure does. */
function labelOf(der: Uint8Array): string | undefined {
  const fields = new DerReader(new DerReader(der).contents(Tag.sequence, 'the key'));
  if (fields.peek() === Tag.sequence) return 'ENCRYPTED PRIVATE KEY';
  fields.element('the version');
  return fields.peek() === Tag.sequence ? 'PRIVATE KEY' : undefined;
}
