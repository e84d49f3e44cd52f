import { isBytes } from './bytes.js';
import { publicLength } from './secrets.js';

const LONGEST_QUOTE = 80;
const LONGEST_PATH = 400;

/** A last part that shows the text to be a real path, and cannot be the end of a key. */
const FILE_NAME = /[\\/](?:[^\\/\r\n=?:;"]{1,100}\.[a-z][a-z\d]{1,4}|[a-z]{2}[a-z\d_-]{3,22})$/;

/** Quotes a caller's text for a message: on one line, and cut where it gets long or a secret may begin. */
export function quote(text: string): string {
  return `"${escapeControls(JSON.stringify(shown(text)).slice(1, -1))}"`;
}

/** `quote` for a path or URI. It keeps the backslashes as they were typed, and a file's name. */
export function quotePath(text: string): string {
  const start = shown(text, LONGEST_PATH);
  const mayEndInName = start !== text && !/[\r\n=?{]/.test(text);
  const name = mayEndInName ? FILE_NAME.exec(text.slice(-LONGEST_PATH))?.[0] : undefined;
  const head = name && start.length - 3 > text.length - name.length ? text.slice(0, -name.length) : start;
  return `"${escapeControls(head + (name ?? ''))}"`;
}

/** As much of a caller's text as a message may show. */
export function shown(text: string, longest = LONGEST_QUOTE): string {
  // A secret that begins just before the cut is known only by what follows it.
  const length = Math.min(longest, publicLength(text.slice(0, longest + LONGEST_QUOTE)));
  return length < text.length ? `${text.slice(0, length)}...` : text;
}

function escapeControls(text: string): string {
  return text.replace(
    // eslint-disable-next-line no-control-regex
    /[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g,
    (character) => (character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
}

/** Names the kind of a value without showing it, since it may be a secret. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (isBytes(value)) return 'a Uint8Array';
  if (Array.isArray(value)) return 'an array';
  if (typeof value !== 'object') return `a ${typeof value}`;
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return tag === 'Object' ? 'an object' : `${/^[AEIO]/.test(tag) ? 'an' : 'a'} ${tag}`;
}

/** The message of anything thrown, from this realm or another. */
export function messageOf(thrown: unknown): string {
  const { message, errors, code, name } = Object(thrown) as Partial<AggregateError> & { code?: unknown };
  // Node gives an AggregateError with no message for a host with several addresses.
  const texts: unknown[] = [thrown, message, (errors?.[0] as Partial<Error> | undefined)?.message, code, name];
  return texts.find((text): text is string => typeof text === 'string' && text !== '') ?? `it threw ${kindOf(thrown)}`;
}

/** The known name that takes the fewest edits to reach from `name`, ignoring letter case. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const wanted = name.slice(0, LONGEST_QUOTE).toLowerCase();
  let best: string | undefined;
  let fewest = Infinity;
  for (const candidate of known) {
    const spelling = candidate.toLowerCase();
    // "private" is a closer call for "priv" than its three edits suggest.
    const isPrefix = spelling.length > 2 && wanted.startsWith(spelling);
    const edits = editDistance(wanted, spelling) / (isPrefix ? 4 : 1);
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}

/** Whether `name` is so near to `known` that nothing else can have been meant. */
export function isMisspelling(name: string, known: string): boolean {
  const edits = editDistance(name.slice(0, LONGEST_QUOTE).toLowerCase(), known.toLowerCase());
  return edits <= Math.min(2, known.length / 4);
}

/** Insertions, deletions, substitutions and swaps of neighbours, each counted as one. */
function editDistance(from: string, to: string): number {
  let earlier: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      const substitution = previous[j - 1] + (from[i - 1] === to[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      const swap = swapped ? earlier[j - 2] + 1 : Infinity;
      row.push(Math.min(previous[j] + 1, row[j - 1] + 1, substitution, swap));
    }
    [earlier, previous] = [previous, row];
  }
  return previous[to.length];
}
