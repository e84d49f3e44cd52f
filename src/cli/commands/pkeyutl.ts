import { translateControl } from '../../common/old-names.js';
import { EvpError, Kdf, Param, type ParamDescriptor, type PKey } from '../../index.js';
import { splitAt } from '../arguments.js';
import { defineCommand } from '../command.js';
import { type Control, controlsOf, withOptions } from '../controls.js';
import { usageError, warning } from '../errors.js';
import { readAll, stream } from '../input.js';
import * as shared from '../options.js';
import { Output } from '../output.js';
import { readPassphrase } from '../passphrase.js';
import { askPassphrase } from '../prompt.js';
import { readKey } from '../read-key.js';
import type { Session } from '../session.js';
import { refuseSm2 } from '../sm2.js';

/** `EVP_MAX_MD_SIZE` */
const LONGEST_DIGEST = 64;

const OPTIONS = {
  sign: { help: 'Sign the input; the default' },
  verify: { help: 'Verify the signature in -sigfile' },
  verifyrecover: { help: 'Verify the input as an RSA signature, and write its digest' },
  encrypt: { help: 'Encrypt the input' },
  decrypt: { help: 'Decrypt the input' },
  derive: { help: 'Derive the secret shared with -peerkey' },
  encap: { help: 'Make a secret, and write its ciphertext' },
  decap: { help: 'Recover the secret from a ciphertext' },
  kdf: { value: 'name', help: 'Run a KDF, such as HKDF or SCRYPT, with no key' },
  kdflen: { value: 'bytes', help: 'How much the KDF gives' },
  in: { value: 'file', help: 'The input; by default standard input' },
  rawin: { help: 'The input is the message, not its digest' },
  digest: { value: 'name', help: 'The digest for -rawin' },
  rev: { help: 'Reverse the bytes of the input' },
  sigfile: { value: 'file', help: 'The signature to verify' },
  inkey: { value: 'file|uri', help: 'The key' },
  keyform: shared.KEYFORM,
  passin: shared.PASSIN,
  pubin: { help: 'The key is a public key' },
  certin: { help: 'The key is in a certificate, which is not checked' },
  peerkey: { value: 'file|uri', help: "The peer's public key" },
  peerform: { ...shared.KEYFORM, help: 'Its format; by default it is detected' },
  pkeyopt: { value: 'name:value', help: 'A setting of the operation. May be repeated' },
  pkeyopt_passin: { value: 'name[:source]', help: 'A setting whose value is read as a passphrase is' },
  kemop: { value: 'mode', help: 'The mode of the KEM, such as DHKEM' },
  out: shared.OUT,
  secret: { value: 'file', help: 'Where -encap and -decap write the secret' },
  hexdump: { help: 'Write a hex dump, not bytes' },
  asn1parse: { help: 'Use -hexdump, or give the output to an ASN.1 viewer', refused: true },
  ...shared.RANDOM_OPTIONS,
  ...shared.COMMON_OPTIONS,
};

type Name = keyof typeof OPTIONS;
type PkeyutlSession = Session<Name>;

/** One thing that can be done with a key. */
interface Action {
  readonly operation: Parameters<PKey['operationParams']>[0];
  readonly needsPrivateKey?: boolean;
  /** An option that it cannot do without. */
  readonly needs?: Name;
  /** Gives false for a signature that is wrong. */
  run(session: PkeyutlSession, key: PKey, params: Param[]): Promise<boolean>;
}

const ACTIONS = {
  sign: { operation: 'signature', needsPrivateKey: true, run: sign },
  verify: { operation: 'signature', needs: 'sigfile', run: verify },
  verifyrecover: { operation: 'signature', run: recover },
  derive: { operation: 'keyexch', needsPrivateKey: true, needs: 'peerkey', run: derive },
  encrypt: { operation: 'asymCipher', run: encrypt },
  decrypt: { operation: 'asymCipher', needsPrivateKey: true, run: decrypt },
  encap: { operation: 'kem', needs: 'secret', run: encapsulate },
  decap: { operation: 'kem', needsPrivateKey: true, run: decapsulate },
} satisfies Record<string, Action>;

/** Options that mean nothing without one of certain others. */
const COMPANIONS: readonly (readonly [Name, ...Name[]])[] = [
  ['sigfile', 'verify'],
  ['peerkey', 'derive'],
  ['rawin', 'sign', 'verify'],
  ['digest', 'rawin'],
  ['secret', 'encap', 'decap'],
  ['kemop', 'encap', 'decap'],
];

/** openssl-pkeyutl(1), with the KEM options of OpenSSL 3.5. */
export default defineCommand({
  options: OPTIONS,

  async run(session) {
    const { args } = session;
    const chosen = args.last(...(Object.keys(ACTIONS) as (keyof typeof ACTIONS)[]));
    const name = chosen ?? 'sign';
    const isOn = (option: Name): boolean => (option in ACTIONS ? option === name : !!args.given(option));
    for (const [option, ...others] of COMPANIONS) {
      if (!others.some(isOn)) args.refuse([option], `goes with -${others.join(' or -')} only`);
    }
    if (args.given('rawin') && args.given('rev')) throw usageError('-rawin and -rev cannot be used together');
    const kdf = args.get('kdf');
    if (kdf !== undefined) {
      const others: Name[] = chosen && chosen !== 'derive' ? [chosen] : ['inkey', 'peerkey'];
      args.refuse(others, 'does not go with -kdf, which takes all its input from -pkeyopt');
      return runKdf(session, Kdf.fetch(kdf, session.fetch));
    }
    if (name === 'derive') args.refuse(['kdflen'], 'goes with -kdf only. The whole secret would be written');

    const action: Action = ACTIONS[name];
    const missing = ['inkey' as const, action.needs].find((option) => option && !args.given(option));
    if (missing) throw usageError(`-${name} needs -${missing}`);
    const publicOption = args.last('pubin', 'certin');
    if (publicOption && action.needsPrivateKey)
      throw usageError(`-${name} needs a private key. Leave out -${publicOption}`);
    const key = await readKey(session, {
      from: args.get('inkey'),
      content: publicOption ? ({ pubin: 'public key', certin: 'certificate' } as const)[publicOption] : 'private key',
      format: shared.keyFormatOption(args, 'keyform'),
      passphrase: readPassphrase('passin', args.get('passin')),
    });
    if (action.operation === 'signature' || action.operation === 'asymCipher') refuseSm2(key);
    // The library's own default is OAEP, which the other side of a script would not expect.
    const needsPadding =
      action.operation === 'asymCipher' && !Param.locate(key.operationDefaults('asymCipher'), 'pad-mode');
    const defaults: Control[] = needsPadding && key.isA('RSA') ? [['pad-mode', 'pkcs1']] : [];
    return action.run(session, key, settings(session, key.operationParams(action.operation, session.fetch), defaults));
  },
});

function settings(session: PkeyutlSession, descriptors: readonly ParamDescriptor[], defaults: Control[] = []): Param[] {
  const { args } = session;
  const secrets = args.all('pkeyopt_passin').map((setting): Control => {
    const [name, source] = splitAt(setting, ':');
    // It is checked before the prompt and its error show it: `-pkeyopt_passin SECRET` is an easy slip.
    const [key] = translateControl(descriptors, [name, '']);
    if (!descriptors.some((each) => key.toLowerCase().replace(/^hex/, '') === each.key.toLowerCase())) {
      throw new EvpError('ERR_UNKNOWN_PARAM', '-pkeyopt_passin must start with the name of a setting of the operation');
    }
    const value = Buffer.from(
      (readPassphrase('pkeyopt_passin', source) ?? askPassphrase(name, `pkeyopt_passin ${name}:SOURCE`)).bytes,
    );
    const takesBytes = descriptors.some(({ key, type }) => key === name && type === 'octet-string');
    return takesBytes ? [`hex${name}`, value.toString('hex')] : [name, value.toString()];
  });
  const options = Object.entries({ digest: args.get('digest'), operation: args.get('kemop') }).filter(
    (control): control is [string, string] => control[1] !== undefined,
  );
  return withOptions(session, descriptors, options, [...defaults, ...controlsOf(session, 'pkeyopt'), ...secrets]);
}

function input({ args }: PkeyutlSession): Uint8Array {
  const bytes = readAll(args.get('in'));
  return args.has('rev') ? bytes.reverse() : bytes;
}

/** As in OpenSSL 3.5, `-rawin` goes without saying for a key that can sign no digest. EdDSA can, by its `instance`. */
function isMessage({ args, fetch }: PkeyutlSession, key: PKey): boolean {
  if (args.has('rawin')) return true;
  if (!Param.locate(key.gettableParams(), 'mandatory-digest')) return false;
  const takesNoDigest = key.getParams(['mandatory-digest']).at(0)?.value === '';
  if (!takesNoDigest || Param.locate(key.operationParams('signature', fetch), 'instance')) return false;
  if (args.has('rev')) throw usageError(`-rev goes with a digest, and ${key.type} signs whole messages`);
  return true;
}

function inputDigest(session: PkeyutlSession): Uint8Array {
  const digest = input(session);
  if (digest.length <= LONGEST_DIGEST) return digest;
  throw usageError('The input is too long to be a digest. For a whole message, add -rawin');
}

function emit({ args, out }: PkeyutlSession, bytes: Uint8Array, method: 'write' | 'writeSecret'): true {
  out[method](args.has('hexdump') ? hexdump(bytes) : bytes);
  return true;
}

async function sign(session: PkeyutlSession, key: PKey, params: Param[]): Promise<boolean> {
  const { args, fetch } = session;
  if (!isMessage(session, key))
    return emit(session, await key.signDigestAsync(inputDigest(session), params, fetch), 'write');
  const signer = await key.createSignerAsync(params, fetch);
  stream(args.get('in'), signer);
  return emit(session, await signer.signAsync(), 'write');
}

async function verify(session: PkeyutlSession, key: PKey, params: Param[]): Promise<boolean> {
  const { args, fetch, out } = session;
  const signature = readAll(args.get('sigfile'));
  const verifier = isMessage(session, key) ? await key.createVerifierAsync(params, fetch) : undefined;
  if (verifier) stream(args.get('in'), verifier);
  const verdict =
    verifier?.verifyAsync(signature) ?? key.verifyDigestAsync(inputDigest(session), signature, params, fetch);
  let isValid = false;
  try {
    isValid = await verdict;
  } finally {
    // To OpenSSL, input that cannot be the digest is a wrong signature too.
    out.write(isValid ? 'Signature Verified Successfully\n' : 'Signature Verification Failure\n');
  }
  return isValid;
}

async function recover(session: PkeyutlSession, key: PKey, params: Param[]): Promise<boolean> {
  const digest = await key.verifyRecoverAsync(input(session), params, session.fetch);
  if (!digest) throw new EvpError('ERR_INVALID_ARGUMENT', 'The input is no signature of this key');
  return emit(session, digest, 'write');
}

async function derive(session: PkeyutlSession, key: PKey, params: Param[]): Promise<boolean> {
  const { args, fetch } = session;
  const format = shared.keyFormatOption(args, 'peerform');
  const peer = await readKey(session, { from: args.get('peerkey'), content: 'public key', format });
  return emit(session, await key.deriveAsync(peer, params, fetch), 'writeSecret');
}

async function encrypt(session: PkeyutlSession, key: PKey, params: Param[]): Promise<boolean> {
  const ciphertext = await key.encryptAsync(input(session), params, session.fetch);
  if (key.isA('RSA') && String(Param.locate(params, 'pad-mode')?.value).toLowerCase() === 'pkcs1') {
    warning('evpkit will not decrypt this PKCS#1 v1.5 padding. For OAEP, add -pkeyopt rsa_padding_mode:oaep');
  }
  return emit(session, ciphertext, 'write');
}

async function decrypt(session: PkeyutlSession, key: PKey, params: Param[]): Promise<boolean> {
  return emit(session, await key.decryptAsync(input(session), params, session.fetch), 'writeSecret');
}

async function encapsulate(session: PkeyutlSession, key: PKey, params: Param[]): Promise<boolean> {
  const { ciphertext, secret } = await key.encapsulateAsync(params, session.fetch);
  saveSecret(session, secret);
  return emit(session, ciphertext, 'write');
}

async function decapsulate(session: PkeyutlSession, key: PKey, params: Param[]): Promise<boolean> {
  const secret = await key.decapsulateAsync(input(session), params, session.fetch);
  return session.args.has('secret') ? saveSecret(session, secret) : emit(session, secret, 'writeSecret');
}

function saveSecret({ args }: PkeyutlSession, secret: Uint8Array): true {
  const file = new Output(args.get('secret'));
  file.writeSecret(secret);
  file.commit();
  return true;
}

async function runKdf(session: PkeyutlSession, kdf: Kdf): Promise<boolean> {
  const length = Number(session.args.get('kdflen'));
  if (!Number.isInteger(length) || length < 1) throw usageError('-kdf needs -kdflen with a number of bytes');
  return emit(session, await kdf.deriveAsync(length, settings(session, kdf.settableParams())), 'writeSecret');
}

const WIDTH = 16;

/** Lines of offset, hex and text, as `BIO_dump` writes them. */
function hexdump(bytes: Uint8Array): string {
  let dump = '';
  for (let offset = 0; offset < bytes.length; offset += WIDTH) {
    const row = Buffer.from(bytes.subarray(offset, offset + WIDTH));
    const hex = Array.from(row, (byte, index) => byte.toString(16).padStart(2, '0') + (index === 7 ? '-' : ' '));
    const text = row.toString('latin1').replace(/[^ -~]/g, '.');
    dump += `${offset.toString(16).padStart(4, '0')} - ${hex.join('').padEnd(3 * WIDTH)}  ${text}\n`;
  }
  return dump;
}
