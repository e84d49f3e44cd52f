// The sources of openssl-passphrase-options(1).
import { EvpError } from '../common/errors.js';
import { quote } from '../common/text.js';
import { splitAt } from './arguments.js';
import { during, usageError } from './errors.js';
import { withInput } from './input.js';
import { read } from './stdio.js';

/** OpenSSL reads this much of a line and no more, so a longer one must give the same passphrase here. */
const LONGEST_LINE = 1023;
const LINE_FEED = 0x0a;

/** The passphrase that the value of an option such as `-passin` stands for. */
export function readPassphrase(option: string, source: string | undefined): Uint8Array | undefined {
  return source === undefined ? undefined : fromSource(option, source, 1)[0];
}

/** `-passin` and `-passout`. If they name one file, they take its first and its second line. */
export function readPassphrases(input: string | undefined, output: string | undefined): (Uint8Array | undefined)[] {
  if (input !== undefined && input === output) return fromSource('passin', input, 2);
  return [readPassphrase('passin', input), readPassphrase('passout', output)];
}

function fromSource(option: string, source: string, count: number): Uint8Array[] {
  const [kind, value] = splitAt(source, ':');
  const text = (passphrase: string): Uint8Array[] => Array.from({ length: count }, () => Buffer.from(passphrase));
  const lines = (path: string): Uint8Array[] =>
    withInput(path, (descriptor) => Array.from({ length: count }, () => readLine(descriptor)));
  try {
    if (source === 'stdin') return lines('-');
    if (value !== undefined && kind === 'pass') return text(value);
    if (value !== undefined && kind === 'env') return text(variable(value));
    if (value !== undefined && kind === 'file') return lines(value);
    if (/^fd:\d{1,9}$/.test(source)) return lines(`/dev/fd/${value}`);
    // The value is not shown: it is most likely the passphrase, without its "pass:".
    throw usageError('Expected pass:TEXT, env:NAME, file:PATH, fd:NUMBER or stdin');
  } catch (error) {
    throw during(`-${option}`, error);
  }
}

function variable(name: string): string {
  const value = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
  if (value !== undefined) return value;
  throw new EvpError('ERR_PASSPHRASE_REQUIRED', `The environment has no variable ${quote(name)}`);
}

/** Reads byte by byte, to leave what follows: the key may come after its passphrase on standard input. */
function readLine(descriptor: number): Uint8Array {
  const line = new Uint8Array(LONGEST_LINE);
  let length = 0;
  while (length < LONGEST_LINE && read(descriptor, line.subarray(length, length + 1)) > 0) {
    if (line[length++] === LINE_FEED) break;
  }
  if (length === 0) throw new EvpError('ERR_PASSPHRASE_REQUIRED', 'The source has no line left to read');
  // A carriage return is part of the passphrase and a zero byte ends it, as they are and do in OpenSSL.
  const end = line.findIndex((byte) => byte === LINE_FEED || byte === 0);
  return line.subarray(0, end < 0 ? length : end);
}
