import { readFileSync } from 'node:fs';

/** The whole programs in a Markdown file. A block marked `fragment` is not one. */
export function samplesIn(path) {
  const text = readFileSync(path, 'utf8');
  return [...text.matchAll(/^```(?:js|ts)\n([^]*?)^```$/gm)].map((match) => ({
    line: text.slice(0, match.index).split('\n').length,
    code: match[1],
  }));
}
