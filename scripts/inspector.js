// Builds dist/inspector.html: the key inspector of examples/inspector as one file, which needs no server.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const SOURCE = 'examples/inspector';

// A browser reads CRLF as LF before it compares a hash.
const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

const packages = new Set();

async function bundle(entry, define) {
  const { outputFiles, metafile } = await build({
    entryPoints: [join(SOURCE, entry)],
    bundle: true,
    minify: true,
    // Chromium starts no module worker from a page with a file: URL.
    format: 'iife',
    legalComments: 'none',
    metafile: true,
    write: false,
    define,
  });
  for (const input of Object.keys(metafile.inputs)) {
    const folder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0];
    if (folder) packages.add(folder);
  }
  return outputFiles[0].text;
}

/** The page is copied from hand to hand, so it carries the licences of the code in it. */
function licences() {
  const texts = ['.', ...packages].map((folder) => {
    const { name, license } = JSON.parse(read(join(folder, 'package.json')));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    // Some have theirs at the end of the README.
    const text = file ? read(join(folder, file)) : read(join(folder, 'README.md')).replace(/^[^]*#+ *licen[cs]e/i, '');
    return `${name} (${license})\n${text.trim()}`;
  });
  return texts.join('\n\n').replaceAll('--', '- -');
}

// esbuild escapes "</script", and a script element would also stumble on "<!--".
const workerSource = JSON.stringify(await bundle('worker/main.js'));
const script = (await bundle('page/main.js', { WORKER_SOURCE: workerSource })).replaceAll('<!--', '\\x3c!--');
const style = read(join(SOURCE, 'style.css'));

// The page may run its own script and load nothing, and may not turn a string into markup or code.
const policy = [
  "default-src 'none'",
  `script-src ${hashOf(script)} 'wasm-unsafe-eval'`,
  'worker-src blob:',
  `style-src ${hashOf(style)}`,
  'img-src data:',
  "base-uri 'none'",
  "form-action 'none'",
  "require-trusted-types-for 'script'",
  'trusted-types worker',
].join('; ');

const PARTS = {
  policy: `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
  style: `<style>${style}</style>`,
  script: `<script type="module">${script}</script>`,
};
const page = read(join(SOURCE, 'index.html')).replace(/<!-- build: (\w+) -->/g, (_, name) => PARTS[name]);
writeFileSync('dist/inspector.html', `${page}<!--\n${licences()}\n-->\n`);
