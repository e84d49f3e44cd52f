// `npm run bench` runs every benchmark in this folder, and `npm run bench -- ec startup` those named.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

const all = readdirSync(new URL('.', import.meta.url))
  .map((file) => file.replace(/\.js$/, ''))
  .filter((name) => name !== 'index' && name !== 'harness');
const wanted = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = wanted.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${all.join(', ')}`);
  process.exit(1);
}

console.log(
  `Node ${process.versions.node} (OpenSSL ${process.versions.openssl}), ${cpus().length} cores of ${cpus()[0].model}`,
);
for (const name of wanted) {
  // A process each, so that no benchmark inherits another's heap or compiled code.
  const source = `await (await import(${JSON.stringify(new URL(`${name}.js`, import.meta.url))})).default();`;
  const { status } = spawnSync(process.execPath, ['--input-type=module', '-e', source], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
