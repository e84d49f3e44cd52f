// Bundles the key inspector and serves it on loopback: at the port in PORT, or at any free one.
import { createServer } from 'node:http';
import { basename, extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

// The page may load its own files and nothing else, and may not turn a string into markup or code.
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  'img-src data:',
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
  'trusted-types worker',
].join('; ');

const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

function fail(message) {
  console.error(message);
  process.exit(1);
}

const { outputFiles } = await build({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: { index: 'index.html', style: 'style.css', page: 'page/main.js', worker: 'worker/main.js' },
  loader: { '.html': 'copy' },
  outdir: 'out',
  write: false,
  bundle: true,
  format: 'esm',
}).catch(() => fail('Cannot bundle the page. If evpkit is not built yet, run `npm run build` first.'));

const files = new Map(outputFiles.map((file) => [`/${basename(file.path)}`, file]));
files.set('/', files.get('/index.html'));

const server = createServer((request, response) => {
  const file = files.get(request.url.split('?')[0]);
  response.writeHead(file ? 200 : 404, {
    'Content-Type': `${file ? TYPES[extname(file.path)] : 'text/plain'}; charset=utf-8`,
    'Content-Security-Policy': POLICY,
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(file?.contents ?? 'Not found\n');
});

const { PORT = '' } = process.env;
if (!/^\d*$/.test(PORT) || Number(PORT) > 65_535) fail('PORT must be a number up to 65535.');
server.on('error', ({ message }) => fail(`${message}. Unset PORT to take any free port.`));
server.listen(Number(PORT), '127.0.0.1', () => {
  const { address, port } = server.address();
  console.log(`The key inspector is at http://${address}:${port}/ (Ctrl-C stops it)`);
});
