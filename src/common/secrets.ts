// The one rule for showing a caller's text: it is shown up to the first place where a secret may begin.
// A caller who swaps two arguments puts a key or a PIN where a path or a name belongs, and messages are logged.

/** What follows any of these is not shown. */
const LEAD_INS = [
  /[\r\n]+(?=\s*[!-~\xa1-\uffff])/,
  /-----BEGIN [A-Z\d ]{1,40}/,
  /\{(?=\s*\\?["']|\s*\w+:)/,
  /(?:^|[^a-z])(?:hex)?(?:pin(?:[_-]value)?|pass(?:word|phrase|wd|in|out)?|secret)\s*=/i,
  /(?:^|[\s=,;&])(?:hex)?(?:pass|key|secret|pin):/i,
  // A URI's query, and its password.
  /^[a-z][a-z\d+.-]{1,63}:[^?]*\?/i,
  /:\/\/(?=[^/]*@)/,
];

/** These are not shown themselves: hex digits, a list of bytes, raw bytes, and the words of a seed phrase. */
const DUMPS = [
  /(?:0x)?[\da-f]{24}/i,
  /(?:(?:0x|\\x)?[\da-f]{1,3}(?:[:, ]{1,2}|(?=\\x))){12}/i,
  // eslint-disable-next-line no-control-regex
  /^(?=(?:[^\0-\x08\x0e-\x1a\x80-\x9f\ufffd]*[\0-\x08\x0e-\x1a\x80-\x9f\ufffd]){4})/,
  /\b(?:[a-z]{3,8} ){11}/,
  // Base64 that has lost its capitals, as the name of a property does.
  /[a-z\d]{40}/,
];

/** Sixteen bytes or more, in either alphabet of base64. */
const BASE64 = /[\w+/%-]{22,}/g;

/** A word, or a stretch of one kind of character. */
const PIECES = /[A-Z]?[a-z]{3,}|[A-Z]+|[a-z]+|\d+|\+/g;

/** How much of `text` may be shown. The time that it takes can grow with the square of the length. */
export function publicLength(text: string): number {
  const ends = [
    ...LEAD_INS.map((pattern) => pattern.exec(text)).map((match) => match && match.index + match[0].length),
    ...DUMPS.map((pattern) => pattern.exec(text)?.index),
    [...text.matchAll(BASE64)].find(([run]) => looksRandom(run))?.index,
  ];
  return Math.min(...ends.map((end) => end ?? text.length));
}

/** Names and paths are made of words and of short parts. In random text, the case or kind of character keeps changing. */
function looksRandom(run: string): boolean {
  const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  if (count(run, /[A-Z]/g) > run.length / 5 && count(run, PIECES) > 0.4 * run.length) return true;
  const hasWords = count(run, /(?:^|[/_-])[a-z]{3,}(?![^/_-])/g) >= 2;
  const parts = run.match(hasWords ? /[a-z\d+]{20,}/gi : /[a-z\d+]{8,}/gi)?.join('') ?? '';
  return parts.length >= 12 && count(parts, PIECES) > 0.27 * parts.length;
}
