import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The README and the pages under docs/, as paths from `root`. */
export function pagesIn(root) {
  const docs = readdirSync(join(root, 'docs'), { recursive: true }).map((name) => `docs/${name.replaceAll('\\', '/')}`);
  return ['README.md', ...docs.filter((name) => name.endsWith('.md'))];
}

const proseOf = (path) => readFileSync(path, 'utf8').replace(/^```[^]*?^```$/gm, '');

/** GitHub's anchor for each of a page's headings. It numbers those that repeat. */
export function anchorsFor(titles) {
  const anchors = titles.map((title) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
  return anchors.map((anchor, at) => {
    const repeats = anchors.slice(0, at).filter((other) => other === anchor).length;
    return repeats > 0 ? `${anchor}-${repeats}` : anchor;
  });
}

const anchorsOf = (path) => anchorsFor([...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, title]) => title));

/** The relative links of a page that lead to no file, or to no heading in it. */
export function brokenLinksIn(page) {
  const text = proseOf(page).replace(/(`+).*?\1/g, '');
  const links = [...text.matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link);
  return links.filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
}
