// All the cryptography runs here, so that a slow passphrase or a huge prime never freezes the page.
import { convert } from './convert.js';
import { check, describe, generate, read } from './keys.js';
import { algorithms, explain } from './queries.js';

let file;
let key;

const JOBS = {
  generate,
  algorithms,
  explain,
  read(input, passphrase) {
    for (const each of file?.keys ?? []) each.key.free();
    file = read(input, passphrase);
    return JOBS.pick();
  },
  pick(index) {
    const report = describe(file, index);
    ({ key } = file.keys[report.index]);
    return report;
  },
  check: (kind) => check(key, kind),
  convert: (choice) => convert(key, choice),
};

addEventListener('message', async ({ data: { job, args }, ports: [port] }) => {
  try {
    port.postMessage({ value: await JOBS[job](...args) });
  } catch ({ code, message }) {
    // A cloned error would lose its code.
    port.postMessage({ error: { code, message } });
  }
});
