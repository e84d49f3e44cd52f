// People retire a key by commenting it out, in whatever syntax the file around it has.
import { enforceLimit } from '../common/limits.js';
import type { Task } from '../common/task.js';
import { type Mender, replaceCharacters, replaceEach } from './pasted-text.js';

const DASH = '[-\\u2010-\\u2015\\u2212]';
const BOUNDARY = `${DASH}\\s?(BEGIN|END)\\b`;

/** How a key looks in any text format: PEM, OpenSSH, a JWK, base64 or spaced hex. */
const KEY = new RegExp(
  `${BOUNDARY}|\\sAAAA|\\b(?:kty|crv)\\W{0,8}:|(?<![\\w+/-])[a-z\\d][\\w+/-]{15}(?:\\n?[\\w+/-]){40}|\\b30(?:[:\\s][\\da-f]{2}){40}`,
  'i',
);

/** In known_hosts a line may start with `*`, `!`, `|` or `::`, so those are no marks. */
const LINE_MARK = /^[ \t]*(#+|\/\/|;+|>|--(?!-)|%+(?=\s|--)|REM(?=\s))/;
const TRAILING_MARK = /(?<=[\s"',;])(#+(?!\d)|\/\/(?=[\s"'`{]))/;
const BLOCK_MARK = /(<!--|<#|(?<![\w./*])\/\*)/;
const CLOSERS: Partial<Record<string, string>> = { '<!--': '-->', '<#': '#>', '/*': '*/' };

/** A mark between quotes is text. Each search ends at the next quote of its kind, which keeps the scan linear. */
const QUOTED = /\\"[^"\n]*"|(?<!\\)"[^"\\\n]*(?:\\.[^"\\\n]*){0,256}"|(?<!\w)'[^'\n]*'/;
const TOKEN = [LINE_MARK, TRAILING_MARK, BLOCK_MARK, QUOTED].map(({ source }) => source).join('|') + `|${BOUNDARY}`;
const BOUNDARIES = new RegExp(BOUNDARY, 'gi');

/** Every comment has one of these in it, and a search for them is many times as quick. */
const HINT = /[#;>%*]|(?:^|[\s"',])\/\/|^[ \t]*(?:--(?!-)|REM\s)/im;

/** Around one of these, BEGIN and END are the words of a banner or of a key's comment, and no PEM block. */
const NO_PEM_BODY = /(?:ssh|sha2)-\S{1,64}[ \t]+AAAA|"kty"/;

/** Far more than the comments and strings of any bundle. */
const MOST_TOKENS = 131_072;

interface Comment {
  readonly start: number;
  readonly end: number;
  readonly mark: string;
}

/**
 * `text` without its comments. Only if no key is left that way are the comments opened instead, which is a repair.
 * Lines keep their numbers.
 */
export function* liveText(text: string, repair: Mender): Task<string> {
  const comments = HINT.test(text) && KEY.test(text) ? yield* findComments(text) : [];
  if (comments.length === 0) return text;
  const rewrite = (change: (comment: string, mark: string) => string): string =>
    comments
      .map(
        ({ start, end, mark }, i) => text.slice(i && comments[i - 1].end, start) + change(text.slice(start, end), mark),
      )
      .join('') + text.slice(comments[comments.length - 1].end);

  const live = rewrite((comment) => replaceCharacters(comment, /.+/g, ''));
  yield;
  if (KEY.test(live)) {
    repair('surrounding-text', 'it has other text around it');
    return live;
  }
  if (comments.some(({ mark }) => mark !== '>')) repair('commented-out', 'its only key is commented out');
  if (comments.some(({ mark }) => !CLOSERS[mark])) repair('margin', 'its lines start with comment or quotation marks');
  return rewrite(withoutMarks);
}

function withoutMarks(comment: string, mark: string): string {
  const closer = CLOSERS[mark];
  if (closer) return comment.slice(mark.length, -closer.length);
  return replaceEach(comment, new RegExp(`^[ \\t]*${mark.slice(0, 80)} ?`, 'gm'), '');
}

function* findComments(text: string): Task<Comment[]> {
  const comments: Comment[] = [];
  const unclosed = new Set<string>();
  // Its own, since another call may search during a pause.
  const tokens = new RegExp(TOKEN, 'gim');
  for (let count = 1, token = tokens.exec(text); token; count++, token = tokens.exec(text)) {
    enforceLimit('number of comments and strings in the key file', count, MOST_TOKENS);
    yield;
    const [, line, trailing, block, boundary] = token as (string | undefined)[];
    const [start, mark] = [token.index, line ?? trailing ?? block];
    // The body of a live block is the PEM reader's to judge.
    if (boundary?.toUpperCase() === 'BEGIN') tokens.lastIndex = blockEnd(text, tokens.lastIndex);
    if (mark === undefined || unclosed.has(mark)) continue;
    if (line === '//' && isBase64Line(text, start, comments.at(-1))) continue;
    const closer = CLOSERS[mark];
    const end = closer ? text.indexOf(closer, tokens.lastIndex) : lineCommentEnd(text, start);
    if (end < 0) unclosed.add(mark);
    else comments.push({ start, end: (tokens.lastIndex = end + (closer?.length ?? 0)), mark });
  }
  return comments;
}

/** One line of base64 in 4096 starts with two slashes. So does the first, if it wraps a file in UTF-16. */
function isBase64Line(text: string, start: number, previous: Comment | undefined): boolean {
  const line = text.slice(start, lineEnd(text, start)).trim();
  if (!/^\/\/[\w+/]+=*(?:["']|\s[\w@.-]{1,80})?$/.test(line)) return false;
  return /^\/\/[4-7]/.test(line) || text.slice(previous?.end ?? 0, start).trim() !== '';
}

/** To comment out the BEGIN line is to comment out the block, as it is for OpenSSL. */
function lineCommentEnd(text: string, start: number): number {
  const end = lineEnd(text, start);
  let isOpen = false;
  const line = text.slice(start, end);
  BOUNDARIES.lastIndex = 0;
  for (let match = BOUNDARIES.exec(line); match; match = BOUNDARIES.exec(line)) isOpen = /^B/i.test(match[1]);
  return isOpen ? lineEnd(text, blockEnd(text, end)) : end;
}

/** Where the END of the block that is open at `index` stands, or `index` if it has none. */
function blockEnd(text: string, index: number): number {
  BOUNDARIES.lastIndex = index;
  const isClosed = BOUNDARIES.exec(text)?.[1].toUpperCase() === 'END';
  return isClosed && !NO_PEM_BODY.test(text.slice(index, BOUNDARIES.lastIndex)) ? BOUNDARIES.lastIndex : index;
}

function lineEnd(text: string, index: number): number {
  const end = text.indexOf('\n', index);
  return end < 0 ? text.length : end;
}
