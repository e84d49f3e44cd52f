import type { EvpError } from '../common/errors.js';
import { nearest, quote } from '../common/text.js';
import { usageError } from './errors.js';

/** One option of a command. */
export interface Option {
  /** What the help calls its value. An option without one is a flag. */
  readonly value?: string;
  readonly help: string;
  /** Set for an option of OpenSSL's that is always an error here; `help` says why. */
  readonly refused?: boolean;
}

/** What a command's line may hold. */
export interface Syntax<Name extends string = string> {
  readonly options: Readonly<Record<Name, Option>>;
  /** If set, any other option is the name of such an algorithm, as in `-aes256`. */
  readonly algorithm?: { readonly operation: 'cipher' | 'digest'; readonly help: string };
  /** What the help calls the words after the options, if the command takes any. */
  readonly operands?: string;
}

/** A command line, read by OpenSSL's rules: one dash or two, `-name value` or `-name=value`, and options first. */
export class Arguments<Name extends string = string> {
  readonly syntax: Syntax<Name>;
  /** The options that are taken for names of algorithms. */
  readonly algorithms: string[] = [];
  readonly operands: readonly string[];
  readonly #given: { name: string; value: string }[] = [];

  constructor(syntax: Syntax<Name>, words: readonly string[]) {
    this.syntax = syntax;
    const rest = [...words];
    while (rest.length > 0 && rest[0].startsWith('-')) {
      const word = rest.shift() as string;
      if (word === '-' || word === '--') break;
      this.#take(word.replace(/^--?/, ''), rest);
      if (this.#given.at(-1)?.name === 'help') rest.length = 0;
    }
    this.operands = rest;
    if (rest.length === 0 || syntax.operands !== undefined) return;
    // The word itself is not shown: it may be the second half of an unquoted passphrase.
    const place = `Word ${words.length - rest.length + 1} after the command`;
    if (this.algorithms.length > 0) throw this.unknown(this.algorithms[this.algorithms.length - 1], place);
    throw usageError(`${place} is neither an option nor the value of one`);
  }

  has(name: Name): boolean {
    return this.all(name).length > 0;
  }

  /** The value that the option was given last. */
  get(name: Name): string | undefined {
    return this.all(name).at(-1);
  }

  all(name: Name): string[] {
    return this.#given.filter((option) => option.name === name).map(({ value }) => value);
  }

  /** Which of several rival options came last. */
  last<Rival extends Name>(...names: Rival[]): Rival | undefined {
    return this.#given.findLast(({ name }) => names.includes(name as Rival))?.name as Rival | undefined;
  }

  /** The option's value, which must be one of `choices`. */
  choice<Choice extends string>(name: Name, choices: readonly Choice[]): Choice | undefined {
    const value = this.get(name);
    if (value === undefined || choices.includes(value as Choice)) return value as Choice | undefined;
    throw usageError(`-${name} must be one of ${choices.join(', ')}, not ${quote(value)}`);
  }

  /** The error for an option that does not exist, or that is followed by a stray word at `place`. */
  unknown(name: string, place?: string): EvpError {
    const { options, algorithm } = this.syntax;
    const closest = nearest(name, Object.keys(options));
    const advice = closest?.startsWith(name.charAt(0))
      ? `The nearest option is -${closest}`
      : '-help lists the options';
    if (place) return usageError(`${place} is stray, or ${quote(`-${name}`)} is misspelt. ${advice}`);
    const rival = algorithm ? `, and no ${algorithm.operation} of a loaded provider` : '';
    return usageError(`${quote(`-${name}`)} is no option${rival}. ${advice}`);
  }

  #take(word: string, rest: string[]): void {
    const [name, attached] = splitAt(word, '=');
    if (!Object.hasOwn(this.syntax.options, name)) {
      if (!this.syntax.algorithm || attached !== undefined) throw this.unknown(name);
      this.algorithms.push(name);
      return;
    }
    const option = this.syntax.options[name as Name];
    if (option.refused) throw usageError(`-${name} is refused. ${option.help}`);
    if (option.value === undefined && attached !== undefined) throw usageError(`-${name} takes no value`);
    const value = option.value === undefined ? '' : (attached ?? rest.shift());
    if (value === undefined) throw usageError(`-${name} needs a value`);
    this.#given.push({ name, value });
  }
}

/** What comes before the first `separator`, and what comes after it if there is one. */
export function splitAt(text: string, separator: string): [string, string | undefined] {
  const index = text.indexOf(separator);
  return index < 0 ? [text, undefined] : [text.slice(0, index), text.slice(index + separator.length)];
}
