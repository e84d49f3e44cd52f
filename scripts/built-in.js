// bcrypt-pbkdf is built into dist, not depended on. It loads all of tweetnacl for a SHA-512 that evpkit does not use,
// and tweetnacl calls `require('crypto')`, which slows start-up and fails in an application's ES module bundle.
import { copyFileSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const { resolve } = createRequire(import.meta.url);

export const builtInBcrypt = {
  name: 'built-in-bcrypt',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^bcrypt-pbkdf$/ }, ({ path }) => ({ path, namespace: 'built-in' }));
    onLoad({ filter: /./, namespace: 'built-in' }, ({ path }) => ({
      contents: readFileSync(resolve(path), 'utf8').replace("require('tweetnacl').lowlevel.crypto_hash", 'undefined'),
    }));
  },
};

export function copyBcryptLicence() {
  copyFileSync(resolve('bcrypt-pbkdf/LICENSE'), 'dist/LICENSE.bcrypt-pbkdf');
}
