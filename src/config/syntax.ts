// The text of an openssl.cnf: config(5), SYNTAX. A value may be a PIN, so no error quotes one.
import { quote } from '../common/text.js';
import { replaceEach } from '../encoding/pasted-text.js';
import { errorAt, type Place } from './place.js';

/** What one line says. Values and arguments are as written, with their quotes and variables. */
export type Statement =
  | { readonly kind: 'section'; readonly name: string; readonly rest: string }
  | { readonly kind: 'include' | 'pragma'; readonly argument: string }
  | { readonly kind: 'setting'; readonly section: string | undefined; readonly name: string; readonly value: string };

/** How to expand the variables of a value. */
export interface Variables {
  /** The `dollarid` pragma: a `$` without a bracket is an ordinary character. */
  readonly needBrackets: boolean;
  lookUp(section: string | undefined, name: string): string | undefined;
}

const LONGEST_VALUE = 65_536;
const QUOTES = '"\'`';
const ESCAPES: Partial<Record<string, string>> = { n: '\n', r: '\r', b: '\b', t: '\t' };

const NAME = /^[\w!.%&*+,/;?@^~|$-]*/;
const SECTION = /^\[([\w!.%&*+,/;?@^~|$ \t-]*)\]/;
const DIRECTIVE = /^\.(include|pragma)(?=[\s=])/;

/** A line end that went unseen would let the first comment swallow the whole file. */
function withLineFeeds(saved: string): string {
  // C leaves a NUL at the end, DOS a Ctrl-Z, and a second conversion to CRLF another CR.
  // eslint-disable-next-line no-control-regex
  const text = replaceEach(saved.replace(/[\0\x1a]$/, ''), /\r\r\n|\r\n?/g, '\n', Infinity);
  // Beside ordinary line ends, these are part of a value or a comment.
  return text.trimEnd().includes('\n') ? text : replaceEach(text, /[\u0085\u2028\u2029]/g, '\n', Infinity);
}

/** The lines of a file, with continued ones joined, each with the number of its first. */
export function* linesOf(saved: string): Generator<{ text: string; line: number }> {
  const text = withLineFeeds(saved);
  let pieces: string[] = [];
  let line = 1;
  // Split all at once, a file of empty lines would take many times its size.
  for (let start = 0, end = 0; end >= 0; start = end + 1) {
    end = text.indexOf('\n', start);
    const physical = end < 0 ? text.slice(start) : text.slice(start, end);
    const isContinued = physical.endsWith('\\') && !physical.endsWith('\\\\');
    pieces.push(isContinued ? physical.slice(0, -1) : physical);
    if (isContinued) continue;
    yield { text: pieces.join(''), line };
    line += pieces.length;
    pieces = [];
  }
  yield { text: pieces.join(''), line };
}

/** What a line says, or `undefined` if it is blank or a comment. */
export function parseLine(line: string, place: Place): Statement | undefined {
  const text = withoutComment(line).trim();
  if (text === '') return undefined;
  if (text.startsWith('[')) {
    const [heading = '', name = ''] = SECTION.exec(text) ?? [];
    if (name.trim()) return { kind: 'section', name: name.trim(), rest: text.slice(heading.length) };
    throw errorAt(place, 'Expected a section name of letters, digits and "_", and then "]"');
  }
  const directive = DIRECTIVE.exec(text);
  if (!directive) return parseSetting(text, place);
  const argument = text.slice(directive[0].length).replace(/^\s*=/, '').trim();
  return { kind: directive[1] === 'include' ? 'include' : 'pragma', argument };
}

function parseSetting(text: string, place: Place): Statement {
  const nameAt = (start: number): string => NAME.exec(text.slice(start))?.[0] ?? '';
  const first = nameAt(0);
  const section = text.startsWith('::', first.length) ? first : undefined;
  const start = section === undefined ? 0 : section.length + 2;
  const name = nameAt(start);
  const rest = text.slice(start + name.length).trimStart();
  if (name !== '' && rest.startsWith('=')) return { kind: 'setting', section, name, value: rest.slice(1).trimStart() };
  throw errorAt(place, 'Expected "name = value", "[section]", ".include" or ".pragma"');
}

function withoutComment(line: string): string {
  let openQuote = '';
  for (let i = 0; i < line.length; i++) {
    const character = line[i];
    if (character === '\\') i++;
    else if (openQuote) openQuote = character === openQuote ? '' : openQuote;
    else if (QUOTES.includes(character)) openQuote = character;
    else if (character === '#') return line.slice(0, i);
  }
  return line;
}

/** A value without its quotes and escapes, and with its variables filled in. */
export function expand(text: string, variables: Variables, place: Place): string {
  let value = '';
  let openQuote = '';
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '\\') {
      const escaped = text.charAt(++i);
      value += openQuote ? escaped : (ESCAPES[escaped] ?? escaped);
    } else if (character === openQuote) {
      openQuote = '';
    } else if (!openQuote && QUOTES.includes(character)) {
      openQuote = character;
    } else if (!openQuote && character === '$') {
      const variable = readVariable(text, i, variables, place);
      value += variable.value;
      i += variable.length - 1;
    } else {
      value += character;
    }
    if (value.length > LONGEST_VALUE) {
      throw errorAt(place, `The value is over the limit of ${LONGEST_VALUE} characters`, 'ERR_LIMIT_EXCEEDED');
    }
  }
  return value;
}

function readVariable(
  text: string,
  start: number,
  variables: Variables,
  place: Place,
): { value: string; length: number } {
  const closer = { '{': '}', '(': ')' }[text.charAt(start + 1)] ?? '';
  if (variables.needBrackets && !closer) return { value: '$', length: 1 };

  const pattern = variables.needBrackets ? /([\w$]*)(?:::([\w$]*))?/y : /(\w*)(?:::(\w*))?/y;
  pattern.lastIndex = start + 1 + closer.length;
  const [reference = '', first = '', second] = (pattern.exec(text) ?? []) as (string | undefined)[];
  if (!text.startsWith(closer, pattern.lastIndex)) throw errorAt(place, `A variable lacks its closing "${closer}"`);

  const value = second === undefined ? variables.lookUp(undefined, first) : variables.lookUp(first, second);
  if (value !== undefined) return { value, length: 1 + reference.length + 2 * closer.length };
  // Any but one of the environment may well be the tail of a password.
  const which = first === 'ENV' ? quote(reference) : `at character ${start + 1} of the value`;
  throw errorAt(place, `The variable ${which} has no value. Set it on an earlier line, or write \\$ for a dollar sign`);
}
