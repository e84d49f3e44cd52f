import { digestInSignature } from '../../common/old-names.js';
import { Digest, EvpError, type HashStream, Mac, Param, type PKey } from '../../index.js';
import { defineCommand } from '../command.js';
import { type Control, controlsOf, withOptions } from '../controls.js';
import { report, usageError, warning } from '../errors.js';
import { columns } from '../help.js';
import { readAll, stream } from '../input.js';
import * as shared from '../options.js';
import { readPassphrase } from '../passphrase.js';
import { preferPlatformDigests } from '../platform.js';
import { readKey } from '../read-key.js';
import type { Session } from '../session.js';
import { refuseSm2 } from '../sm2.js';

const DEFAULT_DIGEST = 'SHA256';

/** The HMAC key of `-fips-fingerprint`. It is no secret. */
const FINGERPRINT_KEY = 'etaonrishdlcupfm';

const OPTIONS = {
  list: { help: 'List the digests' },
  out: shared.OUT,
  hex: { help: 'Write hex; the default, except for a signature' },
  binary: { help: 'Write bytes' },
  c: { help: 'Put colons between the bytes' },
  r: { help: 'Write lines as sha256sum does' },
  sign: { value: 'file|uri', help: 'Sign with this private key' },
  verify: { value: 'file|uri', help: 'Verify with this public key' },
  prverify: { value: 'file|uri', help: 'Verify with this private key' },
  signature: { value: 'file', help: 'The signature to verify' },
  sigopt: { value: 'name:value', help: 'A setting of the signature. May be repeated' },
  keyform: shared.KEYFORM,
  passin: shared.PASSIN,
  hmac: { value: 'key', help: 'Compute an HMAC with this key' },
  mac: { value: 'name', help: 'Compute this MAC, such as HMAC, CMAC, POLY1305 or SIPHASH' },
  macopt: { value: 'name:value', help: 'A setting of the MAC, such as key:TEXT or hexkey:HEX. May be repeated' },
  'fips-fingerprint': { help: "Compute an HMAC with the key of OpenSSL's FIPS fingerprint" },
  d: { help: 'Has no effect' },
  debug: { help: 'Has no effect' },
  xoflen: { value: 'bytes', help: 'Every digest here has a fixed length', refused: true },
  ...shared.RANDOM_OPTIONS,
  ...shared.COMMON_OPTIONS,
};

type DgstSession = Session<keyof typeof OPTIONS>;

/** The parts of the label `HMAC-SHA1(file)`. */
interface Label {
  readonly keyType?: string | undefined;
  readonly digest?: string | undefined;
}

/** A digest or a MAC, ready to run over any number of files. */
interface Hasher extends Label {
  create(): HashStream;
}

/** openssl-dgst(1) */
export default defineCommand({
  algorithm: { operation: 'digest', help: 'The digest, such as -sha1 or -sha3-256; by default -sha256' },
  operands: '[file...]',
  options: OPTIONS,

  async run(session) {
    const { args } = session;
    if (args.has('list')) return listDigests(session);
    await preferPlatformDigests(args, session.fetch.context);
    const keyOption = args.last('sign', 'verify', 'prverify');
    const macOptions = [args.last('mac'), args.last('hmac', 'fips-fingerprint')].filter((name) => name !== undefined);
    const keyed = keyOption ? [keyOption, ...macOptions] : macOptions;
    if (keyed.length > 1) throw usageError(`-${keyed[0]} and -${keyed[1]} cannot be used together`);
    if (keyOption) return signOrVerify(session, keyOption);
    args.refuse(['signature'], 'goes with -verify or -prverify only, and nothing would be verified');
    if (keyed[0] !== 'mac') args.refuse(['macopt'], 'goes with -mac only');
    if (keyed.length === 0) args.refuse(['sigopt'], 'goes with a key only');
    return hashFiles(session, keyed.length > 0 ? macHasher(session, macOptions[0]) : digestHasher(session));
  },
});

function listDigests({ fetch, out }: DgstSession): boolean {
  const names = Digest.list(fetch).flatMap((digest) => digest.names.map((name) => `-${name.toLowerCase()}`));
  const options = [...new Set(names)].filter((name) => !/^-(\d|sha2?-|ripemd-)/.test(name));
  out.write(`Supported digests:\n${columns(options.sort(), 26)}`);
  return true;
}

function digestHasher(session: DgstSession): Hasher {
  const name = session.algorithm()?.name ?? DEFAULT_DIGEST;
  const method = Digest.fetch(name, session.fetch);
  return { digest: digestInSignature(session.args.algorithm() ?? '') ?? name, create: () => method.create() };
}

function digestControls(session: DgstSession): Control[] {
  const digest = session.algorithm();
  return digest ? [['digest', digest.name]] : [];
}

function macHasher(session: DgstSession, option: 'mac' | 'hmac' | 'fips-fingerprint'): Hasher {
  const { args, fetch } = session;
  const mac = Mac.fetch(args.get('mac') ?? 'HMAC', fetch);
  const takesDigest = Param.locate(mac.settableParams(), 'digest') !== undefined;
  const options = takesDigest ? digestControls(session) : [];
  // OpenSSL puts such a digest in the label all the same.
  const idle = takesDigest ? undefined : session.algorithm()?.name;
  if (idle) warning(`${mac.name} takes no digest, so -${args.algorithm()} changes only the label`);
  const defaults: Control[] = takesDigest && options.length === 0 ? [['digest', DEFAULT_DIGEST]] : [];
  if (option !== 'mac') options.push(['key', option === 'hmac' ? (args.get(option) ?? '') : FINGERPRINT_KEY]);
  const descriptors = [{ key: 'key', type: 'octet-string' } as const, ...mac.settableParams()];
  const controls = [...defaults, ...controlsOf(session, 'macopt'), ...controlsOf(session, 'sigopt')];
  const params = withOptions(session, descriptors, options, controls);
  const key = Param.locate(params, 'key');
  if (key?.type !== 'octet-string') throw usageError('-mac needs -macopt key:TEXT or -macopt hexkey:HEX');
  const others = params.filter((param) => param !== key);
  return { keyType: mac.name, digest: digestIn(others) ?? idle, create: () => mac.create(key.value, others) };
}

function digestIn(params: readonly Param[]): string | undefined {
  const name = Param.locate(params, 'digest')?.value;
  return typeof name === 'string' ? name : undefined;
}

/** A file that cannot be read does not stop the others. */
function hashFiles(session: DgstSession, hasher: Hasher): boolean {
  const { operands } = session.args;
  let failure: EvpError | undefined;
  for (const file of operands.length > 0 ? operands : [undefined]) {
    const hash = hasher.create();
    try {
      stream(file, hash);
      session.out.write(render(session, hash.final(), hasher, file, 'hex'));
    } catch (error) {
      if (!(error instanceof EvpError) || error.code !== 'ERR_IO' || operands.length < 2) throw error;
      report('evpkit dgst', (failure = error));
    }
  }
  return failure === undefined;
}

async function signOrVerify(session: DgstSession, option: 'sign' | 'verify' | 'prverify'): Promise<boolean> {
  const { args, fetch, out } = session;
  const [file, signatureFile] = [args.operands.at(0), args.get('signature')];
  if (args.operands.length > 1) throw usageError('Only one file can be signed or verified');
  if ((option === 'sign') !== (signatureFile === undefined)) {
    throw usageError(option === 'sign' ? '-signature goes with -verify, not -sign' : `-${option} needs -signature`);
  }
  const key = await readKey(session, {
    from: args.get(option),
    content: option === 'verify' ? 'public key' : 'private key',
    format: shared.keyFormatOption(args, 'keyform'),
    passphrase: readPassphrase('passin', args.get('passin')),
  });
  refuseSm2(key);
  const descriptors = key.operationParams('signature', fetch);
  const params = withOptions(session, descriptors, digestControls(session), controlsOf(session, 'sigopt'));

  if (option === 'sign') {
    const signer = await key.createSignerAsync(params, fetch);
    stream(file, signer);
    const label = { keyType: key.type, digest: digestIn(params) ?? defaultDigest(session, key) };
    out.write(render(session, await signer.signAsync(), label, file, 'binary'));
    return true;
  }
  const signature = readAll(signatureFile);
  const verifier = await key.createVerifierAsync(params, fetch);
  stream(file, verifier);
  const isValid = await verifier.verifyAsync(signature);
  if (!isValid) await expectWellFormed(key, signature, params);
  out.write(isValid ? 'Verified OK\n' : 'Verification failure\n');
  return isValid;
}

function defaultDigest({ fetch }: DgstSession, key: PKey): string | undefined {
  const names = ['mandatory-digest', 'default-digest'].filter((name) => Param.locate(key.gettableParams(), name));
  const name = key.getParams(names).find(({ value }) => value !== '')?.value;
  return typeof name === 'string' ? Digest.list(fetch).find((digest) => digest.isA(name))?.name : undefined;
}

/** To OpenSSL a pair (r, s) that does not parse is an error, not a verdict. */
async function expectWellFormed(key: PKey, signature: Uint8Array, params: readonly Param[]): Promise<void> {
  if ((!key.isA('EC') && !key.isA('DSA')) || Param.locate(params, 'signature-format')) return;
  const { EcdsaSignature } = await import('../../entries/ec.js');
  try {
    EcdsaSignature.fromDer(signature);
  } catch (cause) {
    const advice = 'For a bare r and s, add -sigopt signature-format:ieee-p1363';
    throw new EvpError('ERR_DECODE_FAILED', `Error verifying data: the signature is not DER. ${advice}`, { cause });
  }
}

/** A result in the form that the options ask for. */
function render(
  { args }: DgstSession,
  result: Uint8Array,
  { keyType, digest }: Label,
  file: string | undefined,
  byDefault: 'hex' | 'binary',
): string | Uint8Array {
  if ((args.last('hex', 'binary') ?? byDefault) === 'binary') return result;
  const [hex, name] = [Buffer.from(result).toString('hex'), file ?? 'stdin'];
  const style = args.last('c', 'r');
  if (style === 'r') return `${name.includes('\n') ? '\\' : ''}${hex} *${name.replaceAll('\n', '\\n')}\n`;
  // OpenSSL names the type of key for a file, and not for standard input.
  const label = [file === undefined ? undefined : keyType, digest].filter(Boolean).join('-');
  return `${label}(${name})= ${style === 'c' ? hex.replace(/..(?=.)/g, '$&:') : hex}\n`;
}
