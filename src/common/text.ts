import { isBytes } from './bytes.js';

const LONGEST_QUOTE = 80;

/** Quotes a caller's public text for a message: on one line, with controls escaped, and cut if long. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text;
  return JSON.stringify(shown).replace(
    /[\u007f-\u009f\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Quotes a path or URI for a message. */
export function quotePath(text: string): string {
  return quote(text);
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
