import { Kdf } from 'evpkit';
import { sample } from './bench.js';

export async function primitives(bench) {
  for (const style of ['derive', 'deriveAsync']) {
    const derives = (name, label, length, params) =>
      bench.compare('KDFs', `${name} ${style}, ${label}`, (options) => Kdf.fetch(name, options)[style](length, params));
    for (const [passBytes, saltBytes, length] of [
      [0, 8, 32],
      [9, 0, 1],
      [64, 16, 33],
      [65, 200, 300],
      [129, 1, 64],
    ]) {
      const inputs = { pass: sample(passBytes), salt: sample(saltBytes, 1) };
      const label = `${length} bytes from ${passBytes} and ${saltBytes}`;
      for (const digest of ['SHA1', 'SHA224', 'SHA256', 'SHA384', 'SHA512', 'SHA512-256', 'SHA3-256', 'MD5']) {
        for (const iter of [1, 7]) await derives('PBKDF2', `${digest}, ${label}`, length, { ...inputs, digest, iter });
        await derives('PKCS12KDF', `${digest}, ${label}`, length, { ...inputs, digest, iter: 7, id: 1 });
      }
      await derives('SCRYPT', label, length, { ...inputs, n: 16, r: 2, p: 3 });
    }
    const inputs = { pass: sample(9), salt: sample(16) };
    // A Cloudflare Worker may refuse more than 100,000 rounds, and OpenSSL refuses this n with this r.
    await derives('PBKDF2', 'many rounds', 20, { ...inputs, digest: 'SHA1', iter: 100_001 });
    await derives('SCRYPT', 'a large n', 20, { ...inputs, n: 2 ** 16, r: 1 });
  }
}
