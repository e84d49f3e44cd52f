// The options that several commands share.
import type { Arguments } from './arguments.js';
import { usageError } from './errors.js';

const NO_ENGINES = 'There are no engines: load a provider with -provider, and name its key by a URI';
const SOURCES = 'pass:TEXT, env:NAME, file:PATH, fd:NUMBER or stdin';

export const COMMON_OPTIONS = {
  provider: { value: 'name', help: 'Load a provider: a built-in one, a package or a module. May be repeated' },
  'provider-path': { value: 'folder', help: 'Where to look for providers' },
  provparam: { value: '[name:]key=value', help: 'A setting of a provider, such as fips:pedantic=1. May be repeated' },
  propquery: { value: 'query', help: 'The property query for every fetch, such as fips=yes' },
  config: { value: 'file', help: 'Take providers and default properties from an openssl.cnf. It can load code' },
  engine: { value: 'id', help: NO_ENGINES, refused: true },
  engine_impl: { help: NO_ENGINES, refused: true },
  help: { help: 'Print this summary' },
};

export const RANDOM_OPTIONS = {
  rand: { value: 'files', help: "Has no effect: the system's generator needs no seed" },
  writerand: { value: 'file', help: 'Write a new seed file' },
};

export const OUT = { value: 'file', help: 'Where to write; by default standard output' };
export const OUTFORM = { value: 'PEM|DER', help: 'The format to write; by default PEM' };
export const KEY_OUTFORM = { ...OUTFORM, value: 'PEM|DER|JWK' };
export const KEYFORM = { value: 'PEM|DER|P12', help: "The key's format; by default it is detected" };
export const PASSIN = { value: 'source', help: `The passphrase or PIN of the key: ${SOURCES}` };
export const PASSOUT = { value: 'source', help: `The passphrase to encrypt with: ${SOURCES}` };
export const CONV_FORM = { value: 'form', help: 'Write EC points compressed, uncompressed or hybrid' };
export const PARAM_ENC = { value: 'encoding', help: 'Write the curve as named_curve or explicit' };
export const CIPHER = { operation: 'cipher', help: 'Encrypt the private key, as with -aes256 or -des3' } as const;

/** What `ec` and `pkey` have in common. */
export const KEY_FILE_OPTIONS = {
  in: { value: 'file|uri', help: 'The key to read; by default standard input' },
  inform: KEYFORM,
  passin: PASSIN,
  pubin: { help: 'Read a public key, not a private one' },
  out: OUT,
  outform: KEY_OUTFORM,
  passout: PASSOUT,
  pubout: { help: 'Write the public key alone' },
  noout: { help: 'Do not write the encoded key' },
  text: { help: "Print the key's components" },
};

const LARGEST_INT = 2 ** 31 - 1;

/** A positive `int`. As in C, it is hex after `0x` and octal after `0`. */
function count(text: string | undefined, what: string): number | undefined {
  if (text === undefined) return undefined;
  const value = /^(0x[\da-f]+|0[0-7]+|[1-9]\d*)$/i.test(text) ? Number(text.replace(/^0(?=\d)/, '0o')) : 0;
  if (value > 0 && value <= LARGEST_INT) return value;
  // The word is not shown: it may be the second half of an unquoted passphrase.
  throw usageError(`${what} must be a whole number from 1 to ${LARGEST_INT}`);
}

/** The value of an option that takes a positive number. */
export function countOption<Name extends string>(args: Arguments<Name>, name: NoInfer<Name>): number | undefined {
  return count(args.get(name), `-${name}`);
}

/** The positive number that may end the command line. */
export function countOperand({ operands }: Arguments, what: string): number | undefined {
  if (operands.length > 1) throw usageError(`${what} must be the last word. Options come before it`);
  return count(operands.at(0), what);
}

export type Format = 'pem' | 'der';

/** The value of `-outform` or its like. As in OpenSSL, `d` and `p` will do. */
export function formatOption<Name extends string>(args: Arguments<Name>, name: NoInfer<Name>): Format | undefined {
  const value = args.get(name);
  if (value === undefined) return undefined;
  if (/^d/i.test(value)) return 'der';
  if (/^p(em)?$/i.test(value)) return 'pem';
  if (/^engine$/i.test(value)) throw usageError(`-${name} ENGINE is refused. ${NO_ENGINES}`);
  throw usageError(`-${name} must be ${args.syntax.options[name].value ?? ''}`);
}

/** The value of `KEY_OUTFORM`. */
export function outformOption(args: Arguments): Format | 'jwk' {
  return /^jwk$/i.test(args.get('outform') ?? '') ? 'jwk' : (formatOption(args, 'outform') ?? 'pem');
}

/** The format that a key must be in. To OpenSSL, P12 means the same as naming none. */
export function keyFormatOption<Name extends string>(args: Arguments<Name>, name: NoInfer<Name>): Format | undefined {
  return /^(p12|pkcs12|1)$/i.test(args.get(name) ?? '') ? undefined : formatOption(args, name);
}

/** The parameters for the two options that say how an EC key is written. */
export function ecFileOptions<Name extends string>(
  args: Arguments<Name>,
  form: NoInfer<Name>,
  encoding: NoInfer<Name>,
): Record<string, string | undefined> {
  return {
    'point-format': args.choice(form, ['uncompressed', 'compressed', 'hybrid']),
    encoding: args.choice(encoding, ['named_curve', 'explicit']),
  };
}
