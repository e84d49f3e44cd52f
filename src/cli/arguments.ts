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

/** What stands for an option such as `-aes256`, whose value is the algorithm's name. No option can be spelt so. */
const ALGORITHM = '=';

/** An option on the command line. */
interface Given {
  readonly name: string;
  readonly value: string;
  isRead?: boolean;
  overriddenBy?: Given;
}

/**
 * A command line, read by OpenSSL's rules: one dash or two, `-name value` or `-name=value`, and options first.
 * It keeps track of what has been read, so a command must read an option only where the option takes effect.
 */
export class Arguments<Name extends string = string> {
  readonly syntax: Syntax<Name>;
  readonly #operands: readonly string[];
  readonly #given: Given[] = [];
  #areOperandsRead = false;

  constructor(syntax: Syntax<Name>, words: readonly string[]) {
    this.syntax = syntax;
    const rest = [...words];
    while (rest.length > 0 && rest[0].startsWith('-')) {
      const word = rest.shift() as string;
      if (word === '-' || word === '--') break;
      this.#take(word.replace(/^--?/, ''), rest);
      if (this.#given.at(-1)?.name === 'help') rest.length = 0;
    }
    this.#operands = rest;
    if (rest.length === 0 || syntax.operands !== undefined) return;
    // The word itself is not shown: it may be the second half of an unquoted passphrase.
    const place = `Word ${words.length - rest.length + 1} after the command`;
    if (this.algorithms.length > 0) throw this.unknown(this.algorithms[this.algorithms.length - 1], place);
    throw usageError(`${place} is neither an option nor the value of one`);
  }

  get operands(): readonly string[] {
    this.#areOperandsRead = true;
    return this.#operands;
  }

  /** The options that are taken for names of algorithms. This does not count as reading them. */
  get algorithms(): string[] {
    return this.#named([ALGORITHM]).map(({ value }) => value);
  }

  /** The last of `algorithms`. */
  algorithm(): string | undefined {
    return this.#last([ALGORITHM])?.value;
  }

  /** Whether any of these options is given. */
  has(...names: Name[]): boolean {
    return names.filter((name) => this.get(name) !== undefined).length > 0;
  }

  /** The value that the option was given last. */
  get(name: Name): string | undefined {
    return this.#last([name])?.value;
  }

  /** Like `get`, but it does not count as reading the option. */
  peek(name: Name): string | undefined {
    return this.#named([name]).at(-1)?.value;
  }

  /** The first of these options that is given. This does not count as reading it. */
  given<Some extends Name>(...names: Some[]): Some | undefined {
    return names.find((name) => this.peek(name) !== undefined);
  }

  all(name: Name): string[] {
    const options = this.#named([name]);
    for (const option of options) option.isRead = true;
    return options.map(({ value }) => value);
  }

  /** Which of several rival options came last. */
  last<Rival extends Name>(...names: Rival[]): Rival | undefined {
    return this.#last(names)?.name as Rival | undefined;
  }

  /** Throws if one of these options is given: for those whose loss would make the result wrong. */
  refuse(names: readonly Name[], why: string): void {
    const name = this.given(...names);
    if (name) throw usageError(`-${name} ${why}`);
  }

  /** A sentence for each option that has not been read. No value is shown. */
  unread(): string[] {
    const spelling = ({ name, value }: Given): string => `-${name === ALGORITHM ? value : name}`;
    const sentences = this.#given
      .filter(({ isRead }) => !isRead)
      .map((option) =>
        option.overriddenBy
          ? `The ${spelling(option)} option is overridden by a later ${spelling(option.overriddenBy)}`
          : `The ${spelling(option)} option has no effect here`,
      );
    if (this.#operands.length > 0 && !this.#areOperandsRead)
      sentences.push('The words after the options have no effect');
    return [...new Set(sentences)];
  }

  /** The option's value, which must be one of `choices`. */
  choice<Choice extends string>(name: Name, choices: readonly Choice[]): Choice | undefined {
    const value = this.get(name);
    if (value === undefined || choices.includes(value as Choice)) return value as Choice | undefined;
    throw usageError(`-${name} must be one of ${choices.join(', ')}`);
  }

  /** The error for an option that does not exist, or that is followed by a stray word at `place`. */
  unknown(name: string, place?: string): EvpError {
    const { options, algorithm } = this.syntax;
    const closest = nearest(name, Object.keys(options));
    const advice = closest?.startsWith(name.charAt(0))
      ? `The nearest option is -${closest}`
      : '-help lists the options';
    if (place) return usageError(`${place} is stray, or ${shownOption(name)} is misspelt. ${advice}`);
    const rival = algorithm ? `, and no ${algorithm.operation} of a loaded provider` : '';
    return usageError(`${shownOption(name)} is no option${rival}. ${advice}`);
  }

  #named(names: readonly string[]): Given[] {
    return this.#given.filter(({ name }) => names.includes(name));
  }

  #last(names: readonly string[]): Given | undefined {
    const options = this.#named(names);
    const last = options.at(-1);
    if (!last) return undefined;
    for (const option of options) {
      if (option.name === last.name && option.value === last.value) option.isRead = true;
      else option.overriddenBy = last;
    }
    return last;
  }

  #take(word: string, rest: string[]): void {
    const [name, attached] = splitAt(word, '=');
    if (!Object.hasOwn(this.syntax.options, name)) {
      if (!this.syntax.algorithm || attached !== undefined) throw this.unknown(name);
      this.#given.push({ name: ALGORITHM, value: name });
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

/** An unknown option, without what may be a secret that has run into it, as in `-passinpass:secret`. */
export function shownOption(name: string): string {
  const start = /^(?:pass(?:in|out)?|hmac|[\w-]{0,32})/.exec(name)?.[0] ?? '';
  return quote(`-${start}${start === name ? '' : '...'}`);
}

/** What comes before the first `separator`, and what comes after it if there is one. */
export function splitAt(text: string, separator: string): [string, string | undefined] {
  const index = text.indexOf(separator);
  return index < 0 ? [text, undefined] : [text.slice(0, index), text.slice(index + separator.length)];
}
