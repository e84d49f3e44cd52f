import { expectString } from '../../common/arguments.js';
import { EvpError } from '../../common/errors.js';
import { enforceLimit, LIMITS } from '../../common/limits.js';
import { quote } from '../../common/text.js';
import { utf8ToBytes } from '../../common/unicode.js';

/** A number, or a string. An unquoted string is held in lower case, a quoted one as written. */
export type PropertyValue = bigint | string;

/** One test in a query. `-name` has the operator `ignore`. */
export interface Clause {
  readonly name: string;
  readonly operator: '=' | '!=' | 'ignore';
  readonly value: PropertyValue;
  readonly optional: boolean;
}

export type Query = readonly Clause[];

/** The properties that an implementation defines. */
export type Definition = ReadonlyMap<string, PropertyValue>;

const SPACE = /[ \t\n\v\f\r]*/y;
const NAME = /[a-z]\w*(?:\.[a-z]\w*)*/iy;
const NUMBER = /(?:0x[0-9a-f]+|0[0-7]*|[+-]?[1-9][0-9]*)(?=$|[\s,])/iy;
const QUOTED = /"[^"]*"|'[^']*'/y;
const UNQUOTED = /[a-z][\x21-\x2b\x2d-\x7e]*/iy;

/** Parses a query of property(7). Throws `ERR_INVALID_QUERY` with the position of the fault. */
export function parseQuery(text: string): Query {
  return new Parser(text, 'query').parse();
}

/** Parses a definition of property(7): a query with no `?`, `-` or `!=`. */
export function parseDefinition(text: string): Definition {
  return new Map(new Parser(text, 'definition').parse().map(({ name, value }) => [name, value]));
}

/** Writes clauses so that they parse to the same again. */
export function formatQuery(query: Query): string {
  return query
    .map(({ name, operator, value, optional }) =>
      operator === 'ignore' ? `-${name}` : `${optional ? '?' : ''}${name}${operator}${formatValue(value)}`,
    )
    .join(',');
}

/** Writes a value, in quotes only where it needs them. */
export function formatValue(value: PropertyValue): string {
  if (typeof value === 'bigint') return String(value);
  UNQUOTED.lastIndex = 0;
  if (UNQUOTED.exec(value)?.[0].toLowerCase() === value) return value;
  return value.includes('"') ? `'${value}'` : `"${value}"`;
}

/*
 * Query         ::= PropertyQuery ( ',' PropertyQuery )*
 * PropertyQuery ::= '-' PropertyName | '?'? PropertyName ( ( '=' | '!=' ) Value )?
 * Definition    ::= PropertyName ( '=' Value )? ( ',' PropertyName ( '=' Value )? )*
 */
class Parser {
  readonly #text: string;
  readonly #kind: 'query' | 'definition';
  #position = 0;

  constructor(text: string, kind: 'query' | 'definition') {
    this.#text = expectString(text, `property ${kind}`);
    this.#kind = kind;
    const bytes = text.length > LIMITS.queryBytes ? text.length : utf8ToBytes(text).length;
    enforceLimit(`size of the property ${kind}, in bytes,`, bytes, LIMITS.queryBytes);
  }

  parse(): Clause[] {
    const clauses = new Map<string, Clause>();
    this.#match(SPACE);
    if (this.#position === this.#text.length) return [];
    do {
      const start = this.#position;
      const clause = this.#clause();
      if (clauses.has(clause.name)) this.#fail(`${quote(clause.name)} appears twice`, start);
      clauses.set(clause.name, clause);
    } while (this.#take(','));
    if (this.#position < this.#text.length) this.#fail('expected a comma or the end');
    return [...clauses.values()];
  }

  #clause(): Clause {
    const isQuery = this.#kind === 'query';
    if (isQuery && this.#take('-')) return { name: this.#name(), operator: 'ignore', value: '', optional: false };
    const optional = isQuery && this.#take('?');
    const name = this.#name();
    if (isQuery && this.#take('!=')) return { name, operator: '!=', value: this.#value(), optional };
    return { name, operator: '=', value: this.#take('=') ? this.#value() : 'yes', optional };
  }

  #name(): string {
    return this.#token(NAME)?.toLowerCase() ?? this.#fail('expected a property name');
  }

  #value(): PropertyValue {
    const start = this.#position;
    const digits = this.#token(NUMBER);
    if (digits !== undefined) {
      const number = BigInt(/^0[0-7]/.test(digits) ? `0o${digits}` : digits);
      return BigInt.asIntN(64, number) === number ? number : this.#fail('the number is over 64 bits', start);
    }
    const value = this.#token(QUOTED)?.slice(1, -1) ?? this.#token(UNQUOTED)?.toLowerCase();
    if (value !== undefined) return value;
    const isQuote = /["']/.test(this.#text.charAt(start));
    return this.#fail(isQuote ? 'the quote is never closed' : 'expected a number, a word or a quoted string');
  }

  #take(symbol: string): boolean {
    if (!this.#text.startsWith(symbol, this.#position)) return false;
    this.#position += symbol.length;
    this.#match(SPACE);
    return true;
  }

  #token(pattern: RegExp): string | undefined {
    const token = this.#match(pattern);
    if (token !== undefined) this.#match(SPACE);
    return token;
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#position;
    const token = pattern.exec(this.#text)?.[0];
    this.#position += token?.length ?? 0;
    return token;
  }

  #fail(reason: string, position = this.#position): never {
    throw new EvpError(
      'ERR_INVALID_QUERY',
      `Malformed property ${this.#kind} ${quote(this.#text)} at position ${position}: ${reason}`,
    );
  }
}
