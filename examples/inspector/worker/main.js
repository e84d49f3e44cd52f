// All the cryptography runs here, so that a slow passphrase or a huge prime never freezes the page.
import { convert } from './convert.js';
import { check, generate, read } from './keys.js';
import { algorithms, explain } from './queries.js';

let key;

const JOBS = {
  generate,
  algorithms,
  explain,
  read(input, passphrase) {
    key?.free();
    const result = read(input, passphrase);
    key = result.key;
    return result.report;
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
