import { EvpError, Selection } from '../../index.js';
import { defineCommand } from '../command.js';
import { usageError } from '../errors.js';
import { readAll } from '../input.js';
import { readKeys } from '../key-list.js';
import * as shared from '../options.js';
import { type Passphrase, readPassphrase, readPassphrases } from '../passphrase.js';
import { askNewPassphrase } from '../prompt.js';
import { readKey } from '../read-key.js';
import type { Session } from '../session.js';
import { rewritten, writeKey } from '../write-key.js';

const LEFT_OUT = { help: 'Use openssl pkcs12 for that', refused: true };

const OPTIONS = {
  export: { help: 'Write a PKCS#12 file. Without it, take one apart into PEM' },
  in: { value: 'file', help: 'The PKCS#12 file, or with -export the certificates; by default standard input' },
  passin: shared.PASSIN,
  out: shared.OUT,
  passout: shared.PASSOUT,
  password: { value: 'source', help: 'The passphrase of the PKCS#12 file: -passin, or with -export -passout' },
  nokeys: { help: 'Leave out private keys' },
  nocerts: { help: 'Leave out certificates' },
  clcerts: { help: "Leave out all certificates but the keys' own" },
  cacerts: { help: "Leave out the keys' own certificates" },
  noout: { help: 'Only check that the file opens' },
  noenc: { help: 'Write private keys in the clear' },
  nodes: { help: 'The same as -noenc' },
  inkey: { value: 'file|uri', help: 'The private key to export; by default that in -in' },
  certfile: { value: 'file', help: 'More certificates to export' },
  name: { value: 'name', help: 'The alias of the exported key' },
  iter: { value: 'count', help: 'The rounds for encryption and for the MAC; by default 2048' },
  legacy: { help: 'Load the legacy provider to read RC2, or export with 3DES and SHA-1 for old readers' },
  info: LEFT_OUT,
  chain: { help: 'No chain is built. Give its certificates with -certfile', refused: true },
  keypbe: { ...LEFT_OUT, value: 'name' },
  certpbe: { ...LEFT_OUT, value: 'name' },
  macalg: { ...LEFT_OUT, value: 'name' },
  ...shared.RANDOM_OPTIONS,
  ...shared.COMMON_OPTIONS,
};

type Pkcs12Session = Session<keyof typeof OPTIONS>;

/** openssl-pkcs12(1) */
export default defineCommand({
  algorithm: { ...shared.CIPHER, help: 'The cipher for private keys in PEM; by default -aes256' },
  options: OPTIONS,

  async run(session) {
    const { args } = session;
    const exports = args.has('export');
    if (args.given('password')) args.refuse([exports ? 'passout' : 'passin'], 'and -password cannot be used together');
    const [passin, passout] = readPassphrases(session);
    const password = readPassphrase('password', args.get('password'));
    await (exports ? pack(session, passin, password ?? passout) : unpack(session, password ?? passin, passout));
    return true;
  },
});

async function pack(session: Pkcs12Session, passin?: Passphrase, passout?: Passphrase): Promise<void> {
  const { args } = session;
  args.refuse(['nokeys'], 'does not go with -export. For a file of certificates alone, use openssl pkcs12');
  const [keyFile, hasCertificates] = [args.get('inkey'), !args.has('nocerts')];
  const key = await readKey(session, { from: keyFile ?? args.get('in'), content: 'private key', passphrase: passin });
  const certificates: Uint8Array[] = [];
  if (hasCertificates) {
    certificates.push(...(keyFile === undefined ? (key.metadata.certificates ?? []) : [readAll(args.get('in'))]));
    if (args.has('certfile')) certificates.push(readAll(args.get('certfile')));
    if (certificates.length === 0)
      throw usageError('No certificate in -in holds the key. For the key alone, add -nocerts');
  }
  await writeKey(session, key, {
    format: 'pkcs12',
    selection: Selection.keypair,
    certificates,
    passphrase: args.has('passout', 'password')
      ? passout?.bytes
      : () => askNewPassphrase('Enter Export Password:', 'passout'),
    params: {
      name: args.get('name'),
      'kdf-iter': shared.countOption(args, 'iter'),
      pbe: args.has('legacy') ? 'PBE-SHA1-3DES' : undefined,
    },
  });
}

async function unpack(session: Pkcs12Session, passin?: Passphrase, passout?: Passphrase): Promise<void> {
  const { args, fetch, out } = session;
  args.refuse(['inkey', 'certfile'], 'goes with -export only');
  if (args.has('legacy') && !fetch.context.providers.some(({ name }) => name === 'legacy')) {
    fetch.context.load((await import('../../providers/legacy.js')).default);
  }
  const writes = !args.has('noout');
  const [writesCertificates, writesKeys] = [writes && !args.has('nocerts'), writes && !args.has('nokeys')];
  const request = { from: args.get('in'), format: 'der', passphrase: passin } as const;
  const found = (await readKeys(session, request, args.has('nocerts') ? undefined : refusePart)).map(({ key }) => key);
  const keys = found.filter((key) => key.has(Selection.keypair));

  // Any prompt comes before the certificates are printed, and serves all the keys.
  const encrypts = !args.has('noenc', 'nodes') && writesKeys && keys.length > 0;
  const secret = encrypts && {
    cipher: session.algorithm()?.name,
    passphrase: args.has('passout') ? passout?.bytes : askNewPassphrase('Enter PEM pass phrase:', 'passout'),
  };

  if (writesCertificates) {
    const only = args.last('clcerts', 'cacerts');
    const own = new Set(keys.flatMap((key) => key.metadata.certificates?.slice(0, 1) ?? []).map(toPem));
    for (const pem of new Set(found.flatMap((key) => key.metadata.certificates ?? []).map(toPem))) {
      if (only === undefined || own.has(pem) === (only === 'clcerts')) out.write(pem);
    }
  }
  for (const key of writesKeys ? keys : []) {
    await writeKey(session, key, {
      format: 'pem',
      selection: Selection.keypair,
      params: rewritten(key, {}),
      ...secret,
    });
  }
}

/** The part that does not open is nearly always the certificates, under RC2. */
function refusePart(message: string): never {
  throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `Add -legacy for an old file, or -nocerts. Without them ${message}`);
}

function toPem(certificate: Uint8Array): string {
  const lines = Buffer.from(certificate)
    .toString('base64')
    .replace(/.{1,64}/g, '$&\n');
  return `-----BEGIN CERTIFICATE-----\n${lines}-----END CERTIFICATE-----\n`;
}
