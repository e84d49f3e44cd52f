// The sources of openssl-passphrase-options(1).
import { EvpError } from '../common/errors.js';
import { quote } from '../common/text.js';
import { splitAt } from './arguments.js';
import { during, usageError } from './errors.js';
import { withInput } from './input.js';
import { LineReader, type Passphrase } from './passphrase-lines.js';
import type { Session } from './session.js';

export type { Passphrase };

/** The passphrase that the value of an option such as `-passin` stands for. */
export function readPassphrase(option: string, source: string | undefined): Passphrase | undefined {
  return source === undefined ? undefined : fromSource(option, source, 1)[0];
}

/**
 * `-passin` and `-passout`. If they name one file, they take its first and its second line. `-passout` counts as read
 * only once `encryption` has used it.
 */
export function readPassphrases({ args }: Session): (Passphrase | undefined)[] {
  const [input, output] = [args.get('passin'), args.peek('passout')];
  if (input !== undefined && input === output) return fromSource('passin', input, 2);
  return [readPassphrase('passin', input), readPassphrase('passout', output)];
}

function fromSource(option: string, source: string, count: number): Passphrase[] {
  const [kind, value] = splitAt(source, ':');
  const text = (passphrase: string): Passphrase[] =>
    Array.from({ length: count }, () => ({ bytes: Buffer.from(passphrase) }));
  const lines = (path: string): Passphrase[] =>
    withInput(path, (descriptor) => {
      const reader = new LineReader(descriptor, option);
      return Array.from({ length: count }, () => reader.next());
    });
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
  // `env:$NAME` puts the passphrase in the place of the name.
  const shown = /^[A-Z_]+\d?$/.test(name) ? quote(name) : 'of that name. Write env:NAME, with no "$"';
  throw new EvpError('ERR_PASSPHRASE_REQUIRED', `The environment has no variable ${shown}`);
}
